import { MAX_LENGTH, checkSize } from '../../checks/arguments.js';
import type { Bytes } from '../../kernels/bytes.js';
import { Refusal, accepted } from '../../checks/failure.js';
import { decodeAllHex, skipHexDigits } from './digits.js';
import { type Odd, judge } from './rules.js';
import { scanHex } from './scanner.js';
import { malformed, unexpected, withoutBlanks } from '../whitespace.js';
import { NIL_UUID, readCleanUuid } from './uuid-layout.js';

function prefixLength(text: string): number {
  return text.startsWith('0x') ? 2 : 0;
}

/** An optional `0x` and whole bytes of digits, or `undefined`. */
export function readCleanHex(text: string, limit = MAX_LENGTH): Bytes | undefined {
  const start = prefixLength(text);
  const count = (text.length - start) >> 1;
  return text.length & 1 || count > limit ? undefined : decodeAllHex(text, start >> 1, count);
}

/**
 * Hex in any form that people paste: one pass reads the digits, and then rules refuse text whose
 * layout belongs to something else. `length` is what the caller expects; nothing is padded to it.
 */
export function readPastedHex(
  text: string,
  name: string,
  odd: Odd = 'refused',
  length?: number,
  limit = MAX_LENGTH,
): Bytes | Refusal {
  const scan = scanHex(text, name, limit);
  if (scan instanceof Refusal) return scan;
  return (
    judge(scan, name, odd, length) ??
    (scan.length === scan.bytes.length ? scan.bytes : scan.bytes.slice(0, scan.length))
  );
}

/** As `readPastedHex`, but the two commonest forms need no scan. */
export function tryHex(
  text: string,
  name: string,
  odd?: Odd,
  length?: number,
  limit?: number,
): Bytes | Refusal {
  return (
    readCleanHex(text, limit) ??
    readCleanUuid(text) ??
    readPastedHex(text, name, odd, length, limit)
  );
}

export function readHex(text: string, name: string, odd?: Odd, length?: number): Bytes {
  return accepted(tryHex(text, name, odd, length));
}

/** Bytes split by one mark, up to that mark or to the first digit after it. */
const CUT_BYTES = /^[\da-f]{2}([: -])(?:[\da-f]{2}\1)*[\da-f]?$/;

/**
 * Hex that may be cut anywhere, and how many digits it has: one group, as in git's short ids, or
 * the start of a UUID or of split bytes. A last lone digit gets a zero after it.
 * Other text gives `undefined`.
 */
export function readCutHex(text: string): [bytes: Bytes, digits: number] | undefined {
  const cut = withoutBlanks(text).toLowerCase();
  const isMarked =
    CUT_BYTES.test(cut) || readCleanUuid(cut + NIL_UUID.slice(cut.length)) !== undefined;
  const digits = isMarked ? cut.replace(/\W/g, '') : cut;
  const count = digits.length - prefixLength(digits);
  const bytes = readCleanHex(count % 2 === 0 ? digits : `${digits}0`);
  return bytes && [bytes, count];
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
