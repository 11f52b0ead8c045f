import { StringDecoder } from 'node:string_decoder';

/**
 * Splits UTF-8 text into lines that end with LF, CRLF or CR, and removes a byte-order mark. The text
 * arrives in chunks, which may end in the middle of a line, a CRLF or a character.
 */
export class LineSplitter {
  readonly #decoder = new StringDecoder();
  #unfinishedLine = '';
  /** What to drop from the start of the next text: a byte-order mark, or the LF of a split CRLF. */
  #ignoredPrefix = '\ufeff';

  /** Returns the lines that `chunk` completes. */
  push(chunk: Buffer): string[] {
    let text = this.#decoder.write(chunk);
    if (text === '') return [];
    if (text[0] === this.#ignoredPrefix) text = text.slice(1);
    this.#ignoredPrefix = text.endsWith('\r') ? '\n' : '';

    // Only the new text is searched. Searching the unfinished line again would take quadratic time.
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    lines[0] = this.#unfinishedLine + lines[0];
    this.#unfinishedLine = lines.pop() ?? '';
    return lines;
  }

  /** Returns the last line, if the text does not end with a line break. */
  end(): string[] {
    const line = this.#unfinishedLine + this.#decoder.end();
    return line === '' ? [] : [line];
  }
}
