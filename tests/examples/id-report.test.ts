import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import fc from 'fast-check';
import { FixedBytes } from 'fixed-bytes';
import { piecesOf } from '../../examples/id-report/pieces';
import { Piles } from '../../examples/id-report/piles';
import { Reader } from '../../examples/id-report/reader';
import { report } from '../../examples/id-report/report';
import { ROOT, npmRun } from '../support/examples';
import { big, fit, hex, order } from '../support/plain';

const folder = mkdtempSync(`${tmpdir()}/fixed-bytes-`);
afterAll(() => rmSync(folder, { recursive: true }));

function startOn(contents, ...args) {
  writeFileSync(`${folder}/ids.txt`, contents);
  return npmRun('start', ['ids.txt', ...args], folder);
}

describe('npm start', () => {
  it("reports on the lock file's hashes", () => {
    const { packages } = JSON.parse(readFileSync(`${ROOT}/package-lock.json`, 'utf8'));
    const hashes = Object.values<{ integrity?: string }>(packages).flatMap(({ integrity }) =>
      integrity ? [Buffer.from(integrity.replace('sha512-', ''), 'base64').toString('hex')] : [],
    );
    const ids = [...new Set(hashes)].sort();
    const [gap] = ids
      .slice(1)
      .map((id, i) => big(id) - big(ids[i]))
      .sort(order);
    const [distance] = ids.map((id) => big(id) ^ big('aa'.repeat(64))).sort(order);

    const { stdout, status } = npmRun('start');
    expect(status).toBe(0);
    expect(stdout).toContain(`${ids.length} distinct ids (${hashes.length} read)`);
    expect(stdout).toContain(`First         ${ids[0]}\nLast          ${ids.at(-1)}\n`);
    expect(stdout).toContain(`Gap           ${fit(gap, 64)}\n`);
    expect(stdout).toContain(`XOR distance  ${fit(distance, 64)}\n`);
  });

  it("reports on a file in the user's folder, with a target", () => {
    expect(startOn('f000\n0100\n00FF\n0100\n', 'e001').stdout.split('\n')).toEqual([
      'Source        ids.txt',
      'Count         3 distinct ids (4 read)',
      'Width         2 bytes',
      'First         00ff',
      'Last          f000',
      'Closest pair  00ff',
      '              0100',
      'Gap           0001',
      'Target        e001',
      'Nearest       f000',
      'XOR distance  1001',
      'Short ids     2 digits tell all apart',
      '',
    ]);
  });

  it('notes a header on standard error', () => {
    expect(startOn('id,name\n00ff,a\n')).toMatchObject({
      status: 0,
      stderr: 'ids.txt, line 1: skipped as a header\n',
    });
  });

  it('names a bad line and its cause, and fails', () => {
    expect(startOn('00ff\r\n\r\n00zz\r\n')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'ids.txt, line 3: expected a hex digit at index 2, got "z" (U+007A)\n',
    });
  });
});

function read(pieces) {
  const [piles, notes] = [new Piles(), [] as string[]];
  new Reader('ids', piles, (note) => notes.push(note)).read(pieces);
  const ids = piles.toIds();
  return { ids, notes, texts: ids.indexes.flatMap((index) => index.toJSON()) };
}

function readFile(contents) {
  writeFileSync(`${folder}/file`, contents);
  return read(piecesOf(`${folder}/file`, () => 0));
}

const digest = (i, algorithm = 'sha256') => createHash(algorithm).update(`${i}`).digest('hex');

describe('reading ids', () => {
  const text = '\r\n00FF\r\n \r\nab01';

  it.each([
    ['CRLF', Buffer.from(text)],
    ['CR alone', Buffer.from(text.replaceAll('\n', ''))],
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('takes a file saved with %s', (_, contents) => {
    expect(readFile(contents).texts).toEqual(['00ff', 'ab01']);
  });

  it.each(['utf8', 'utf16le'])('takes a file of several pieces in %s', (encoding) => {
    const ids = Array.from({ length: 40_000 }, (_, i) => digest(i));
    expect(
      readFile(Buffer.from(ids.join('\r\n'), encoding)).texts.join() === ids.sort().join(),
    ).toBe(true);
  });

  const NAMES = ['db', 'a, "b', 'fade', '2024', '-', 'é.txt', 'add 00ff'];

  describe.each(['md5', 'sha1', 'sha256'])('of %s', (algorithm) => {
    it.each<[string, (id: string, name: string) => string]>([
      ['sha256sum', (id, name) => `${id}  ${name}`],
      ['sha256sum -b', (id, name) => `${id} *${name}`],
      ['sha256sum, of an escaped name', (id, name) => `\\${id}  ${name}\\n`],
      ['sha256sum, of files named by their digests', (id) => `${id}  ${id}`],
      ['sha256sum --tag', (id, name) => `SHA256 (${name}) = ${id}`],
      ['git log', (id, name) => `${id} ${name}`],
      ['git show-ref', (id, name) => `${id} refs/heads/${name}`],
      ['a CSV', (id, name) => `${id},"${name.replace('"', '""')}",1`],
      ['a CSV of 0x ids', (id) => `0x${id},0x${id}`],
      ['a quoted CSV', (id) => `"${id}";"x"`],
      ['a quoted column', (id) => `"${id}"`],
      ['a CSV with line ends in its quotes', (id) => `${id},"one\r\n00ff,""\nthree"`],
      ['a table with tabs', (id, name) => `${id}\t${name}`],
      ['spaced hex', (id) => id.replace(/../g, '$& ')],
      ['hex with tabs', (id) => `\t${id.replace(/..../g, '$&\t')}`],
      ['C arrays', (id) => id.replace(/../g, '0x$&, ')],
    ])('takes %s, however the file is cut into pieces', (_, lineFor) => {
      const ids = NAMES.map((_, i) => digest(i, algorithm));
      const file = Buffer.from(ids.map((id, i) => lineFor(id, NAMES[i])).join('\r\n'));
      for (const pieces of [[file], Array.from(file, (byte) => Buffer.of(byte))]) {
        expect(read(pieces)).toMatchObject({
          texts: ids.toSorted(),
          notes: [],
          ids: { read: ids.length },
        });
      }
    });
  });

  it.each([
    'id',
    'sha256',
    '"Commit hash","subject"',
    '\ufeffhash;name',
    '# ids',
    'blake2b',
    'db_id',
    'SHA-256  file',
    'sep=;\ncode;n',
  ])('skips the header %j, with a note', (header) => {
    const { texts, notes } = readFile(`${header}\n${digest(1)}\n`);
    expect([texts, notes]).toEqual([[digest(1)], [expect.stringContaining('header')]]);
  });

  it.each([
    [`g${digest(1).slice(1)}\n${digest(2)}`, 1],
    [`${digest(1).slice(1)}  db\n${digest(2)}  db`, 1],
    [`"${digest(1).slice(0, 9)}x",a\n${digest(2)},b`, 1],
    ['00zz\n0001', 1],
    ['c0fg\n0001', 1],
    ['deadbeeg\n00000001', 1],
    ['zz ff ee\n00 00 01', 1],
    ['hash', 1],
    ['id\nname\n01', 2],
    ['01\n0x', 2],
    ['00ff   \n00ff  zz', 2],
    ['00ff,a\n,b', 2],
    ['00ff,a\r\n0100,"b\r\n0101,c', 2],
  ])('refuses %j at line %i', (contents, line) => {
    expect(() => readFile(contents)).toThrow(`ids, line ${line}: `);
  });
});

describe('the id report', () => {
  const reportOn = (lines, target?) => report('ids', read([Buffer.from(lines)]).ids, target);

  it('copes with one id, and points out mixed widths', () => {
    expect(reportOn('01')).toContain('only one id');
    expect(reportOn('01\n0001')).toContain('1, 2 bytes (mixed');
  });

  it('refuses a file with no ids', () => {
    expect(() => reportOn('\n')).toThrow('at least one id');
  });

  it.each([3, 1])('agrees with bigint on ids of %i to 3 bytes', (minLength) => {
    const id = fc
      .array(fc.oneof(fc.constantFrom(0, 1, 0xff), fc.nat(255)), { minLength, maxLength: 3 })
      .map(hex);
    const property = fc.property(
      fc.uniqueArray(id, { minLength: 2 }),
      id,
      (ids: string[], target) => {
        const text = reportOn(ids.join('\n'), FixedBytes.from(target));
        const shown = (label) => new RegExp(`^${label} +(\\w+)`, 'm').exec(text)?.[1];
        const numbers = ids.map(big).sort(order);
        const [gap] = numbers
          .slice(1)
          .map((high, i) => high - numbers[i])
          .sort(order);
        const [distance] = numbers.map((number) => number ^ big(target)).sort(order);
        let digits = 1;
        while (new Set(ids.map((one) => one.slice(0, digits))).size < ids.length) digits++;
        const actual = ['First', 'Last', 'Gap', 'XOR distance'].map((label) => big(shown(label)));
        expect(actual).toEqual([numbers[0], numbers.at(-1), gap, distance]);
        expect(shown('Short ids')).toBe(`${digits}`);
      },
    );
    fc.assert(property, { seed: minLength, numRuns: 300 });
  });
});
