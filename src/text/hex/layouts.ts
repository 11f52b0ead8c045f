// Recognises the output of checksum tools and hex dumps, in which only part of each line is data.
// Both exported functions take the normalised start of the text: see `Rule` in `rules.ts`.

/** The digits in an MD5 and a SHA-512 digest. Other common digests lie between, in whole 32-bit words. */
const MIN_DIGEST_DIGITS = 32;
const MAX_DIGEST_DIGITS = 128;
const WORD_DIGITS = 8;

/** The digits in a 64-bit checksum, such as xxHash. */
const MIN_CHECKSUM_DIGITS = 16;

/** The offsets that `od` prints, like its octal words, have 6 or 7 digits. Hex data is not grouped that way. */
const OD_OFFSET_DIGITS = [6, 7];
const MIN_OFFSET_DIGITS = 4;

/** The number of bytes in a line of a dump is a multiple of this. */
const DUMP_LINE_UNIT = 8;

/**
 * xxd, gdb, lspci and tcpdump, as in `0010: c0ff`. One of the first two lines has a word, a colon, a
 * space, and then a word with no colon after it.
 */
const OFFSET_WITH_COLON = /^(?!..: ..$)(.*\r?\n\s*)?\w+:[ \t]+\w+\b(?!:)/;

/** `hexdump -C` and Wireshark, as in `0010 c0 ff`: a long group followed by single bytes. */
const OFFSET_BEFORE_BYTES = /^\w{4,}(\s+\w\w?\b){2}/;

/** The first offsets of a dump start with zeros and end with a zero, as in `000010`. */
const ROUND_OFFSET = /^00\w+0$/;

/** Both layouts contain whitespace. Most invalid text does not, and this test is much cheaper than the others. */
const WHITESPACE = /\s/;

/** The parts of the first line. All are empty unless the line has more text after its first group. */
interface FirstLine {
  readonly firstGroup: string;
  /** The spaces and tabs after the first group. */
  readonly gap: string;
  /** The hex digits after the gap. */
  readonly secondGroup: string;
  /** The remainder of the line. */
  readonly rest: string;
  /** The first group of the next line. */
  readonly nextLineGroup: string;
}

function parseFirstLine(head: string): FirstLine {
  const [, firstGroup = '', gap = '', secondGroup = '', rest = '', nextLineGroup = ''] =
    /^([\da-f]+)([ \t]+)(?=\S)([\da-f]*)(.*)\s*(\w*)/.exec(head) ?? [];
  return { firstGroup, gap, secondGroup, rest, nextLineGroup };
}

/** Returns `true` for a digest followed by a file name, as `sha256sum` prints. */
export function isChecksumLine(head: string): boolean {
  if (!WHITESPACE.test(head)) return false;
  const { firstGroup, gap, secondGroup } = parseFirstLine(head);
  const digits = firstGroup.length;
  const isDigest =
    digits >= MIN_DIGEST_DIGITS && digits <= MAX_DIGEST_DIGITS && digits % WORD_DIGITS === 0;
  const groupsAreEqual = secondGroup.length === digits;
  if (gap !== ' ') return isDigest || (digits >= MIN_CHECKSUM_DIGITS && !groupsAreEqual);
  // 32 digits, one space and more digits could be an MD5 line, but is as likely to be one long value.
  const mayBeLongValue = digits === MIN_DIGEST_DIGITS && secondGroup !== '';
  return isDigest && !groupsAreEqual && !mayBeLongValue;
}

/** Returns `true` if the lines start with the offset column of a hex dump. */
export function hasOffsetColumn(head: string): boolean {
  if (!WHITESPACE.test(head)) return false;
  if (OFFSET_WITH_COLON.test(head) || OFFSET_BEFORE_BYTES.test(head)) return true;
  const line = parseFirstLine(head);
  return (
    (ROUND_OFFSET.test(line.firstGroup) && firstGroupDiffers(line)) || offsetAdvancesByLine(line)
  );
}

/** Returns `true` if the first group does not fit the way that the rest of the line is grouped. */
function firstGroupDiffers({ firstGroup, gap, secondGroup, rest }: FirstLine): boolean {
  if (OD_OFFSET_DIGITS.includes(firstGroup.length)) return true;
  // When hex is split into groups of one size, the last group may be shorter.
  const isShortLastGroup =
    secondGroup.length < firstGroup.length && rest.trim() === '' && gap === ' ';
  return secondGroup.length !== firstGroup.length && !isShortLastGroup;
}

/** In a dump, the next line's offset is this line's offset plus the number of bytes in this line. */
function offsetAdvancesByLine({
  firstGroup,
  secondGroup,
  rest,
  nextLineGroup,
}: FirstLine): boolean {
  if (firstGroup.length < MIN_OFFSET_DIGITS || nextLineGroup.length !== firstGroup.length)
    return false;
  const bytesInLine = (secondGroup + rest).replace(/\s/g, '').length / 2;
  // If all groups have the same size, the match could be chance. Then also require a typical line length.
  if (secondGroup.length === firstGroup.length && bytesInLine % DUMP_LINE_UNIT !== 0) return false;
  return parseInt(nextLineGroup, 16) - parseInt(firstGroup, 16) === bytesInLine;
}
