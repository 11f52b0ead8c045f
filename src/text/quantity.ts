// A number in the fewest hex digits, as in Ethereum's JSON-RPC.

import { checkSize } from '../checks.js';
import type { Bytes } from '../kernels/bytes.js';
import { decodeDigits, encodeHex, skipHexDigits } from '../kernels/hex.js';
import { blankEnd, skipBlanks, unexpected } from './scan.js';

export function writeQuantity(bytes: Uint8Array): string {
  return `0x${encodeHex(bytes).replace(/^0+/, '') || '0'}`;
}

/** The fewest bytes: at least one, unless the caller is going to pad them. */
export function readQuantity(text: string, name: string, length: number | undefined): Bytes {
  let start = skipBlanks(text, 0);
  const end = blankEnd(text, start);
  if (text.slice(start, start + 2).toLowerCase() !== '0x')
    throw unexpected(name, '0x', text, start);
  start += 2;
  const stop = skipHexDigits(text, start, end);
  if (stop < end || stop === start) throw unexpected(name, 'a hex digit', text, stop);
  while (text[start] === '0') start++;
  const out = new Uint8Array(
    checkSize(Math.max((end - start + 1) >> 1, length === undefined ? 1 : 0), name),
  );
  decodeDigits(out, 0, text, start, end);
  return out;
}
