// Hex as people paste it. One pass reads the groups of digits and notes their layout; text whose
// layout belongs to something else (a date, an IP address, a decimal list) is then refused.

import { MAX_LENGTH, checkSize } from '../checks.js';
import type { Bytes } from '../kernels/bytes.js';
import { decodeDigits, skipHexDigits } from '../kernels/hex.js';
import { blankEnd, malformed, skipBlanks, unexpected } from './scan.js';

const UUID_GROUPS = [8, 4, 4, 4, 12];
const OPENER = /^(?:x'|urn:uuid:|[[{])/i;
const CLOSERS: Record<string, string> = { "x'": "'", '[': ']', '{': '}' };

/** The part of the text inside its wrapper, without blanks at either end. */
interface Body {
  /** In lower case; empty where there is no wrapper. */
  opener: string;
  openerAt: number;
  start: number;
  end: number;
}

interface Group {
  /** What split it from the group before: a mark, a space for blanks alone, or nothing. */
  separator: string;
  /** `0` for `0x`, a backslash for `\x`, or nothing. */
  prefix: string;
  /** The index of its first digit. */
  at: number;
  digits: number;
}

/** What the rules need to know of all the groups. */
interface Layout {
  count: number;
  /** The first three groups. */
  head: Group[];
  allPrefixed: boolean;
  fitsUuid: boolean;
  hasColonOrDash: boolean;
  /** The index of the first comma, or -1. */
  commaAt: number;
  /** The first group of another size than the first. */
  uneven?: Group;
  /** The first odd group, and the first that is odd and longer than one digit. */
  odd?: Group;
  longOdd?: Group;
}

export function readPastedHex(text: string, name: string, padOdd: boolean): Bytes {
  const body = unwrap(text, name);
  const { end } = body;
  const out = new Uint8Array(Math.min((end - body.start + 1) >> 1, MAX_LENGTH));
  const layout: Layout = {
    count: 0,
    head: [],
    allPrefixed: true,
    fitsUuid: true,
    hasColonOrDash: false,
    commaAt: -1,
  };
  let length = 0;
  let separator = '';
  let previousDigits = 0;

  for (let i = body.start; i < end;) {
    const group = readGroup(text, name, i, body, separator);
    const stop = group.at + group.digits;
    const offset = length;
    length = checkSize(length + ((group.digits + 1) >> 1), name);
    decodeDigits(out, offset, text, group.at, stop);
    if (separator === '.' && (previousDigits !== 4 || group.digits !== 4)) {
      const dotAt = text.lastIndexOf('.', i);
      throw unexpected(name, 'hex', text, dotAt, 'dots may only split four-digit groups (IPv4?)');
    }
    note(layout, group);
    previousDigits = group.digits;

    i = skipBlanks(text, stop, end);
    separator = i > stop ? ' ' : '';
    if (i < end && ':-_.,'.includes(text[i])) {
      const markAt = i;
      separator = text[markAt];
      i = skipBlanks(text, markAt + 1, end);
      if (separator === ',') {
        if (layout.commaAt < 0) layout.commaAt = markAt;
      } else if (i === end) {
        throw unexpected(name, 'a hex digit', text, end, 'the text is cut off');
      } else if (separator === '-' && markAt > stop && i === markAt + 1) {
        throw notADigit(text, name, markAt);
      }
    } else if (i < end && i === stop && text[i] !== '\\') {
      throw notADigit(text, name, i);
    }
  }

  checkLayout(text, name, body, layout, padOdd);
  return length === out.length ? out : out.slice(0, length);
}

function unwrap(text: string, name: string): Body {
  const openerAt = skipBlanks(text, 0);
  const opener = OPENER.exec(text.slice(openerAt, openerAt + 9))?.[0].toLowerCase() ?? '';
  const start = skipBlanks(text, openerAt + opener.length);
  let end = blankEnd(text, start);
  if (opener in CLOSERS) {
    const closer = CLOSERS[opener];
    if (end === start || text[end - 1] !== closer) {
      throw unexpected(name, `a closing ${closer}`, text, end);
    }
    end = blankEnd(text, start, end - 1);
  }
  return { opener, openerAt, start, end };
}

function readGroup(text: string, name: string, from: number, body: Body, separator: string): Group {
  const first = text[from];
  const prefixed =
    (first === '0' || first === '\\') &&
    from + 1 < body.end &&
    (text[from + 1] === 'x' || text[from + 1] === 'X');
  const at = prefixed ? from + 2 : from;
  const stop = skipHexDigits(text, at, body.end);
  // A prefix that is all of the text stands for no bytes.
  const isEmptyValue = from === body.start && stop === body.end && body.opener === '';
  if (stop === at && !isEmptyValue) throw notADigit(text, name, at);
  return { separator, prefix: prefixed ? first : '', at, digits: stop - at };
}

function notADigit(text: string, name: string, index: number): SyntaxError {
  let cause: string | undefined;
  if (text[index] === '-' || text[index] === '+') cause = 'hex has no sign';
  if (text[index] === ':' && (text[index - 1] === ':' || text[index + 1] === ':')) {
    cause = '"::" leaves bytes out (short IPv6?)';
  }
  return unexpected(name, 'a hex digit', text, index, cause);
}

function note(layout: Layout, group: Group): void {
  const { separator, prefix, digits } = group;
  const index = layout.count++;
  if (index < 3) layout.head.push(group);
  layout.allPrefixed &&= prefix === '0';
  layout.fitsUuid &&=
    digits === UUID_GROUPS[index] && prefix === '' && (index === 0 || separator === '-');
  layout.hasColonOrDash ||= separator === ':' || separator === '-';
  if ((digits + 1) >> 1 !== (layout.head[0].digits + 1) >> 1) layout.uneven ??= group;
  if (digits & 1) {
    layout.odd ??= group;
    if (digits > 1) layout.longOdd ??= group;
  }
}

function checkLayout(
  text: string,
  name: string,
  body: Body,
  layout: Layout,
  padOdd: boolean,
): void {
  const { count, commaAt, uneven } = layout;
  const isUuid = layout.fitsUuid && count === UUID_GROUPS.length;
  const bracketed = body.opener === '[' || (body.opener === '{' && !isUuid);
  const listMarkAt = bracketed ? body.openerAt : commaAt;
  const isList = layout.allPrefixed && count > (listMarkAt < 0 ? 1 : 0);

  if (body.opener === 'urn:uuid:' && !isUuid) {
    throw malformed(name, 'a UUID', body.start, 'groups other than 8-4-4-4-12');
  }
  if (listMarkAt >= 0 && !isList) {
    throw unexpected(name, 'hex', text, listMarkAt, 'each item of a list needs 0x (decimal?)');
  }
  if (startsWithOffset(text, layout.head)) {
    throw malformed(name, 'hex', layout.head[0].at, "what looks like a dump's offset column");
  }
  if (layout.hasColonOrDash && uneven !== undefined && !isUuid) {
    const got = `${uneven.digits}; ":" and "-" need groups of one size (short IPv6, or a date?)`;
    throw malformed(name, `${layout.head[0].digits} digits`, uneven.at, got);
  }
  const odd = isList ? layout.longOdd : layout.odd;
  if (odd !== undefined && !(padOdd && count === 1)) {
    throw malformed(name, 'an even number of hex digits', odd.at, `${odd.digits}`);
  }
}

/** A long first group before single bytes, or before a label's `: ` as xxd writes it. */
function startsWithOffset(text: string, head: Group[]): boolean {
  if (head.length < 3 || head[0].digits < 4) return false;
  const [first, second, third] = head;
  const isLabel = text.startsWith(': ', first.at + first.digits) && third.separator === ' ';
  return isLabel || (second.digits <= 2 && third.digits <= 2);
}
