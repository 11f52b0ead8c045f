// Installs the packages of integration/.

import { PRISMA_OFFLINE } from '../integration/support.mjs';
import { runNpm } from './run.mjs';

Object.assign(process.env, PRISMA_OFFLINE);
runNpm(['ci', '--prefix', 'integration']);
