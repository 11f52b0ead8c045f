import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { require as requireTypeScript } from 'tsx/cjs/api';
import ts from 'typescript-eslint';

// Loaded from source, so that linting does not depend on an up-to-date build.
const fixedBytes = requireTypeScript('./src/eslint/index.ts', import.meta.url);

// The layers of src/, from top to bottom. A layer may import only from itself and from later layers.
const LAYERS = [
  'eslint',
  'index',
  'collections',
  'sort',
  'kinds',
  'fixed-bytes',
  'value',
  'arrays',
  'input',
  'text',
  'endian',
  'kernels',
  'checks',
];

const forbidImports = (files, regex) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex, message: 'Imports point one way: see docs/architecture.md.' }] },
    ],
  },
});

const oneWayImports = LAYERS.slice(1).map((layer, above) =>
  forbidImports(
    [`src/${layer}.ts`, `src/${layer}/**`],
    `^(\\.{1,2}/)+(${LAYERS.slice(0, above + 1).join('|')})(/|\\.js$)`,
  ),
);

export default defineConfig(
  {
    ignores: ['dist', 'coverage', 'site', 'temp', 'tests/eslint/cases', 'integration/eslint-cases'],
  },
  js.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,mts,cts}'], extends: [ts.configs.strict] },
  {
    files: ['{src,examples,tools}/**/*.{ts,mts}'],
    extends: [ts.configs.strictTypeChecked, fixedBytes.configs.strict],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // The databases' types are missing until integration/ is installed. check:package type-checks these files.
    files: ['examples/postgres.mts', 'examples/event-log.mts'],
    rules: Object.fromEntries(
      ['argument', 'assignment', 'call', 'member-access', 'return'].map((use) => [
        `@typescript-eslint/no-unsafe-${use}`,
        'off',
      ]),
    ),
  },
  oneWayImports,
  forbidImports(['scripts/**', 'tests/**'], '^(\\.\\./)+integration/'),
);
