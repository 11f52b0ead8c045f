// Installs the packages of integration/.

import { PRISMA_OFFLINE } from './integration-tools.mjs';
import { runCommand } from './run.mjs';

Object.assign(process.env, PRISMA_OFFLINE);
runCommand('npm', ['ci', '--prefix', 'integration']);
