// A number in the fewest hex digits, as in Ethereum's JSON-RPC.

import { trim } from '../../endian/width.js';
import type { Bytes } from '../../kernels/bytes.js';
import { encodeHex } from '../hex/digits.js';
import { readHex } from '../hex/readers.js';
import { trimAndMatch } from '../whitespace.js';

export function writeQuantity(bytes: Uint8Array): string {
  return `0x${encodeHex(bytes).replace(/^0+/, '') || '0'}`;
}

/** The fewest bytes: at least one, unless the caller is going to pad them. */
export function readQuantity(text: string, name: string, length: number | undefined): Bytes {
  trimAndMatch(text, name, '0x and hex digits', /^0x[\da-f]+/i);
  return trim(readHex(text, name, 'number'), Number(length === undefined));
}
