// How tools lay out their lines around hex. Each test is given the first few lines, in lower case,
// without `0x`, and with plain spaces for no-break ones.

/** xxd, gdb, lspci and tcpdump: in one of the first two lines, a colon, a space, and no more colons. */
const LABELLED = /^(?!..: ..$)(.*\r?\n\s*)?\w+:[ \t]+\w+\b(?!:)/;

/** `hexdump -C` and Wireshark: a long group before single bytes. */
const BEFORE_BYTES = /^\w{4,}(\s+\w\w?\b){2}/;

/** The first group, the gap and the group after it, the rest of that line, and the next one's first. */
const FIRST_LINE = /^([\da-f]+)([ \t]+)(?=\S)([\da-f]*)(.*)\s*(\w*)/;

export function hasChecksumLine(head: string): boolean {
  const [, digest = '', gap, next = ''] = FIRST_LINE.exec(head) ?? [];
  const { length } = digest;
  const isDigest = length >= 32 && length <= 128 && length % 8 === 0;
  const differs = next.length !== length;
  // After one space, sixteen bytes are as likely to be the first group of a longer value.
  return gap === ' '
    ? isDigest && differs && (length > 32 || next === '')
    : isDigest || (length >= 16 && differs);
}

export function hasOffsets(head: string): boolean {
  const [, offset = '', gap, word = '', rest = '', next = ''] = FIRST_LINE.exec(head) ?? [];
  const { length } = offset;
  // In even groups, only the last can be shorter. od's offsets have six or seven digits, as its
  // octal words do, and no one groups hex so.
  const isLastOfEven = word.length < length && rest.trim() === '' && gap === ' ';
  const standsApart = length >> 1 === 3 || (word.length !== length && !isLastOfEven);
  // In any dump, the next line begins as many bytes on as this one holds. Among groups of one
  // size that could be chance, so there the line must be as long as a dump's.
  const held = (word + rest).replace(/\s/g, '').length / 2;
  const countsOn =
    length >= 4 &&
    next.length === length &&
    (word.length !== length || held % 8 === 0) &&
    parseInt(next, 16) - parseInt(offset, 16) === held;
  return (
    LABELLED.test(head) ||
    BEFORE_BYTES.test(head) ||
    (/^00\w+0$/.test(offset) && standsApart) ||
    countsOn
  );
}
