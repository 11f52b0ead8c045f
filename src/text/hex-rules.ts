// What only looks like hex. Each rule knows one such kind of text, and says what it may be.

import { hasChecksumLine, hasOffsets } from './hex-layouts.js';
import type { Scan } from './hex-scan.js';
import { malformed, unexpected } from './scan.js';

/** Whether a lone group may have an odd count of digits: never, after `0x` only, or always. */
export type Odd = 'refused' | 'number' | 'padded';

/** Gives the cause of a refusal, or `false`. `head` is as the tests of layouts take it. */
type Rule = (scan: Scan, head: string) => string | false;

/** So many characters hold a dump's first two lines, or the longest digest and a name. */
const HEAD_LENGTH = 400;

/** White space that takes room in a line. */
const SPACE = /[^\S\n\r\ufeff]/;

const isUuid = (scan: Scan): boolean =>
  scan.count === 5 && scan.likeUuid === 5 && scan.marks === '-' && scan.prefixed === 0;
const isBare = ({ stop, opener, marks }: Scan): boolean =>
  stop < 0 && (opener + marks).trim() === '';
const hasListMarks = ({ opener, marks }: Scan): boolean => /[[{,]/.test(opener + marks);
const isList = (scan: Scan): boolean =>
  scan.prefixed === scan.count && (scan.count > 1 || hasListMarks(scan));

/** Python and redis-cli print some bytes as themselves, and those may be digits, marks or spaces. */
const escapesMixedWithText: Rule = (scan) => {
  const { text, start, end, count, prefixed, escaped, marks, most } = scan;
  if (!/\\x/i.test(text)) return false;
  const isOnce =
    escaped === 1 && prefixed === 0 && text[start] === '\\' && !SPACE.test(text.slice(start, end));
  const isEachByte = escaped === count && most === 1 && !SPACE.test(text);
  const isRead = isBare(scan) && (isOnce || isEachByte);
  return !isRead && `\\x escapes mixed with text${marks.includes(',') ? '; a list needs 0x' : ''}`;
};

/** As in `sha256:…`, `ed25519:…`, `SHA256(file)= …` and `SHA1 Fingerprint=…`. */
const label: Rule = (_, head) =>
  /^(?=[a-z])([\da-f]*[g-z].*[:=]|\w{2,9}:\w{32})/.test(head) && 'a label before the digits';

const checksumLine: Rule = ({ prefixed }, head) =>
  prefixed === 0 && hasChecksumLine(head) && 'a checksum and its file name';

const offsetColumn: Rule = (_, head) => hasOffsets(head) && "a dump's offset column";

const range: Rule = ({ prefixed, marks, count }) =>
  prefixed > 0 && marks.includes('-') && (count < 3 || marks !== '-') && 'a range';

const shortenedBuffer: Rule = ({ opener }, head) =>
  opener === '<buffer' && head.includes('..') && 'a Buffer that is cut short';

const sign: Rule = ({ text, stop }) =>
  /[+-]/.test(text.charAt(stop)) && 'a signed number; hex has no sign';

const shortIpv6: Rule = (_, head) => head.includes('::') && 'short IPv6';

const brokenUuid: Rule = (scan, head) =>
  !isUuid(scan) &&
  (/^[u(]/.test(scan.opener) || (scan.uneven >= 0 && /^\w{8}-|-\w{4}-\w{4}-/.test(head))) &&
  'a UUID that is cut off or runs on; other "-" groups need one size';

const cutOff: Rule = ({ stop, end }) => stop === end && 'hex that is cut off';

const dottedNumbers: Rule = ({ dotted }) => dotted && 'IPv4; dots may only split four-digit groups';

const emptyList: Rule = (scan) =>
  scan.count === 0 && hasListMarks(scan) && "an empty list; no bytes are ''";

const decimalList: Rule = (scan) =>
  hasListMarks(scan) &&
  !isList(scan) &&
  !(scan.opener === '{' && isUuid(scan)) &&
  'a decimal list; each item needs 0x';

/** Words printed with `%x` never begin with a zero, so a list in which one does has kept them. */
const wordsWithoutZeros: Rule = (scan) => {
  const { text, uneven, most, widest, oddDigits } = scan;
  const isShort =
    oddDigits === 1 || (oddDigits === 0 && (most > 3 || widest > 1) && !/x0/i.test(text));
  return isList(scan) && uneven >= 0 && isShort && 'words that lost their zeros';
};

const unevenGroups: Rule = (scan) =>
  scan.uneven >= 0 &&
  /[:-]/.test(scan.marks) &&
  !isUuid(scan) &&
  'short IPv6 or a date; ":" and "-" need groups of one size';

/** The first to refuse gives the cause. These can explain a character that stopped the scan. */
const CAUSES = [
  escapesMixedWithText,
  label,
  checksumLine,
  offsetColumn,
  range,
  shortenedBuffer,
  sign,
  shortIpv6,
  brokenUuid,
  cutOff,
];
const RULES = [...CAUSES, dottedNumbers, emptyList, decimalList, wordsWithoutZeros, unevenGroups];

/** Throws unless the scan is of hex. `length` is the bytes that the caller expects, if it knows. */
export function checkRules(scan: Scan, name: string, odd: Odd, length: number | undefined): void {
  // No rule is about one bare group, or single bytes between blanks. They are most of what is pasted.
  if (!isBare(scan) || scan.escaped > 0 || (scan.count > 1 && scan.most > 1))
    checkLayout(scan, name);
  checkOddDigits(scan, name, odd, length);
}

function checkLayout(scan: Scan, name: string): void {
  const { text, start, end, stop } = scan;
  const head = text
    .slice(start, Math.min(end, start + HEAD_LENGTH))
    .toLowerCase()
    .replace(/\b0x/g, '')
    .replace(/\xa0/g, ' ');
  const cause = (stop < 0 ? RULES : CAUSES).reduce<string | false>(
    (found, rule) => found || rule(scan, head),
    false,
  );
  if (stop >= 0)
    throw unexpected(name, 'a hex digit', text, stop, cause ? `it looks like ${cause}` : undefined);
  if (cause) throw malformed(name, 'hex', Math.max(start, scan.uneven), `what looks like ${cause}`);
}

function checkOddDigits(scan: Scan, name: string, odd: Odd, length: number | undefined): void {
  const { count, prefixed, most, oddDigits } = scan;
  if (oddDigits === 0 || (oddDigits === 1 && isList(scan))) return;
  const isLone = count === 1 && scan.escaped === 0;
  const isNumber = isLone && prefixed === 1;
  const isMac = most === 1 && prefixed === 0 && /^[:-]+$/.test(scan.marks);
  const isAllowed =
    (odd === 'padded' ? isLone : odd === 'number' && isNumber) || (isMac && count === length);
  if (isAllowed) return;
  const cause = isNumber || isMac ? 'give a length' : 'it is cut off, or lost its zeros';
  throw malformed(name, 'an even number of hex digits', scan.odd, `${oddDigits}; ${cause}`);
}
