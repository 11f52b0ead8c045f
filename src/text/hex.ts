import { MAX_LENGTH, checkSize } from '../checks.js';
import type { Bytes } from '../kernels/bytes.js';
import { decodeAllHex, skipHexDigits } from '../kernels/hex.js';
import { readPastedHex } from './pasted-hex.js';
import { malformed, unexpected } from './scan.js';

function prefixLength(text: string): number {
  return text.length > 1 && text.charCodeAt(1) === 0x78 && text.charCodeAt(0) === 0x30 ? 2 : 0;
}

/** An optional `0x` and whole bytes of digits, or `undefined`. */
export function readCleanHex(text: string): Bytes | undefined {
  const start = prefixLength(text);
  const count = (text.length - start) >> 1;
  return text.length & 1 || count > MAX_LENGTH ? undefined : decodeAllHex(text, start >> 1, count);
}

/** Hex in any form that people paste. `padOdd` lets a single group have an odd number of digits. */
export function readHex(text: string, name: string, padOdd: boolean): Bytes {
  return readCleanHex(text) ?? readPastedHex(text, name, padOdd);
}

export function readStrictHex(text: string, name: string): Bytes {
  const bytes = readCleanHex(text);
  if (bytes !== undefined) return bytes;
  const start = prefixLength(text);
  checkSize((text.length - start) >> 1, name);
  const stop = skipHexDigits(text, start, text.length);
  if (stop < text.length) throw unexpected(name, 'a hex digit', text, stop);
  throw malformed(name, 'an even number of hex digits', start, `${text.length - start}`);
}
