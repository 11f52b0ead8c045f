import { resolve } from 'node:path';
import { spawnSync } from './spawn.cjs';

export const ROOT = resolve(__dirname, '../..');

/** Runs one of the project's npm scripts from the directory `cwd`, as a user would. */
export function npmRun(script, args: string[] = [], cwd = ROOT) {
  return spawnSync('npm', ['run', '--silent', '--prefix', ROOT, script, '--', ...args], { cwd });
}
