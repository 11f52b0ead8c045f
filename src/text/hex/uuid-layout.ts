// Converts between 16 bytes and hex in the 8-4-4-4-12 layout of a UUID. The UUID formats, the lenient
// hex reader and the line reader all use it.

import { type Bytes, copy } from '../../kernels/bytes.js';
import { digitAt } from '../alphabet.js';
import { asciiCodesOf, stringFromAscii } from '../ascii.js';
import { HEX_VALUES, decodeHexAscii } from './digits.js';

/** The number of digits in each group. */
export const UUID_GROUPS = [8, 4, 4, 4, 12];

export const NIL_UUID = '00000000-0000-0000-0000-000000000000';

export const DASH = 0x2d;

/** The index in the text of the first digit of each byte. */
const DIGIT_INDEXES = new Uint8Array([0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34]);

const DIGITS = asciiCodesOf('0123456789abcdef');

/** Reused by `encodeUuid`, which overwrites the digits and leaves the dashes in place. */
const encoded = asciiCodesOf(NIL_UUID);

/** Reused by `decodeUuidText`, so that invalid text allocates nothing. */
const decoded = new Uint8Array(16);

/** Decodes a UUID in upper or lower case. Returns `undefined` for any other text. */
export function decodeUuidText(text: string): Bytes | undefined {
  if (text.length !== NIL_UUID.length) return undefined;
  if (text[8] !== '-' || text[13] !== '-' || text[18] !== '-' || text[23] !== '-') return undefined;
  for (let i = 0; i < 16; i++) {
    const index = DIGIT_INDEXES[i];
    const byte = (digitAt(text, index, HEX_VALUES) << 4) | digitAt(text, index + 1, HEX_VALUES);
    if (byte < 0) return undefined;
    decoded[i] = byte;
  }
  return copy(decoded);
}

/** Decodes a UUID from ASCII codes into `target`. Returns `false` if the codes are not a UUID. */
export function decodeUuidAscii(
  source: DataView,
  sourceOffset: number,
  target: DataView,
  targetOffset: number,
): boolean {
  let offset = sourceOffset;
  for (let group = 0, written = 0; group < UUID_GROUPS.length; group++) {
    if (group > 0 && source.getUint8(offset++) !== DASH) return false;
    const groupBytes = UUID_GROUPS[group] >> 1;
    if (!decodeHexAscii(source, offset, target, targetOffset + written, groupBytes)) return false;
    offset += groupBytes * 2;
    written += groupBytes;
  }
  return true;
}

/** Encodes exactly 16 bytes. Inserting dashes into `encodeHex`'s result takes twice as long (benchmark: `UUID out`). */
export function encodeUuid(bytes: Uint8Array): string {
  for (let i = 0; i < 16; i++) {
    encoded[DIGIT_INDEXES[i]] = DIGITS[bytes[i] >> 4];
    encoded[DIGIT_INDEXES[i] + 1] = DIGITS[bytes[i] & 15];
  }
  return stringFromAscii(encoded);
}
