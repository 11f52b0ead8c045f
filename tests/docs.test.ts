// Runs the examples that need only the root install, and checks the tables of text formats.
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

describe('the tables of docs/text-formats.md', () => {
  const [formats, accepted, refused] = readFileSync(`${ROOT}/docs/text-formats.md`, 'utf8')
    .split('\n\n')
    .filter((block) => block.startsWith('|'))
    .map((table) => table.split('\n').slice(2));
  const codeIn = (row, column) =>
    Array.from(row.split('|')[column].matchAll(/`(.+?)`/g), ([, code]) => code);
  const examplesOf = (rows) => rows.flatMap((row) => codeIn(row, 2));
  const { from } = library.FixedBytes;

  // The sample is three bytes, so the rows for 16 have no example.
  it.each(formats.filter((row) => !row.includes('16 bytes only')))(
    'show what is written in row %#',
    (row) => {
      const written = codeIn(row, 1).map((format) =>
        from('c0ff0a').toString(format.replace("''", '')),
      );
      expect([...new Set(written)]).toEqual(codeIn(row, 2));
    },
  );

  it.each(examplesOf(accepted))('are right that %s is read', (text) => {
    expect(from(text, 6).length).toBe(6);
  });

  it.each(examplesOf(refused))('are right that %s is refused', (text) => {
    expect(() => from(text)).toThrow(SyntaxError);
  });
});
