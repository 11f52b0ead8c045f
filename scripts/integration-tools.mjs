// What both the scripts and the checks need to know about the tools that integration/ installs.

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const INTEGRATION = fileURLToPath(new URL('../integration', import.meta.url));
const IS_WINDOWS = process.platform === 'win32';
const NODE_IN_PACKAGE = `node_modules/node/bin/node${IS_WINDOWS ? '.exe' : ''}`;

/** The paths of the Node versions that integration/ installs, by major version. */
export const NODES = {
  20: join(INTEGRATION, 'node-20', NODE_IN_PACKAGE),
  24: join(INTEGRATION, NODE_IN_PACKAGE),
  26: join(INTEGRATION, 'node-26', NODE_IN_PACKAGE),
};

/** Stops Prisma from checking for updates, and from downloading an engine that no check uses. */
export const PRISMA_OFFLINE = {
  PRISMA_SCHEMA_ENGINE_BINARY: IS_WINDOWS ? process.execPath : '/bin/false',
  CHECKPOINT_DISABLE: '1',
};
