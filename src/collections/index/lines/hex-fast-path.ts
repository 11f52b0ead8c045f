// Reads lines that begin with plain hex or a UUID straight from their code units. It stops at any
// other line, and leaves that to the rule, which it must never contradict.

import { dataView } from '../../../kernels/bytes.js';
import { decodeHexAscii } from '../../../text/hex/digits.js';
import { DASH, NIL_UUID, decodeUuidAscii } from '../../../text/hex/uuid-layout.js';
import type { CodeUnits } from '../../../text/unicode.js';
import { MARKS, QUOTES } from './line-parser.js';
import type { Packer } from '../id-collector.js';

/** The most units at a time: as many as a Node stream gives, and far less than a line's limit. */
export const BLOCK_LENGTH = 1 << 16;

export const LF = 0x0a;
export const CR = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;
const X = 0x78;

// The loops name these constants, for which V8 makes fewer checks. They are in use only during one
// block, and nothing is awaited in between, so loads that run side by side can share them.

/** The block, a byte that was held back while the encoding was unknown, and an LF to stop every scan. */
const block = new Uint8Array(BLOCK_LENGTH + 2);
const blockView = dataView(block);
/** Through this, a unit above 255 becomes 255, which is no digit and no mark. */
const clampedBlock = new Uint8ClampedArray(block.buffer);
const ids = new Uint8Array(BLOCK_LENGTH / 2);
const idsView = dataView(ids);

const setOf = (characters: string): Uint8Array =>
  new Uint8Array(256).map((_, code) => Number(characters.includes(String.fromCharCode(code))));
const IS_QUOTE = setOf(QUOTES);
const ENDS_FIELD = setOf(` \t\r\n${MARKS}`);

/** Where a load stands in the block, and how many lines it has read. */
export interface Place {
  at: number;
  lines: number;
}

export function stageBlock(units: CodeUnits): void {
  (units instanceof Uint8Array ? block : clampedBlock).set(units);
  block[units.length] = LF;
}

/** The index of the next CR or LF, or the block's length. */
export function lineEnd(from: number): number {
  let at = from;
  while (block[at] > CR || (block[at] !== LF && block[at] !== CR)) at++;
  return at;
}

/** The index after the line end at `end`. It is past the block where a CR is last in it. */
export function afterLineEnd(end: number): number {
  return block[end] === CR && block[end + 1] === LF ? end + 2 : end + 1;
}

/** Packs the ids of as many whole lines as it can, and moves `place` past them. */
export function readHexLines(place: Place, length: number, packer: Packer): void {
  const { width } = packer.shape;
  let { at } = place;
  let used = 0;
  while (at < length) {
    const fieldEnd = decodeField(at, length, used, width);
    const end = fieldEnd < 0 ? length : lineEnd(fieldEnd);
    if (end === length) break;
    used += width;
    at = afterLineEnd(end);
  }
  if (used > 0) packer.append(ids.subarray(0, used));
  place.at = at;
  place.lines += used / width;
}

/** Writes a line's id to `ids`, and gives the end of its field, or -1. */
function decodeField(start: number, length: number, to: number, width: number): number {
  let at = start;
  while (block[at] === SPACE) at++;
  const quotes = IS_QUOTE[block[at]];
  at += quotes;
  const isPrefixed = block[at] === ZERO && block[at + 1] === X;
  if (isPrefixed) at += 2;
  const isUuid = width === 16 && !isPrefixed && block[at + 8] === DASH;
  const end = at + (isUuid ? NIL_UUID.length : width * 2);
  if (end + quotes >= length) return -1;
  const isId = isUuid
    ? decodeUuidAscii(blockView, at, idsView, to)
    : decodeHexAscii(blockView, at, idsView, to, width);
  const isClosed = quotes === 0 || IS_QUOTE[block[end]] === 1;
  return isId && isClosed && ENDS_FIELD[block[end + quotes]] === 1 ? end + quotes : -1;
}
