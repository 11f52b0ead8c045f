// Reads the source of `fromLines` and splits it into lines.
//
// The source arrives in chunks that may be cut anywhere, even inside a character or a CRLF. Each
// chunk is converted to code units (bytes for UTF-8, 16-bit units for UTF-16) and read in blocks of
// at most `BLOCK_UNITS`. Within a block, hex-fast-path.ts consumes as many lines as it can. The line
// at which it stops is turned into a string and passed to line-parser.ts, and then the fast path
// continues. A line that crosses the end of a block is kept as a string until its end arrives.

import { wrongTypeError } from '../../../checks/errors.js';
import { isIterable, isObject } from '../../../checks/types.js';
import { isBranded } from '../../../input/brand.js';
import { type BytesLike, borrowBytes } from '../../../input/bytes.js';
import { copy } from '../../../kernels/bytes.js';
import { stringFromCodeUnits } from '../../../text/ascii.js';
import { CodeUnitDecoder, type CodeUnits, codeUnitsOf, decodeUtf8 } from '../../../text/unicode.js';
import type { IdSink } from '../id-collector.js';
import { readsTextAsHex } from '../id-type.js';
import { readSource } from '../read-source.js';
import { type Series, type WebStream, isAsyncSource } from '../source-types.js';
import {
  BLOCK_UNITS,
  CR,
  type Cursor,
  LF,
  findLineEnd,
  readHexLines,
  restoreBlock,
  setBlock,
  skipLineEnd,
} from './hex-fast-path.js';
import type { LineParser } from './line-parser.js';

/** One chunk of a text's bytes. */
type Piece = Exclude<BytesLike, string>;

/** A text: a string, all its bytes, or a sequence of chunks of its bytes that may be cut anywhere. */
export type LineSource = BytesLike | Iterable<Piece> | AsyncIterable<Piece> | WebStream<Piece>;

const BYTE_ORDER_MARK = /^\ufeff/;

/** Reads every line of `source`, and adds the ids to `sink`. */
export async function readLines(source: unknown, sink: IdSink, parser: LineParser): Promise<void> {
  const splitter = new LineSplitter(sink, parser);
  if (typeof source === 'string') {
    splitter.readString(source);
  } else {
    await readSource(toChunks(source), {
      consume(chunk) {
        splitter.readBytes(borrowChunk(chunk));
      },
      snapshot: (chunk) => copy(borrowChunk(chunk)),
    });
  }
  splitter.flush();
}

/** Returns a sequence of chunks. If `source` is all the bytes of the text, it is the only chunk. */
function toChunks(source: unknown): Series<unknown> {
  if (isAsyncSource(source)) return source;
  if (isObject(source) && isWholeText(source)) return [source];
  if (isIterable(source)) return source;
  throw wrongTypeError('source', 'a string, bytes, or a stream or iterable of chunks', source);
}

function isWholeText(source: object): boolean {
  if (Array.isArray(source)) return typeof source[0] === 'number';
  if (ArrayBuffer.isView(source) || isBranded(source)) return true;
  // The other forms of bytes are an ArrayBuffer and the JSON of a Buffer. `borrowChunk` checks them.
  return !isIterable(source) && ('byteLength' in source || 'data' in source);
}

function borrowChunk(chunk: unknown): Uint8Array {
  // A string could be a chunk of the text or a line without its line end, so it is rejected.
  if (typeof chunk === 'string') {
    throw new TypeError(
      'each chunk of source must be bytes, got a string; open the stream without an encoding, or pass one string for each id to FixedBytesIndex.fromAsync',
    );
  }
  if (!isObject(chunk)) throw wrongTypeError('each chunk of source', 'bytes', chunk);
  return borrowBytes(chunk, 'source', Infinity);
}

export class LineSplitter {
  readonly #sink: IdSink;
  readonly #parser: LineParser;
  readonly #canUseFastPath: boolean;
  readonly #decoder = new CodeUnitDecoder();
  readonly #cursor: Cursor = { offset: 0, lineCount: 0 };
  /** The part of the current line that has been read, with one character for each code unit. */
  #partialLine = '';
  #isUtf8 = false;
  /** Whether the previous block ended with a CR. If so, an LF that starts this block belongs to it. */
  #endedWithCr = false;

  constructor(sink: IdSink, parser: LineParser) {
    this.#sink = sink;
    this.#parser = parser;
    this.#canUseFastPath = readsTextAsHex(sink.idType);
  }

  /** The number of complete lines that have been read. */
  get lineCount(): number {
    return this.#cursor.lineCount;
  }

  readString(text: string): void {
    for (let offset = 0; offset < text.length; offset += BLOCK_UNITS) {
      this.#readBlock(codeUnitsOf(text.slice(offset, offset + BLOCK_UNITS)));
    }
  }

  /** Reads the next chunk. It keeps no reference to `bytes`, so the caller may reuse that array. */
  readBytes(bytes: Uint8Array): void {
    for (let offset = 0; offset < bytes.length; offset += BLOCK_UNITS) {
      this.#readBlock(this.#decoder.decode(bytes.subarray(offset, offset + BLOCK_UNITS)));
    }
  }

  /** Parses the last line, if the text does not end with a line end. */
  flush(): void {
    this.#readBlock(this.#decoder.flush());
    if (this.#partialLine !== '') this.#completeLine();
  }

  #readBlock(units: CodeUnits): void {
    const { length } = units;
    if (length === 0) return;
    const cursor = this.#cursor;
    let blockVersion = setBlock(units);
    cursor.offset = this.#endedWithCr && units[0] === LF ? 1 : 0;
    this.#endedWithCr = units[length - 1] === CR;
    this.#isUtf8 = units instanceof Uint8Array;
    while (cursor.offset < length) {
      const isAtLineStart = this.#partialLine === '';
      if (this.#canUseFastPath && isAtLineStart && cursor.lineCount >= this.#parser.skipCount) {
        readHexLines(cursor, length, this.#sink);
        if (cursor.offset >= length) return;
      }
      const lineEnd = findLineEnd(cursor.offset);
      this.#partialLine += stringFromCodeUnits(units.subarray(cursor.offset, lineEnd));
      this.#parser.checkPartialLine(this.#partialLine.length, cursor.lineCount + 1);
      if (lineEnd === length) return;
      cursor.offset = skipLineEnd(lineEnd);
      this.#completeLine();
      // The parser may have called `otherLine` or a kind's codec, which may have run another load.
      blockVersion = restoreBlock(units, blockVersion);
    }
  }

  #completeLine(): void {
    const rawLine = this.#partialLine;
    const lineNumber = ++this.#cursor.lineCount;
    this.#partialLine = '';
    const decoded = this.#isUtf8 ? decodeUtf8(rawLine) : rawLine;
    const line = lineNumber === 1 ? decoded.replace(BYTE_ORDER_MARK, '') : decoded;
    this.#parser.parseLine(line, rawLine.length, lineNumber);
  }
}
