// What only looks like hex. Each rule knows one such kind of text, and says what it may be.

import { Failure } from '../../checks/failure.js';
import { expectedAtMessage, unexpectedCharacterMessage } from '../syntax-errors.js';
import { hasChecksumLine, hasOffsets } from './layouts.js';
import { NOWHERE, type Scan } from './scanner.js';
import { UUID_GROUPS } from './uuid-layout.js';

/** Whether a lone group may have an odd count of digits: never, after `0x` only, or always. */
export type OddDigitPolicy = 'refused' | 'number' | 'padded';

/** Gives the cause of a refusal, or `false`. `head` is as the tests of layouts take it. */
type Rule = (scan: Scan, head: string) => string | false;

/** So many characters hold a dump's first two lines, or the longest digest and a name. */
const HEAD_LENGTH = 400;

/** White space that takes room in a line. */
const SPACE = /[^\S\n\r\ufeff]/;

/** The bytes of a 32-bit word. */
const WORD_LENGTH = 4;

const isStopped = (scan: Scan): boolean => scan.stop !== NOWHERE;
const isUneven = (scan: Scan): boolean => scan.unevenAt !== NOWHERE;
const isUuid = ({ groups, likeUuid, marks, prefixed }: Scan): boolean =>
  groups === UUID_GROUPS.length && likeUuid === groups && marks === '-' && prefixed === 0;
/** Nothing but groups and blanks. */
const isBare = (scan: Scan): boolean =>
  !isStopped(scan) && (scan.opener + scan.marks).trim() === '';
const hasListMarks = ({ opener, marks }: Scan): boolean => /[[{,]/.test(opener + marks);
/** A list whose items all carry `0x`. */
const isList = (scan: Scan): boolean =>
  scan.prefixed === scan.groups && (scan.groups > 1 || hasListMarks(scan));

/** Python and redis-cli print some bytes as themselves, and those may be digits, marks or spaces. */
const escapesMixedWithText: Rule = (scan) => {
  const { text, start, end, groups, prefixed, escaped, marks, mostBytes } = scan;
  if (!text.includes('\\') || !/\\x/i.test(text)) return false;
  const isOnce =
    escaped === 1 && prefixed === 0 && text[start] === '\\' && !SPACE.test(text.slice(start, end));
  const isEachByte = escaped === groups && mostBytes === 1 && !SPACE.test(text);
  const isRead = isBare(scan) && (isOnce || isEachByte);
  return !isRead && `\\x escapes mixed with text${marks.includes(',') ? '; a list needs 0x' : ''}`;
};

/** As in `sha256:…`, `ed25519:…`, `SHA256(file)= …` and `SHA1 Fingerprint=…`. */
const label: Rule = (_, head) =>
  (head.includes(':') || head.includes('=')) &&
  /^(?=[a-z])([\da-f]*[g-z].*[:=]|\w{2,9}:\w{32})/.test(head) &&
  'a label before the digits';

const checksumLine: Rule = ({ prefixed }, head) =>
  prefixed === 0 && hasChecksumLine(head) && 'a checksum and its file name';

const offsetColumn: Rule = (_, head) => hasOffsets(head) && "a dump's offset column";

const range: Rule = ({ prefixed, marks, groups }) => {
  const isDashedBytes = marks === '-' && groups > 2;
  return prefixed > 0 && marks.includes('-') && !isDashedBytes && 'a range';
};

const shortenedBuffer: Rule = ({ opener }, head) =>
  opener === '<buffer' && head.includes('..') && 'a Buffer that is cut short';

const sign: Rule = ({ text, stop }) =>
  ['+', '-'].includes(text.charAt(stop)) && 'a signed number; hex has no sign';

const shortIpv6: Rule = (_, head) => head.includes('::') && 'short IPv6';

const brokenUuid: Rule = (scan, head) => {
  const hasItsWrapper = scan.opener === 'urn:uuid:' || scan.opener === '(';
  const hasItsGroups = isUneven(scan) && /^\w{8}-|-\w{4}-\w{4}-/.test(head);
  return (
    (hasItsWrapper || hasItsGroups) &&
    !isUuid(scan) &&
    'a UUID that is cut off or runs on; other "-" groups need one size'
  );
};

const cutOff: Rule = ({ stop, end }) => stop === end && 'hex that is cut off';

const dottedNumbers: Rule = ({ dotted }) => dotted && 'IPv4; dots may only split four-digit groups';

const emptyList: Rule = (scan) =>
  scan.groups === 0 && hasListMarks(scan) && "an empty list; no bytes are ''";

const decimalList: Rule = (scan) =>
  hasListMarks(scan) &&
  !isList(scan) &&
  !(scan.opener === '{' && isUuid(scan)) &&
  'a decimal list; each item needs 0x';

const wordsWithoutZeros: Rule = (scan) => {
  if (!isList(scan) || !isUneven(scan)) return false;
  const { text, mostBytes, widestGroups, oddDigits } = scan;
  const hasLoneDigit = oddDigits === 1;
  const isOfWords = oddDigits === 0 && (mostBytes >= WORD_LENGTH || widestGroups > 1);
  // Words printed with `%x` never begin with a zero, so a list in which one does has kept them.
  const keptZeros = /x0/i.test(text);
  return (hasLoneDigit || (isOfWords && !keptZeros)) && 'words that lost their zeros';
};

const unevenGroups: Rule = (scan) =>
  isUneven(scan) &&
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

/** Why the scan is not of hex, if it is not. `length` is the bytes that the caller expects. */
export function validateScan(
  scan: Scan,
  name: string,
  odd: OddDigitPolicy,
  length: number | undefined,
): Failure | undefined {
  if (isStopped(scan)) return new Failure(SyntaxError, () => explainStop(scan, name));
  // No rule is about one bare group, or single bytes between blanks. They are most of what is pasted.
  const isPlain = isBare(scan) && scan.escaped === 0 && (scan.groups <= 1 || scan.mostBytes <= 1);
  const cause = !isPlain && firstCause(RULES, scan);
  if (!cause) return judgeOddDigits(scan, name, odd, length);
  const index = isUneven(scan) ? scan.unevenAt : scan.start;
  return new Failure(SyntaxError, () =>
    expectedAtMessage(name, 'hex', index, `what looks like ${cause}`),
  );
}

function explainStop(scan: Scan, name: string): string {
  const message = unexpectedCharacterMessage(name, 'a hex digit', scan.text, scan.stop);
  const cause = firstCause(CAUSES, scan);
  return cause ? `${message}; it looks like ${cause}` : message;
}

function firstCause(rules: readonly Rule[], scan: Scan): string | false {
  const { text, start, end } = scan;
  let head = text.slice(start, Math.min(end, start + HEAD_LENGTH)).toLowerCase();
  // `includes` takes a fraction of a pattern's time, here and in the rules.
  if (head.includes('0x')) head = head.replace(/\b0x/g, '');
  if (head.includes('\xa0')) head = head.replace(/\xa0/g, ' ');
  for (const rule of rules) {
    const cause = rule(scan, head);
    if (cause) return cause;
  }
  return false;
}

function judgeOddDigits(
  scan: Scan,
  name: string,
  odd: OddDigitPolicy,
  length: number | undefined,
): Failure | undefined {
  const { groups, prefixed, mostBytes, oddDigits } = scan;
  if (oddDigits === 0 || (oddDigits === 1 && isList(scan))) return undefined;
  const isLone = groups === 1 && scan.escaped === 0;
  const isNumber = isLone && prefixed === 1;
  const isMac = mostBytes === 1 && prefixed === 0 && /^[:-]+$/.test(scan.marks);
  const isAllowed =
    (odd === 'padded' && isLone) || (odd === 'number' && isNumber) || (isMac && groups === length);
  if (isAllowed) return undefined;
  const cause = isNumber || isMac ? 'give a length' : 'it is cut off, or lost its zeros';
  return new Failure(SyntaxError, () =>
    expectedAtMessage(name, 'an even number of hex digits', scan.oddAt, `${oddDigits}; ${cause}`),
  );
}
