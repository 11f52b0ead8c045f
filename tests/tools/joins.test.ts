import { digest, expectIds, readFile } from './read-ids';

/** Returns 12 rows of `template`. Each has another id in place of ID, and another number for NN. */
function rowsOf(template, write, width) {
  const ids = Array.from({ length: 12 }, (_, i) => `a${digest(i, 'sha512').slice(1, width * 2)}`);
  const rows = ids.map((id, i) => template.replace('ID', write(id)).replaceAll('NN', 10 + i));
  return { ids, text: rows.join('\n') };
}

const inPairs = (separator) => (id) => id.match(/../g).join(separator);

describe.each<[string, number, (id: string) => string]>([
  ['an id of 8 bytes', 8, (id) => id],
  ['an id with 0x', 8, (id) => `0x${id}`],
  ['an MD5 hash', 16, (id) => id],
  ['a SHA-256 hash', 32, (id) => id],
  ['a UUID', 16, (id) => id.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')],
  ['a MAC address with colons', 6, inPairs(':')],
  ['a MAC address with dashes', 6, inPairs('-')],
  ['a MAC address with dots', 6, (id) => id.match(/..../g).join('.')],
])('%s', (_, width, write) => {
  it.each([
    '2024-01-10 12:10:NN 07 ID',
    '2024-01-10T12:10:NN 0a 0b 0c ID',
    '12:10:NN 0a ID',
    '01 0a ID',
    '0a ff 0b NN ID',
    '00a1  00b2  ID',
    'ID A1 07',
    'ID 00a1 0b 0c',
    '01 ID ff',
  ])('is not joined to the numbers in %j', async (template) => {
    const { ids, text } = rowsOf(template, write, width);
    await expectIds(text, ids);
    expect((await readFile(text)).warning).toBeUndefined();
  });
});

describe('a word that is not one group of an id', () => {
  it.each([
    ['is wider than the other words together', '01 a1b2c3d4 ff', 'a1b2c3d4'],
    ['is beside many single bytes', '0a 0b 0c a1b2c3d4 00ff 0d', 'a1b2c3d4'],
    ['follows a time', '2024-01-10 12:10:05 000a 000b a1b2c3d4', 'a1b2c3d4'],
    [
      'is a digest beside another',
      `0a 0b ${digest(1, 'md5')} ${digest(2, 'md5')}`,
      digest(1, 'md5'),
    ],
    ['is an address', '00a1 aabb.ccdd.ee01 00b2 00c3', 'aabbccddee01'],
    ['is in a cell without a header', `x,01 0a ${digest(1)}`, digest(1)],
  ])('is read alone if it %s', (_, text, id) => expectIds(text, [id]));

  it('is read alone if the numbers beside it are wider in some rows', () =>
    expectIds('01 0a c0ffee01\n0100 0a00 c0ffee02', ['c0ffee01', 'c0ffee02']));

  it('differs from a plain id in a column that also has an id in groups', () =>
    expectIds('see 1badb002 too,c0ffee0102\nsee 1badb003 too,c0ff ee01 03', [
      'c0ffee0102',
      'c0ffee0103',
    ]));

  it('is not joined to the seconds by --column', () =>
    expectIds('2024-01-10 12:10:05 07 a1b2c3d4', ['07'], '3'));

  it.each(['key:', 'log2:12:', 'INFO 12:10:05: '])(
    'differs from the groups after the label %j',
    (label) => expectIds(`${label}34 ff ee 01`, ['34ffee01']),
  );
});

describe('the warning about joined groups', () => {
  const TAB_ADVICE = /put tabs between all the columns, then choose one with --column$/;
  const warningFor = async (text, column?) => (await readFile(text, column)).warning;

  describe.each([
    'de ad beef',
    'c0ffee abcd ef',
    '04 a224 b2c3 5e80',
    '04a2 24b2 c3 5e80',
    'aa bb cc dd ee 01 1001',
    'aabb ccdd ee01  10',
    'aa bb cc dd ee 01  10',
    '6f1d2c3b 4a59 4e68 9d770c1b2a394857',
  ])('for %j', (groups) => {
    const id = groups.replaceAll(' ', '');
    const start = (line) =>
      `line ${line}: joined groups of different sizes, "${groups}" into ${id};`;

    it.each(['ID', '"ID"', 'x,ID', 'x;"ID";1', 'x\tID', 'ID\tx', 'x | ID | y', 'key=ID'])(
      'names the first joined id in rows of the form %j',
      async (template) => {
        const rows = [groups, `7${groups.slice(1)}`].map((cell) => template.replace('ID', cell));
        expect(await warningFor(rows.join('\n'))).toContain(start(1));
        expect(await warningFor(`\ufeff# a note\r\n\r\n${rows.join('\r\n')}`)).toContain(start(3));
      },
    );

    it.each(['ID', '"ID"', 'x,ID'])(
      'is given far below the sample, in rows of the form %j',
      async (template) => {
        // The ids above have the width of the joined id, or a greater width.
        for (const above of [id, digest(1)]) {
          const cells = [...Array(300).fill(above), groups, 'fe ed face'];
          const text = cells.map((cell) => template.replace('ID', cell)).join('\n');
          expect(await warningFor(text)).toContain(start(301));
        }
      },
    );
  });

  it.each([
    'c0 ff ee 01',
    '04a2 24b2 c35e 80',
    '04a2  24b2  c35e  80',
    '0x04a2 0x24b2 0x80',
    '6f1d2c3b 4a594e68 9d77',
    '6f1d2c3b 4a59 4e68 9d77 0c1b2a394857',
    '56 4d 12 34 56 78 9a bc-de f0 12 34 56 78 9a bc',
    '04a2 24b2 c35e 80aa 12f0  9d77 0c1b 2a39 4857 6f1d',
    '{ 0xc0,  0x1, 0xff, 0x10 }',
  ])('is not given for the usual spelling %j', async (groups) => {
    for (const text of [groups, `"${groups}"`, `name\tid\r\nx\t${groups}\r\n`]) {
      const { texts, warning } = await readFile(text);
      expect([texts[0].length >= 8, warning]).toEqual([true, undefined]);
    }
  });

  it.each([
    ['a title', '24 12 2024\nc0ffee01'],
    ['another column', 'be dead beef,c0ffee01'],
    ['words after an id', `${'c0ffee01\n'.repeat(300)}c0ffee01 0a 0b`],
  ])('is not given for uneven groups in %s', async (_, text) => {
    expect(await readFile(text)).toMatchObject({ texts: ['c0ffee01'], warning: undefined });
  });

  it('names the first joined id, although a later one has the width of the list', async () => {
    const text = `${'c0ffee01\n'.repeat(300)}de ad beef01\nde ad beef\n`;
    expect(await warningFor(text)).toMatch(/^line 301: .* into deadbeef01;/);
  });

  it('names the number for --column if that is enough', async () => {
    const { ids, text } = rowsOf('00a1 ID 00b2', (id) => id, 4);
    for (const header of ['', 'id\n']) {
      expect(await warningFor(header + text)).toMatch(/choose one, such as --column 2$/);
      expect(await readFile(header + text, '2')).toMatchObject({
        texts: ids.toSorted(),
        warning: undefined,
      });
    }
  });

  it.each([
    [
      'an id in groups',
      'mac  vlan\naa bb cc dd ee 01  1001',
      'mac\tvlan\naa bb cc dd ee 01\t1001',
      'mac',
    ],
    ['an id in even groups', 'aa bb cc dd ee 01  10', 'aa bb cc dd ee 01\t10', '1'],
    [
      'the first cell of a CSV',
      'id,n\n0a 0b aabbccddee01,x',
      'id\tn\n0a\t0b\taabbccddee01\tx',
      '3',
    ],
    ['one cell of a CSV', 'n,id\nx,0a 0b aabbccddee01', 'n\tid\nx\t0a\t0b\taabbccddee01', '4'],
    [
      'the first cell of a row',
      '00a1 00b2 00c3 aabbccddee01\tx',
      '00a1\t00b2\t00c3\taabbccddee01\tx',
      '4',
    ],
  ])('advises tabs for %s, and that advice works', async (_, text, withTabs, column) => {
    expect(await warningFor(text)).toMatch(TAB_ADVICE);
    expect((await readFile(withTabs, column)).texts).toEqual(['aabbccddee01']);
  });

  it('advises tabs if other rows have fewer words', async () => {
    expect(await warningFor(`${'c0ffee011badb002\n'.repeat(300)}c0ff ee01 1badb002`)).toMatch(
      TAB_ADVICE,
    );
  });
});
