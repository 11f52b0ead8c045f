// One pass over pasted hex. It reads the groups of digits and notes how they lie, up to the first
// character that has no place. It judges nothing: the rules do.

import { MAX_LENGTH, checkSize } from '../checks.js';
import type { Bytes } from '../kernels/bytes.js';
import { decodeDigits, skipHexDigits } from '../kernels/hex.js';
import { type Body, isBlank, isSpace, unwrap } from './scan.js';

const WRAPPERS = { "x'": "'", 'urn:uuid:': '', '<buffer': '>', '[': ']', '{': '}', '(': ')' };
const UUID_GROUPS = [8, 4, 4, 4, 12];

/** Of so many lines, so many groups are kept. */
const KEPT = 3;

export interface Group {
  /** What split it from the group before: a mark, a space for blanks alone, or nothing. */
  readonly separator: string;
  /** `0` for `0x`, a backslash for `\x`, or nothing. */
  readonly prefix: string;
  /** The index of its first digit. */
  readonly at: number;
  /** Zero only where the scan stopped, or for a prefix that is all of the text. */
  readonly digits: number;
}

export interface Line {
  /** Its first few groups. */
  readonly groups: Group[];
  /** The bytes of all its groups but the first. */
  restBytes: number;
}

export interface Scan {
  readonly text: string;
  readonly body: Body;
  readonly bytes: Bytes;
  length: number;
  /** The index of the character that stopped the scan, or -1. */
  stoppedAt: number;
  /** The first few lines. */
  readonly lines: Line[];
  /** How many groups there are, how many carry `0x` and `\x`, and how many no UUID has there. */
  count: number;
  prefixed: number;
  escaped: number;
  unlikeUuid: number;
  /** Each separator that was met, once. */
  separators: string;
  /** Whether any white space but a line end lies between groups. */
  hasSpace: boolean;
  /** Whether a group of several digits begins with a zero. */
  hasPadding: boolean;
  /** The most bytes in a group, and how many groups have so many. */
  widest: number;
  widestCount: number;
  /** The first group of other bytes than the first has, the first odd one, and the first of 3, 5, … digits. */
  uneven: Group | undefined;
  odd: Group | undefined;
  longOdd: Group | undefined;
  /** The first group after a dot with other than four digits on either side. */
  dotted: Group | undefined;
}

export function scanHex(text: string, name: string): Scan {
  const body = unwrap(text, name, WRAPPERS);
  const { end } = body;
  const scan = emptyScan(text, body);
  let previous: Group | undefined;
  for (let i = body.start; i < end;) {
    const gapAt = i;
    let mark = '';
    let startsLine = previous === undefined;
    for (; previous !== undefined && i < end; i++) {
      if (isBlank(text, i)) {
        startsLine ||= text[i] === '\n' || text[i] === '\r';
        scan.hasSpace ||= isSpace(text, i);
      } else if (mark === '' && ':-_.,'.includes(text[i]) && !isSign(text, i)) {
        mark = text[i];
      } else break;
    }
    const separator = mark || (i > gapAt ? ' ' : '');
    if (!scan.separators.includes(separator)) scan.separators += separator;
    if (mark === ',' && i === end) break;
    if (previous !== undefined && separator === '' && !text.startsWith('\\', i))
      return stop(scan, i);

    const group = readGroup(text, i, end, separator);
    note(scan, group, previous, startsLine);
    i = group.at + group.digits;
    // A prefix that is all of the text stands for no bytes.
    const isLonePrefix = scan.count === 1 && i === end && body.opener === '';
    if (group.digits === 0 && !isLonePrefix) return stop(scan, i);
    const offset = scan.length;
    scan.length = checkSize(offset + bytesIn(group), name);
    decodeDigits(scan.bytes, offset, text, group.at, i);
    previous = group;
  }
  return scan;
}

export function bytesIn(group: Group): number {
  return (group.digits + 1) >> 1;
}

function emptyScan(text: string, body: Body): Scan {
  return {
    text,
    body,
    bytes: new Uint8Array(Math.min((body.end - body.start + 1) >> 1, MAX_LENGTH)),
    length: 0,
    stoppedAt: -1,
    lines: [],
    count: 0,
    prefixed: 0,
    escaped: 0,
    unlikeUuid: 0,
    separators: '',
    hasSpace: false,
    hasPadding: false,
    widest: 0,
    widestCount: 0,
    uneven: undefined,
    odd: undefined,
    longOdd: undefined,
    dotted: undefined,
  };
}

function stop(scan: Scan, index: number): Scan {
  scan.stoppedAt = index;
  return scan;
}

/** A dash with a blank before it and none after. */
function isSign(text: string, index: number): boolean {
  return text[index] === '-' && isBlank(text, index - 1) && !isBlank(text, index + 1);
}

function readGroup(text: string, from: number, end: number, separator: string): Group {
  const first = text[from];
  const isPrefixed =
    from + 1 < end &&
    (first === '0' || first === '\\') &&
    (text[from + 1] === 'x' || text[from + 1] === 'X');
  const at = isPrefixed ? from + 2 : from;
  return {
    separator,
    prefix: isPrefixed ? first : '',
    at,
    digits: skipHexDigits(text, at, end) - at,
  };
}

function note(scan: Scan, group: Group, previous: Group | undefined, startsLine: boolean): void {
  const { prefix, digits } = group;
  const size = bytesIn(group);
  if (startsLine && scan.lines.length <= KEPT) scan.lines.push({ groups: [], restBytes: -size });
  const line = scan.lines[scan.lines.length - 1];
  if (line.groups.length < KEPT) line.groups.push(group);
  line.restBytes += size;

  if (digits !== UUID_GROUPS[scan.count++] || prefix !== '') scan.unlikeUuid++;
  if (prefix === '0') scan.prefixed++;
  if (prefix === '\\') scan.escaped++;
  scan.hasPadding ||= digits > 1 && scan.text[group.at] === '0';
  if (size > scan.widest) [scan.widest, scan.widestCount] = [size, 0];
  if (size === scan.widest) scan.widestCount++;
  if (scan.widestCount < scan.count) scan.uneven ??= group;
  if (digits & 1) scan.odd ??= group;
  if (digits & 1 && digits > 1) scan.longOdd ??= group;
  if (group.separator === '.' && (digits !== 4 || previous?.digits !== 4)) scan.dotted ??= group;
}
