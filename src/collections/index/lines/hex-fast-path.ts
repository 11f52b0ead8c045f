// The fast path of `fromLines`. It decodes lines that start with plain hex or a UUID directly from
// their code units, without creating a string (benchmark: `file: fromLines`).
//
// The splitter copies one block of the text into the buffer below, followed by an LF. That LF is a
// sentinel: it stops every scan, so the loops need no bounds check. `readHexLines` then decodes line
// after line. It stops at the first line that has another form or continues in the next block, and
// leaves that line to line-parser.ts.
//
// line-parser.ts defines which id a line contains. The fast path may leave any line to that parser.
// When the fast path decodes a line itself, the result must be the id that the parser would return.
// The fuzz tests check that the two agree.

import { dataView } from '../../../kernels/bytes.js';
import { decodeHexAscii } from '../../../text/hex/digits.js';
import { DASH, NIL_UUID, decodeUuidAscii } from '../../../text/hex/uuid-layout.js';
import type { CodeUnits } from '../../../text/unicode.js';
import type { IdSink } from '../id-collector.js';
import { DELIMITERS, QUOTES } from './line-parser.js';

/**
 * The most code units in a block. It is the default chunk size of a Node.js file stream. It is also
 * far below the limit on the length of a line, so the fast path need not check that limit.
 */
export const BLOCK_UNITS = 1 << 16;

export const LF = 0x0a;
export const CR = 0x0d;
const SPACE = 0x20;
const DIGIT_ZERO = 0x30;
const LOWERCASE_X = 0x78;

const UUID_BYTES = 16;
const UUID_FIRST_DASH_INDEX = 8;

// These buffers are module constants because V8 indexes a constant array with fewer checks. All
// loads share them. Nothing is awaited while a block is being read, so the only code that can
// overwrite the block is a load that a callback starts. `restoreBlock` handles that case.

/** Has room for a block, one byte that the decoder kept until it knew the encoding, and the LF. */
const block = new Uint8Array(BLOCK_UNITS + 2);
const blockView = dataView(block);
/** Writing through this view turns a UTF-16 unit above 255 into 255, which no rule here accepts. */
const clampedBlock = new Uint8ClampedArray(block.buffer);
/** The ids decoded from the block. Each of their bytes comes from two digits. */
const decodedIds = new Uint8Array(BLOCK_UNITS / 2);
const decodedIdsView = dataView(decodedIds);

/** Returns a table that has 1 at the code of each of `characters`, and 0 elsewhere. */
const characterTable = (characters: string): Uint8Array =>
  new Uint8Array(256).map((_, code) => Number(characters.includes(String.fromCharCode(code))));
const IS_QUOTE = characterTable(QUOTES);
const ENDS_FIELD = characterTable(` \t\r\n${DELIMITERS}`);

/** How far a load has read. */
export interface Cursor {
  /** The offset of the next unread code unit in the block. */
  offset: number;
  /** The number of complete lines that have been read, in this and all earlier blocks. */
  lineCount: number;
}

/** Identifies the current contents of `block`. */
let blockVersion = 0;

/**
 * Copies a block into the shared buffer, which the other functions in this file read. Returns a
 * version number to pass to `restoreBlock`.
 */
export function setBlock(units: CodeUnits): number {
  (units instanceof Uint8Array ? block : clampedBlock).set(units);
  block[units.length] = LF;
  return ++blockVersion;
}

/** Copies a block again if another load has overwritten it, and returns its current version. */
export function restoreBlock(units: CodeUnits, version: number): number {
  return version === blockVersion ? version : setBlock(units);
}

/** Returns the offset of the next CR or LF, or the length of the block if there is none. */
export function findLineEnd(start: number): number {
  let offset = start;
  // The first comparison alone decides for every printable character.
  while (block[offset] > CR || (block[offset] !== LF && block[offset] !== CR)) offset++;
  return offset;
}

/**
 * Returns the offset after the LF, CR or CRLF at `lineEnd`. If a CR is the last unit of the block,
 * the sentinel LF is skipped with it, so the result is greater than the length of the block.
 */
export function skipLineEnd(lineEnd: number): number {
  return block[lineEnd] === CR && block[lineEnd + 1] === LF ? lineEnd + 2 : lineEnd + 1;
}

/** Adds the ids of as many complete lines as possible, and moves `cursor` past those lines. */
export function readHexLines(cursor: Cursor, blockLength: number, sink: IdSink): void {
  const { width } = sink.idType;
  let { offset } = cursor;
  let decodedBytes = 0;
  while (offset < blockLength) {
    const fieldEnd = decodeFirstField(offset, blockLength, decodedBytes, width);
    if (fieldEnd < 0) break;
    const lineEnd = findLineEnd(fieldEnd);
    if (lineEnd === blockLength) break;
    decodedBytes += width;
    offset = skipLineEnd(lineEnd);
  }
  if (decodedBytes > 0) sink.addRecords(decodedIds.subarray(0, decodedBytes));
  cursor.offset = offset;
  cursor.lineCount += decodedBytes / width;
}

/**
 * Decodes the id at the start of a line into `decodedIds`, and returns the offset after its field.
 * The id may have spaces before it, quotes around it and a `0x` prefix. Returns -1 for any other
 * field, and for a field that reaches the end of the block.
 */
function decodeFirstField(
  lineStart: number,
  blockLength: number,
  targetOffset: number,
  width: number,
): number {
  let idStart = lineStart;
  while (block[idStart] === SPACE) idStart++;
  const quoteLength = IS_QUOTE[block[idStart]];
  idStart += quoteLength;
  const hasPrefix = block[idStart] === DIGIT_ZERO && block[idStart + 1] === LOWERCASE_X;
  if (hasPrefix) idStart += 2;
  const isUuid =
    width === UUID_BYTES && !hasPrefix && block[idStart + UUID_FIRST_DASH_INDEX] === DASH;
  const idEnd = idStart + (isUuid ? NIL_UUID.length : width * 2);
  const fieldEnd = idEnd + quoteLength;
  if (fieldEnd >= blockLength) return -1;

  const isValidId = isUuid
    ? decodeUuidAscii(blockView, idStart, decodedIdsView, targetOffset)
    : decodeHexAscii(blockView, idStart, decodedIdsView, targetOffset, width);
  const isQuoteClosed = quoteLength === 0 || IS_QUOTE[block[idEnd]] === 1;
  return isValidId && isQuoteClosed && ENDS_FIELD[block[fieldEnd]] === 1 ? fieldEnd : -1;
}
