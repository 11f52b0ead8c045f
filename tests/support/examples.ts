import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/**
 * Returns the path of npm's own script. On Windows, `npm` is a batch file, which only a shell can
 * start, and a shell would split and expand the arguments.
 */
function findNpmScript(): string {
  const folders = [dirname(process.execPath), ...(process.env.PATH ?? '').split(delimiter)];
  const script = [
    // This variable is missing if Jest was started directly, and Yarn and pnpm set it to themselves.
    process.env.npm_execpath ?? '',
    // On Windows, npm's package is next to the command. Elsewhere, the command links to the script.
    ...folders.flatMap((folder) => [
      join(folder, 'node_modules/npm/bin/npm-cli.js'),
      join(folder, 'npm'),
    ]),
  ]
    .filter((path) => existsSync(path))
    .map((path) => realpathSync(path))
    .find((path) => basename(path) === 'npm-cli.js');
  if (script === undefined) {
    throw new Error('npm was not found next to node or on the PATH. Run the tests with npm test.');
  }
  return script;
}

/** Runs one of the project's npm scripts from the directory `cwd`, as a user would. */
export function npmRun(script, args: string[] = [], cwd = ROOT) {
  const command = [findNpmScript(), 'run', '--silent', '--prefix', ROOT, script, '--', ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
}
