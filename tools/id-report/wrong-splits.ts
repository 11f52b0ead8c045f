// The rules of layout.ts that drop a delimiter, because it cuts a cell apart or joins several.

import type { Candidate } from './candidates.js';
import { groupScore, hasOnlyShortGroups, hasUuidGroups, wordsOf } from './groups.js';
import { findHeader, hasName, hasNameForEachCell } from './header.js';
import { MIN_WIDTH, hasEvenGroups, idWidth, isLikelyId } from './parse-id.js';
import { FREE_TEXT_DELIMITERS, LIST } from './row.js';

/** The end of a time or an address does not start a cell, as it would in `12:10:05 07 c0ffee01`. */
const TIME_AND_WORD = /(\b|T)[\da-f]{1,2}(:[\da-f]{2}){2}\s+\S/i;

/** Returns whether the delimiter separates groups that most lines join into an id: `c0:ff:ee`. */
export function splitsIds(candidate: Candidate, name?: string, list?: Candidate): boolean {
  const { delimiter, column, ids, rows, width } = candidate;
  const possibleTime = rows[0].cells.slice(column - 2, column + 1).join(':');
  if (delimiter === ':' && TIME_AND_WORD.test(possibleTime)) return true;
  if (hasSeparateCells(candidate, name, list)) return false;
  const separator = new RegExp(delimiter === ' ' ? '\\s' : `[${delimiter}]`);
  const joined = list?.ids.filter((id) => separator.test(id.trim())) ?? [];
  // A few lines in groups may stand among whole ids of the same width.
  if (column === 0 && joined.some((id) => idWidth(id) === width)) return true;
  if (joined.length * 2 < ids.length) return false;
  const widths = rows[0].cells.map(idWidth).filter(Boolean);
  if (delimiter !== ' ' || joined.every(hasEvenGroups)) return new Set(widths).size <= 1;
  return (width < MIN_WIDTH && widths[0] === widths[1]) || groupScore(joined, column) > 0;
}

/** Returns whether the header names each cell, or `--column` chooses among the cells. */
export function hasSeparateCells(candidate: Candidate, name?: string, list?: Candidate): boolean {
  if (hasNameForEachCell(candidate) && !isUnderTitle(candidate, list)) return true;
  if (!hasName(candidate, name)) return false;
  if (candidate.column > 0 || (name === '1' && candidate.width >= MIN_WIDTH)) return true;
  // Groups under a single name are one column, and so are the short groups of a MAC address.
  return findHeader(candidate).rows.at(-1)?.cells.length !== 1 && candidate.delimiter !== ':';
}

/** The words of a title, such as `Device ID`, do not name the groups of `c0ff ee01`. */
function isUnderTitle({ delimiter, column }: Candidate, list?: Candidate): boolean {
  if (delimiter !== ' ' || !list || list.width < MIN_WIDTH) return false;
  const id = list.ids[0].trim();
  // A wider gap aligns columns.
  if (id.includes('  ')) return false;
  return hasUuidGroups(id) || (hasOnlyShortGroups(id) && groupScore(list.ids, column) >= 0);
}

/** Returns whether the column is part of the name after a digest: `9f86…0a08  img,c0ffee01`. */
export function splitsFileNames(table: Candidate, name?: string, list?: Candidate): boolean {
  if (!FREE_TEXT_DELIMITERS.includes(table.delimiter) || table.column === 0) return false;
  if (hasName(table, name) || !list?.hasLetters || list.ids.length < table.ids.length) return false;
  const [firstCell] = table.rows[0].cells;
  if (/^\\?\w{16}\w* [ *]\S/.test(firstCell)) return true;
  // After one space, as git prints it, the digest could also be the first word of a cell.
  return idWidth(firstCell) === 0 && list.width > table.width && !hasNameForEachCell(table);
}

/** Returns whether the `=` is not a delimiter, as in `ID parent=ID`, `ID=12` or `MD5 (a.txt) = ID`. */
export function isStrayEquals(candidate: Candidate, _name?: string, list?: Candidate): boolean {
  const { delimiter, column, rows, ids, hasLetters } = candidate;
  if (delimiter !== '=') return false;
  const hasIdInName = [/[\s:,;|]+/, /\s+/].some((separator) => {
    const words = rows[0].cells[0].trim().split(separator);
    return (hasLetters ? words.slice(0, -1) : words).some(isLikelyId);
  });
  if (hasIdInName || hasLaterColumns(rows[0].cells[column], ids)) return true;
  return ids.every((id) => list?.ids.includes(id.trim()));
}

/** Returns whether the `value` after an `=` runs on into other columns: `/a?v=c0ffee01 1badb002`. */
function hasLaterColumns(value: string, ids: string[]): boolean {
  const words = wordsOf(value);
  if (words.length < 2 || value.trim().startsWith('"') || hasOnlyShortGroups(value)) return false;
  if (!hasEvenGroups(value)) return groupScore(ids, 0) <= 0;
  // As with tabs, four or more groups of one size are an id.
  return /^\S/.test(value) && words.length < 4;
}

/** Drops the candidates that read `c0ffee01 12 34` as one id, if splitting at spaces also finds ids. */
export function dropJoinedNumbers(columns: Candidate[], name?: string): Candidate[] {
  if (!columns.some(({ delimiter }) => delimiter === ' ')) return columns;
  return columns.filter((each) => {
    if (each.ids.every(hasEvenGroups)) return true;
    if (each.delimiter === LIST) return false;
    if (hasName(each, name) || hasNameForEachCell(each)) return true;
    return each.ids.every(hasOnlyShortGroups) || groupScore(each.ids) >= 0;
  });
}
