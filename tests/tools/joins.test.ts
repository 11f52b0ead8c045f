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
  });
});

describe('a word that is not one group of an id', () => {
  it.each([
    ['is wider than the other words together', '01 a1b2c3d4 ff', 'a1b2c3d4'],
    ['follows a time', '2024-01-10 12:10:05 07 0a 0b 0c a1b2c3d4', 'a1b2c3d4'],
    ['is a digest beside another', `0a 0b ${digest(1, 'md5')} ${digest(2)}`, digest(1, 'md5')],
    ['is an address', 'aa:bb:cc:dd:ee:01 00a1 00b2 00c3', 'aabbccddee01'],
    ['is in a cell without a header', `x,01 0a ${digest(1)}`, digest(1)],
  ])('is read alone if it %s', (_, text, id) => expectIds(text, [id]));

  it('is read alone if the numbers beside it are wider in some rows', () =>
    expectIds('01 0a c0ffee01\n0100 0a00 c0ffee02', ['c0ffee01', 'c0ffee02']));

  it('is not joined to the seconds by --column', () =>
    expectIds('2024-01-10 12:10:05 07 a1b2c3d4', ['07'], '3'));

  it.each(['key:', 'log2:12:', 'INFO 12:10:05: '])(
    'differs from the groups after the label %j',
    (label) => expectIds(`${label}34 ff ee 01`, ['34ffee01']),
  );
});
