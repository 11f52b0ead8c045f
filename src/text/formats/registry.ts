// Maps each format's name to its implementation. No other code may depend on a format's name.
//
// There are two tables so that a bundler can drop `STRICT_FORMATS`, and everything that it refers to,
// from a program that does not use kinds. The compiler checks that both tables list every format.

import { checkString } from '../../checks/arguments.js';
import { unknownChoiceError } from '../../checks/errors.js';
import { widen } from '../../endian/width.js';
import { base64, base64url, strictBase64, strictBase64url } from './base64.js';
import { compactBinary, spacedBinary, strictCompactBinary, strictSpacedBinary } from './binary.js';
import { decimalBytes, octalBytes, strictDecimalBytes, strictOctalBytes } from './byte-list.js';
import {
  bigEndianDecimal,
  littleEndianDecimal,
  strictBigEndianDecimal,
  strictLittleEndianDecimal,
} from './decimal.js';
import {
  lowerHex,
  prefixedHex,
  spacedLowerHex,
  spacedUpperHex,
  strictLowerHex,
  strictPrefixedHex,
  strictSpacedLowerHex,
  strictSpacedUpperHex,
  strictUpperHex,
  upperHex,
} from './hex.js';
import { quantity, strictQuantity } from './quantity.js';
import type { StrictFormat, StrictFormatFactory, TextFormat } from './types.js';
import { strictUlid, ulid } from './ulid.js';
import { guid, strictGuid, strictUuid, uuid } from './uuid.js';

/**
 * The name of a text format, for `toString`, `parse` and `defineKind`. These are the bytes `C0 FF 0A`:
 *
 * | Format | Text |
 * | --- | --- |
 * | `''`, `'g'`, `'G'`, `'H'` | `C0 FF 0A` |
 * | `'h'` | `c0 ff 0a` |
 * | `'HC'` | `C0FF0A` |
 * | `'hex'`, `'hc'` | `c0ff0a` |
 * | `'0x'` | `0xc0ff0a` |
 * | `'quantity'` | `0xc0ff0a`, without leading zeros |
 * | `'b'`, `'B'` | `11000000 11111111 00001010` |
 * | `'bc'`, `'BC'` | `110000001111111100001010` |
 * | `'d'`, `'D'` | `192 255 010` |
 * | `'o'`, `'O'` | `300 377 012` |
 * | `'I'`, `'IBE'` | `12648202` |
 * | `'ILE'` | `720832`, reading the bytes as little-endian |
 * | `'base64'`, `'base64url'` | `wP8K` |
 *
 * `'uuid'`, `'guid'` and `'ulid'` need exactly 16 bytes.
 */
export type Format =
  | ''
  | 'g'
  | 'G'
  | 'H'
  | 'h'
  | 'HC'
  | 'hc'
  | 'hex'
  | '0x'
  | 'quantity'
  | 'b'
  | 'B'
  | 'bc'
  | 'BC'
  | 'd'
  | 'D'
  | 'o'
  | 'O'
  | 'I'
  | 'IBE'
  | 'ILE'
  | 'base64'
  | 'base64url'
  | 'uuid'
  | 'guid'
  | 'ulid';

const FORMATS: Record<Format, TextFormat> = {
  '': spacedUpperHex,
  g: spacedUpperHex,
  G: spacedUpperHex,
  H: spacedUpperHex,
  h: spacedLowerHex,
  HC: upperHex,
  hc: lowerHex,
  hex: lowerHex,
  '0x': prefixedHex,
  quantity,
  b: spacedBinary,
  B: spacedBinary,
  bc: compactBinary,
  BC: compactBinary,
  d: decimalBytes,
  D: decimalBytes,
  o: octalBytes,
  O: octalBytes,
  I: bigEndianDecimal,
  IBE: bigEndianDecimal,
  ILE: littleEndianDecimal,
  base64,
  base64url,
  uuid,
  guid,
  ulid,
};

const STRICT_FORMATS: Record<Format, StrictFormatFactory> = {
  '': strictSpacedUpperHex,
  g: strictSpacedUpperHex,
  G: strictSpacedUpperHex,
  H: strictSpacedUpperHex,
  h: strictSpacedLowerHex,
  HC: strictUpperHex,
  hc: strictLowerHex,
  hex: strictLowerHex,
  '0x': strictPrefixedHex,
  quantity: strictQuantity,
  b: strictSpacedBinary,
  B: strictSpacedBinary,
  bc: strictCompactBinary,
  BC: strictCompactBinary,
  d: strictDecimalBytes,
  D: strictDecimalBytes,
  o: strictOctalBytes,
  O: strictOctalBytes,
  I: strictBigEndianDecimal,
  IBE: strictBigEndianDecimal,
  ILE: strictLittleEndianDecimal,
  base64: strictBase64,
  base64url: strictBase64url,
  uuid: strictUuid,
  guid: strictGuid,
  ulid: strictUlid,
};

/** Returns the format with this name, or throws. `undefined` selects the default format. */
export function getFormat(name: unknown = ''): TextFormat {
  if (typeof name === 'string' && Object.hasOwn(FORMATS, name)) return FORMATS[name as Format];
  throw unknownChoiceError('format', Object.keys(FORMATS), name);
}

/** `name` must already have been checked by `getFormat`. */
export function getStrictFormat(name: Format, length: number): StrictFormat {
  return STRICT_FORMATS[name](length);
}

export function writeText(bytes: Uint8Array, format: unknown): string {
  return getFormat(format).write(bytes);
}

/**
 * Reads text leniently, and returns owned bytes that are padded to `length` if it is given. If
 * `exactWidth` is true, only numbers are padded, and the caller must check the width.
 */
export function readText(
  text: unknown,
  format: unknown,
  length: number | undefined,
  name: string,
  exactWidth = false,
): Uint8Array {
  const { read, isNumber } = getFormat(format);
  const bytes = read(checkString(text, name), name, length, exactWidth);
  return exactWidth && !isNumber ? bytes : widen(bytes, length, name);
}
