// Finds the rows above the first id, and checks that they are a header and not damaged ids.

import type { Candidate } from './candidates.js';
import { hasEvenGroups, hasHexLetter, idWidth, fitsColumn, parseId } from './parse-id.js';
import { type Row, filledCells, idText, lineOfCell } from './row.js';
import { dataRows, rowsFromFirstData } from './sample.js';

/** Names of algorithms that consist mostly of hex digits, such as `ed25519` and `sha3-256`. */
const ALGORITHM = /^((ed|x)(25519|448)|3des|(aes|base|crc|ecdsa|md|sha)[\d_-]{0,5}c?)$/i;
/** A short number and a word, such as `2fa_code`. One wrong character is only a typing error. */
const NUMBERED_WORD = /^[1-9]\d{0,2}-?(?=(?:[a-f ]*[g-z_]){2})[a-z_ ]{3,}$/i;

export interface Header {
  /** The rows of titles and column names. Empty if the file has no header. */
  readonly rows: Row[];
  /** The text that each of these rows has in the column of ids. */
  readonly cells: string[];
  /** How many lines come before the first id, including blank lines and comments. */
  readonly rowCount: number;
}

export function findHeader({ sample, column, ids, width }: Candidate): Header {
  const textOf = (row: Row): string => idText(row.cells, sample.delimiter, column);
  const middleId = ids[ids.length >> 1];
  const firstId = rowsFromFirstData(sample).find((row) => {
    const text = textOf(row);
    if (row.type !== 'data' || idWidth(text) === 0) return fitsColumn(text, width);
    // Uneven groups may also be a title, such as `24 12 2024`.
    return hasEvenGroups(text) || hasHexLetter(text) || looksLikeDamagedId(text, middleId);
  });
  const rowCount = firstId ? firstId.lineNumber - 1 : 0;
  const rows = dataRows(sample).filter((row) => row.lineNumber <= rowCount);
  return { rows, cells: rows.map(textOf), rowCount };
}

/** `name` is a column's name in the header, or its number counted from 1. */
export function hasName(candidate: Candidate, name?: string): boolean {
  if (name === undefined) return false;
  const names = [`${candidate.column + 1}`, ...findHeader(candidate).cells];
  return names.some((each) => isSameName(each, name));
}

function isSameName(cell: string, name?: string): boolean {
  return cell.trim().toLowerCase() === name?.toLowerCase();
}

export function hasNameForEachCell(candidate: Candidate): boolean {
  // An underline has no letters, and a row with hex in it, such as `zz ff ee`, is a damaged id.
  const rows = findHeader(candidate).rows.filter(({ cells }) => /\p{L}/u.test(cells.join()));
  const names = filledCells(rows.at(-1));
  if (names.length < 2 || names.some(idWidth)) return false;
  return candidate.rows.some((row) => filledCells(row).length === names.length);
}

/** Throws if skipping the header would silently drop an id. `name` is the value of `--column`. */
export function checkHeader(candidate: Candidate, name?: string): void {
  const { rows, cells } = findHeader(candidate);
  rows.forEach((row, i) => {
    if (row.quoteError) throw new Error(row.quoteError);
    if (isSameName(cells[i], name) || !looksLikeDamagedId(cells[i], candidate.ids[0])) return;
    // The cell is not valid hex, so parsing it throws an error that says why.
    parseId(cells[i], lineOfCell(row, candidate.column));
  });
}

/** Returns whether `text` is more likely a mistyped id, similar to `id`, than a column's name. */
export function looksLikeDamagedId(text: string, id: string): boolean {
  if (ALGORITHM.test(text.trim()) || NUMBERED_WORD.test(text.trim())) return false;
  // 8 hex digits at the start, as in `9f86d081x`, or 16 anywhere, as in `g9f86d081884c7d65`.
  if (/^[\da-f]{8}|[\da-f]{16}/i.test(text)) return true;
  const isAsLongAsId = text !== '' && Math.abs(text.trim().length - id.trim().length) <= 1;
  // At least three quarters are hex digits and separators, as in `c0:ff:eg`.
  const isMostlyHex = text.replace(/[^\da-f :-]/gi, '').length >= text.length * 0.75;
  return isAsLongAsId && (isMostlyHex || /^\d/.test(text));
}
