import { readFileSync } from 'node:fs';
import { noReferenceEquality } from './no-reference-equality.js';
import type { Plugin } from './plugin-types.js';

// `eslint --cache` discards its results when the version changes.
const { version } = JSON.parse(readFileSync(`${__dirname}/../../package.json`, 'utf8')) as {
  version: string;
};

const plugins: Record<string, object> = {};

/** The ESLint plugin of fixed-bytes. Add `configs.recommended` to a config that uses typed linting. */
const plugin: Plugin = {
  meta: { name: 'fixed-bytes', version },
  rules: { 'no-reference-equality': noReferenceEquality },
  configs: {
    recommended: {
      name: 'fixed-bytes/recommended',
      // JavaScript files, such as eslint.config.mjs itself, usually have no type information.
      files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
      plugins,
      rules: { 'fixed-bytes/no-reference-equality': 'error' },
    },
  },
};

// ESLint rejects two different objects under one plugin name, so the config refers to `plugin` itself.
plugins['fixed-bytes'] = plugin;

export = plugin;
