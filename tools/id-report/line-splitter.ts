import { StringDecoder } from 'node:string_decoder';

/** The most characters in a line, or in a row of several lines. It bounds the memory for a row. */
export const MAX_LINE_LENGTH = 8_000_000;
export const LINE_LIMIT = 'the limit of 8,000,000 characters';

/** The chunks of a file, each with the lines that it completes. */
export type TextChunks = AsyncIterable<[bytes: Buffer, lines: string[]]>;

/**
 * Splits UTF-8 text into lines that end with LF, CRLF or CR, and removes a byte-order mark. The text
 * arrives in chunks, which may end in the middle of a line, a CRLF or a character. Throws as soon as
 * a line is too long, without waiting for its end.
 */
export async function* splitLines(source: AsyncIterable<Buffer>): TextChunks {
  const decoder = new StringDecoder();
  let unfinishedLine = '';
  let lineCount = 0;
  // What to drop from the start of the next text: a byte-order mark, or the LF of a split CRLF.
  let ignoredPrefix = '\ufeff';
  for await (const bytes of source) {
    const decoded = decoder.write(bytes);
    const text = decoded[0] === ignoredPrefix ? decoded.slice(1) : decoded;
    if (decoded !== '') ignoredPrefix = text.endsWith('\r') ? '\n' : '';

    // Only the new text is searched. Searching the unfinished line again would take quadratic time.
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    lines[0] = unfinishedLine + lines[0];
    if (unfinishedLine.length + text.length > MAX_LINE_LENGTH) checkLengths(lines, lineCount + 1);
    unfinishedLine = lines.pop() ?? '';
    lineCount += lines.length;
    yield [bytes, lines];
  }
  const lastLine = unfinishedLine + decoder.end();
  if (lastLine !== '') yield [Buffer.alloc(0), [lastLine]];
}

function checkLengths(lines: string[], firstLineNumber: number): void {
  const index = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (index < 0) return;
  throw new Error(`line ${firstLineNumber + index}: the line is longer than ${LINE_LIMIT}`);
}
