// Stops an npm script that needs the packages of tools/reference/, if they are not installed.

import { existsSync } from 'node:fs';

if (!existsSync(new URL('../tools/reference/node_modules/typedoc', import.meta.url))) {
  console.error('This script needs the tools in tools/reference/. Run "npm run api:setup" first.');
  process.exitCode = 1;
}
