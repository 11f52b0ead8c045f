// node scripts/with-node.mjs VERSION COMMAND ARGUMENT...
//
// Runs a command, such as `node` or `npm`, with one of the Node versions that integration/ installs.
// That Node comes first on PATH, so the programs that the command starts use it too.

import { existsSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { NODES } from './integration-tools.mjs';
import { runCommand } from './run.mjs';

const [version, command, ...args] = process.argv.slice(2);
const node = NODES[version];

if (node === undefined) {
  console.error(`The version must be ${Object.keys(NODES).join(' or ')}, got ${version}.`);
  process.exitCode = 1;
} else if (!existsSync(node)) {
  console.error(`Node ${version} is not installed. Run "npm run check:setup" first.`);
  process.exitCode = 1;
} else {
  process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  runCommand(command, args);
}
