import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PRISMA_OFFLINE } from '../scripts/integration-tools.mjs';
import { spawnSync } from '../tests/support/spawn.cjs';

export { NODES } from '../scripts/integration-tools.mjs';
export { readTable } from '../tests/support/markdown.cjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A file of this folder's own dependencies. */
export const tool = (path) => join(ROOT, 'integration/node_modules', path);

/** The supported versions of TypeScript. */
export const COMPILERS = {
  '5.0': tool('typescript-5/bin/tsc'),
  6: join(ROOT, 'node_modules/typescript/bin/tsc'),
  7: tool('typescript-7/bin/tsc'),
};

export const ENV = {
  ...process.env,
  ...PRISMA_OFFLINE,
  // Debian keeps mariadbd off an ordinary user's path.
  PATH: `${process.env.PATH}${delimiter}/usr/sbin`,
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
};

/** Runs a command and returns what it printed. If it fails, so does the test, with all its output. */
export function run(command, args, cwd, input) {
  const options = { cwd, env: ENV, input, maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const npm = (args, cwd) => run('npm', args, cwd);

/** An empty project outside the checkout, removed when the process ends. */
export function newProject() {
  const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  return folder;
}

/** Returns `name@version` for a package in one of the lock files. An alias gets its real name. */
export function locked(name) {
  const entry = ['integration/package-lock.json', 'package-lock.json']
    .map((file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8')).packages)
    .map((packages) => packages[`node_modules/${name}`])
    .find(Boolean);
  return `${entry.name ?? name}@${entry.version}`;
}

/** A new project with the packed package installed, and the tarball's path. */
export function installPacked(...others) {
  const folder = newProject();
  const name = npm(['pack', '--silent', '--pack-destination', folder], ROOT).trim();
  const tarball = join(folder, name.split('\n').at(-1));
  npm(['install', '--prefer-offline', tarball, ...others], folder);
  return { folder, tarball };
}
