// Lints the files in cases/ with the plugin's source. integration/eslint.test.mjs lints them again with
// the installed package, together with the cases that need other libraries.

import { readFileSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser, plugin as typescriptPlugin } from 'typescript-eslint';
import { ROOT } from '../support/examples';
import { assertMatchesMarkers, markersIn } from '../support/lint-markers';
import plugin from '../../src/eslint';

const CASES = join(ROOT, 'tests/eslint/cases');
const FILES = readdirSync(CASES).filter((file) => file.endsWith('.ts'));
const read = (file) => readFileSync(join(CASES, file), 'utf8');

/** Compiles the cases. `changedTexts` replaces the text of some files, by name. */
function project(compilerOptions = {}, changedTexts = {}) {
  const config = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, CASES);
  const options = { ...config.options, ...compilerOptions };
  const host = ts.createCompilerHost(options, true);
  // TypeScript writes paths with forward slashes, even on Windows.
  host.readFile = (path) => changedTexts[relative(CASES, path)] ?? ts.sys.readFile(path);
  const program = ts.createProgram(config.fileNames, options, host);
  const languageOptions = { parser, parserOptions: { programs: [program] } };
  return {
    lint: (file, config = plugin.configs.strict) =>
      new Linter({ cwd: CASES }).verify(
        changedTexts[file] ?? read(file),
        [{ files: ['**/*.ts'], languageOptions }, config],
        join(CASES, file),
      ),
    compilerErrors: () =>
      FILES.flatMap((file) =>
        ts
          .getPreEmitDiagnostics(program, program.getSourceFile(join(CASES, file)))
          .map(
            ({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
          ),
      ),
  };
}

const { lint, compilerErrors } = project();

describe('the ESLint plugin', () => {
  it('is tested on cases that compile', () => {
    expect(compilerErrors()).toEqual([]);
  });

  it.each(FILES)('reports exactly the marked lines of %s', (file) => {
    assertMatchesMarkers(lint(file), read(file));
  });

  it('still reports the methods of arrays when a project adds overloads to them', () => {
    const overloads = ['Array', 'ReadonlyArray'].map(
      (name) => `interface ${name}<T> {
        includes(item: unknown): boolean;
        indexOf(item: unknown, start?: number): number;
      }`,
    );
    const changed = { 'ids.ts': `${read('ids.ts')} declare global { ${overloads.join(' ')} }` };
    assertMatchesMarkers(project({}, changed).lint('arrays.ts'), read('arrays.ts'));
  });

  it("has the package's version, by which ESLint knows that its cache is stale", () => {
    expect(plugin.meta.version).toBe(
      JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8')).version,
    );
  });

  it('has only no-reference-equality in its recommended config', () => {
    const ruleIds = FILES.flatMap((file) => lint(file, plugin.configs.recommended)).map(
      ({ ruleId }) => ruleId,
    );
    expect([...new Set(ruleIds)]).toEqual(['fixed-bytes/no-reference-equality']);
  });

  it('says what to write instead', () => {
    const messages = FILES.flatMap((file) => lint(file)).map(({ message }) => message);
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
      /^not\.toBe .* not\.toEqual/,
      /^not\.toContain .* not\.toContainEqual/,
      /^notStrictEqual .* assert\.ok\(!a\.equals\(b\)\)/,
      /Values never change, so assign the result: value = value\.add\(/,
      /assign the result: items = sorted\(items\)/,
      /Use a\.andNot\(b\)/,
      /of shl .* Pass a length: FixedBytes\.fromBigInt\(value, length\)/,
      /of shl .* Pass a length: FixedBytes\.parse\(text, format, length\)/,
    ]) {
      expect(messages).toContainEqual(expect.stringMatching(advice));
    }
    expect(messages.join()).not.toContain('{{');
  });

  it('suggests rewrites that compile and are not reported again', () => {
    const file = 'suggestions.ts';
    const rewritten = lint(file)
      .flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix))
      .reduceRight(
        (code, { range, text }) => code.slice(0, range[0]) + text + code.slice(range[1]),
        read(file),
      );
    const fixed = project({}, { [file]: rewritten });
    expect(fixed.compilerErrors()).toEqual([]);
    expect(fixed.lint(file).map(({ line }) => line)).toEqual(
      markersIn(rewritten).flatMap(({ line, code }) => (code ? [] : [line])),
    );
  });

  it('does not suggest equals without strictNullChecks, where any operand may be undefined', () => {
    const messages = project({ strict: false }).lint('suggestions.ts', plugin.configs.recommended);
    expect(messages).not.toEqual([]);
    expect(messages.filter(({ suggestions }) => suggestions)).toEqual([]);
  });

  it.each([
    ["typescript-eslint's parser", { parser }],
    ['the default parser', {}],
  ])('explains how to turn on type information, with %s', (_, languageOptions) => {
    const config = [{ files: ['**/*.ts'], languageOptions }, plugin.configs.recommended];
    expect(() => new Linter().verify('export const one = 1;', config, 'untyped.ts')).toThrow(
      /needs type information.*projectService/,
    );
  });
});

it("typescript-eslint's no-unnecessary-condition reports a value that is used as a condition", () => {
  const code = `import { id, plain } from './ids.js';
    if (plain.and(1)); // reported: alwaysTruthy
    if (!id.and(id)); // reported: alwaysFalsy
    if (!plain.and(1).isZero());
    if (plain.checkedShl(1));`;
  const config = {
    plugins: { '@typescript-eslint': typescriptPlugin },
    rules: { '@typescript-eslint/no-unnecessary-condition': 'error' },
  };
  assertMatchesMarkers(project({}, { 'arrays.ts': code }).lint('arrays.ts', config), code);
});
