import { FixedBytes } from 'fixed-bytes';

/** Except at the start of a row, shorter hex is more likely a number, or one group of an id. */
export const MIN_WIDTH = 4;

/** Hex without a letter may be a decimal number. */
export function hasHexLetter(text: string): boolean {
  return /[a-f]/i.test(text);
}

/**
 * Returns whether `text`, in a row that starts like a comment, is an id. It must have the width of
 * the table's ids, or be hex that could be chosen as a column of ids by itself. For example, the
 * date in the comment `# exported,20240115` is not an id in a table of hashes.
 */
export function isIdInComment(text: string, tableWidth: number): boolean {
  return idWidth(text) === tableWidth || isLikelyId(text);
}

export function isLikelyId(text: string): boolean {
  return idWidth(text) >= MIN_WIDTH && hasHexLetter(text);
}

/** Returns the width in bytes of the id in `text`, or 0 if `text` is not an id. */
export function idWidth(text: string): number {
  const width = FixedBytes.tryFrom(text)?.length ?? 0;
  return width > 0 && hasEvenGroups(text) ? width : 0;
}

/** Lenient hex allows `c0ffee 12`, but in a file that is an id and a number. */
function hasEvenGroups(hex: string): boolean {
  if (!/\S\s+\S/.test(hex)) return true;
  const groups = hex.replace(/0x|<Buffer/gi, '').match(/[\da-f][\w:.-]*/gi) ?? [];
  // `c0:ff:ee` and `12345678` differ in shape. In a C array, a single digit is a byte.
  return new Set(groups.map((group) => group.replace(/\w/g, '0').padStart(2, '0'))).size <= 1;
}

/** Parses `text` as lenient hex. The error for invalid text starts with the line number. */
export function parseId(text: string, lineNumber: number): FixedBytes {
  try {
    const id = FixedBytes.from(text);
    // Whitespace, or a prefix such as `0x` alone, is valid hex for the empty value.
    if (id.length === 0) throw new Error('expected an id, got no digits');
    if (!hasEvenGroups(text)) throw new Error('expected one id, got groups of different sizes');
    return id;
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^input: /, '');
    throw new Error(`line ${lineNumber}: ${reason}`, { cause });
  }
}
