// Copies a release, or the working tree, into another folder. releases.json has the commit of each
// release, oldest first.

import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const RELEASES = JSON.parse(readFileSync(join(ROOT, 'scripts/releases.json'), 'utf8'));
export const LATEST_RELEASE = Object.keys(RELEASES).at(-1);

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const git = (...args) => execFileSync('git', args, { cwd: ROOT, maxBuffer: 2 ** 28 });

/** Creates a folder that uses this checkout's dependencies, so that nothing needs to be installed. */
function createFolder(folder) {
  mkdirSync(folder, { recursive: true });
  // On Windows, a junction needs no special privilege. Other platforms ignore the type.
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

/** Writes the files of a release into a new folder. */
export function copyRelease(version, folder) {
  const commit = RELEASES[version];
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new Error(
      `Release ${version} is commit ${commit}, which git cannot find in this checkout. ` +
        'In a shallow clone, run "git fetch --unshallow". Otherwise, check scripts/releases.json.',
    );
  }
  createFolder(folder);
  execFileSync('tar', ['-xf', '-'], { cwd: folder, input: git('archive', commit) });
  const found = readManifest(folder).version;
  if (found !== version) {
    throw new Error(`scripts/releases.json lists ${commit} as ${version}, but it is ${found}.`);
  }
}

/** Copies the files that git does not ignore into a new folder, with their uncommitted changes. */
export function copyWorkingTree(folder) {
  createFolder(folder);
  const files = git('ls-files', '-z', '--cached', '--others', '--exclude-standard').toString();
  for (const file of files.split('\0').filter(Boolean)) {
    // git still lists a file whose deletion has not been staged.
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
}

/** Builds `dist/` in a copy, with the copy's own build script. */
export function build(folder) {
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder, stdio: 'inherit' });
}
