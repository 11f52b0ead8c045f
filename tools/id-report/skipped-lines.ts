// The lines that hold no id and are not an error. This repeats the rule of `FixedBytesIndex.fromLines`,
// except that `fromLines` treats a few more invisible characters as whitespace.

/** Matches whitespace, invisible characters, and a spreadsheet's empty row, such as `"",,`. */
export function isBlank(line: string): boolean {
  return line === '' || /^[\s\u200b-\u200f"',;:|]*$/.test(line);
}

/** Matches `# a comment`, `####` and `#` alone, but not a spreadsheet's `#N/A`. */
export function isComment(line: string): boolean {
  return /^\s*#(?:[\s#]|$)/.test(line);
}

export function isSkipped(line: string): boolean {
  return !/^\w/.test(line) && (isBlank(line) || isComment(line)); // The first test is for speed.
}
