import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A file of this folder's own dependencies. */
export const tool = (path) => join(ROOT, 'integration/node_modules', path);

export const ENV = {
  ...process.env,
  // Debian keeps mariadbd off an ordinary user's path.
  PATH: `${process.env.PATH}:/usr/sbin`,
  // Prisma then neither fetches an engine nor calls home.
  PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false',
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
};

/** Runs a command and returns what it printed. If it fails, so does the test, with all its output. */
export function run(command, args, cwd, input) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: ENV,
    input,
    maxBuffer: 2 ** 28,
    encoding: 'utf8',
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** An empty project outside the checkout, removed when the process ends. */
export function newProject() {
  const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  return folder;
}

/** A new project with the packed package installed, and the tarball's path. */
export function installPacked(...others) {
  const folder = newProject();
  const name = run('npm', ['pack', '--silent', '--pack-destination', folder], ROOT).trim();
  const tarball = join(folder, name.split('\n').at(-1));
  run('npm', ['install', '--prefer-offline', tarball, ...others], folder);
  return { folder, tarball };
}
