// A UUID as it is written, 8-4-4-4-12, to bytes and back.

import type { Bytes } from '../kernels/bytes.js';
import { asciiText } from './ascii.js';
import { digitAt } from './digits.js';
import { HEX_VALUES } from './hex-digits.js';

export const NIL_UUID = '00000000-0000-0000-0000-000000000000';

/** Where the two digits of each byte begin. */
const PLACES = new Uint8Array([0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34]);

const asCodes = (text: string): Uint8Array => Uint8Array.from(text, (each) => each.charCodeAt(0));
const DIGITS = asCodes('0123456789abcdef');

/** Reused, so its dashes stay in place. */
const codes = asCodes(NIL_UUID);

/** In either case. Any other text gives `undefined`. */
export function readCleanUuid(text: string): Bytes | undefined {
  if (text.length !== NIL_UUID.length) return undefined;
  if (text[8] !== '-' || text[13] !== '-' || text[18] !== '-' || text[23] !== '-') return undefined;
  const out = new Uint8Array(16);
  for (let i = 0; i < 16; i++) {
    const byte =
      (digitAt(text, PLACES[i], HEX_VALUES) << 4) | digitAt(text, PLACES[i] + 1, HEX_VALUES);
    if (byte < 0) return undefined;
    out[i] = byte;
  }
  return out;
}

/** There are sixteen bytes. */
export function encodeUuid(bytes: Uint8Array): string {
  for (let i = 0; i < 16; i++) {
    codes[PLACES[i]] = DIGITS[bytes[i] >> 4];
    codes[PLACES[i] + 1] = DIGITS[bytes[i] & 15];
  }
  return asciiText(codes);
}
