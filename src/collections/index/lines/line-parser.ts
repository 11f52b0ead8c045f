// The one rule for a line: which id it holds, whether it is skipped, and why it is refused.

import { checkCount, checkFunction, readOption } from '../../../checks/arguments.js';
import { outOfRangeError } from '../../../checks/errors.js';
import { Failure } from '../../../checks/failure.js';
import { tryExactWidth } from '../../../endian/width.js';
import type { BytesLike } from '../../../input/bytes.js';
import { maxTextLength } from '../../../kinds/kind-text.js';
import { isWhitespace, trimWhitespace } from '../../../text/whitespace.js';
import type { Packer } from '../id-collector.js';
import { readId } from '../id-type.js';

/** What `fromLines` does with lines that hold no id. */
export interface LineOptions {
  /** How many lines to skip at the start, such as a header. Blank lines and comments count. */
  readonly skip?: number | undefined;
  /** Gets each other line with no id, and its number from 1. It returns the id, or `undefined` to skip it. */
  readonly otherLine?: ((text: string, number: number) => BytesLike | undefined) | undefined;
}

/** How much longer than its id a line may be. */
const MOST_BESIDE_ID = 1 << 20;

export const QUOTES = `"'`;
/** With white space, these end a field. */
export const MARKS = ',;:|';

const FIELD_END = new RegExp(`[\\s${MARKS}]|$`);
const COMMENT = /^#(?:[\s#]|$)/;

/** The index of the first character that is no blank, and none of `others`. */
function skipAll(text: string, others: string): number {
  let i = 0;
  while (i < text.length && (isWhitespace(text, i) || others.includes(text[i]))) i++;
  return i;
}

/** The text without blanks around it, and without quotes if it begins with one. */
function unquoted(text: string): string {
  const bare = trimWhitespace(text);
  const start = skipAll(bare, QUOTES);
  let end = bare.length;
  while (
    start > 0 &&
    end > start &&
    (isWhitespace(bare, end - 1) || QUOTES.includes(bare[end - 1]))
  )
    end--;
  return bare.slice(start, end);
}

function firstField(line: string): string {
  const start = skipAll(line, QUOTES);
  return unquoted(line.slice(0, start + line.slice(start).search(FIELD_END)));
}

export class LineRule {
  readonly skip: number;
  readonly #packer: Packer;
  readonly #otherLine: LineOptions['otherLine'];

  constructor(packer: Packer, options: unknown) {
    const [skip = 0, otherLine] = [readOption(options, 'skip'), readOption(options, 'otherLine')];
    if (otherLine !== undefined) checkFunction(otherLine, 'otherLine');
    this.skip = checkCount(skip, 'skip');
    this.#packer = packer;
    this.#otherLine = otherLine as LineOptions['otherLine'];
  }

  /** Refuses a line of `length` code units. Before its id is known, that may be of any form. */
  checkLength(
    length: number,
    number: number,
    idLength = maxTextLength(this.#packer.shape.width),
  ): void {
    if (length - idLength > MOST_BESIDE_ID) {
      throw outOfRangeError(`line ${number}`, 'at most 1 MiB longer than its id', 'more');
    }
  }

  /** Adds the line's id, if it has one. `length` is the line's in code units. */
  read(line: string, length: number, number: number): void {
    const isSkipped =
      number <= this.skip ||
      skipAll(line, QUOTES + MARKS) === line.length ||
      COMMENT.test(trimWhitespace(line));
    const [text, id] = isSkipped ? [] : this.#idIn(line, `line ${number}`);
    const isId = id instanceof Uint8Array;
    this.checkLength(length, number, isId ? text?.length : this.#packer.shape.width * 2);
    if (isId) this.#packer.append(id);
    else if (id) this.#readOther(line, number, id);
  }

  /** The first field or else the whole line, and its bytes or why they are no id. */
  #idIn(line: string, name: string): [text: string, id: Uint8Array | Failure] {
    const { shape } = this.#packer;
    const read = (text: string): Uint8Array | Failure => {
      // An index in a message counts from where the text starts.
      const start = line.indexOf(text);
      const called = start > 0 ? `${name}, counted from index ${start}` : name;
      return tryExactWidth(readId(shape, text, called), shape.width, called);
    };
    const [field, whole] = [firstField(line), unquoted(line)];
    const inField = read(field);
    if (field === whole || !(inField instanceof Failure)) return [field, inField];
    const inWhole = read(whole);
    // A field of fewer than half the digits is more likely one group of an id than an id gone wrong.
    return inWhole instanceof Failure && field.length >= shape.width
      ? [field, inField]
      : [whole, inWhole];
  }

  #readOther(line: string, number: number, refusal: Failure): void {
    const otherLine = this.#otherLine;
    if (otherLine === undefined) {
      const advice = this.#packer.isEmpty() ? `; if it is a header, pass { skip: ${number} }` : '';
      throw new SyntaxError(refusal.buildMessage() + advice, refusal.options);
    }
    const id = otherLine(line, number);
    if (id !== undefined) this.#packer.add(id, `what otherLine returns for line ${number}`);
  }
}
