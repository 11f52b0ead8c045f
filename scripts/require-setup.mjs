// Stops an npm script that needs the packages of integration/, if they are not installed.

import { existsSync } from 'node:fs';
import { tool } from '../integration/support.mjs';

if (!existsSync(tool('typedoc'))) {
  console.error('This script needs the tools in integration/. Run "npm run check:setup" first.');
  process.exitCode = 1;
}
