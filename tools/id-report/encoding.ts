// Converts UTF-16, which PowerShell writes, to UTF-8, so that the other modules read one encoding.

import { SIGNATURE_BYTES, rejectCompressed } from './compression.js';
import { lookAhead } from './look-ahead.js';

/** Throws if the file is compressed. */
export async function* decodeToUtf8(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const firstBytes: number[] = [];
  const chunks = await lookAhead(
    source,
    (chunk) => firstBytes.push(...chunk.subarray(0, SIGNATURE_BYTES)) >= SIGNATURE_BYTES,
  );
  rejectCompressed(firstBytes);
  const encoding = detectEncoding(firstBytes);
  const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
  for await (const chunk of chunks) {
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  if (decoder) yield Buffer.from(decoder.decode());
}

/** UTF-16 starts with a byte-order mark, or with an ASCII character that has one zero byte. */
function detectEncoding([first, second]: number[]): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return 'utf-8';
}
