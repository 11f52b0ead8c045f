import { expectIds, readFile } from './read-ids';

const digitsOf = (text) => text.replace(/[ -]/g, '');
const TITLES = ['Device ID', 'All device ids', 'List of device ids', 'A list of device ids'];

describe.each([
  '56 4d 12 34 56 78 9a bc-de f0 12 34 56 78 9a bc',
  '6f1d2c3b 4a59 4e68 9d77 0c1b2a394857',
  '00112233 4455 6677 8899 aabbccddeeff',
  '6f1d2c3b 4a59 4e68 9d770c1b2a394857',
  '6f1d2c3b 4a594e68 9d77',
  '04a2 24b2 c35e 80',
  '04 a224 b2c3 5e80',
  'de ad beef',
  'c0ff ee01',
])('the id %s', (id) => {
  const other = `7${id.slice(1)}`;
  const ids = [id, other].map(digitsOf);

  it('is read whole in a list', async () => {
    await expectIds(id, [ids[0]]);
    await expectIds(`${id}\n${other}`, ids);
    await expectIds(`id\n${id}\n${other}`, ids);
    await expectIds(`id\n${id}\n${other}`, ids, 'id');
  });

  it.each([',', ';', '\t', '|'])('is read whole in a table separated by %j', async (delimiter) => {
    for (const template of ['ID,name', 'name,ID', 'name,ID,1700000000']) {
      const [header, ...rows] = ['id', id, other].map((cell) =>
        template.replace('ID', cell).replaceAll(',', delimiter),
      );
      await expectIds(rows.join('\n'), ids);
      for (const column of [undefined, 'id']) {
        await expectIds([header.replace('1700000000', 'time'), ...rows].join('\n'), ids, column);
      }
    }
  });

  it('is read whole in quotes', () => expectIds(`a,"${id}"\nb,"${other}"`, ids));

  it('is read before and after ids without groups', async () => {
    for (const count of [1, 500]) {
      const plain = `${ids[1]}\n`.repeat(count);
      await expectIds(`${id}\n${plain}`, ids);
      await expectIds(`${plain}${id}`, ids);
    }
  });

  it('is an error if it is damaged', () =>
    expect(readFile(`${id}\n${other}\n${id.slice(0, -1)}z\n${id}`)).rejects.toThrow(/^line 3: /));
});

describe('a title with a word for each group', () => {
  it.each([
    'c0ff ee01',
    'c0ff 0001',
    '1234 ee01',
    '001a 2b3c 4d5e',
    'c0 ff ee 01',
    '04a2 24b2 c35e 80',
    '6f1d2c3b 4a59 4e68 9d77 0c1b2a394857',
  ])('does not split %s', async (id) => {
    for (const title of TITLES) {
      for (const column of [undefined, title]) {
        await expectIds(`${title}\n${id}`, [digitsOf(id)], column);
      }
    }
  });

  it.each([
    ['vendor device\nc0ff   ee01', undefined],
    ['vendor device\nc0ff ee01', 'vendor'],
    ['vendor device\nc0ff ee01', '1'],
    ['id count\nc0ff 1234', undefined],
  ])('differs from the header of %j (--column %s)', (text, column) =>
    expectIds(text, ['c0ff'], column),
  );
});

describe('columns that would be valid hex if they were joined', () => {
  it.each([
    ['c0ffee01 1700000000 12', 'c0ffee01'],
    ['c0ffee01 09 05', 'c0ffee01'],
    ['09 c0ffee01 05', 'c0ffee01'],
    ['c0ffee01 1badb002 12', 'c0ffee01'],
    ['c0ffee01 ab 12', 'c0ffee01'],
    ['c0ffee01\t12\t1234\t10', 'c0ffee01'],
    ['1001 c0ffee01 1700000000', 'c0ffee01'],
    ['c0ffee 12 34', 'c0ffee'],
    ['aa:bb:cc:dd:ee:ff 12 34', 'aabbccddeeff'],
    ['507f1f77bcf86cd799439011 1700000000 12', '507f1f77bcf86cd799439011'],
    ['id flags mode\nc0ffee01 ab cd', 'c0ffee01'],
    ['img,1badb002 1700000000 c0ffee0102', 'c0ffee0102'],
    ['img,1badb002\tab\tc0ffee0102', 'c0ffee0102'],
  ])('stay apart: %j', (text, id) => expectIds(text, [id]));

  it('are one id in a cell that the header names, or that --column chooses', async () => {
    const row = 'a,c0ffee01 1badb002 1234';
    await expectIds(`name,id\n${row}`, ['c0ffee011badb0021234']);
    await expectIds(row, ['c0ffee011badb0021234'], '2');
  });

  it('stay apart after a long id far down a list', async () => {
    const text = `${'c0ffee01\n'.repeat(500)}c0ffee0102030405 1700000000 12`;
    expect((await readFile(text)).texts).toEqual(['c0ffee01', 'c0ffee0102030405']);
  });
});

describe('text that is hex in uneven groups', () => {
  it('is skipped as a title', async () => {
    await expectIds('24 12 2024\nc0ffee01\n1badb002', ['c0ffee01', '1badb002']);
    await expectIds('24 12 2024\nid,n\nc0ffee01,1', ['c0ffee01']);
  });

  it('is not skipped if it resembles the ids below it', () =>
    expectIds('0412 2412 1235 80\n04a2 24b2 c35e 80', ['04122412123580', '04a224b2c35e80']));

  it('does not give way to a column that has an id in only a few rows', () =>
    expectIds('x,04a2 24b2 c35e 80,ok\nx,04a2 24b2 c35e 81,ok\nx,04a2 24b2 c35e 82,c0ffee01', [
      '04a224b2c35e80',
      '04a224b2c35e81',
      '04a224b2c35e82',
    ]));

  it('gives way to a column of other ids', async () => {
    await expectIds('be dead beef,c0ffee01', ['c0ffee01']);
    await expectIds('be dead beef,c0ffee01', ['bedeadbeef'], '1');
    await expectIds('be dead beef,12345678\nhello,12345679', ['12345678', '12345679']);
  });
});

describe.each([':', '-'])('a MAC address without leading zeros, separated by %j', (separator) => {
  const [short, full] = ['2:0:5e:a:53:c1', 'aa:bb:cc:dd:ee:ff'].map((address) =>
    address.replaceAll(':', separator),
  );

  it.each(['ID', 'ID,host', 'host,ID', 'host\tID', 'host ID', 'host=ID'])(
    'is read on any line of the form %j',
    async (template) => {
      for (const addresses of [
        [short, full, full],
        [full, short, full],
        [short, short, full],
      ]) {
        const text = addresses.map((address) => template.replace('ID', address)).join('\n');
        expect(await readFile(text)).toMatchObject({
          texts: ['02005e0a53c1', 'aabbccddeeff'],
          skipped: 0,
          ids: { readCount: 3 },
        });
      }
    },
  );

  it('is read below a header', () =>
    expectIds(`MAC address\n${short}\n${full}`, ['02005e0a53c1', 'aabbccddeeff']));

  it('does not make an id that is cut off valid', () =>
    expect(readFile(`x,${full}\nx,abbccddeeff`)).rejects.toThrow(/^line 2: .*even number/));
});
