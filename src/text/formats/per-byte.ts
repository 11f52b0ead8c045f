// Shared code for the formats that write each byte as a separate number: hex, binary, decimal and octal.

import { digitAt } from '../alphabet.js';
import { byteDigitTable, stringFromAscii } from '../ascii.js';
import { HEX_VALUES } from '../hex/digits.js';
import type { StrictFormat, TextFormat } from './types.js';

const SPACE = 0x20;

export interface ByteLayout {
  readonly radix: number;
  readonly digitsPerByte: number;
  /** Whether a space separates the bytes. */
  readonly spaced: boolean;
  readonly upperCase?: boolean;
}

export function perByteWriter({
  radix,
  digitsPerByte,
  spaced,
  upperCase = false,
}: ByteLayout): TextFormat['write'] {
  const gap = Number(spaced);
  const stride = digitsPerByte + gap;
  let cachedDigits: Uint8Array | undefined;
  return (bytes) => {
    if (bytes.length === 0) return '';
    const digits = (cachedDigits ??= byteDigitTable(radix, digitsPerByte, upperCase));
    const codes = new Uint8Array(bytes.length * stride - gap).fill(SPACE);
    for (let i = 0, offset = 0; i < bytes.length; i++, offset += stride) {
      for (let j = 0; j < digitsPerByte; j++)
        codes[offset + j] = digits[bytes[i] * digitsPerByte + j];
    }
    return stringFromAscii(codes);
  };
}

/** Returns a strict decoder for exactly the text that `perByteWriter` writes, in either case. */
export function perByteDecoder(
  { radix, digitsPerByte, spaced }: ByteLayout,
  length: number,
): StrictFormat['decode'] {
  const gap = Number(spaced);
  const stride = digitsPerByte + gap;
  return (text) => {
    if (text.length !== Math.max(0, length * stride - gap)) return undefined;
    const out = new Uint8Array(length);
    for (let i = 0, offset = 0; i < length; i++, offset += stride) {
      if (spaced && i > 0 && text.charCodeAt(offset - 1) !== SPACE) return undefined;
      let byte = 0;
      for (let j = 0; j < digitsPerByte; j++) {
        const digit = digitAt(text, offset + j, HEX_VALUES);
        if (digit < 0 || digit >= radix) return undefined;
        byte = byte * radix + digit;
      }
      if (byte > 255) return undefined;
      out[i] = byte;
    }
    return out;
  };
}

/** Returns a pattern for `length` repetitions of `bytePattern`, separated by spaces. */
export function spacedPattern(bytePattern: string, length: number): string {
  return length === 0 ? '' : `${bytePattern}(?: ${bytePattern}){${length - 1}}`;
}
