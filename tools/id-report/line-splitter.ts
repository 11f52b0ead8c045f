import { StringDecoder } from 'node:string_decoder';

/** The chunks of a file, each with the lines that it completes. */
export type TextChunks = AsyncIterable<[bytes: Buffer, lines: string[]]>;

/**
 * Splits UTF-8 text into lines that end with LF, CRLF or CR, and removes a byte-order mark. The text
 * arrives in chunks, which may end in the middle of a line, a CRLF or a character.
 */
export async function* splitLines(source: AsyncIterable<Buffer>): TextChunks {
  const decoder = new StringDecoder();
  let unfinishedLine = '';
  // What to drop from the start of the next text: a byte-order mark, or the LF of a split CRLF.
  let ignoredPrefix = '\ufeff';
  for await (const bytes of source) {
    const decoded = decoder.write(bytes);
    const text = decoded[0] === ignoredPrefix ? decoded.slice(1) : decoded;
    if (decoded !== '') ignoredPrefix = text.endsWith('\r') ? '\n' : '';

    // Only the new text is searched. Searching the unfinished line again would take quadratic time.
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    lines[0] = unfinishedLine + lines[0];
    unfinishedLine = lines.pop() ?? '';
    yield [bytes, lines];
  }
  const lastLine = unfinishedLine + decoder.end();
  if (lastLine !== '') yield [Buffer.alloc(0), [lastLine]];
}
