// Runs the examples that need only the root install, and checks the manual's tables.
// support/doc-examples.ts has the rules for examples.

import { readFileSync } from 'node:fs';
import * as library from 'fixed-bytes';
import {
  RUNNERS,
  countClaims,
  documentedFiles,
  examplesIn,
  examplesRunBy,
  runExample,
  runnerOf,
} from './support/doc-examples';
import { ROOT } from './support/examples';
import { codeIn, readPage, tablesIn } from './support/markdown.cjs';

const run = (code) =>
  runExample(code, { ...library, require }, (actual, expected) =>
    expect(actual).toStrictEqual(expected),
  );

describe('an example in the docs', () => {
  it.each(examplesRunBy(RUNNERS.root))('shows its true result in $file, line $line', ({ code }) =>
    run(code),
  );

  it.each([
    '1 + 1; // => 3',
    '1; // throws Error',
    'await Promise.resolve(); // throws Error',
    'await Promise.reject(new TypeError()); // throws RangeError',
    'const a = 1; // => 1',
    '1 + 1;',
  ])('fails if its claim is false or missing: %s', (code) => expect(run(code)).rejects.toThrow());
});

describe('every example is run in exactly one place:', () => {
  it('no claim is outside an example, where nothing would check it', () => {
    const files = documentedFiles();
    expect(files.map(({ file }) => file)).toEqual(
      expect.arrayContaining(['README.md', 'docs/kinds.md', 'src/fixed-bytes.ts']),
    );
    const unchecked = files.filter(({ file, text }) => {
      const examples = examplesIn(file, text).map(({ code }) => code);
      const withoutInlineCode = (part) => part.replace(/`\/\/ [^`\n]*`/g, '');
      return countClaims(withoutInlineCode(text)) !== countClaims(examples.join('\n'));
    });
    expect(unchecked.map(({ file }) => file)).toEqual([]);
  });

  it.each(Object.entries(RUNNERS))('the %s runner takes only its own examples', (name, file) => {
    const calls = readFileSync(`${ROOT}/${file}`, 'utf8').match(/examplesRunBy\(RUNNERS\.\w+/g);
    expect(calls).toEqual([`examplesRunBy(RUNNERS.${name}`]);
  });

  it.each([
    ['root', "import 'fixed-bytes'; import 'node:fs'; import { hex } from '@scure/base';"],
    ['root', 'const client = { databaseUrl: 1 }; client.databaseUrl;'],
    ['libraries', "import 'fixed-bytes'; import { z } from 'zod';"],
    ['libraries', "await import('lodash');"],
    ['database', "client.query('SELECT 1');"],
    ['database', "import { drizzle } from 'drizzle-orm'; drizzle({ client });"],
  ])('the %s runner is chosen for %s', (name, code) => {
    expect(runnerOf(code)).toBe(RUNNERS[name]);
  });

  it('ts fences are examples, and js fences are not', () => {
    const text = ['```js', 'a;', '```', '', '```ts', 'b;', '```'].join('\n');
    expect(examplesIn('a.md', text)).toEqual([{ file: 'a.md', line: 5, code: 'b;\n' }]);
  });

  it('each @example section of a comment is an example, with or without a fence', () => {
    const lines = ['@example', 'a;', '@throws b', '@example Title', '```ts', 'c;', '```'];
    const text = `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`;
    expect(examplesIn('a.ts', text)).toEqual([
      { file: 'a.ts', line: 2, code: 'a;\n' },
      { file: 'a.ts', line: 6, code: 'c;\n' },
    ]);
  });
});

describe('docs/text-formats.md', () => {
  const [formats, formatsOf16Bytes, accepted, padded, rejected] = tablesIn(
    readPage('docs/text-formats.md'),
  ).map(({ rows }) => rows);
  const examplesOf = (rows) => rows.flatMap((row) => codeIn(row[1]));
  const formatsOf = (rows, hex) =>
    rows.flatMap(([names, example]) =>
      codeIn(names).map((format) => [format.replace("''", ''), codeIn(example)[0], hex]),
    );
  const { from } = library.FixedBytes;

  it.each([
    ...formatsOf(formats, 'c0ff0a'),
    ...formatsOf(formatsOf16Bytes, '00112233445566778899aabbccddeeff'),
  ])("is right that the format '%s' writes %s", (format, text, hex) => {
    expect(from(hex).toString(format)).toBe(text);
  });

  it.each(examplesOf(accepted))('is right that %s is accepted', (text) => {
    expect(from(text).isZero()).toBe(false);
  });

  it.each(examplesOf(padded))('is right that %s is accepted only with a length', (text) => {
    expect(from(text, 6).length).toBe(6);
    expect(() => from(text)).toThrow(SyntaxError);
  });

  it.each(examplesOf(rejected))('is right that %s is rejected', (text) => {
    expect(() => from(text)).toThrow(SyntaxError);
  });
});

it('docs/other-libraries.md is right that Jest tells a formatted value from a plain value', () => {
  const Tag = library.defineKind('Tag', 2, { format: 'hex' });
  expect(Tag.from('c0ff')).toEqual(Tag.from('c0ff'));
  expect(Tag.from('c0ff')).not.toEqual(library.FixedBytes.from('c0ff'));
});
