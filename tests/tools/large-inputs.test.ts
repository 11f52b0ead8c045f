// Nothing here is timed. The inputs are large enough that quadratic code would take many minutes.

import { digest, readFile } from './read-ids';

const [A, B] = [1, 2].map((seed) => digest(seed)).sort();

describe.each([' ', '\t', ' \t', '"', '1', ',', '1,', '",', '00\t', '# ', 'a(', ') = a ', '='])(
  'a very long run of %j',
  (unit) => {
    const run = unit.repeat(400_000 / unit.length);

    it('is ignored after an id in a list', async () => {
      expect((await readFile(`${A}  ${run}\tz\n${B}  z`)).texts).toEqual([A, B]);
    });

    it('is ignored in a cell beside an id', async () => {
      expect((await readFile(`x,${A}\n"${run.replaceAll('"', '""')}",${B}`)).texts).toEqual([A, B]);
    });

    it('is rejected with its line number in place of an id', async () => {
      await expect(readFile(`${A}\n${B}\n${A}\nz${run}z\tz`)).rejects.toThrow(/^line 4: /);
      await expect(readFile(`x,${A}\nx,${B}\nx,${run}z`)).rejects.toThrow(/^line 3: /);
    });
  },
);

describe('a very wide file', () => {
  it.each([' ', '\t'])('may have a long run of %j before an id', async (space) => {
    const indent = space.repeat(500_000);
    expect((await readFile(`${indent}${A}\tname\n${B}\tname`)).texts).toEqual([A, B]);
    expect((await readFile(`x,${indent}${A}\ny,${B}`)).texts).toEqual([A, B]);
  });

  it.each([undefined, 'id', '200001'])('may have 200,000 columns (--column %s)', async (column) => {
    const filler = 'x,'.repeat(200_000);
    const { texts } = await readFile(`${filler}id\n${filler}${A}\n${filler}${B}`, column);
    expect(texts).toEqual([A, B]);
  });

  it('is rejected if it is one line of JSON', async () => {
    const ids = Array.from({ length: 150_000 }, (_, i) => digest(i, 'md5'));
    await expect(readFile(JSON.stringify(ids), '1000')).rejects.toThrow('the file is JSON');
  });
});

describe('a very long start without ids', () => {
  const comments = '# a comment\n'.repeat(200_000);

  it.each([
    ['comments before a list', `${comments}${A}\n${B}`],
    ['blank lines before a list', `${'\r\n'.repeat(600_000)}${A}\n${B}`],
    ['comments before a header', `${comments}name,id\nx,${A}\ny,${B}`],
    ['comments after a header', `name,id\n${comments}x,${A}\ny,${B}`],
    ['comments that each open a quote', `${'# ",x,"\n'.repeat(100_000)}x,${A}\ny,${B}`],
  ])('may consist of %s, in UTF-8 or UTF-16', async (_, text) => {
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      expect(await readFile(bytes)).toMatchObject({ texts: [A, B], ids: { readCount: 2 } });
    }
  });

  it('is counted in line numbers', () =>
    expect(readFile(`${comments}x,${A}\ny,zz`)).rejects.toThrow(/^line 200002: /));
});
