import fc from 'fast-check';
import { FixedBytes, FixedBytesIndex } from 'fixed-bytes';
import { scanNeighbours } from '../../tools/id-report/neighbours';
import { formatReport } from '../../tools/id-report/report';
import { big, hex, order } from '../support/plain';
import { digest, read, readFile } from './read-ids';

describe('reading ids', () => {
  const text = '\r\n00FF\r\n \r\nab01';

  it.each([
    ['CRLF', Buffer.from(text)],
    ['CR alone', Buffer.from(text.replaceAll('\n', ''))],
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads a file saved with %s', async (_, contents) => {
    expect((await readFile(contents)).texts).toEqual(['00ff', 'ab01']);
  });

  it.each(['utf8', 'utf16le'])('reads a file of many chunks in %s', async (encoding) => {
    const ids = Array.from({ length: 40_000 }, (_, i) => digest(i));
    expect(
      (await readFile(Buffer.from(ids.join('\r\n'), encoding))).texts.join() === ids.sort().join(),
    ).toBe(true);
  });

  const NAMES = ['db', 'a, "b', 'fade', '2024', '-', 'é.txt', 'add 00ff'];

  describe.each(['md5', 'sha1', 'sha256'])('that are %s digests', (algorithm) => {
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
      ['a table with pipes', (id, name) => `${id}|${name},"`],
      ['a CSV with a bare quote', (id) => `${id},5" disk`],
      ['a count after a colon', (id) => `${id}:12`],
      ['the second column of a CSV', (id, name) => `"${name.replace('"', '""')}",${id}`],
      ['the second column of a table with tabs', (id) => `1001\t${id}\t;"`],
      ['git ls-tree', (id, name) => `100644 blob ${id}\t${name}`],
      ['uniq -c', (id, name) => `${`${name.length ** 2}`.padStart(7)} ${id}`],
      ['psql', (id, name) => ` \\x${id} | ${name}`],
      ['several forms at once', (id, name) => id + ['', '  x', ',x', '\tx'][name.length % 4]],
      ['image digests', (id) => `sha256:${id}`],
      ['spaced hex', (id) => id.replace(/../g, '$& ')],
      ['hex with tabs', (id) => `\t${id.replace(/..../g, '$&\t')}`],
      ['C arrays', (id) => id.replace(/../g, '0x$&, ')],
    ])('reads %s, whole or one byte at a time', async (_, lineFor) => {
      const ids = NAMES.map((_, i) => digest(i, algorithm));
      const file = Buffer.from(ids.map((id, i) => lineFor(id, NAMES[i])).join('\r\n'));
      for (const chunks of [[file], Array.from(file, (byte) => Buffer.of(byte))]) {
        expect(await read(chunks)).toMatchObject({
          texts: ids.toSorted(),
          skipped: 0,
          ids: { readCount: ids.length },
        });
      }
    });
  });

  it.each([
    'id',
    'sha256',
    '"Commit hash","subject"',
    '\ufeffhash;name',
    'blake2b',
    'db_id',
    'SHA-256  file',
    'sep=;\ncode;n',
    '2024 export\n\nid',
  ])('skips the header %j, and does not count it as an id', async (header) => {
    const { texts, skipped, ids } = await readFile(`${header}\n${digest(1)}\n`);
    expect([texts, skipped > 0, ids.readCount]).toEqual([[digest(1)], true, 1]);
  });

  it.each(['', ',x'])(
    'counts duplicates and ids of other widths, but not comments or empty rows (%j)',
    async (rest) => {
      const lines = [
        '# a, "b',
        `00ff${rest}`,
        '',
        ',',
        '##',
        `00ff${rest}`,
        `c0ffee${rest}`,
        `0a${rest}`,
      ];
      expect(await readFile(lines.join('\n'))).toMatchObject({
        texts: ['0a', '00ff', 'c0ffee'],
        ids: { readCount: 4 },
      });
    },
  );

  it('reads the same ids from a tab-separated table whatever the order of its rows', async () => {
    const lines = ['deadbeef\t20240115', 'cafebabe\tname', 'c0ffee00\t20240115\t10\t20'];
    for (const list of [lines, lines.toReversed()])
      expect((await readFile(list.join('\n'))).texts).toEqual(['c0ffee00', 'cafebabe', 'deadbeef']);
  });

  it.each([
    [undefined, 'c0ff'],
    ['2', '1001'],
    ['NEW', 'beef'],
    ['old', 'c0ff'],
  ])('reads the right column when --column is %s', async (column, id) => {
    for (const delimiter of ',;\t|')
      expect(
        (await readFile('old,n,new\nc0ff,1001,beef'.replaceAll(',', delimiter), column)).texts,
      ).toEqual([id]);
  });

  it.each(['name', 'other', '9', '0'])('rejects --column %s, which has no ids', (column) =>
    expect(readFile('id,name\nc0ff,x', column)).rejects.toThrow(
      `expected hex ids in column ${column}`,
    ),
  );

  it.each([
    [`g${digest(1).slice(1)}\n${digest(2)}`, 1],
    [`${digest(1).slice(1)}  db\n${digest(2)}  db`, 1],
    [`"${digest(1).slice(0, 9)}x",a\n${digest(2)},b`, 1],
    ['00zz\n0001', 1],
    ['c0fg\n0001', 1],
    ['deadbeeg\n00000001', 1],
    ['zz ff ee\n00 00 01', 1],
    ['hash', 1],
    ['id\n123', 2],
    ['01\n0x', 2],
    ['00 c0 ff\n00 c0 zz', 2],
    ['00ff,a\n#N/A,b', 2],
    ['00ff,a\n,b', 2],
    [`${'00ff,a\n'.repeat(300)}0100,"b\n0101,c`, 302],
    ['00ff,a\n0100,"b\n0101,"c"', 3],
  ])('rejects an invalid line and gives its number (case %#)', (contents, line) =>
    expect(readFile(contents)).rejects.toThrow(new RegExp(`line ${line}\\b`)),
  );
});

describe('the id report', () => {
  const reportOn = async (lines, target?) =>
    formatReport('ids', (await read([Buffer.from(lines)])).ids, target);

  it('handles a single id, and warns about mixed widths', async () => {
    expect(await reportOn('01')).toContain('only one id');
    expect(await reportOn('01\n0001')).toContain('1, 2 bytes (mixed');
  });

  it('shows the lowest of several pairs that are equally close', async () => {
    expect(await reportOn('a0\na1\n0001\n0002')).toMatch(/^Closest pair +0001\n +0002$/m);
    expect(await reportOn('01\n02\n00a0\n00a1')).toMatch(/^Closest pair +01\n +02$/m);
  });

  it('rejects a file with no ids', () => expect(reportOn('\n')).rejects.toThrow('at least one id'));

  it.each([32_767, 32_768, 65_536])(
    'finds the closest pair at position %i, on the boundary between two batches',
    (rank) => {
      const bytes = Buffer.alloc(70_000 * 4);
      for (let i = 0; i < 70_000; i++)
        bytes.writeUInt32BE(i === rank ? (i - 1) * 256 + 1 : i * 256, i * 4);
      const { pairs, sharedDigits } = scanNeighbours(FixedBytesIndex.fromBytes(bytes, 4));
      expect([pairs[0].map((id) => id.toNumber()), sharedDigits]).toEqual([
        [(rank - 1) * 256, (rank - 1) * 256 + 1],
        7,
      ]);
    },
  );

  it.each([3, 1])('matches bigint arithmetic for ids of %i to 3 bytes', (minLength) => {
    const id = fc
      .array(fc.oneof(fc.constantFrom(0, 1, 0xff), fc.nat(255)), { minLength, maxLength: 3 })
      .map(hex);
    const property = fc.asyncProperty(
      fc.uniqueArray(id, { minLength: 2 }),
      id,
      async (ids: string[], target) => {
        const text = await reportOn(ids.join('\n'), FixedBytes.from(target));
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
    return fc.assert(property, { seed: minLength, numRuns: 300 });
  });
});
