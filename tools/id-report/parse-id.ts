import { FixedBytes } from 'fixed-bytes';

/** In a column other than the first, shorter hex is more likely a number, or one group of an id. */
export const MIN_WIDTH_IN_LATER_COLUMN = 4;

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
  const width = idWidth(text);
  return width === tableWidth || (width >= MIN_WIDTH_IN_LATER_COLUMN && hasHexLetter(text));
}

/** Returns the width in bytes of the id in `text`, or 0 if `text` is not an id. */
export function idWidth(text: string | undefined): number {
  return FixedBytes.tryFrom(text)?.length ?? 0;
}

/** Parses `text` as lenient hex. The error for invalid text starts with the line number. */
export function parseId(text: string, lineNumber: number): FixedBytes {
  try {
    const id = FixedBytes.from(text);
    // Whitespace, or a prefix such as `0x` alone, is valid hex for the empty value.
    if (id.length === 0) throw new Error('expected an id, got no digits');
    return id;
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^input: /, '');
    throw new Error(`line ${lineNumber}: ${reason}`, { cause });
  }
}
