import { readFileSync } from 'node:fs';
import { noImplicitWidth } from './no-implicit-width.js';
import { noReferenceEquality } from './no-reference-equality.js';
import { noUnusedResult } from './no-unused-result.js';
import type { Plugin } from './plugin-types.js';

// `eslint --cache` discards its results when the version changes.
const { version } = JSON.parse(readFileSync(`${__dirname}/../../package.json`, 'utf8')) as {
  version: string;
};

const plugins: Record<string, object> = {};

// JavaScript files, such as eslint.config.mjs itself, usually have no type information.
const FILES = ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'];

/** The ESLint plugin of fixed-bytes. Add `configs.strict` to a config that uses typed linting. */
const plugin: Plugin = {
  // With `namespace`, `defineConfig` renames a config's rules if the plugin is given another name.
  meta: { name: 'fixed-bytes', namespace: 'fixed-bytes', version },
  rules: {
    'no-reference-equality': noReferenceEquality,
    'no-unused-result': noUnusedResult,
    'no-implicit-width': noImplicitWidth,
  },
  configs: {
    // This config never gains a rule, because a new rule could fail a user's build after an upgrade.
    recommended: {
      name: 'fixed-bytes/recommended',
      files: [...FILES],
      plugins,
      rules: { 'fixed-bytes/no-reference-equality': 'error' },
    },
    strict: {
      name: 'fixed-bytes/strict',
      files: [...FILES],
      plugins,
      rules: {
        'fixed-bytes/no-reference-equality': 'error',
        'fixed-bytes/no-unused-result': 'error',
        'fixed-bytes/no-implicit-width': 'error',
      },
    },
  },
};

// ESLint rejects two different objects under one plugin name, so each config refers to `plugin` itself.
plugins['fixed-bytes'] = plugin;

export = plugin;
