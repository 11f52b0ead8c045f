import { gzipSync } from 'node:zlib';
import { readFile } from './read-ids';

describe('a compressed file', () => {
  it('is rejected with a command that reads it', () =>
    expect(readFile(gzipSync('c0ffee01\n'))).rejects.toThrow(
      'the file is compressed with gzip; run: gzip -dc FILE | npm start -- /dev/stdin',
    ));

  it.each([
    // The first bytes that each program wrote.
    ['gzip', 'gzip -dc', '1f8b08000000000000034b36'],
    ['zstd', 'zstd -dc', '28b52ffd0458490000633066'],
    ['zstd', 'zstd -dc', '502a4d180400000016000000'],
    ['bzip2', 'bzip2 -dc', '425a6839314159265359c1bd'],
    ['bzip2', 'bzip2 -dc', '425a68391772453850900000'],
    ['xz', 'xz -dc', 'fd377a585a000004e6d6b446'],
    ['lzma', 'xz -dc', '5d00008000ffffffffffffff'],
    ['lz4', 'lz4 -dc', '04224d186440a70900008063'],
    ['lz4', 'lz4 -dc', '02214c180a00000090633066'],
    ['zip', 'unzip -p', '504b03042d0008000800ba98'],
    // The signatures of two more formats.
    ['compress', 'gzip -dc', '1f9d90'],
    ['7-Zip', '7z e -so', '377abcaf271c0004'],
  ])(
    'is recognised as %s, with the command %s, if it starts with %s',
    async (name, command, start) => {
      for (const chunkSize of [1, 65_536]) {
        await expect(readFile(Buffer.from(start, 'hex'), undefined, chunkSize)).rejects.toThrow(
          `compressed with ${name}; run: ${command} FILE`,
        );
      }
    },
  );

  it.each(['BZh9', 'PK', '7z'])('differs from a table whose first cell is %s', async (name) => {
    expect((await readFile(`${name},c0ffee01`)).texts).toEqual(['c0ffee01']);
  });
});
