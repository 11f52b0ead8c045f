// The lines that hold no id and are not an error. `FixedBytesIndex.fromLines` skips the same lines.

/** Matches whitespace, invisible characters, and a spreadsheet's empty row, such as `"",,`. */
export function isBlank(line: string): boolean {
  return line === '' || /^[\s\u200b-\u200f"',;:|]*$/.test(line);
}

/** Matches `# a comment`, `####` and `#` alone, but not a spreadsheet's `#N/A`. */
export function isComment(line: string): boolean {
  return /^\s*#(?:[\s#]|$)/.test(line);
}

export function isSkipped(line: string): boolean {
  return isBlank(line) || isComment(line);
}
