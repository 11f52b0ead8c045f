// Lints the files in cases/ with the plugin's source. integration/eslint.test.mjs lints them again with
// the installed package, together with the cases that need other libraries.

import { readFileSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser, plugin as typescriptPlugin } from 'typescript-eslint';
import * as library from 'fixed-bytes';
import { ROOT } from '../support/examples';
import { assertMatchesMarkers, markersIn } from '../support/lint-markers';
import plugin from '../../src/eslint';

const CASES = join(ROOT, 'tests/eslint/cases');
const FILES = readdirSync(CASES).filter((file) => file.endsWith('.ts'));
const read = (file) => readFileSync(join(CASES, file), 'utf8');

/** Parsing the library and TypeScript's own declarations takes most of the time of a compilation. */
const parsedFiles = new Map();

/** Compiles the cases. `changedTexts` replaces the text of some files, by name. */
function project(compilerOptions = {}, changedTexts = {}) {
  const config = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, CASES);
  const options = { ...config.options, ...compilerOptions };
  const host = ts.createCompilerHost(options, true);
  // TypeScript writes paths with forward slashes, even on Windows.
  host.readFile = (path) => changedTexts[relative(CASES, path)] ?? ts.sys.readFile(path);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (relative(CASES, path) in changedTexts) return getSourceFile(path, ...rest);
    if (!parsedFiles.has(path)) parsedFiles.set(path, getSourceFile(path, ...rest));
    return parsedFiles.get(path);
  };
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

  it('has the prefix of its rules as its namespace, by which ESLint renames them', () => {
    expect(Object.keys(plugin.configs.strict.rules).sort()).toEqual(
      Object.keys(plugin.rules)
        .map((name) => `${plugin.meta.namespace ?? ''}/${name}`)
        .sort(),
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
      /a\.and\(b\.not\(\)\) also clears .* Use a\.andNot\(b\)/,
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

describe('following the advice in a message', () => {
  const SETUP = `
    const [one, a, b] = ['01', 'ffff', '0f'].map((text) => FixedBytes.from(text));
    let ids = new FixedBytesSet(['01']);`;

  // Each row has the reported code, the advice, the code that follows the advice, and the right result.
  const ROWS = [
    ['b.not().and(a)', 'a.andNot(b)', 'a.andNot(b)', 'fff0'],
    [
      'FixedBytes.from([1]).shl(8)',
      'FixedBytes.from(input, length)',
      'FixedBytes.from([1], 2).shl(8)',
      '0100',
    ],
    [
      "FixedBytes.fromHex('01').shl(8)",
      'FixedBytes.from(text, length)',
      "FixedBytes.from('01', 2).shl(8)",
      '0100',
    ],
    [
      'FixedBytes.tryFrom([1])?.shl(8)',
      'FixedBytes.tryFrom(input, length)',
      'FixedBytes.tryFrom([1], 2)?.shl(8)',
      '0100',
    ],
    [
      'FixedBytes.fromLittleEndian([1]).shl(8)',
      'FixedBytes.fromLittleEndian(input, length)',
      'FixedBytes.fromLittleEndian([1], 2).shl(8)',
      '0100',
    ],
    [
      'FixedBytes.from([1]).shl(8).or(2)',
      'a kind with fields',
      "defineKind('Word', 2, { fields: { high: 8, low: 8 } }).pack({ high: 1, low: 2 })",
      '0102',
    ],
    [
      'one.concat(FixedBytes.fromBigInt(255))',
      'FixedBytes.fromBigInt(value, length)',
      'one.concat(FixedBytes.fromBigInt(255, 2))',
      '0100ff',
    ],
    [
      "FixedBytes.parse('255', 'I').concat(one)",
      'FixedBytes.parse(text, format, length)',
      "FixedBytes.parse('255', 'I', 2).concat(one)",
      '00ff01',
    ],
    [
      'one.concat(FixedBytes.fromBigInt(255))',
      'a kind with fields',
      "defineKind('Key', 3, { fields: { prefix: 8, n: 16 } }).pack({ prefix: 1, n: 255 })",
      '0100ff',
    ],
    [
      'a.add(b).mod(1000)',
      'a.add(b).mod(n).resize(length)',
      'a.add(b).mod(1000).resize(2)',
      hex16((0xffffn + 0x0fn) % 1000n),
    ],
    [
      'a.mul(b).mod(1000)',
      'a.mul(b).mod(n).resize(length)',
      'a.mul(b).mod(1000).resize(2)',
      hex16((0xffffn * 0x0fn) % 1000n),
    ],
    [
      "(ids.union(['02']), ids)",
      'ids = ids.union(…)',
      "((ids = ids.union(['02'])), ids)",
      ['01', '02'],
    ],
  ];

  function hex16(value) {
    return value.toString(16).padStart(4, '0');
  }

  function evaluate(code) {
    const result = new Function(...Object.keys(library), `${SETUP} return ${code};`);
    return result(...Object.values(library)).toJSON();
  }

  const lines = [
    `import { FixedBytes, FixedBytesSet, defineKind } from 'fixed-bytes'; ${SETUP.replaceAll('\n', '')}`,
    ...ROWS.flatMap(([reported, , corrected]) => [reported, corrected]).map(
      (code) => `void ${String(code)};`,
    ),
  ];
  const advised = project({}, { 'arrays.ts': lines.join('\n') });

  it('results in code that compiles', () => {
    expect(advised.compilerErrors()).toEqual([]);
  });

  it.each(ROWS)('corrects %s with %s', (reported, advice, corrected, expected) => {
    const messagesFor = (code) =>
      advised.lint('arrays.ts').filter(({ line }) => lines[line - 1] === `void ${code};`);
    expect(messagesFor(reported)[0].message).toContain(advice);
    expect(evaluate(reported)).not.toEqual(expected);
    expect(messagesFor(corrected)).toEqual([]);
    expect(evaluate(corrected)).toEqual(expected);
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
