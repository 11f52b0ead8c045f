// Cuts a text, which comes in pieces, into lines.

import { isIterable, isObject } from '../../../checks/types.js';
import { isBranded } from '../../../input/brand.js';
import { type BytesLike, borrowBytes } from '../../../input/bytes.js';
import { stringFromCodeUnits } from '../../../text/ascii.js';
import { CodeUnitDecoder, type CodeUnits, codeUnitsOf, decodeUtf8 } from '../../../text/unicode.js';
import {
  BLOCK_LENGTH,
  CR,
  LF,
  type Place,
  afterLineEnd,
  lineEnd,
  readHexLines,
  stageBlock,
} from './hex-fast-path.js';
import type { LineRule } from './line-parser.js';
import type { Packer } from '../id-collector.js';
import { readsHex } from '../id-type.js';
import { type WebStream, asyncIterableOf, drain } from '../sources.js';

/** Some of a text's bytes. */
type Piece = Exclude<BytesLike, string>;

/** A whole text, its bytes, or pieces of its bytes, cut anywhere. */
export type LineSource = BytesLike | Iterable<Piece> | AsyncIterable<Piece> | WebStream<Piece>;

export async function readLines(source: unknown, packer: Packer, rule: LineRule): Promise<void> {
  // A callback of another load may have called this, while that load's block is in use.
  await Promise.resolve();
  const lines = new Lines(packer, rule);
  if (typeof source === 'string') {
    for (let at = 0; at < source.length; at += BLOCK_LENGTH) {
      lines.read(codeUnitsOf(source.slice(at, at + BLOCK_LENGTH)));
    }
  } else {
    const decoder = new CodeUnitDecoder();
    await drain(isWhole(source) ? [source] : source, 'source', (piece) => {
      const bytes = checkPiece(piece);
      for (let at = 0; at < bytes.length; at += BLOCK_LENGTH) {
        lines.read(decoder.decode(bytes.subarray(at, at + BLOCK_LENGTH)));
      }
    });
    lines.read(decoder.flush());
  }
  lines.finish();
}

/** Whether a source is the bytes themselves, and no series of pieces. */
function isWhole(source: unknown): boolean {
  if (Array.isArray(source)) return typeof source[0] === 'number';
  if (!isObject(source) || asyncIterableOf(source)) return false;
  return ArrayBuffer.isView(source) || isBranded(source) || !isIterable(source);
}

function checkPiece(piece: unknown): Uint8Array {
  if (typeof piece === 'string') {
    throw new TypeError(
      'each piece of source must be bytes, got a string; read a stream with no encoding, or give lines to FixedBytesIndex.fromAsync',
    );
  }
  return borrowBytes(piece, 'source', Infinity);
}

class Lines {
  readonly #packer: Packer;
  readonly #rule: LineRule;
  readonly #isHex: boolean;
  readonly #place: Place = { at: 0, lines: 0 };
  /** The line so far, with a character for each code unit. */
  #begun = '';
  #isUtf8 = false;
  /** Whether the last block ended with a CR, whose LF may begin the next. */
  #isAfterCr = false;

  constructor(packer: Packer, rule: LineRule) {
    this.#packer = packer;
    this.#rule = rule;
    this.#isHex = readsHex(packer.shape);
  }

  /** Takes at most a block of units, and keeps none of them. */
  read(units: CodeUnits): void {
    const { length } = units;
    if (length === 0) return;
    const place = this.#place;
    stageBlock(units);
    place.at = this.#isAfterCr && units[0] === LF ? 1 : 0;
    this.#isAfterCr = units[length - 1] === CR;
    this.#isUtf8 = units instanceof Uint8Array;
    while (place.at < length) {
      if (this.#isHex && this.#begun === '' && place.lines >= this.#rule.skip) {
        readHexLines(place, length, this.#packer);
        if (place.at >= length) return;
      }
      const end = lineEnd(place.at);
      this.#begun += stringFromCodeUnits(units.subarray(place.at, end));
      this.#rule.checkLength(this.#begun.length, place.lines + 1);
      if (end === length) return;
      place.at = afterLineEnd(end);
      this.#endLine();
    }
  }

  finish(): void {
    if (this.#begun !== '') this.#endLine();
  }

  #endLine(): void {
    const [units, number] = [this.#begun, ++this.#place.lines];
    const text = this.#isUtf8 ? decodeUtf8(units) : units;
    this.#begun = '';
    this.#rule.read(number === 1 ? text.replace(/^\ufeff/, '') : text, units.length, number);
  }
}
