// Decodes a text file that arrives in chunks, in UTF-8 or UTF-16, and encodes text as UTF-8.
//
// This does not use `TextDecoder`, for two reasons. Hermes does not have it, and most lines are ASCII,
// which can be parsed directly from the code units without creating a string.

import { orUndefined } from '../checks/failure.js';
import { type Bytes, concat } from '../kernels/bytes.js';

/** Code units of UTF-8 or UTF-16. In both encodings, a unit below 128 is an ASCII character. */
export type CodeUnits = Uint8Array | Uint16Array;

const REPLACEMENT = 0xfffd;
const NO_BYTES = new Uint8Array(0);

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Detects UTF-16 from its byte-order mark, or from the zero byte in an ASCII first character. */
function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Converts chunks of bytes to complete code units. A chunk may end anywhere, even inside a unit. */
export class CodeUnitDecoder {
  #encoding: Encoding | undefined;
  /** A byte kept for the next chunk: the very first byte, while the encoding is unknown, or half of a unit. */
  #pending = NO_BYTES;

  /** For UTF-8, the result may be the chunk itself. */
  decode(chunk: Uint8Array): CodeUnits {
    if (this.#encoding === 'utf-8') return chunk;
    const bytes = concat([this.#pending, chunk]);
    if (bytes.length >= 2) this.#encoding ??= encodingOf(bytes);
    if (this.#encoding === 'utf-8') {
      this.#pending = NO_BYTES;
      return bytes;
    }
    const units = new Uint16Array(bytes.length >> 1);
    const highByteIndex = this.#encoding === 'utf-16be' ? 0 : 1;
    for (let i = 0; i < units.length; i++)
      units[i] = (bytes[i * 2 + highByteIndex] << 8) | bytes[i * 2 + 1 - highByteIndex];
    this.#pending = bytes.slice(units.length * 2);
    return units;
  }

  /** Returns what remains at the end of the input. Half of a unit becomes U+FFFD, so that it is not silently dropped. */
  flush(): CodeUnits {
    const isHalfUnit = this.#encoding !== undefined && this.#pending.length > 0;
    return isHalfUnit ? Uint16Array.of(REPLACEMENT) : this.#pending;
  }
}

export function codeUnitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

/** A UTF-8 sequence of two, three or four bytes, or else a single byte above 127, which is invalid. */
const NON_ASCII_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Decodes UTF-8 from a string that has one character for each byte. Invalid bytes become U+FFFD. */
export function decodeUtf8(bytes: string): string {
  return bytes.replace(NON_ASCII_SEQUENCE, (sequence) => {
    const escaped = sequence.replace(/[^]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
    const decoded =
      sequence.length > 1 ? orUndefined(() => decodeURIComponent(escaped)) : undefined;
    return decoded ?? String.fromCharCode(REPLACEMENT);
  });
}

const NON_ASCII_RUN = /[\x80-\uffff]+/g;

/**
 * Encodes text as UTF-8. Throws a `URIError` for a lone surrogate, which `TextEncoder` would silently
 * replace with U+FFFD.
 */
export function encodeUtf8(text: string): Bytes {
  const characterPerByte = text.replace(NON_ASCII_RUN, (run) =>
    encodeURIComponent(run).replace(/%(..)/g, (_, digits: string) =>
      String.fromCharCode(parseInt(digits, 16)),
    ),
  );
  const bytes = new Uint8Array(characterPerByte.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characterPerByte.charCodeAt(i);
  return bytes;
}
