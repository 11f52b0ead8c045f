// The TypeDoc options for the Markdown reference and for the HTML site.

import { join } from 'node:path';
import { OptionDefaults } from 'typedoc';
import { ROOT } from './root.mjs';
import { load as publicApiPlugin } from './public-api-plugin.mjs';
import { load as sitePlugin } from './site-plugin.mjs';

/** TypeDoc's patterns need forward slashes, also on Windows. */
const fromRoot = (path) => join(ROOT, path).replaceAll('\\', '/');

const COMMON = {
  entryPoints: [fromRoot('src/index.ts')],
  tsconfig: fromRoot('tsconfig.json'),
  excludeInternal: true,
  excludePrivate: true,
  excludeExternals: true,
  disableSources: true,
  sort: ['source-order'],
  sortEntryPoints: false,
  // The `@group` tags of FixedBytes, and then TypeDoc's own groups.
  groupOrder: [
    'Creating',
    'Reading',
    'Converting',
    'Bitwise operations',
    'Bit fields',
    'Arithmetic',
    'Comparing',
    'Changing the width',
    'Database hooks',
    'Documents',
    'Classes',
    'Functions',
    'Variables',
    'Constructors',
    'Properties',
    'Accessors',
    'Methods',
    '*',
  ],
  validation: { notExported: false, invalidLink: true },
  logLevel: 'Warn',
};

export const MARKDOWN = {
  ...COMMON,
  plugin: ['typedoc-plugin-markdown', publicApiPlugin],
  name: 'API reference',
  readme: 'none',
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  indexFormat: 'table',
  parametersFormat: 'table',
};

export const SITE = {
  ...COMMON,
  plugin: [publicApiPlugin, sitePlugin],
  name: 'fixed-bytes',
  readme: fromRoot('README.md'),
  projectDocuments: ['docs/*.md', 'CHANGELOG.md', 'CONTRIBUTING.md'].map(fromRoot),
  alwaysCreateEntryPointModule: false,
  highlightLanguages: [...OptionDefaults.highlightLanguages, 'csv', 'diff', 'prisma', 'sql'],
  // The README and the guides start with their own headings.
  headings: { readme: false, document: false },
  searchInDocuments: true,
  searchInComments: true,
  navigation: { includeGroups: true },
};
