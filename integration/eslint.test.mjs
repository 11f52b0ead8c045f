// The ESLint plugin as a user gets it: packed, and installed with the real ESLint, typescript-eslint
// and libraries. The code to lint is in eslint-cases/.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { ESLint } from 'eslint';
import { ROOT, installPacked, locked, run } from './support.mjs';

const RULE = 'fixed-bytes/no-reference-equality';
const CASES = join(ROOT, 'integration/eslint-cases');
const MARKER = /; \/\/ suggests: (?<suggestion>.+)$| \/\/ reported: (?<messageId>\w+)$/;

const LIBRARIES = [
  ...['typescript', 'typescript-eslint', 'jiti', 'immer', 'immutable', 'lru-cache', 'dataloader'],
  ...['lodash', 'lodash-es', '@types/lodash', '@types/lodash-es'],
];

const COMPILER_OPTIONS = {
  module: 'preserve',
  target: 'es2024',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const TYPED = '{ parser: ts.parser, parserOptions: { projectService: true } }';
const config = (languageOptions) =>
  `[{ files: ['**/*.ts'], languageOptions: ${languageOptions} }, fixedBytes.configs.recommended]`;
const IMPORTS = "import fixedBytes from 'fixed-bytes/eslint'; import ts from 'typescript-eslint';";
const REQUIRES =
  "const fixedBytes = require('fixed-bytes/eslint'); const ts = require('typescript-eslint');";

/** Reads the markers in a file of cases. */
function expectedIn(file) {
  const lines = readFileSync(join(CASES, file), 'utf8').split('\n');
  return lines.flatMap((text, index) => {
    const marker = MARKER.exec(text)?.groups;
    return marker ? [{ line: index + 1, ...marker }] : [];
  });
}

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

    /** Writes a copy of the cases with its own compiler options, and with one file changed. */
    function copyCases(name, compilerOptions, change = (text) => text) {
      cpSync(CASES, join(folder, name), { recursive: true });
      write(`${name}/tsconfig.json`, JSON.stringify({ compilerOptions }));
      write(`${name}/suggestions.ts`, change(readFileSync(join(CASES, 'suggestions.ts'), 'utf8')));
    }

    before(() => {
      ({ folder } = installPacked(eslint, ...LIBRARIES.map(locked)));
      copyCases('cases', COMPILER_OPTIONS);
      write('eslint.config.mjs', `${IMPORTS} export default ${config(TYPED)};`);
      // This also lints eslint.config.mjs, which has no type information.
      messagesByFile = lint('.');
    });

    test('runs the intended version, on cases that compile', () => {
      assert.match(runEslint('--version').stdout, new RegExp(`^v${major}\\.`));
      assert.equal(compile('cases'), '');
    });

    for (const file of readdirSync(CASES)) {
      test(`reports exactly the marked lines of ${file}`, () => {
        assert.deepEqual(
          messagesByFile[file].map(({ line, ruleId, messageId }) => [line, ruleId, messageId]),
          expectedIn(file).map(({ line, messageId = 'comparison' }) => [line, RULE, messageId]),
        );
      });
    }

    test('says what to write instead', () => {
      const messages = Object.values(messagesByFile).flatMap((all) => all.map((m) => m.message));
      for (const advice of [
        /^=== .* a\.equals\(b\)/,
        /^!== .* !a\.equals\(b\)/,
        /^Object\.is .* a\.equals\(b\)/,
        /^switch .* a\.equals\(b\)/,
        /^includes .* some\(.*equals/,
        /^indexOf .* findIndex\(.*equals/,
        /^lastIndexOf .* findLastIndex\(.*equals/,
        /^toSorted\(\) .* toSorted\(FixedBytes\.compare\)/,
        /Set .* FixedBytesSet.* String\(id\)/,
        /Map .* FixedBytesMap.* String\(id\)/,
        /uniq .* uniqBy\(ids, String\).* FixedBytesSet/,
        /without .* differenceBy\(ids, \[id\], String\)/,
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

    test('suggests only the marked rewrites, which compile and are not reported again', () => {
      const messages = messagesByFile['suggestions.ts'];
      const expected = expectedIn('suggestions.ts');
      assert.deepEqual(
        messages.map(({ line, fix, suggestions }) => [line, fix, suggestions?.[0].fix.text]),
        expected.map(({ line, suggestion }) => [line, undefined, suggestion]),
      );

      const fixes = messages.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix));
      const apply = (code, { range, text }) =>
        code.slice(0, range[0]) + text + code.slice(range[1]);
      copyCases('fixed', COMPILER_OPTIONS, (code) => fixes.reduceRight(apply, code));
      assert.equal(compile('fixed'), '');
      assert.deepEqual(
        lint('fixed/suggestions.ts')['suggestions.ts'].map(({ line }) => line),
        expected.filter(({ suggestion }) => !suggestion).map(({ line }) => line),
      );
    });

    test('suggests nothing without strictNullChecks, where any operand may be undefined', () => {
      copyCases('loose', { ...COMPILER_OPTIONS, strict: false });
      const messages = lint('loose/suggestions.ts')['suggestions.ts'];
      assert.deepEqual(
        messages.map(({ suggestions }) => suggestions),
        expectedIn('suggestions.ts').map(() => undefined),
      );
    });

    test('loads with require', () => {
      write('required.cjs', `${REQUIRES} module.exports = ${config(TYPED)};`);
      const messages = lint('--config', 'required.cjs', 'cases/arrays.ts')['arrays.ts'];
      assert.deepEqual(messages, messagesByFile['arrays.ts']);
    });

    test('has types that fit a config written in TypeScript', () => {
      const uses = `
        import type { ESLint, Linter } from 'eslint';
        import { defineConfig } from 'eslint/config';
        export const plugin: ESLint.Plugin = fixedBytes;
        export const list: Linter.Config[] = [fixedBytes.configs.recommended];
        export const helper = ts.config(fixedBytes.configs.recommended, { plugins: { fixedBytes } });
        // @ts-expect-error there is no such config
        fixedBytes.configs.strict;
        export default defineConfig(
          ${config(TYPED)},
          { plugins: { 'fixed-bytes': fixedBytes }, extends: ['fixed-bytes/recommended'] },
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

    for (const [parser, languageOptions] of [
      ["typescript-eslint's parser", '{ parser: ts.parser }'],
      ['the default parser', '{}'],
    ]) {
      test(`explains how to turn on type information, with ${parser}`, () => {
        write('untyped.mjs', `${IMPORTS} export default ${config(languageOptions)};`);
        write('untyped.ts', 'export const one = 1;');
        const { status, stderr } = runEslint('--config', 'untyped.mjs', 'untyped.ts');
        assert.equal(status, 2);
        assert.match(stderr, /needs type information.*projectService/);
      });
    }
  });
}

test("is on for this repository, and recognises the class in the repository's source", async () => {
  const linter = new ESLint({ cwd: ROOT });
  for (const [filePath, entry] of [
    ['src/ranges/split-range.ts', '../fixed-bytes.js'],
    ['examples/postgres.mts', 'fixed-bytes'],
    ['tools/id-report/main.ts', 'fixed-bytes'],
  ]) {
    const code = `import { FixedBytes } from '${entry}';\nnew Set([FixedBytes.EMPTY]);`;
    const [{ messages }] = await linter.lintText(code, { filePath });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      [RULE],
    );
  }
});
