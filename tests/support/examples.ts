import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/** Runs one of the project's npm scripts from the directory `cwd`, as a user would. */
export function npmRun(script, args: string[] = [], cwd = ROOT) {
  const command = ['run', '--silent', '--prefix', ROOT, script, '--', ...args];
  return spawnSync('npm', command, { cwd, encoding: 'utf8' });
}
