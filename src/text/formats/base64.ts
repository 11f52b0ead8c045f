// The two formats of RFC 4648: `base64`, which is padded with `=`, and `base64url`, which is not.

import { checkSize } from '../../checks/limits.js';
import { type Bytes, ON_HEAP_LENGTH, dataView } from '../../kernels/bytes.js';
import { decodeBits, digitAt, digitValues } from '../alphabet.js';
import { asciiCodesOf, stringFromAscii } from '../ascii.js';
import { findNativeEncoder } from '../native-encoders.js';
import { unexpectedCharacterError } from '../syntax-errors.js';
import type { StrictFormat, TextFormat } from './types.js';

const COMMON_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const EQUALS_SIGN = 0x3d;

interface Variant {
  readonly name: 'base64' | 'base64url';
  readonly padded: boolean;
  /** The ASCII code of each of the 64 digits. */
  readonly codes: Uint8Array;
  /** The value of each character, as `digitValues` returns it. */
  readonly values: Int8Array;
}

function defineVariant(name: Variant['name'], lastTwoDigits: string, padded: boolean): Variant {
  const alphabet = COMMON_DIGITS + lastTwoDigits;
  return { name, padded, codes: asciiCodesOf(alphabet), values: digitValues(alphabet) };
}

const STANDARD = defineVariant('base64', '+/', true);
const URL_SAFE = defineVariant('base64url', '-_', false);

export const base64 = base64Format(STANDARD);
export const base64url = base64Format(URL_SAFE);

function base64Format(variant: Variant): TextFormat {
  const nativeEncoder = findNativeEncoder(variant.name, 'toBase64', {
    alphabet: variant.name,
    omitPadding: !variant.padded,
  });
  return {
    write: (bytes) =>
      nativeEncoder && bytes.length > ON_HEAP_LENGTH
        ? nativeEncoder(bytes)
        : encodeBase64(bytes, variant),
    read: (text, name) => readBase64(text, name, variant),
  };
}

/** The number of digits for `length` bytes, not counting padding. */
const digitCountFor = (length: number): number => Math.ceil((length * 4) / 3);

const textLengthFor = (length: number, padded: boolean): number =>
  padded ? Math.ceil(length / 3) * 4 : digitCountFor(length);

// Short text is written to this reused buffer. `TextDecoder` would move a new array out of V8's heap on
// every call, which takes longer than the encoding (benchmark: `text out: base64`).
const shortOutput = new DataView(new ArrayBuffer(textLengthFor(ON_HEAP_LENGTH, true)));

/** Caches a view of the start of `shortOutput` for each text length, because creating a view is slow. */
const shortOutputPrefixes: (Uint8Array | undefined)[] = [];

function encodeBase64(bytes: Uint8Array, { codes, padded }: Variant): string {
  const textLength = textLengthFor(bytes.length, padded);
  if (bytes.length <= ON_HEAP_LENGTH) {
    writePadded(shortOutput, bytes, codes);
    return stringFromAscii(
      (shortOutputPrefixes[textLength] ??= new Uint8Array(shortOutput.buffer, 0, textLength)),
    );
  }
  const out = new Uint8Array(textLengthFor(bytes.length, true));
  writePadded(dataView(out), bytes, codes);
  return stringFromAscii(out.subarray(0, textLength));
}

/** Writes four ASCII codes for every three bytes, with padding. The caller cuts off padding that it does not want. */
function writePadded(out: DataView, bytes: Uint8Array, codes: Uint8Array): void {
  const { length } = bytes;
  let offset = 0;
  for (let i = 0; i < length; i += 3, offset += 4) {
    const group =
      (bytes[i] << 16) |
      (i + 1 < length ? bytes[i + 1] << 8 : 0) |
      (i + 2 < length ? bytes[i + 2] : 0);
    const digits =
      (codes[group >> 18] << 24) |
      (codes[(group >> 12) & 63] << 16) |
      (codes[(group >> 6) & 63] << 8) |
      codes[group & 63];
    out.setInt32(offset, digits);
  }
  for (let i = digitCountFor(length); i < offset; i++) out.setUint8(i, EQUALS_SIGN);
}

/** Follows the rules of `atob`: ASCII whitespace is ignored, and padding must be complete or absent. */
function readBase64(text: string, name: string, variant: Variant): Bytes {
  const expectedDigit = `a ${variant.name} digit`;
  let digits = 0;
  let padding = 0;
  for (let i = 0; i < text.length; i++) {
    if (padding === 0 && digitAt(text, i, variant.values) >= 0) {
      digits++;
    } else if (text[i] === '=' && digits % 4 >= 2 && (digits % 4) + padding < 4) {
      padding++;
    } else if (!' \t\n\f\r'.includes(text[i])) {
      throw unexpectedCharacterError(
        name,
        padding > 0 ? 'the end of the padding' : expectedDigit,
        text,
        i,
      );
    }
  }
  if (digits % 4 === 1 || (padding > 0 && (digits + padding) % 4 !== 0)) {
    throw unexpectedCharacterError(
      name,
      padding > 0 ? 'a second "="' : expectedDigit,
      text,
      text.length,
    );
  }
  const out = new Uint8Array(checkSize(Math.floor((digits * 3) / 4), name));
  decodeBits(out, text, 0, variant.values, 6, 0);
  return out;
}

export function strictBase64(length: number): StrictFormat {
  return strictVariant(STANDARD, length, '[A-Za-z0-9+/]', /[^A-Za-z0-9+/=]/);
}

export function strictBase64url(length: number): StrictFormat {
  return strictVariant(URL_SAFE, length, '[A-Za-z0-9_-]', /[^A-Za-z0-9_-]/);
}

function strictVariant(
  { values, padded }: Variant,
  length: number,
  digitPattern: string,
  invalidCharacter: RegExp,
): StrictFormat {
  const digitCount = digitCountFor(length);
  const textLength = textLengthFor(length, padded);
  const padding = '='.repeat(textLength - digitCount);
  // The last digit may have 2 or 4 bits that belong to no byte. They must be zero, so that each value
  // has only one text.
  const unusedBitsMask = (1 << (digitCount * 6 - length * 8)) - 1;
  const lastDigitPattern = ['', '[AQgw]', '[AEIMQUYcgkosw048]'][length % 3];
  const pattern = `${digitPattern}{${Math.floor((length * 4) / 3)}}${lastDigitPattern}${padding}`;
  return {
    decode(text) {
      if (text.length !== textLength || !text.endsWith(padding)) return undefined;
      if (digitAt(text, digitCount - 1, values) & unusedBitsMask) return undefined;
      // Every digit is needed to fill `out`, so `decodeBits` fails if any character is invalid.
      const out = new Uint8Array(length);
      return decodeBits(out, text, 0, values, 6, 0) ? out : undefined;
    },
    outputPattern: pattern,
    inputPattern: pattern,
    invalidCharacter,
  };
}
