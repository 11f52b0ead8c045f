import { FixedBytesIndex } from 'fixed-bytes';
import { rejectJson } from '../../tools/id-report/json';
import { digest, readFile } from './read-ids';

const IDS = [1, 2, 3].map((seed) => digest(seed, 'sha1')).sort();
const [A] = IDS;
const MESSAGE = /^the file is JSON; convert it .*\n.*jq -r '\.\[\]'/;

const objects = IDS.map((id) => ({ id, note: 'a "#1", \\', size: -1.5e21, ok: true, by: null }));
const rows = IDS.map((id) => ['x', id, false]);

describe('JSON', () => {
  it.each([
    ['an index', FixedBytesIndex.from(IDS, 20)],
    ['an array of one id', [A]],
    ['an array of objects', objects],
    ['an array of arrays', rows],
    ['an object', { ids: IDS }],
    ['an empty array', []],
    ['an empty object', {}],
  ])('is rejected if it is %s', async (_, value) => {
    for (const text of [JSON.stringify(value), JSON.stringify(value, null, 2)]) {
      const exported = `\ufeff# a note\n\n${text}\n`.replaceAll('\n', '\r\n');
      for (const contents of [text, exported, Buffer.from(exported, 'utf16le')]) {
        await expect(readFile(contents)).rejects.toThrow(MESSAGE);
        await expect(readFile(contents, '2', 1)).rejects.toThrow(MESSAGE);
      }
    }
  });

  it.each([[objects], [rows]])('is rejected as JSON Lines (case %#)', async (values) => {
    const read = readFile(values.map((value) => JSON.stringify(value)).join('\n'));
    await expect(read).rejects.toThrow(MESSAGE);
    await expect(read).rejects.not.toThrow(A);
  });

  it.each([
    ['objects', objects.map((value) => JSON.stringify(value)).join('\n'), 'id'],
    ['arrays without ids in that column', rows.map((row) => JSON.stringify(row)).join('\n'), '3'],
  ])('is rejected with --column if its lines are %s', (_, text, column) =>
    expect(readFile(text, column)).rejects.toThrow(MESSAGE),
  );

  it.each([
    ['one row', '["a","c0ffee01",1]', ['c0ffee01']],
    [
      'rows with spaces',
      '["a", "c0ffee01", 1]\r\n["b", "1badb002", 2]\r\n',
      ['1badb002', 'c0ffee01'],
    ],
    [
      'an array with a row on each line',
      '[["a","c0ffee01",1],\n["b","1badb002",2]]',
      ['1badb002', 'c0ffee01'],
    ],
    ['many rows', '["a","c0ffee01",1]\n'.repeat(10_000), ['c0ffee01']],
  ])('is read only with --column if it is %s', async (_, text, ids) => {
    expect((await readFile(text, '2')).texts).toEqual(ids);
    await expect(readFile(text)).rejects.toThrow(MESSAGE);
  });

  it('is rejected wherever the examined part of a large file ends', async () => {
    const item = `${JSON.stringify([objects[0], false])},`;
    for (let shift = 0; shift < item.length; shift++) {
      const text = `[${' '.repeat(shift)}${item.repeat(1000)}0]`;
      await expect(readFile(text)).rejects.toThrow(MESSAGE);
    }
  });

  it('is rejected without being read to its end', async () => {
    async function* endless() {
      yield Buffer.from('[');
      for (;;) yield await Promise.resolve(Buffer.from(`"${A}",`.repeat(100)));
    }
    await expect(rejectJson(endless())).rejects.toThrow(MESSAGE);
  });
});

describe('a file that only resembles JSON', () => {
  it.each([
    ['{00112233-4455-6677-8899-aabbccddeeff}', '00112233445566778899aabbccddeeff'],
    ['{00112233-4455-6677-8899-001122334455}', '00112233445566778899001122334455'],
    ['{0xc0, 0xff}', 'c0ff'],
    ['[0xc0, 0xff]', 'c0ff'],
    ['[0x10, 0x20]', '1020'],
    [`[INFO] ${A}`, A],
    [`[12] "${A}"`, A],
    ['[12] 12345678', '12345678'],
    [`"${A}"`, A],
    [`{"a":1}\t${A}`, A],
    [`[1],${A}`, A],
    [`[hashes]\na=${A}`, A],
  ])('is read: %j', async (text, id) => {
    expect((await readFile(text)).texts).toEqual([id]);
  });
});
