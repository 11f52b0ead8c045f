// A UUID as it is written, 8-4-4-4-12, to bytes and back.

import { type Bytes, copy } from '../../kernels/bytes.js';
import { digitAt } from '../alphabet.js';
import { stringFromAscii } from '../ascii.js';
import { HEX_VALUES, decodeHexAscii } from './digits.js';

/** The digits in each group. */
export const UUID_GROUPS = [8, 4, 4, 4, 12];

export const NIL_UUID = '00000000-0000-0000-0000-000000000000';

export const DASH = 0x2d;

/** Where the two digits of each byte begin. */
const PLACES = new Uint8Array([0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34]);

const asCodes = (text: string): Uint8Array => Uint8Array.from(text, (each) => each.charCodeAt(0));
const DIGITS = asCodes('0123456789abcdef');

/** Reused, so its dashes stay in place. */
const codes = asCodes(NIL_UUID);

/** Bad text gets no array of its own. */
const decoded = new Uint8Array(16);

/** In either case. Any other text gives `undefined`. */
export function decodeUuidText(text: string): Bytes | undefined {
  if (text.length !== NIL_UUID.length) return undefined;
  if (text[8] !== '-' || text[13] !== '-' || text[18] !== '-' || text[23] !== '-') return undefined;
  for (let i = 0; i < 16; i++) {
    const byte =
      (digitAt(text, PLACES[i], HEX_VALUES) << 4) | digitAt(text, PLACES[i] + 1, HEX_VALUES);
    if (byte < 0) return undefined;
    decoded[i] = byte;
  }
  return copy(decoded);
}

/** The same from ASCII codes: writes sixteen bytes, and says whether the codes were a UUID. */
export function decodeUuidAscii(
  from: DataView,
  fromAt: number,
  to: DataView,
  toAt: number,
): boolean {
  let at = fromAt;
  for (let group = 0, done = 0; group < UUID_GROUPS.length; group++) {
    if (group > 0 && from.getUint8(at++) !== DASH) return false;
    const count = UUID_GROUPS[group] >> 1;
    if (!decodeHexAscii(from, at, to, toAt + done, count)) return false;
    at += count * 2;
    done += count;
  }
  return true;
}

/** There are sixteen bytes. */
export function encodeUuid(bytes: Uint8Array): string {
  for (let i = 0; i < 16; i++) {
    codes[PLACES[i]] = DIGITS[bytes[i] >> 4];
    codes[PLACES[i] + 1] = DIGITS[bytes[i] & 15];
  }
  return stringFromAscii(codes);
}
