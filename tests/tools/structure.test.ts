import { LIST } from '../../tools/id-report/row';
import { digest, expectIds, readFile } from './read-ids';

const [A, B] = [1, 2].map((seed) => digest(seed, 'sha1'));
const OBJECT_ID = '507f1f77bcf86cd799439011';
const DELIMITERS = [',', ';', '\t', '|'];

describe.each(DELIMITERS)('a table separated by %j', (delimiter) => {
  const table = (text) => text.replaceAll(',', delimiter);

  it.each(['', 'message,author,commit\n'])('keeps spaces in its cells (header %j)', async (top) => {
    const first = `${top}Revert c0ffee01 again,a,${A}`;
    await expectIds(table(first), [A]);
    await expectIds(table(`${first}\nRevert c0ffee02 again,b,${B}`), [A, B]);
    await expectIds(table(first), [A], '3');
    await expect(readFile(table(first), '2')).rejects.toThrow('expected hex ids in column 2');
  });

  it('keeps colons in its cells', async () => {
    const row = 'aa:bb:cc:dd:ee:ff,12345678';
    await expectIds(table(`mac,serial\n${row}`), ['aabbccddeeff']);
    await expectIds(table(`mac,serial\n${row}`), ['12345678'], '2');
    await expectIds(table(`mac,serial\n${row}`), ['12345678'], 'serial');
    await expectIds(table(row), ['12345678'], '2');
    await expect(readFile(table(row), '3')).rejects.toThrow('expected hex ids in column 3');
  });

  it('rejects an empty first cell, and does not take the id beside it', () =>
    expect(readFile(table(`${`${A},${B}\n`.repeat(500)},${B}`))).rejects.toThrow(/^line 501: /));

  it('may have a ragged row under a header', () =>
    expectIds(table(`note,id\nsee c0ffee01 too,${A}\nsee c0ffee02 too,${B},extra`), [A, B]));

  it('may have ids without letters under a header', () =>
    expectIds(table('note,serial\nsee c0ffee01 too,12345678'), ['12345678']));

  it('does not take a row number or a timestamp for the ids', async () => {
    await expectIds(table(`n,digest\n1001,sha256:${A}`), [A]);
    await expectIds(table(`1700000000,fetched ${A}`), [A]);
  });

  it.each([1, 500])('rejects a cell with an id and a number after %i rows', (count) =>
    expect(readFile(table(`${`x,${A}\n`.repeat(count)}x,c0ffee 12`))).rejects.toThrow(
      `line ${count + 1}: expected one id, got groups of different sizes`,
    ),
  );
});

describe('a delimiter', () => {
  it('may be inside quoted cells', () =>
    expectIds(`"Revert c0ffee01 again, sorry","a","${A}"`, [A]));

  it('is the one that the header has', () => expectIds(`parents\tid\nx,c0ffee01,y\t${A}`, [A]));

  it('is not chosen if it splits the rows unevenly', () =>
    expectIds(`${A} x,c0ffee01\n${B} x,c0ffee02,y`, [A, B]));

  it('is not chosen if it only indents the rows', async () => {
    expect((await readFile(`${`\t${A}\n`.repeat(300)}${B}`)).texts).toEqual([A, B].sort());
  });
});

describe('--column 2 chooses the second word', () => {
  it('after a time that has colons', () =>
    expectIds(`10:30:49: ${A}\n10:30:50: ${B}`, [A, B], '2'));

  it('before a URL that has an equals sign', () =>
    expectIds('web aa:bb:cc:dd:ee:ff /a?page=19', ['aabbccddeeff'], '2'));
});

describe('cells of different sizes', () => {
  it('are not joined across a tab, even if the first cell has groups as long as the second', () =>
    expectIds('c0 ff ee 01\t75\nc0 ff ee 02\t25', ['c0ffee01', 'c0ffee02']));

  it('around an equals sign do not make the number an id', () =>
    expect(readFile(`${A}=1700000000`)).rejects.toThrow(/^line 1: /));

  describe.each([' ', '   ', '\t'])('separated by %j', (space) => {
    it.each([
      [OBJECT_ID, '1700000000'],
      ['c0ffee0102030405', '12'],
      ['c0ffee01', '1700000000'],
      ['12345678', '1700000000'],
      ['c0ffee', '12'],
      ['c0:ff:ee', '12'],
      ['c0:ff:ee', '12345678'],
      ['aa:bb:cc:dd:ee:ff', '12'],
    ])('are not joined: %s, %s', async (id, number) => {
      const [row, ids] = [`${id}${space}${number}`, [id.replaceAll(':', '')]];
      for (const column of [undefined, '1']) await expectIds(row, ids, column);
      for (const column of [undefined, '1', 'id']) {
        await expectIds(`id${space}time\n${row}`, ids, column);
      }
    });
  });

  it.each([
    ['c0ffee01', 'c0ffee 1234'],
    ['c0ffee01', 'c0:ff:ee 1234'],
    ['c0 ff ee 01', 'c0 ffee0102'],
  ])('are an error far down a list of ids like %s: %s', (good, bad) =>
    expect(readFile(`${`${good}\n`.repeat(500)}${bad}`)).rejects.toThrow(/^line 501: /),
  );

  it.each(['c0 ff ee 01 name', '12 apples', 'fe80::1'])(
    'do not make the first group of %j an id',
    (line) => expect(readFile(line)).rejects.toThrow(/^line 1: .*--column/),
  );

  it('do not turn a list with a stray sentence into a table', () =>
    expect(readFile('c0ffee01\nc0ffee02\ndead link here\nc0ffee03')).rejects.toThrow(/^line 3: /));

  it('give way to a wider id later in the row', () => expectIds(`c0ffee01 INFO ${A}`, [A]));
});

describe.each([
  ['0xc0ffee01,0xc0ffee10', ','],
  ['0xc0ffee01, 0xc0ffee10,', ','],
  ['c0ffee01 c0ffee10', ' '],
  ['c0ffee01:c0ffee10', ':'],
])('the evenly sized groups %j', (row, delimiter) => {
  const header = `start${delimiter}end`;

  it('are one id, alone or under a single name', async () => {
    await expectIds(row, ['c0ffee01c0ffee10']);
    await expectIds(`key\n${row}`, ['c0ffee01c0ffee10']);
    await expectIds(`key\n${row}`, ['c0ffee01c0ffee10'], 'key');
  });

  it('are columns if the header has a name for each', async () => {
    await expectIds(`${header}\n${row}`, ['c0ffee01']);
    await expectIds(`${header}\n-----\n${row}`, ['c0ffee01']);
    await expectIds(`${header}\n${row}`, ['c0ffee01'], 'start');
    await expectIds(`${header}\n${row}`, ['c0ffee10'], 'end');
  });

  it('are columns if --column chooses among them', async () => {
    await expectIds(row, ['c0ffee01'], '1');
    await expectIds(row, ['c0ffee10'], '2');
  });
});

describe('evenly sized groups', () => {
  it.each(['lo hi\nc0 ff', 'lo,hi\n0xc0,0xff', 'lo:hi\nc0:ff'])(
    'may be columns of single bytes: %j',
    (text) => expectIds(text, ['c0']),
  );

  it.each(['aa:bb:cc:dd:ee:ff', 'MAC address\naa:bb:cc:dd:ee:ff', 'key\naa bb cc dd ee ff'])(
    'stay one column with --column 1: %j',
    (text) => expectIds(text, ['aabbccddeeff'], '1'),
  );

  it.each([' ', '\t'])('are not joined far below a header split by %j', async (space) => {
    const rows = `${OBJECT_ID} 1700000000\n`.repeat(500);
    const { texts } = await readFile(
      `id time\n${rows}aaaaaaaaaaaa bbbbbbbbbbbb`.replaceAll(' ', space),
    );
    expect(texts).toEqual(['aaaaaaaaaaaa', OBJECT_ID]);
  });

  it.each([
    A,
    `${A}  name`,
    `${A}:12`,
    `${A}\t12`,
    `id|name\n${A}|x`,
    'c0 ff ee 01',
    `${OBJECT_ID} 1700000000`,
  ])('and other lists take the fast path: %s', async (line) => {
    expect((await readFile(line)).delimiter).toBe(LIST);
  });
});

describe('name=ID', () => {
  it.each(['tool.tgz', 'my file.tgz', 'cafe', 'deadbeef', 'a=b', digest(3, 'md5'), digest(3)])(
    'is read when the name is %s',
    async (name) => {
      for (const equals of ['=', ' = ', '= ', ' =']) {
        await expectIds(`${name}${equals}${A}\nother${equals}"${B}"`, [A, B]);
        await expectIds(`${name}${equals}c0ffee01`, ['c0ffee01']);
      }
    },
  );

  it.each([undefined, '2', 'crc'])('is read under a header with --column %s', (column) =>
    expectIds('name=crc\ndeadbeef=c0ffee01', ['c0ffee01'], column),
  );

  it.each([`${A} parent=${B}`, `INFO ${A} parent=${B}`])('is not read after an id: %s', (line) =>
    expectIds(line, [A]),
  );

  it('gives way to an earlier id if its value has no letter', () =>
    expectIds('c0ff n=12345678\nc0fe n=12345679', ['c0ff', 'c0fe']));

  it('leaves a list of tagged and plain digests to be read as a list', () =>
    expectIds(`SHA1 (a) = ${A}\n${B}  b`, [A, B]));

  it.each([1, 500])('is an error without an id after %i rows', (count) =>
    expect(readFile(`${`a=${A}\n`.repeat(count)}b=zz`)).rejects.toThrow(`line ${count + 1}: `),
  );
});

describe('the row above the first id', () => {
  it.each([
    ...['ed25519', 'Ed25519', 'x25519', 'ed448', 'crc32', 'crc32c', 'sha256', 'sha3-256'],
    ...['blake2b', 'ecdsa256', 'aes256', '3des', '2fa_code', '64bit_id', '1st seen'],
  ])('is a header if it has the name %s', async (name) => {
    for (const id of ['c0ff', 'c0ffee', 'c0ffee01']) {
      for (const column of ['2', name]) await expectIds(`name,${name}\nx,${id}`, [id], column);
      await expectIds(`${name}\n${id}`, [id]);
    }
  });

  it.each(['c0ffee0', 'abc1234', 'ed25518', 'c0ffee0g', 'deadbeeg', '1badbeeg', '1.2E+10'])(
    'is an error if it has the damaged id %s',
    async (text) => {
      await expect(readFile(`x,${text}\ny,c0ffee01`, '2')).rejects.toThrow(/^line 1: /);
      await expect(readFile(`${text}\nc0ffee01`)).rejects.toThrow(/^line 1: /);
    },
  );

  it('is a header if --column gives its name', () =>
    expectIds('name,feedback\nx,c0ffee01', ['c0ffee01'], 'feedback'));
});

describe.each([' ', ...DELIMITERS])(
  'ids of 15 digits before coordinates, split by %j',
  (delimiter) => {
    it.each(['123456789012345', '8928308280fffff'])('are reported as odd: %s', async (id) => {
      const row = [id, '48.85', '2.35'].join(delimiter);
      const header = ['id', 'lat', 'lon'].join(delimiter);
      await expect(readFile(row)).rejects.toThrow(/^line 1: .*even number.*15/);
      await expect(readFile(`${row}\n${row}`)).rejects.toThrow(/^line 1: .*even number.*15/);
      await expect(readFile(`${header}\n${row}`)).rejects.toThrow(/^line 2: .*even number.*15/);
    });
  },
);

describe('a URL with an equals sign', () => {
  it.each([
    ['/a?v=c0ffee01 1badb002', '2'],
    ['/a?v=c0ffee01   1badb002', '2'],
    ['/a?v=c0ffee01\t1badb002', '2'],
    ['/a?v=c0ffee01:1badb002', '2'],
    ['/a?v=c0ffee01 1badb002 20240115', '2'],
    ['/a?v=c0ffee01 09 1badb002', '3'],
    ['GET /a?v=c0ffee01 1badb002', '3'],
    ['web 1b:ad:b0:02 /a?v=c0ffee01', '2'],
  ])('is not joined to an id in another column, or taken for it: %j', async (row, column) => {
    await expectIds(row, ['1badb002']);
    await expectIds(row, ['1badb002'], column);
  });

  it.each([
    'key=c0 ff ee 01 1b ad b0 02',
    'key=c0:ff:ee:01:1b:ad:b0:02',
    'key=c0ff ee01 1badb002 ',
    'key="c0ffee01 1badb002"',
    'key = c0ffee01 1badb002',
  ])('differs from a value in groups: %j', (row) => expectIds(row, ['c0ffee011badb002']));

  it('differs from a value in four groups of one size', () =>
    expectIds('key=c0ffee01 c0ffee02 c0ffee03 c0ffee04', ['c0ffee01c0ffee02c0ffee03c0ffee04']));
});

describe.each(DELIMITERS)('file names with hex after %j', (delimiter) => {
  const name = `img${delimiter}c0ffee01`;

  it.each(['  ', ' *', ' '])('do not hide the digests before %j', async (gap) => {
    for (const rest of ['', `${delimiter}x`]) {
      const text = `${A}${gap}${name}${rest}\n${B}${gap}${name}${rest}`;
      for (const column of [undefined, '1']) await expectIds(text, [A, B], column);
      await expectIds(text, ['c0ffee01'], '2');
    }
  });

  it('do not hide a checksum that is narrower, escaped or tagged', async () => {
    await expectIds(`c0ffee0102030405  img${delimiter}${A}`, ['c0ffee0102030405']);
    await expectIds(`\\${A}  a\\nb${delimiter}${B}`, [A]);
    await expectIds(`SHA1 (${name}${delimiter}x) = ${A}`, [A]);
  });

  it('differ from a cell of free text that starts with a digest', async () => {
    await expectIds(`${A} is reverted${delimiter}${B}`, [B]);
    await expectIds(`note${delimiter}crc\n${A} ${name}`, ['c0ffee01']);
    await expectIds(`${A}  ${name}\nother${delimiter}1badb002`, ['1badb002', 'c0ffee01']);
  });
});

describe('--column beside a cell that has a comma', () => {
  it('chooses among the tabs', () => expectIds(`x\t12\t${A}\timg,c0ffee01`, [A], '3'));

  it('finds a name in a header that spaces separate', () =>
    expectIds(`time id file\n1700000000 ${A} img,c0ffee01`, [A], 'id'));
});
