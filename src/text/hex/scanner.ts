// The first step of lenient hex parsing.
//
// The scanner removes any wrapper, such as `X'…'` or `{…}`, and then makes one pass over the text. It
// treats the text as groups of digits. Each group may start with `0x` or `\x`, and groups are separated
// by whitespace or by one delimiter. It decodes each group, and records statistics about the layout:
// how many groups there are, how wide they are, and which delimiters appear. It stops at the first
// character that does not fit this grammar.
//
// The scanner does not decide whether the text is really hex. `2024-01-15` scans without a problem.
// `rules.ts` makes that decision from the statistics.

import { Failure } from '../../checks/failure.js';
import { checkSize } from '../../checks/limits.js';
import type { Bytes } from '../../kernels/bytes.js';
import { isWhitespace, skipWhitespace, tryStripWrapper } from '../whitespace.js';
import { decodeHexGroup, skipHexDigits } from './digits.js';
import { UUID_GROUPS } from './uuid-layout.js';

/** Each opener, in lower case, with its closer. */
const WRAPPERS = { "x'": "'", 'urn:uuid:': '', '<buffer': '>', '[': ']', '{': '}', '(': ')' };

const DELIMITERS = ':-_.,';

/** The value of an index field when the scanner found no such position. */
export const NO_INDEX = -1;

export interface Scan {
  readonly text: string;
  /** The wrapper's opener in lower case, or `''` if there is no wrapper. */
  readonly opener: string;
  /** The range of the text inside the wrapper, without surrounding whitespace. */
  readonly start: number;
  readonly end: number;
  /** The decoded bytes. Only the first `byteCount` are used. */
  readonly bytes: Bytes;
  byteCount: number;
  /** The index of the invalid character that stopped the scan, or `NO_INDEX`. */
  errorIndex: number;
  groupCount: number;
  /** The number of groups that start with `0x`. */
  prefixedCount: number;
  /** The number of groups that start with `\x`. */
  escapedCount: number;
  /** The number of groups that have as many digits as the same group of a UUID. */
  uuidGroupCount: number;
  /** The distinct delimiters found between groups. A space stands for whitespace with no delimiter. */
  delimiters: string;
  /** Whether a dot is next to a group that does not have four digits. */
  hasMisplacedDot: boolean;
  /** The size in bytes of the widest group. */
  maxGroupBytes: number;
  /** The number of groups of that size. */
  widestGroupCount: number;
  /** The index of the first group whose size in bytes differs from the earlier groups, or `NO_INDEX`. */
  unevenIndex: number;
  /** The index of the longest group with an odd number of digits, or `NO_INDEX`. */
  oddGroupIndex: number;
  /** The number of digits in that group, or 0. */
  oddGroupDigits: number;
}

/** Throws a `RangeError` if the text holds more than `limit` bytes. */
export function tryScanHex(text: string, name: string, limit: number): Scan | Failure {
  const inside = tryStripWrapper(text, name, WRAPPERS);
  if (inside instanceof Failure) return inside;
  const [opener, start, end] = inside;
  const scan: Scan = {
    text,
    opener,
    start,
    end,
    bytes: new Uint8Array(Math.min((end - start + 1) >> 1, limit)),
    byteCount: 0,
    errorIndex: NO_INDEX,
    groupCount: 0,
    prefixedCount: 0,
    escapedCount: 0,
    uuidGroupCount: 0,
    delimiters: '',
    hasMisplacedDot: false,
    maxGroupBytes: 0,
    widestGroupCount: 0,
    unevenIndex: NO_INDEX,
    oddGroupIndex: NO_INDEX,
    oddGroupDigits: 0,
  };
  // A list may end with a comma. Any other delimiter must be followed by another group.
  for (let i = start, delimiter = ''; i < end || (delimiter !== '' && delimiter !== ',');) {
    // Read one group.
    const hasPrefix =
      i + 1 < end &&
      (text[i] === '0' || text[i] === '\\') &&
      (text[i + 1] === 'x' || text[i + 1] === 'X');
    const groupStart = hasPrefix ? i + 2 : i;
    const groupEnd = skipHexDigits(text, groupStart, end);
    // A group needs digits, except that the text `0x` or `\x` on its own means zero bytes.
    const isOnlyPrefix = i === start && groupEnd === end && opener === '';
    if (groupEnd === groupStart && !isOnlyPrefix) return stopAt(scan, groupEnd);
    scan.prefixedCount += Number(hasPrefix && text[i] === '0');
    scan.escapedCount += Number(hasPrefix && text[i] === '\\');
    addGroup(scan, groupStart, groupEnd);
    checkSize(scan.byteCount, name, limit);

    // Read what separates it from the next group.
    i = skipWhitespace(text, groupEnd, end);
    // A dash with whitespace before it and none after it is a minus sign, as in `10 -20`.
    const isSign = text[i] === '-' && i > groupEnd && !isWhitespace(text, i + 1);
    scan.hasMisplacedDot ||= (delimiter === '.' || text[i] === '.') && groupEnd - groupStart !== 4;
    delimiter = i < end && !isSign && DELIMITERS.includes(text[i]) ? text[i] : '';
    const separator = delimiter || (i > groupEnd ? ' ' : '');
    // Only a `\x` group may directly follow another group.
    if (separator === '' && i < end && text[i] !== '\\') return stopAt(scan, groupEnd);
    if (separator !== scan.delimiters[0] && !scan.delimiters.includes(separator))
      scan.delimiters += separator;
    i = skipWhitespace(text, i + delimiter.length, end);
  }
  return scan;
}

function stopAt(scan: Scan, errorIndex: number): Scan {
  scan.errorIndex = errorIndex;
  return scan;
}

/** Decodes the digits in `[start, end)`, and updates the statistics. */
function addGroup(scan: Scan, start: number, end: number): void {
  const digitCount = end - start;
  const groupBytes = (digitCount + 1) >> 1;
  if (scan.byteCount + groupBytes <= scan.bytes.length) {
    decodeHexGroup(scan.bytes, scan.byteCount, scan.text, start, end);
  }
  scan.byteCount += groupBytes;
  if (digitCount === UUID_GROUPS[scan.groupCount++]) scan.uuidGroupCount++;
  if (groupBytes > scan.maxGroupBytes) {
    scan.maxGroupBytes = groupBytes;
    scan.widestGroupCount = 0;
  }
  if (groupBytes === scan.maxGroupBytes) scan.widestGroupCount++;
  if (scan.widestGroupCount < scan.groupCount && scan.unevenIndex === NO_INDEX)
    scan.unevenIndex = start;
  if (digitCount & 1 && digitCount > scan.oddGroupDigits) {
    scan.oddGroupIndex = start;
    scan.oddGroupDigits = digitCount;
  }
}
