// The advice for a bad line that comes before any id. Such a line is probably not a damaged id: the
// caller has passed a path, or a file with a header or with another layout.

export interface BadLine {
  readonly text: string;
  readonly lineNumber: number;
  readonly hasOneField: boolean;
  /** Whether the whole source is a string with no line break. */
  readonly mayBePath: boolean;
}

/** Returns the text to append to the error message. `width` is the width of the ids. */
export function adviceBeforeFirstId(
  { text, lineNumber, hasOneField, mayBePath }: BadLine,
  width: number,
): string {
  // A line such as `tool.tgz=c0ff` is not a header, so skipping it would only lose its id.
  const containsId = hasOneField && text.split(/[^\da-f]/i).some((run) => run.length === width * 2);
  return [
    mayBePath &&
      'a string is read as the text itself, so a path needs a stream, such as fs.createReadStream(path)',
    'to extract the id from such a line, pass an otherLine function',
    !mayBePath && !containsId && `if it is a header, pass { skip: ${lineNumber} }`,
    !hasOneField &&
      'if the ids are not in the first column, parse the rows and pass the ids to FixedBytesIndex.fromAsync',
  ]
    .map((advice) => (advice ? `; ${advice}` : ''))
    .join('');
}
