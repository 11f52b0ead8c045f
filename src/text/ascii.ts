// Converts between strings and arrays of character codes.
//
// Writers fill an array with codes and convert it to a string in one step. A string that is built with
// `+=` is stored as a tree of its parts (a rope), which uses far more memory.

import type { Bytes } from '../kernels/bytes.js';

interface Decoder {
  decode(codes: Uint8Array): string;
}

interface Encoder {
  encodeInto?: (text: string, codes: Uint8Array) => { written: number };
}

interface Platform {
  TextEncoder?: new () => Encoder;
  TextDecoder?: new () => Decoder;
}

/** Far below any engine's limit on the number of arguments in one call. */
const CODES_PER_CALL = 4096;

// Hermes has neither of these, so each use has a fallback.
const { TextDecoder, TextEncoder } = globalThis as Platform;
const decoder = TextDecoder && new TextDecoder();
const encoder = TextEncoder && new TextEncoder();

export function stringFromAscii(codes: Uint8Array): string {
  return decoder ? decoder.decode(codes) : stringFromCodeUnits(codes);
}

/** Returns a string with one character for each element, without decoding UTF-8. */
export function stringFromCodeUnits(units: Uint8Array | Uint16Array): string {
  const parts: string[] = [];
  for (let i = 0; i < units.length; i += CODES_PER_CALL) {
    const part = units.subarray(i, i + CODES_PER_CALL) as unknown as number[];
    parts.push(String.fromCharCode.apply(null, part));
  }
  return parts.join('');
}

export function asciiCodesOf(text: string): Bytes {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/**
 * Copies the characters of `text` into `codes`, which must be long enough. One `encodeInto` call is
 * faster than a `charCodeAt` loop (benchmark: `from(hex)`). If the text is not ASCII, then either the
 * result is `false` or one of the codes is above 127, so the caller must check both.
 */
export function writeAscii(text: string, codes: Uint8Array): boolean {
  if (encoder?.encodeInto) return encoder.encodeInto(text, codes).written === text.length;
  for (let i = 0; i < text.length; i++) codes[i] = Math.min(text.charCodeAt(i), 0xff);
  return true;
}

/** Returns the ASCII digits of the numbers 0 to 255, one after another, each padded to `digitsPerByte`. */
export function byteDigitTable(radix: number, digitsPerByte: number, upperCase: boolean): Bytes {
  let text = '';
  for (let byte = 0; byte < 256; byte++) text += byte.toString(radix).padStart(digitsPerByte, '0');
  return asciiCodesOf(upperCase ? text.toUpperCase() : text);
}
