// One pass over pasted hex. It reads the groups of digits and notes how they lie, up to the first
// character that has no place. It judges nothing: the rules do.

import { Failure } from '../../checks/failure.js';
import { checkSize } from '../../checks/limits.js';
import type { Bytes } from '../../kernels/bytes.js';
import { isWhitespace, skipWhitespace, tryStripWrapper } from '../whitespace.js';
import { decodeDigits, skipHexDigits } from './digits.js';
import { UUID_GROUPS } from './uuid-layout.js';

const WRAPPERS = { "x'": "'", 'urn:uuid:': '', '<buffer': '>', '[': ']', '{': '}', '(': ')' };

/** In place of an index into the text. */
export const NOWHERE = -1;

export interface Scan {
  readonly text: string;
  /** The wrapper's opener in lower case, if any, and where the text inside it starts and ends. */
  readonly opener: string;
  readonly start: number;
  readonly end: number;
  /** The first `length` are the bytes read. */
  readonly bytes: Bytes;
  length: number;
  /** The index of the character that stopped the scan, or `NOWHERE`. */
  stop: number;
  /** How many groups there are, how many carry `0x` and `\x`, and how many are as in a UUID. */
  groups: number;
  prefixed: number;
  escaped: number;
  likeUuid: number;
  /** Each mark that split two groups, once. A space stands for blanks alone. */
  marks: string;
  /** Whether a dot stands beside a group of other than four digits. */
  dotted: boolean;
  /** The most bytes in a group, and how many groups have so many. */
  mostBytes: number;
  widestGroups: number;
  /** Where the first group begins that has other bytes than those before it, or `NOWHERE`. */
  unevenAt: number;
  /** Where the longest odd group begins, and its digits, if there is one. */
  oddAt: number;
  oddDigits: number;
}

/** `limit` is the most bytes that the text may hold. */
export function tryScanHex(text: string, name: string, limit: number): Scan | Failure {
  const inside = tryStripWrapper(text, name, WRAPPERS);
  if (inside instanceof Failure) return inside;
  const [opener, start, end] = inside;
  const bytes = new Uint8Array(Math.min((end - start + 1) >> 1, limit));
  const scan: Scan = {
    text,
    opener,
    start,
    end,
    bytes,
    length: 0,
    stop: NOWHERE,
    groups: 0,
    prefixed: 0,
    escaped: 0,
    likeUuid: 0,
    marks: '',
    dotted: false,
    mostBytes: 0,
    widestGroups: 0,
    unevenAt: NOWHERE,
    oddAt: NOWHERE,
    oddDigits: 0,
  };
  // A list may end with a comma. Any other mark needs a group after it.
  for (let i = start, mark = ''; i < end || (mark !== '' && mark !== ',');) {
    const isPrefixed =
      i + 1 < end &&
      (text[i] === '0' || text[i] === '\\') &&
      (text[i + 1] === 'x' || text[i + 1] === 'X');
    const at = isPrefixed ? i + 2 : i;
    const stop = skipHexDigits(text, at, end);
    // A prefix that is all of the text stands for no bytes.
    if (stop === at && (i > start || stop < end || opener !== '')) return stoppedAt(scan, stop);
    scan.prefixed += Number(isPrefixed && text[i] === '0');
    scan.escaped += Number(isPrefixed && text[i] === '\\');
    readGroup(scan, at, stop);
    checkSize(scan.length, name, limit);

    i = skipWhitespace(text, stop, end);
    // A dash with a blank before it and none after is a sign.
    const isSign = text[i] === '-' && i > stop && !isWhitespace(text, i + 1);
    scan.dotted ||= (mark === '.' || text[i] === '.') && stop - at !== 4;
    mark = i < end && !isSign && ':-_.,'.includes(text[i]) ? text[i] : '';
    const gap = mark || (i > stop ? ' ' : '');
    if (gap === '' && i < end && text[i] !== '\\') return stoppedAt(scan, stop);
    if (gap !== scan.marks[0] && !scan.marks.includes(gap)) scan.marks += gap;
    i = skipWhitespace(text, i + mark.length, end);
  }
  return scan;
}

function stoppedAt(scan: Scan, stop: number): Scan {
  scan.stop = stop;
  return scan;
}

function readGroup(scan: Scan, at: number, stop: number): void {
  const digits = stop - at;
  const size = (digits + 1) >> 1;
  if (scan.length + size <= scan.bytes.length)
    decodeDigits(scan.bytes, scan.length, scan.text, at, stop);
  scan.length += size;
  if (digits === UUID_GROUPS[scan.groups++]) scan.likeUuid++;
  if (size > scan.mostBytes) {
    scan.mostBytes = size;
    scan.widestGroups = 0;
  }
  if (size === scan.mostBytes) scan.widestGroups++;
  if (scan.widestGroups < scan.groups && scan.unevenAt === NOWHERE) scan.unevenAt = at;
  if (digits & 1 && digits > scan.oddDigits) {
    scan.oddAt = at;
    scan.oddDigits = digits;
  }
}
