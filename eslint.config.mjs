import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// The layers of src/, from top to bottom. A layer may import only from itself and from later layers.
const LAYERS = [
  'index',
  'collections',
  'sort',
  'ranges',
  'kinds',
  'fixed-bytes',
  'value',
  'interop',
  'arrays',
  'fields',
  'input',
  'text',
  'endian',
  'kernels',
  'checks',
];

const oneWayImports = LAYERS.slice(1).map((layer, above) => ({
  files: [`src/${layer}.ts`, `src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.{1,2}/)+(${LAYERS.slice(0, above + 1).join('|')})(/|\\.js$)`,
            message: 'Imports point one way: see docs/architecture.md.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,mts,cts}'], extends: [ts.configs.strict] },
  {
    files: ['src/**/*.ts', 'examples/**/*.ts', 'tools/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  oneWayImports,
);
