// Starts commands without a shell, so that the npm scripts behave the same on every platform.

import { spawnSync } from 'node:child_process';

/** Runs a command in this terminal, and makes its exit code the exit code of this process. */
export function runCommand(command, args) {
  const { error, status } = spawnSync(command, args, { stdio: 'inherit' });
  if (error) throw error;
  process.exitCode = status ?? 1;
}

/** Runs the npm that started this script. On Windows, `npm` itself is a batch file. */
export function runNpm(args) {
  const npm = process.env.npm_execpath;
  if (npm === undefined) throw new Error('Start this script with "npm run".');
  runCommand(process.execPath, [npm, ...args]);
}
