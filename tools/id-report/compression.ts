// Recognises compressed files by their first bytes, so that they are not reported as invalid hex.

/** Enough for the longest signature, which is that of bzip2. */
export const SIGNATURE_BYTES = 10;

/** Each signature is matched against the first bytes in hex. Each command prints the contents. */
const FORMATS: [name: string, signature: RegExp, command: string][] = [
  ['gzip', /^1f8b/, 'gzip -dc'],
  ['compress', /^1f9d/, 'gzip -dc'],
  // pzstd starts its output with a skippable frame.
  ['zstd', /^(28b52ffd|502a4d18)/, 'zstd -dc'],
  // `BZh9` could start a text, so the marker of the first block, or of the end, must follow.
  ['bzip2', /^425a683.(314159265359|177245385090)/, 'bzip2 -dc'],
  ['xz', /^fd377a585a00/, 'xz -dc'],
  ['lzma', /^5d0000/, 'xz -dc'],
  ['lz4', /^(04224d18|02214c18)/, 'lz4 -dc'],
  ['zip', /^504b(0304|0506|0708)/, 'unzip -p'],
  ['7-Zip', /^377abcaf271c/, '7z e -so'],
];

/** Throws if a file that starts with `firstBytes` is compressed. */
export function rejectCompressed(firstBytes: number[]): void {
  const start = Buffer.from(firstBytes).toString('hex');
  for (const [name, signature, command] of FORMATS) {
    const advice = `run: ${command} FILE | npm start -- /dev/stdin`;
    if (signature.test(start)) throw new Error(`the file is compressed with ${name}; ${advice}`);
  }
}
