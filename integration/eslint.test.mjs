// The ESLint plugin as a user gets it: packed, and installed with the real ESLint, typescript-eslint
// and libraries. The code to lint is in tests/eslint/cases/, and in eslint-cases/ if it needs a library.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { ESLint } from 'eslint';
import { assertMatchesMarkers } from '../tests/support/lint-markers.ts';
import { fencesIn, readPage } from '../tests/support/markdown.cjs';
import { ROOT, installPacked, locked, run } from './support.mjs';

/** The path of each file of cases, by its name. */
const CASES = new Map(
  ['tests/eslint/cases', 'integration/eslint-cases'].flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .filter((file) => file.endsWith('.ts'))
      .map((file) => [file, join(ROOT, folder, file)]),
  ),
);

const LIBRARIES = [
  ...['typescript', 'typescript-eslint', 'jiti', 'immer', 'immutable', 'lru-cache', 'dataloader'],
  ...['lodash', 'lodash-es', '@types/lodash', '@types/lodash-es', '@types/node', '@types/jest'],
  ...['@jest/globals', 'vitest', 'chai', '@types/chai', '@total-typescript/ts-reset'],
];

const COMPILER_OPTIONS = {
  module: 'preserve',
  target: 'es2024',
  types: ['node', 'jest'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const TYPED = '{ parser: ts.parser, parserOptions: { projectService: true } }';
const CONFIG = `[{ files: ['**/*.ts'], languageOptions: ${TYPED} }, fixedBytes.configs.strict]`;
const IMPORTS = "import fixedBytes from 'fixed-bytes/eslint'; import ts from 'typescript-eslint';";
const REQUIRES =
  "const fixedBytes = require('fixed-bytes/eslint'); const ts = require('typescript-eslint');";

for (const [major, eslint] of [
  [9, locked('eslint-9')],
  [10, locked('eslint')],
]) {
  describe(`in ESLint ${major}`, () => {
    let folder;
    let messagesByFile;

    const write = (file, text) => writeFileSync(join(folder, file), text);
    const compile = (project) =>
      run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', project], folder);
    const runEslint = (...args) =>
      spawnSync(process.execPath, ['node_modules/eslint/bin/eslint.js', ...args], {
        cwd: folder,
        encoding: 'utf8',
      });

    function lint(...args) {
      const { stdout, stderr } = runEslint('--format', 'json', ...args);
      assert.equal(stderr, '');
      const results = JSON.parse(stdout);
      return Object.fromEntries(results.map((file) => [basename(file.filePath), file.messages]));
    }

    /** Copies all the cases into one project. */
    function copyCases(name) {
      for (const [file, path] of CASES) cpSync(path, join(folder, name, file));
      write(`${name}/tsconfig.json`, JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
    }

    before(() => {
      ({ folder } = installPacked(eslint, ...LIBRARIES.map(locked)));
      copyCases('cases');
      write('eslint.config.mjs', `${IMPORTS} export default ${CONFIG};`);
      // This also lints eslint.config.mjs, which has no type information.
      messagesByFile = lint('.');
    });

    test('runs the intended version, on cases that compile', () => {
      assert.match(runEslint('--version').stdout, new RegExp(`^v${major}\\.`));
      assert.equal(compile('cases'), '');
    });

    for (const [file, path] of CASES) {
      test(`reports exactly the marked lines of ${file}`, () => {
        assertMatchesMarkers(messagesByFile[file], readFileSync(path, 'utf8'));
      });
    }

    test('says what to write instead', () => {
      const messages = Object.values(messagesByFile).flatMap((all) => all.map((m) => m.message));
      for (const advice of [
        /uniq .* uniqBy\(ids, String\).* FixedBytesSet/,
        /without .* differenceBy\(ids, \[id\], String\)/,
        /uniqBy .* \(item\) => String\(item\.id\)/,
        /LRUCache .* String\(id\)/,
        /DataLoader .* cacheKeyFn: String/,
      ]) {
        assert.ok(
          messages.some((message) => advice.test(message)),
          `no message matches ${advice}`,
        );
      }
      assert.doesNotMatch(messages.join(), /\{\{/);
    });

    test('reports the same lines in a project that imports ts-reset', () => {
      copyCases('reset');
      write('reset/reset.d.ts', "import '@total-typescript/ts-reset';");
      const results = lint('reset');
      for (const [file, path] of CASES)
        assertMatchesMarkers(results[file], readFileSync(path, 'utf8'));
    });

    test('does not reuse the cached results of another version', () => {
      const lintWithCache = () => lint('--cache', 'cases/arrays.ts')['arrays.ts'][0].message;
      const replaceIn = (file, from, to) => {
        const path = `node_modules/fixed-bytes/${file}`;
        write(path, readFileSync(join(folder, path), 'utf8').replace(from, to));
      };
      const messages = 'dist/eslint/reference-equality/messages.js';
      const original = lintWithCache();
      replaceIn(messages, /(?<=search: ')/, 'New: ');
      assert.equal(lintWithCache(), original);
      replaceIn('package.json', /(?<="version": ")/, '1');
      assert.equal(lintWithCache(), `New: ${original}`);
      replaceIn(messages, 'New: ', '');
    });

    test("reports a value as a condition, with the manual's config", () => {
      const config = fencesIn(readPage('docs/eslint-rule.md')).find(({ code }) =>
        code.startsWith('// eslint.config.mjs'),
      );
      write('manual.mjs', config.code);
      const code = `import { plain } from './ids.js';
        if (plain.and(1)) // reported: alwaysTruthy
          plain.add(1); // reported: unusedValue`;
      write('cases/condition.ts', code);
      assertMatchesMarkers(
        lint('--config', 'manual.mjs', 'cases/condition.ts')['condition.ts'],
        code,
      );
    });

    test('lets a rule be turned off when the plugin has another name', () => {
      const lintWith = (rules) => {
        write(
          'renamed.mjs',
          `${IMPORTS} import { defineConfig } from 'eslint/config';
          export default defineConfig({
            files: ['**/*.ts'],
            languageOptions: ${TYPED},
            plugins: { bytes: fixedBytes },
            extends: ['bytes/strict'],
            rules: ${JSON.stringify(rules)},
          });`,
        );
        const messages = lint('--config', 'renamed.mjs', 'cases/renamed.ts')['renamed.ts'];
        return messages.map(({ ruleId }) => ruleId);
      };
      write('cases/renamed.ts', "import { id } from './ids.js'; id === id; id.add(1);");
      assert.deepEqual(lintWith({}), ['bytes/no-reference-equality', 'bytes/no-unused-result']);
      assert.deepEqual(lintWith({ 'bytes/no-unused-result': 'off' }), [
        'bytes/no-reference-equality',
      ]);
    });

    test('loads with require', () => {
      write('required.cjs', `${REQUIRES} module.exports = ${CONFIG};`);
      const messages = lint('--config', 'required.cjs', 'cases/arrays.ts')['arrays.ts'];
      assert.deepEqual(messages, messagesByFile['arrays.ts']);
    });

    test('has types that fit a config written in TypeScript', () => {
      const uses = `
        import type { ESLint, Linter } from 'eslint';
        import { defineConfig } from 'eslint/config';
        export const plugin: ESLint.Plugin = fixedBytes;
        export const list: Linter.Config[] = [fixedBytes.configs.recommended, fixedBytes.configs.strict];
        export const helper = ts.config(fixedBytes.configs.recommended, { plugins: { fixedBytes } });
        // @ts-expect-error there is no such config
        fixedBytes.configs.all;
        export default defineConfig(
          ${CONFIG},
          { plugins: { 'fixed-bytes': fixedBytes }, extends: ['fixed-bytes/recommended', 'fixed-bytes/strict'] },
        );`;
      const files = ['typed.mts', 'typed.cts'];
      for (const file of files) write(file, `${IMPORTS}${uses}`);
      for (const module of ['nodenext', 'preserve']) {
        const compilerOptions = { ...COMPILER_OPTIONS, module };
        write('typed.json', JSON.stringify({ compilerOptions, files }));
        assert.equal(compile('typed.json'), '');
      }
      const messages = lint('--config', 'typed.mts', 'cases/arrays.ts')['arrays.ts'];
      assert.deepEqual(messages, messagesByFile['arrays.ts']);
    });
  });
}

test("is on for this repository, and recognises the class in the repository's source", async () => {
  const linter = new ESLint({ cwd: ROOT });
  for (const [filePath, entry] of [
    ['src/sort/sorted.ts', '../fixed-bytes.js'],
    ['examples/postgres.mts', 'fixed-bytes'],
    ['tools/id-report/main.ts', 'fixed-bytes'],
  ]) {
    const code = `import { FixedBytes } from '${entry}';\nnew Set([FixedBytes.EMPTY]);\nFixedBytes.fromBigInt(1).not();`;
    const [{ messages }] = await linter.lintText(code, { filePath });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      ['no-reference-equality', 'no-unused-result', 'no-implicit-width'].map(
        (name) => `fixed-bytes/${name}`,
      ),
    );
  }
});
