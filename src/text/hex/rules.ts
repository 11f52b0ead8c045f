// The second step of lenient hex parsing: rejects text that only looks like hex.
//
// A date, an IPv4 address and a line of a hex dump can all consist of hex digits and delimiters, and
// reading one as hex would silently produce the wrong bytes. Each rule below recognises one such kind
// of text from the scanner's statistics, and returns a description of it for the error message.

import { Failure } from '../../checks/failure.js';
import { expectedAtMessage, unexpectedCharacterMessage } from '../syntax-errors.js';
import { hasOffsetColumn, isChecksumLine } from './layouts.js';
import { NO_INDEX, type Scan } from './scanner.js';
import { UUID_GROUPS } from './uuid-layout.js';

/**
 * Whether text that is a single group may have an odd number of digits:
 *
 * - `'reject'`: never.
 * - `'allowAfter0x'`: only if it starts with `0x`. Operands use this.
 * - `'allow'`: always. Callers that pad the result to a known length use this.
 */
export type OddDigitPolicy = 'reject' | 'allowAfter0x' | 'allow';

/**
 * Returns a description of what the text looks like, or `false` if the rule does not apply. `head` is
 * the start of the text in lower case, without `0x` prefixes, and with no-break spaces replaced by spaces.
 */
type Rule = (scan: Scan, head: string) => string | false;

/** Enough characters for the first two lines of a dump, or for the longest digest and a file name. */
const HEAD_LENGTH = 400;

/** Whitespace other than line breaks and the byte-order mark. */
const INLINE_SPACE = /[^\S\n\r\ufeff]/;

const WORD_BYTES = 4;

const hasInvalidCharacter = (scan: Scan): boolean => scan.errorIndex !== NO_INDEX;
const hasUnevenGroups = (scan: Scan): boolean => scan.unevenIndex !== NO_INDEX;
const isUuid = ({ groupCount, uuidGroupCount, delimiters, prefixedCount }: Scan): boolean =>
  groupCount === UUID_GROUPS.length &&
  uuidGroupCount === groupCount &&
  delimiters === '-' &&
  prefixedCount === 0;
const hasOnlyGroupsAndWhitespace = (scan: Scan): boolean =>
  !hasInvalidCharacter(scan) && (scan.opener + scan.delimiters).trim() === '';
const hasListPunctuation = ({ opener, delimiters }: Scan): boolean =>
  /[[{,]/.test(opener + delimiters);
/** A list in which every item starts with `0x`. */
const isPrefixedList = (scan: Scan): boolean =>
  scan.prefixedCount === scan.groupCount && (scan.groupCount > 1 || hasListPunctuation(scan));

/**
 * `\x00\x0742`. Python and redis-cli print printable bytes as characters, and those can look like
 * digits, delimiters or spaces. So `\x` must appear once at the start, or before every byte.
 */
const escapesMixedWithText: Rule = (scan) => {
  const { text, start, end, groupCount, prefixedCount, escapedCount, delimiters, maxGroupBytes } =
    scan;
  if (!text.includes('\\') || !/\\x/i.test(text)) return false;
  const escapedOnce =
    escapedCount === 1 &&
    prefixedCount === 0 &&
    text[start] === '\\' &&
    !INLINE_SPACE.test(text.slice(start, end));
  const everyByteEscaped =
    escapedCount === groupCount && maxGroupBytes === 1 && !INLINE_SPACE.test(text);
  if (hasOnlyGroupsAndWhitespace(scan) && (escapedOnce || everyByteEscaped)) return false;
  return `\\x escapes mixed with text${delimiters.includes(',') ? '; a list needs 0x' : ''}`;
};

/** `sha256:…`, `ed25519:…`, `SHA256(file)= …` or `SHA1 Fingerprint=…`. */
const label: Rule = (_, head) =>
  (head.includes(':') || head.includes('=')) &&
  /^(?=[a-z])([\da-f]*[g-z].*[:=]|\w{2,9}:\w{32})/.test(head) &&
  'a label before the digits';

/** `d41d8cd98f00b204e9800998ecf8427e  db` */
const checksumLine: Rule = ({ prefixedCount }, head) =>
  prefixedCount === 0 && isChecksumLine(head) && 'a checksum and its file name';

/** `0010 c0 ff` */
const offsetColumn: Rule = (_, head) => hasOffsetColumn(head) && "a dump's offset column";

/** `0x1000-0x1fff` */
const range: Rule = ({ prefixedCount, delimiters, groupCount }) => {
  const isDashedBytes = delimiters === '-' && groupCount > 2;
  return prefixedCount > 0 && delimiters.includes('-') && !isDashedBytes && 'a range';
};

/** `<Buffer c0 ff ... 50 more bytes>` */
const truncatedBuffer: Rule = ({ opener }, head) =>
  opener === '<buffer' && head.includes('..') && 'a Buffer that is cut short';

/** `-01` */
const signedNumber: Rule = ({ text, errorIndex }) =>
  ['+', '-'].includes(text.charAt(errorIndex)) && 'a signed number; hex has no sign';

/** `fe80::1` */
const shortIpv6: Rule = (_, head) => head.includes('::') && 'short IPv6';

/** `6f1d2c3b-4a59-4e68-9d77` */
const malformedUuid: Rule = (scan, head) => {
  const hasUuidWrapper = scan.opener === 'urn:uuid:' || scan.opener === '(';
  const hasUuidGroups = hasUnevenGroups(scan) && /^\w{8}-|-\w{4}-\w{4}-/.test(head);
  return (
    (hasUuidWrapper || hasUuidGroups) &&
    !isUuid(scan) &&
    'a UUID that is cut off or too long; other groups separated by "-" must be of one size'
  );
};

/** `c0:ff:` */
const endsEarly: Rule = ({ errorIndex, end }) => errorIndex === end && 'hex that is cut off';

/** `10.20.30.40` */
const dottedNumbers: Rule = ({ hasMisplacedDot }) =>
  hasMisplacedDot && 'IPv4; dots may only separate groups of four digits';

/** `[]` */
const emptyList: Rule = (scan) =>
  scan.groupCount === 0 && hasListPunctuation(scan) && "an empty list; for zero bytes, pass ''";

/** `10,20,30` */
const decimalList: Rule = (scan) =>
  hasListPunctuation(scan) &&
  !isPrefixedList(scan) &&
  !(scan.opener === '{' && isUuid(scan)) &&
  "a decimal list; use FixedBytes.parse(text, 'd') for decimal, but in a hex list each item needs 0x";

/** `{0x1a2b3c4d, 0x0}` */
const wordsWithoutZeros: Rule = (scan) => {
  if (!isPrefixedList(scan) || !hasUnevenGroups(scan)) return false;
  const { text, maxGroupBytes, widestGroupCount, oddGroupDigits } = scan;
  const hasSingleDigitItem = oddGroupDigits === 1;
  const itemsAreWords =
    oddGroupDigits === 0 && (maxGroupBytes >= WORD_BYTES || widestGroupCount > 1);
  // `printf("%x")` never writes a leading zero. If any item has one, the zeros were not dropped.
  const hasLeadingZeros = /x0/i.test(text);
  return (
    (hasSingleDigitItem || (itemsAreWords && !hasLeadingZeros)) &&
    'words that lost their leading zeros'
  );
};

/** `2024-01-15` */
const unevenGroups: Rule = (scan) =>
  hasUnevenGroups(scan) &&
  /[:-]/.test(scan.delimiters) &&
  !isUuid(scan) &&
  'short IPv6 or a date; groups separated by ":" or "-" must be of one size';

/** The rules that can also explain an invalid character. The first rule that applies is reported. */
const INVALID_CHARACTER_RULES = [
  escapesMixedWithText,
  label,
  checksumLine,
  offsetColumn,
  range,
  truncatedBuffer,
  signedNumber,
  shortIpv6,
  malformedUuid,
  endsEarly,
];
const ALL_RULES = [
  ...INVALID_CHARACTER_RULES,
  dottedNumbers,
  emptyList,
  decimalList,
  wordsWithoutZeros,
  unevenGroups,
];

/** Returns `undefined` if the scanned text is acceptable as hex, and otherwise a `Failure` that says why not. */
export function validateScan(
  scan: Scan,
  name: string,
  oddDigits: OddDigitPolicy,
  expectedLength: number | undefined,
): Failure | undefined {
  if (hasInvalidCharacter(scan))
    return new Failure(SyntaxError, () => invalidCharacterMessage(scan, name));
  // Most input is one group, or single bytes separated by whitespace. No rule applies to either.
  const isSimple =
    hasOnlyGroupsAndWhitespace(scan) &&
    scan.escapedCount === 0 &&
    (scan.groupCount <= 1 || scan.maxGroupBytes <= 1);
  const description = !isSimple && applyRules(ALL_RULES, scan);
  if (!description) return validateOddDigits(scan, name, oddDigits, expectedLength);
  const index = hasUnevenGroups(scan) ? scan.unevenIndex : scan.start;
  return new Failure(SyntaxError, () =>
    expectedAtMessage(name, 'hex', index, `what looks like ${description}`),
  );
}

function invalidCharacterMessage(scan: Scan, name: string): string {
  const message = unexpectedCharacterMessage(name, 'a hex digit', scan.text, scan.errorIndex);
  const description = applyRules(INVALID_CHARACTER_RULES, scan);
  return description ? `${message}; it looks like ${description}` : message;
}

function applyRules(rules: readonly Rule[], scan: Scan): string | false {
  const { text, start, end } = scan;
  let head = text.slice(start, Math.min(end, start + HEAD_LENGTH)).toLowerCase();
  // `includes` is much faster than a regular expression, so it is tested first, here and in the rules.
  if (head.includes('0x')) head = head.replace(/\b0x/g, '');
  if (head.includes('\xa0')) head = head.replace(/\xa0/g, ' ');
  for (const rule of rules) {
    const description = rule(scan, head);
    if (description) return description;
  }
  return false;
}

function validateOddDigits(
  scan: Scan,
  name: string,
  policy: OddDigitPolicy,
  expectedLength: number | undefined,
): Failure | undefined {
  const { groupCount, prefixedCount, maxGroupBytes, oddGroupDigits } = scan;
  // In a list such as `{0xC0, 0x1}`, a single digit is a byte.
  if (oddGroupDigits === 0 || (oddGroupDigits === 1 && isPrefixedList(scan))) return undefined;
  const isSingleGroup = groupCount === 1 && scan.escapedCount === 0;
  const isPrefixedNumber = isSingleGroup && prefixedCount === 1;
  // Some tools print MAC addresses without leading zeros, as in `2:0:5e:a:53:c1`.
  const isMac = maxGroupBytes === 1 && prefixedCount === 0 && /^[:-]+$/.test(scan.delimiters);
  const isAllowed =
    (policy === 'allow' && isSingleGroup) ||
    (policy === 'allowAfter0x' && isPrefixedNumber) ||
    (isMac && groupCount === expectedLength);
  if (isAllowed) return undefined;
  return new Failure(SyntaxError, () => {
    const advice = isMac
      ? 'write two digits for each byte'
      : isPrefixedNumber
        ? paddingAdvice(oddGroupDigits, expectedLength)
        : 'the text may be cut off, or may have lost its leading zeros';
    return expectedAtMessage(
      name,
      'an even number of hex digits',
      scan.oddGroupIndex,
      `${oddGroupDigits}; ${advice}`,
    );
  });
}

/** Many callers take no length argument, so the advice is always something that can be done to the text. */
function paddingAdvice(digitCount: number, expectedLength: number | undefined): string {
  if (expectedLength === undefined)
    return 'add a leading zero, or pad it with FixedBytes.from(text, length)';
  const neededDigits = expectedLength * 2;
  return digitCount < neededDigits
    ? `add leading zeros to make ${neededDigits} digits`
    : `the limit is ${neededDigits} digits`;
}
