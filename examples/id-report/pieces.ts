// A file as UTF-8, a piece at a time.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const PIECE_LENGTH = 1 << 20;

/** UTF-16, as PowerShell writes it, shows in its byte-order mark or in the zero half of ASCII. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

/** Each piece is overwritten by the next. `onRead` gets the bytes read, and the size if it is known. */
export function* piecesOf(
  path: string,
  onRead: (done: number, size: number) => void,
): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const buffer = Buffer.alloc(PIECE_LENGTH);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for (let done = 0, length; (length = readSync(file, buffer)) > 0;) {
      const piece = buffer.subarray(0, length);
      const encoding = done === 0 ? utf16Of(piece) : undefined;
      if (encoding !== undefined) decoder = new TextDecoder(encoding);
      onRead((done += length), size);
      yield decoder ? Buffer.from(decoder.decode(piece, { stream: true })) : piece;
    }
    if (decoder) yield Buffer.from(decoder.decode());
  } finally {
    closeSync(file);
  }
}
