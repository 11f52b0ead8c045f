import { spawnSync } from '../tests/support/spawn.cjs';

/** Runs a command in this terminal, and makes its exit code the exit code of this process. */
export function runCommand(command, args) {
  process.exitCode = spawnSync(command, args, { stdio: 'inherit' }).status ?? 1;
}
