// Text that comes as pieces of bytes, in UTF-8 or UTF-16. Hermes has no TextDecoder, and lines of
// ASCII need none: they are read from their code units.

import { orUndefined } from '../checks/failure.js';
import { concat } from '../kernels/bytes.js';

/** The code units of UTF-8 or of UTF-16. In both, one below 128 is that ASCII character. */
export type CodeUnits = Uint8Array | Uint16Array;

const REPLACEMENT = 0xfffd;
const NO_BYTES = new Uint8Array(0);

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** UTF-16 shows in its byte-order mark, or in the zero half of an ASCII character. */
function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Turns pieces that are cut anywhere into whole code units. */
export class CodeUnitDecoder {
  #encoding: Encoding | undefined;
  /** The first byte of all, or half a unit. */
  #held = NO_BYTES;

  /** The result may be the piece itself. */
  decode(piece: Uint8Array): CodeUnits {
    if (this.#encoding === 'utf-8') return piece;
    const bytes = concat([this.#held, piece]);
    if (bytes.length >= 2) this.#encoding ??= encodingOf(bytes);
    if (this.#encoding === 'utf-8') {
      this.#held = NO_BYTES;
      return bytes;
    }
    const units = new Uint16Array(bytes.length >> 1);
    const high = this.#encoding === 'utf-16be' ? 0 : 1;
    for (let i = 0; i < units.length; i++)
      units[i] = (bytes[i * 2 + high] << 8) | bytes[i * 2 + 1 - high];
    this.#held = bytes.slice(units.length * 2);
    return units;
  }

  /** What is left: a text of one byte, or a mark for half a unit, so that it is not lost in silence. */
  flush(): CodeUnits {
    const isHalfUnit = this.#encoding !== undefined && this.#held.length > 0;
    return isHalfUnit ? Uint16Array.of(REPLACEMENT) : this.#held;
  }
}

export function codeUnitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

/** A sequence of two, three or four bytes, or a byte above 127 that belongs to none. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** `bytes` has a character for each byte. What is not UTF-8 becomes U+FFFD. */
export function decodeUtf8(bytes: string): string {
  return bytes.replace(SEQUENCE, (sequence) => {
    const escaped = sequence.replace(/[^]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
    const decoded =
      sequence.length > 1 ? orUndefined(() => decodeURIComponent(escaped)) : undefined;
    return decoded ?? String.fromCharCode(REPLACEMENT);
  });
}
