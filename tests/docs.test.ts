// Runs every example in the README, in docs/ and in the API comments. A statement that ends in
// `// => value` must give that value, and one that ends in `// throws SomeError` must throw it.

import { readFileSync, readdirSync } from 'node:fs';
import * as library from 'fixed-bytes';
import { ROOT } from './support/examples';
import { examplesIn, runExample } from './support/doc-examples';

const filesIn = (folder) =>
  readdirSync(`${ROOT}/${folder}`, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(md|ts)$/.test(name))
    .map((name) => `${folder}/${name}`);

// The page on storing, and a query on any other, need servers: integration/storing.test.mjs runs them.
const examples = ['README.md', ...filesIn('docs'), ...filesIn('src')]
  .filter((file) => file !== 'docs/databases.md')
  .flatMap((file) => examplesIn(file, readFileSync(`${ROOT}/${file}`, 'utf8')))
  .filter(({ code }) => !code.includes('client.query'));

const run = (code) =>
  runExample(code, { ...library, require }, (actual, expected) =>
    expect(actual).toStrictEqual(expected),
  );

describe('the examples in the docs', () => {
  it.each(examples)('$file, line $line, shows its true result', ({ code }) => run(code));

  it('are found in each kind of file', () => {
    const files = examples.map(({ file }) => file);
    expect(files).toEqual(
      expect.arrayContaining(['README.md', 'docs/api.md', 'src/fixed-bytes.ts']),
    );
  });

  it.each(['1 + 1; // => 3', '1; // throws Error', 'const a = 1; // => 1', '1 + 1;'])(
    'fail where the claim is false or missing: %s',
    (code) => expect(run(code)).rejects.toThrow(),
  );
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
