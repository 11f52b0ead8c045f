// Reads one id from each line. Most lines are laid out as the one before, and are read straight
// from their bytes; any other becomes text, for the library to read or refuse.

import { FixedBytes } from 'fixed-bytes';
import { type Field, idField, isBlank, isDamagedId, isName } from './line.js';
import type { Pile, Piles } from './piles.js';

const [LF, CR, QUOTE, COMMA, SEMICOLON] = Buffer.from('\n\r",;');

/** The byte for each two hex digits, read as one big-endian number, or -1. */
const BYTE_OF_PAIR = new Int16Array(0x10000).fill(-1);
for (const high of '0123456789abcdefABCDEF') {
  for (const low of '0123456789abcdefABCDEF') {
    BYTE_OF_PAIR[Buffer.from(high + low).readUInt16BE()] = parseInt(high + low, 16);
  }
}

/** A line that is `before`, plain hex, `after`, and then other columns, other text or nothing. */
interface Layout {
  readonly pile: Pile;
  readonly before: Buffer;
  readonly after: Buffer;
  readonly rest: Field['rest'];
}

const LAYOUTS = {
  columns: /^("?(?:0x)?)([\da-f]+)("?[,;\t|]|"$)/i,
  text: /^((?:0x)?)([\da-f]+)( )/i,
  nothing: /^(\s*(?:0x)?)([\da-f]+)(\s*)$/i,
};

export class Reader {
  readonly #file: string;
  readonly #piles: Piles;
  readonly #note: (text: string) => void;
  #lineNumber = 0;
  #isFirst = true;
  /** A first line that is a header, unless the id after it shows it to be a damaged one. */
  #header: { text: string; lineNumber: number } | undefined;
  #layout: Layout | undefined;
  /** The line on which a quoted column began that has not ended, or zero. */
  #openQuote = 0;

  constructor(file: string, piles: Piles, note: (text: string) => void) {
    this.#file = file;
    this.#piles = piles;
    this.#note = note;
  }

  read(pieces: Iterable<Buffer>): void {
    let unfinished: Buffer[] = [];
    for (const piece of pieces) {
      // A CR at the very end may be half of a CRLF.
      const end = Math.max(piece.lastIndexOf(LF), piece.subarray(0, -1).lastIndexOf(CR)) + 1;
      if (end > 0) {
        this.#readLines(Buffer.concat([...unfinished, piece.subarray(0, end)]));
        unfinished = [];
      }
      unfinished.push(Buffer.from(piece.subarray(end)));
    }
    this.#readLines(Buffer.concat([...unfinished, Buffer.of(LF)]));
    if (this.#openQuote > 0) {
      throw new Error(this.#about(this.#openQuote, 'expected a closing quote, got none'));
    }
    // A header alone is a bad line.
    if (this.#header) this.#idIn(this.#header.text, this.#header.lineNumber);
  }

  /** `lines` ends with a line end. */
  #readLines(lines: Buffer): void {
    const view = new DataView(lines.buffer, lines.byteOffset, lines.length);
    for (let start = 0; start < lines.length;) {
      this.#lineNumber++;
      let end =
        this.#openQuote > 0 ? this.#skipColumns(lines, start) : this.#readAlike(lines, view, start);
      if (end < 0) end = this.#readAsText(lines, start);
      start = end + (lines[end] === CR && lines[end + 1] === LF ? 2 : 1);
    }
  }

  /** Where the line ends, or -1 if it is not laid out as the one before. */
  #readAlike(lines: Buffer, view: DataView, start: number): number {
    if (this.#layout === undefined) return -1;
    const { pile, before, after, rest } = this.#layout;
    const { width, bytes, used } = pile;
    const digitsAt = start + before.length;
    const digitsEnd = digitsAt + width * 2;
    let end = digitsEnd + after.length;
    if (end >= lines.length || used + width > bytes.length) return -1;
    if (!holds(lines, start, before) || !holds(lines, digitsEnd, after)) return -1;
    if (!decode(bytes, used, view, digitsAt, width)) return -1;
    if (rest === 'nothing' && !isLineEnd(lines[end])) return -1;
    if (rest === 'text') end = lineEnd(lines, end);
    pile.used += width;
    return rest === 'columns' ? this.#skipColumns(lines, end) : end;
  }

  #readAsText(lines: Buffer, start: number): number {
    const end = lineEnd(lines, start);
    const line = lines.toString('utf8', start, end);
    if (isBlank(line)) return end;
    const { text, rest, restAt } = idField(line);
    // In its place in the line, so that a message gives the line's own index.
    const placed = ' '.repeat(line.lastIndexOf(text, restAt - text.length)) + text;
    if (this.#isFirst && isName(text))
      this.#header = { text: placed, lineNumber: this.#lineNumber };
    else this.#layout = layoutOf(line, this.#add(this.#idIn(placed, this.#lineNumber)), rest);
    this.#isFirst = false;
    if (rest !== 'columns') return end;
    return this.#skipColumns(
      lines,
      Math.min(end, start + Buffer.byteLength(line.slice(0, restAt))),
    );
  }

  #idIn(text: string, lineNumber: number): FixedBytes {
    try {
      const id = FixedBytes.from(text);
      if (id.length === 0) throw new Error('expected an id, got no digits');
      return id;
    } catch (error) {
      const cause = (error as Error).message.replace(/^input: /, '');
      throw new Error(this.#about(lineNumber, cause), { cause: error });
    }
  }

  #add(id: FixedBytes): Pile {
    if (this.#header) {
      const { text, lineNumber } = this.#header;
      if (isDamagedId(text, id.length)) this.#idIn(text, lineNumber);
      this.#note(this.#about(lineNumber, 'skipped as a header'));
      this.#header = undefined;
    }
    const pile = this.#piles.withRoom(id.length);
    pile.used = id.copyTo(pile.bytes, pile.used);
    return pile;
  }

  #about(lineNumber: number, text: string): string {
    return `${this.#file}, line ${lineNumber}: ${text}`;
  }

  /** Where the line ends. A quoted column may go on in the next. */
  #skipColumns(lines: Buffer, from: number): number {
    let at = from;
    for (; !isLineEnd(lines[at]); at++) {
      if (lines[at] !== QUOTE) continue;
      if (this.#openQuote === 0) {
        if (lines[at - 1] === COMMA || lines[at - 1] === SEMICOLON)
          this.#openQuote = this.#lineNumber;
      } else if (lines[at + 1] === QUOTE) at++;
      else this.#openQuote = 0;
    }
    return at;
  }
}

function layoutOf(line: string, pile: Pile, rest: Field['rest']): Layout | undefined {
  const parts = LAYOUTS[rest].exec(line);
  if (parts?.[2].length !== pile.width * 2) return undefined;
  return { pile, before: Buffer.from(parts[1]), after: Buffer.from(parts[3]), rest };
}

const isLineEnd = (code: number): boolean => code === LF || code === CR;

function lineEnd(lines: Buffer, from: number): number {
  let at = from;
  while (!isLineEnd(lines[at])) at++;
  return at;
}

function holds(lines: Buffer, at: number, part: Buffer): boolean {
  for (let i = 0; i < part.length; i++) if (lines[at + i] !== part[i]) return false;
  return true;
}

/** Writes `width` bytes, and says whether all their digits were hex. */
function decode(
  out: Uint8Array,
  to: number,
  digits: DataView,
  from: number,
  width: number,
): boolean {
  let seen = 0;
  for (let i = 0; i < width; i++)
    seen |= out[to + i] = BYTE_OF_PAIR[digits.getUint16(from + i * 2)];
  return seen >= 0;
}
