// Defines what one line of `fromLines` means.
//
// A line is skipped if it is within the first `skip` lines, has no content, or is a comment.
// Otherwise the parser tries to read an id from the first field (`c0ff,12`), and then from the whole
// line, because an id may itself contain spaces or delimiters (`c0 ff`, `c0:ff`). Exactly two fields
// of different sizes are columns, and are never joined. If both attempts fail, the line is passed to
// `otherLine`, or reported as a `SyntaxError`.

import { checkCount, checkFunction, readOption } from '../../../checks/arguments.js';
import { outOfRangeError } from '../../../checks/errors.js';
import { Failure, unwrapOrThrow } from '../../../checks/failure.js';
import type { BytesLike } from '../../../input/bytes.js';
import { maxTextLength } from '../../../kinds/kind-text.js';
import { isWhitespace, trimWhitespace } from '../../../text/whitespace.js';
import type { IdSink } from '../id-collector.js';
import { tryBorrowId } from '../id-type.js';
import { adviceBeforeFirstId } from './line-advice.js';
import { isTwoColumns } from './two-columns.js';

/** Tells `FixedBytesIndex.fromLines` what to do with lines that contain no id. */
export interface LineOptions {
  /**
   * The number of lines to skip at the start, such as a header. Empty lines and comments count
   * towards this number. The default is 0.
   */
  readonly skip?: number | undefined;
  /**
   * Handles a line that is not skipped and has no valid id, which would otherwise be a
   * `SyntaxError`. It receives the line and its number, counted from 1. Return the line's id, or
   * `undefined` to skip the line.
   */
  readonly otherLine?: ((text: string, number: number) => BytesLike | undefined) | undefined;
}

/**
 * How many code units a line may have in addition to its id. The limit keeps a file with no line
 * ends, such as a binary file, from being collected into one huge string.
 */
const MAX_EXTRA_UNITS = 1 << 20;

export const QUOTES = `"'`;
/** A field ends at one of these characters, or at whitespace. */
export const DELIMITERS = ',;:|';

const FIELD_END = new RegExp(`[\\s${DELIMITERS}]|$`);
/** Matches `# note`, `##` and `#`. It does not match `#N/A`, which stands for a missing id. */
const COMMENT = /^#(?:[\s#]|$)/;

/** The part of a line that was read as an id, and the result of reading it. */
interface ParsedId {
  readonly text: string;
  readonly result: Uint8Array | Failure;
}

function isWhitespaceOr(characters: string, text: string, index: number): boolean {
  return isWhitespace(text, index) || characters.includes(text[index]);
}

/** Returns the index of the first character that is neither whitespace nor one of `characters`. */
function skipWhitespaceAnd(characters: string, text: string): number {
  let index = 0;
  while (index < text.length && isWhitespaceOr(characters, text, index)) index++;
  return index;
}

/**
 * Removes the whitespace around the text. If the text starts with a quote, also removes the quotes
 * at both ends. Otherwise a closing quote is kept, because it may belong to the id, as in `X'c0ff'`.
 */
function unquote(text: string): string {
  const trimmed = trimWhitespace(text);
  const start = skipWhitespaceAnd(QUOTES, trimmed);
  if (start === 0) return trimmed;
  let end = trimmed.length;
  while (end > start && isWhitespaceOr(QUOTES, trimmed, end - 1)) end--;
  return trimmed.slice(start, end);
}

function firstField(line: string): string {
  const start = skipWhitespaceAnd(QUOTES, line);
  return unquote(line.slice(0, start + line.slice(start).search(FIELD_END)));
}

function isEmptyOrComment(line: string): boolean {
  return (
    skipWhitespaceAnd(QUOTES + DELIMITERS, line) === line.length ||
    COMMENT.test(trimWhitespace(line))
  );
}

function checkLineLength(lineUnits: number, idUnits: number, lineNumber: number): void {
  if (lineUnits - idUnits > MAX_EXTRA_UNITS) {
    throw outOfRangeError(`line ${lineNumber}`, 'at most 1 MiB longer than its id', 'more');
  }
}

export class LineParser {
  /** The number of lines to skip at the start. */
  readonly skipCount: number;
  readonly #sink: IdSink;
  readonly #otherLine: LineOptions['otherLine'];
  readonly #source: unknown;

  /** Validates `options`. The ids that the parser finds are added to `sink`. `source` is used only for advice in errors. */
  constructor(sink: IdSink, options: unknown, source: unknown) {
    const [skip = 0, otherLine] = [readOption(options, 'skip'), readOption(options, 'otherLine')];
    if (otherLine !== undefined) checkFunction(otherLine, 'otherLine');
    this.skipCount = checkCount(skip, 'skip');
    this.#sink = sink;
    this.#source = source;
    this.#otherLine = otherLine as LineOptions['otherLine'];
  }

  /**
   * Throws if a line that is still being read is already too long. Its id is not known yet, so the
   * check allows for the longest text that an id can have.
   */
  checkPartialLine(lineUnits: number, lineNumber: number): void {
    checkLineLength(lineUnits, maxTextLength(this.#sink.idType.width), lineNumber);
  }

  /** Adds the line's id, if it has one. `lineUnits` is the line's length before UTF-8 decoding. */
  parseLine(line: string, lineUnits: number, lineNumber: number): void {
    const hexIdUnits = this.#sink.idType.width * 2;
    if (lineNumber <= this.skipCount || isEmptyOrComment(line)) {
      checkLineLength(lineUnits, hexIdUnits, lineNumber);
      return;
    }
    const { text, result } = this.#findId(line, lineNumber);
    if (result instanceof Failure) {
      checkLineLength(lineUnits, hexIdUnits, lineNumber);
      this.#handleLineWithoutId(line, lineNumber, result);
    } else {
      checkLineLength(lineUnits, text.length, lineNumber);
      this.#sink.addRecords(result);
    }
  }

  /** Reads the first field as an id, or else the whole line. */
  #findId(line: string, lineNumber: number): ParsedId {
    const field = this.#parseId(firstField(line), line, lineNumber);
    if (!(field.result instanceof Failure)) return field;
    const wholeText = unquote(line);
    if (wholeText === field.text) return field;
    const whole = this.#parseId(wholeText, line, lineNumber);
    if (!(whole.result instanceof Failure)) {
      if (!isTwoColumns(wholeText) || this.#isTextOfKind(wholeText)) return whole;
      const { buildMessage } = field.result;
      const reason = 'two fields of different sizes are not joined into one id';
      return { ...field, result: new Failure(SyntaxError, () => `${buildMessage()}; ${reason}`) };
    }
    // Both attempts failed, so report the more helpful failure. A field with fewer than half the
    // digits of an id is more likely to be one group of a spaced id than a damaged id.
    return field.text.length >= this.#sink.idType.width ? field : whole;
  }

  /** A kind's own text is one id, even if its codec writes words of different sizes. */
  #isTextOfKind(text: string): boolean {
    return this.#sink.idType.kind?.tryReadStrict(text, 'line') instanceof Uint8Array;
  }

  #parseId(text: string, line: string, lineNumber: number): ParsedId {
    // An index in an error message is relative to `text`, so say where `text` starts in the line.
    const start = line.indexOf(text);
    const name = `line ${lineNumber}${start > 0 ? `, counted from index ${start}` : ''}`;
    return { text, result: tryBorrowId(this.#sink.idType, text, name) };
  }

  #handleLineWithoutId(line: string, lineNumber: number, failure: Failure): void {
    // A local variable, so that the callback does not receive the parser as `this`.
    const otherLine = this.#otherLine;
    if (otherLine === undefined) {
      throw new SyntaxError(
        failure.buildMessage() + this.#adviceFor(line, lineNumber),
        failure.options,
      );
    }
    const id = otherLine(line, lineNumber);
    if (id !== undefined) {
      const name = `the id that otherLine returned for line ${lineNumber}`;
      this.#sink.addRecords(unwrapOrThrow(tryBorrowId(this.#sink.idType, id, name)));
    }
  }

  #adviceFor(text: string, lineNumber: number): string {
    if (this.#sink.addedCount > 0) return '';
    const hasOneField = firstField(text) === unquote(text);
    const mayBePath = text === this.#source;
    return adviceBeforeFirstId(
      { text, lineNumber, hasOneField, mayBePath },
      this.#sink.idType.width,
    );
  }
}
