// What only looks like hex. Each rule knows one such kind of text, and gives its error.

import { findOffset, hasWideGap } from './hex-offsets.js';
import type { Group, Scan } from './hex-scan.js';
import { isSpace, malformed, unexpected } from './scan.js';

/** Whether a lone group may have an odd count of digits: never, after `0x` only, or always. */
export type Odd = 'refused' | 'number' | 'padded';

/** What the caller asked for. */
export interface Request {
  readonly name: string;
  readonly odd: Odd;
  /** The bytes expected, if they are known. */
  readonly length: number | undefined;
}

type Rule = (scan: Scan, request: Request) => SyntaxError | undefined;

/** The digits of MD5, SHA-1 and the SHA-2 family. */
const DIGEST_SIZES = [32, 40, 56, 64, 96, 128];

/** A label is looked for no further. */
const LONGEST_LABEL = 300;

const firstOf = (scan: Scan): Group => scan.lines[0].groups[0];
const isUuid = (scan: Scan): boolean =>
  scan.count === 5 && scan.unlikeUuid === 0 && scan.separators === '-';
const isBracketed = ({ body }: Scan): boolean => body.opener === '[' || body.opener === '{';
const isMarkedAsList = (scan: Scan): boolean => isBracketed(scan) || scan.separators.includes(',');
const isList = (scan: Scan): boolean =>
  scan.prefixed === scan.count && (scan.count > 1 || isMarkedAsList(scan));

/** If a character stopped the scan, the error is about that, and `what` is its cause. */
function looksLike(
  what: string,
  { text, stoppedAt }: Scan,
  { name }: Request,
  at: number,
): SyntaxError {
  return stoppedAt < 0
    ? malformed(name, 'hex', at, `what looks like ${what}`)
    : unexpected(name, 'a hex digit', text, stoppedAt, `it looks like ${what}`);
}

/** Python and redis-cli print some bytes as themselves, and those may be digits, marks or spaces. */
const escapesMixedWithText: Rule = (scan, request) => {
  const { text, body, count, escaped, stoppedAt } = scan;
  if (stoppedAt < 0 ? escaped === 0 : !text.includes('\\x')) return undefined;
  const isTight =
    stoppedAt < 0 && body.opener === '' && !scan.hasSpace && scan.separators.trim() === '';
  const isOnce = escaped === 1 && firstOf(scan).prefix === '\\' && scan.prefixed === 0;
  const isBare = !isSpace(text, body.start - 1) && !isSpace(text, body.end);
  if (isTight && (isOnce || (escaped === count && scan.widest === 1 && isBare))) return undefined;
  const hint = scan.separators.includes(',') ? ' (a list needs 0x)' : '';
  return looksLike(`\\x escapes mixed with text${hint}`, scan, request, body.start);
};

const checksumLine: Rule = (scan, request) => {
  const [digest, next] = scan.lines[0].groups as [Group, Group?];
  if (next === undefined || digest.prefix !== '' || !isSpace(scan.text, digest.at + digest.digits))
    return undefined;
  const isDigest = DIGEST_SIZES.includes(digest.digits);
  const differs = next.digits !== digest.digits;
  // After one space, sixteen bytes are as likely to be one group of a longer value.
  const isNamed = hasWideGap(scan.text, digest)
    ? isDigest || (digest.digits >= 16 && differs)
    : isDigest && differs && (digest.digits > 32 || scan.stoppedAt >= 0);
  return isNamed ? looksLike('a checksum with its file name', scan, request, next.at) : undefined;
};

const offsetColumn: Rule = (scan, request) => {
  const offset = findOffset(scan);
  return offset && looksLike("a dump's offset column", scan, request, offset.at);
};

const range: Rule = (scan, request) => {
  const { count, separators } = scan;
  const hasDash = separators.includes('-') && (count === 2 || separators !== '-');
  const hasOtherMark =
    scan.stoppedAt >= 0 && /^[.\u2013]\.? ?0x/.test(scan.text.slice(scan.stoppedAt));
  const isRange = firstOf(scan).prefix === '0' && (hasOtherMark || (hasDash && scan.stoppedAt < 0));
  return isRange ? looksLike('a range', scan, request, scan.body.start) : undefined;
};

/** As in `sha256:…`, `SHA256(file)= …` and `SHA1 Fingerprint=…`. */
const label: Rule = (scan, request) => {
  const { text, body, stoppedAt } = scan;
  if (stoppedAt < 0) return undefined;
  const head = text.slice(body.start, body.start + LONGEST_LABEL);
  const found = /^(?:sha\d+-|[a-z][\w -]*(?:\(.*\) ?)?[:=])/i.exec(head);
  const isInLabel = found !== null && stoppedAt < body.start + found[0].length - 1;
  return isInLabel
    ? looksLike('a label before the digits; remove it', scan, request, 0)
    : undefined;
};

const shortenedBuffer: Rule = (scan, request) =>
  scan.body.opener === '<buffer' && scan.text[scan.stoppedAt] === '.'
    ? looksLike('a Buffer that the console has cut short', scan, request, 0)
    : undefined;

const brokenUuid: Rule = (scan, request) => {
  const { body, count, stoppedAt } = scan;
  if (isUuid(scan) || (stoppedAt >= 0 && stoppedAt < body.end)) return undefined;
  const beginsAsOne = scan.separators === '-' && (firstOf(scan).digits === 8 || count > 3);
  const isNearlyOne = beginsAsOne && scan.uneven !== undefined && scan.unlikeUuid <= 1;
  if (!isNearlyOne && body.opener !== 'urn:uuid:' && body.opener !== '(') return undefined;
  const got =
    'other groups: it is cut off or runs on (other than in a UUID, "-" needs groups of one size)';
  return malformed(request.name, 'a UUID of 8-4-4-4-12 digits', body.start, got);
};

const strayCharacter: Rule = ({ text, body, stoppedAt: at }, { name }) => {
  if (at < 0) return undefined;
  let cause: string | undefined;
  if (at === body.end) cause = 'the text is cut off';
  else if (text[at] === '-' || text[at] === '+') cause = 'hex has no sign';
  else if (text[at] === ':' && (text[at - 1] === ':' || text[at + 1] === ':')) {
    cause = '"::" leaves bytes out (short IPv6?)';
  }
  return unexpected(name, 'a hex digit', text, at, cause);
};

const dottedNumbers: Rule = ({ text, dotted }, { name }) =>
  dotted &&
  unexpected(
    name,
    'hex',
    text,
    text.lastIndexOf('.', dotted.at),
    'dots may only split four-digit groups (IPv4?)',
  );

const decimalList: Rule = (scan, { name }) => {
  const { text, body } = scan;
  if (!isMarkedAsList(scan) || isList(scan) || (body.opener === '{' && isUuid(scan)))
    return undefined;
  const at = isBracketed(scan) ? body.openerAt : text.indexOf(',');
  return unexpected(
    name,
    'hex',
    text,
    at,
    "each item of a list needs 0x (decimal? parse it as 'd')",
  );
};

/** Words printed with `%x` never begin with a zero, so a list in which one does has kept them. */
const wordsWithoutZeros: Rule = (scan, { name }) => {
  const { odd, longOdd, uneven, widest } = scan;
  if (!isList(scan) || widest < 2) return undefined;
  const cause = 'its words have lost their leading zeros';
  if (odd !== undefined && scan.count > 1) {
    const { at, digits } = longOdd ?? odd;
    return malformed(name, 'an even number of hex digits', at, `${digits}; ${cause}`);
  }
  const isWords = !scan.hasPadding && (widest >= 4 || scan.widestCount > 1);
  return uneven && isWords
    ? malformed(name, 'a list of items of one size', uneven.at, `another size; ${cause}`)
    : undefined;
};

const unevenGroups: Rule = (scan, { name }) => {
  const { uneven } = scan;
  if (uneven === undefined || !/[:-]/.test(scan.separators) || isUuid(scan)) return undefined;
  const got = `${uneven.digits}; ":" and "-" need groups of one size (short IPv6, or a date?)`;
  return malformed(name, `${firstOf(scan).digits} digits`, uneven.at, got);
};

const oddDigits: Rule = (scan, { name, odd, length }) => {
  const { count, prefixed, escaped } = scan;
  const group = isList(scan) ? scan.longOdd : scan.odd;
  if (group === undefined) return undefined;
  const isLone = count === 1 && escaped === 0;
  const isNumber = isLone && prefixed === 1;
  const isShortBytes = scan.widest === 1 && prefixed === 0 && /^[:-]+$/.test(scan.separators);
  if (odd === 'padded' ? isLone : odd === 'number' && isNumber) return undefined;
  if (isShortBytes && count === length) return undefined;
  let cause = '';
  if (isNumber) cause = "; for a number, give a length or parse it as 'quantity'";
  if (isShortBytes) cause = `; bytes without their zeros need a length of just ${count}`;
  return malformed(name, 'an even number of hex digits', group.at, `${group.digits}${cause}`);
};

/** With no groups there is nothing to misread, but a wrapper may promise some. */
const emptyWrapper: Rule = ({ body: { opener, start } }, { name }) =>
  ['', "x'", '<buffer'].includes(opener)
    ? undefined
    : malformed(
        name,
        opener === '[' || opener === '{' ? 'an item' : 'a UUID',
        start,
        "none; it is empty, and no bytes are written ''",
      );

/** The first to refuse gives the message. Those after `strayCharacter` see only a finished scan. */
const RULES = [
  escapesMixedWithText,
  checksumLine,
  offsetColumn,
  range,
  label,
  shortenedBuffer,
  brokenUuid,
  strayCharacter,
  dottedNumbers,
  decimalList,
  wordsWithoutZeros,
  unevenGroups,
  oddDigits,
];

export function checkRules(scan: Scan, request: Request): void {
  for (const rule of scan.count === 0 ? [emptyWrapper] : RULES) {
    const error = rule(scan, request);
    if (error !== undefined) throw error;
  }
}
