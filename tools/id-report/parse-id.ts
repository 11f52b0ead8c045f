import { FixedBytes } from 'fixed-bytes';

/** Returns the width in bytes of the id in `text`, or 0 if `text` is not an id. */
export function idWidth(text: string | undefined): number {
  return FixedBytes.tryFrom(text)?.length ?? 0;
}

/** Parses `text` as lenient hex. The error for invalid text starts with the line number. */
export function parseId(text: string, lineNumber: number): FixedBytes {
  try {
    if (hasNoDigits(text)) throw new Error('expected an id, got no digits');
    return FixedBytes.from(text);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^input: /, '');
    throw new Error(`line ${lineNumber}: ${reason}`, { cause });
  }
}

/** Matches whitespace with at most a prefix, such as ` 0x `, which would parse as an empty value. */
function hasNoDigits(text: string): boolean {
  return /^\s*(?:0x)?\s*$/i.test(text);
}
