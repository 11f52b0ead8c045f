import { FixedBytes } from 'fixed-bytes';

/** Except at the start of a row, shorter hex is more likely a number, or one group of an id. */
export const MIN_WIDTH = 4;

/** Hex without a letter may be a decimal number. */
export function hasHexLetter(text: string): boolean {
  return /[a-f]/i.test(text);
}

/**
 * Returns whether `text`, in a row that may be a comment or a title, has the width of the file's ids
 * or looks like an id by itself. In a table of hashes, the date in `# exported,20240115` does neither.
 */
export function fitsColumn(text: string, width: number): boolean {
  return idWidth(text) === width || isLikelyId(text) || padGroups(text, width) !== undefined;
}

/** Reads an address such as `2:0:5e`, which is valid hex only if its width is known. */
function padGroups(text: string, width: number): FixedBytes | undefined {
  if (width < 2 || text.split(/[:-]/).length !== width) return undefined;
  return FixedBytes.tryFrom(text, width);
}

export function isLikelyId(text: string): boolean {
  return idWidth(text) >= MIN_WIDTH && hasHexLetter(text);
}

/** Returns the width in bytes of the id in `text`, or 0 if `text` is not an id. */
export function idWidth(text: string): number {
  const width = FixedBytes.tryFrom(text)?.length ?? 0;
  return width > 0 && !hasColumns(text) ? width : 0;
}

/** Lenient hex allows `c0ffee 12` and `c0ffee⇥12⇥34`, but in a file these are several columns. */
function hasColumns(hex: string): boolean {
  const groups = splitGroups(hex);
  return !haveSameShape(groups) && (groups.length === 2 || hex.trim().includes('\t'));
}

export function hasEvenGroups(hex: string): boolean {
  return haveSameShape(splitGroups(hex));
}

/** Returns the groups that whitespace separates, or none if `hex` has no whitespace inside it. */
export function splitGroups(hex: string): string[] {
  if (!/\S\s+\S/.test(hex)) return [];
  return hex.replace(/0x|<Buffer/gi, '').match(/[\da-f][\w:.-]*/gi) ?? [];
}

/** `c0:ff:ee` and `12345678` differ in shape. In a C array, a single digit is a byte. */
export function haveSameShape(groups: string[]): boolean {
  const shapeOf = (group: string): string | number =>
    /\W/.test(group) ? group.replace(/\w/g, '0') : Math.max(2, group.length);
  const first = shapeOf(groups.at(0) ?? '');
  return groups.every((group) => shapeOf(group) === first);
}

/** Parses lenient hex, or throws with the line number. `width` is that of the file's ids, if known. */
export function parseId(text: string, lineNumber: number, width = 0): FixedBytes {
  try {
    const id = FixedBytes.from(text);
    // Whitespace, or a prefix such as `0x` alone, is valid hex for the empty value.
    if (id.length === 0) throw new Error('expected an id, got no digits');
    if (hasColumns(text)) throw new Error('expected one id, got groups of different sizes');
    return id;
  } catch (cause) {
    const padded = padGroups(text, width);
    if (padded) return padded;
    const reason = (cause as Error).message.replace(/^input: /, '');
    throw new Error(`line ${lineNumber}: ${reason}`, { cause });
  }
}
