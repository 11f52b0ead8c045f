// How tools lay out their lines around hex. Each test is given the first few lines, in lower case,
// without `0x`, and with plain spaces for no-break ones.

/** The digits of MD5 and of SHA-512. The common digests lie between, in whole 32-bit words. */
const SHORTEST_DIGEST = 32;
const LONGEST_DIGEST = 128;
const WORD_DIGITS = 8;

/** The digits of a 64-bit checksum, such as xxHash. */
const SHORTEST_CHECKSUM = 16;

/** od's offsets have so many digits, as its octal words do. No one groups hex so. */
const OD_OFFSET_DIGITS = [6, 7];
const SHORTEST_OFFSET = 4;

/** A dump's line holds a multiple of so many bytes. */
const DUMP_LINE_UNIT = 8;

/** xxd, gdb, lspci and tcpdump: in one of the first two lines, a colon, a space, and no more colons. */
const OFFSET_WITH_COLON = /^(?!..: ..$)(.*\r?\n\s*)?\w+:[ \t]+\w+\b(?!:)/;

/** `hexdump -C` and Wireshark: a long group before single bytes. */
const OFFSET_BEFORE_BYTES = /^\w{4,}(\s+\w\w?\b){2}/;

/** Zeros in front and a zero at the end, as the offsets of a dump's first lines have. */
const ROUND_OFFSET = /^00\w+0$/;

/** A first line that has more after its first group. For any other, all of these are empty. */
interface FirstLine {
  readonly first: string;
  /** The spaces and tabs after the first group. */
  readonly gap: string;
  /** The digits after the gap, and what follows them in the line. */
  readonly second: string;
  readonly rest: string;
  /** The first group of the next line. */
  readonly below: string;
}

function firstLine(head: string): FirstLine {
  const [, first = '', gap = '', second = '', rest = '', below = ''] =
    /^([\da-f]+)([ \t]+)(?=\S)([\da-f]*)(.*)\s*(\w*)/.exec(head) ?? [];
  return { first, gap, second, rest, below };
}

/** Every layout has some. Most bad text has none, and looking costs far less than the patterns. */
const WHITE_SPACE = /\s/;

export function hasChecksumLine(head: string): boolean {
  if (!WHITE_SPACE.test(head)) return false;
  const { first, gap, second } = firstLine(head);
  const digits = first.length;
  const isDigest =
    digits >= SHORTEST_DIGEST && digits <= LONGEST_DIGEST && digits % WORD_DIGITS === 0;
  const goesOnAlike = second.length === digits;
  if (gap !== ' ') return isDigest || (digits >= SHORTEST_CHECKSUM && !goesOnAlike);
  // Before one space and more digits, sixteen bytes are as likely to begin a longer value.
  const mayBeFirstGroup = digits === SHORTEST_DIGEST && second !== '';
  return isDigest && !goesOnAlike && !mayBeFirstGroup;
}

export function hasOffsets(head: string): boolean {
  if (!WHITE_SPACE.test(head)) return false;
  if (OFFSET_WITH_COLON.test(head) || OFFSET_BEFORE_BYTES.test(head)) return true;
  const line = firstLine(head);
  return (ROUND_OFFSET.test(line.first) && standsApart(line)) || countsItsBytes(line);
}

/** Whether the first group is no part of the grouping that follows it. */
function standsApart({ first, gap, second, rest }: FirstLine): boolean {
  if (OD_OFFSET_DIGITS.includes(first.length)) return true;
  // Where hex is cut into groups of one size, the last may be shorter.
  const isShortLast = second.length < first.length && rest.trim() === '' && gap === ' ';
  return second.length !== first.length && !isShortLast;
}

/** In any dump, the next line begins as many bytes on as this one holds. */
function countsItsBytes({ first, second, rest, below }: FirstLine): boolean {
  if (first.length < SHORTEST_OFFSET || below.length !== first.length) return false;
  const held = (second + rest).replace(/\s/g, '').length / 2;
  // Among groups of one size that could be chance, so there the line must be as long as a dump's.
  if (second.length === first.length && held % DUMP_LINE_UNIT !== 0) return false;
  return parseInt(below, 16) - parseInt(first, 16) === held;
}
