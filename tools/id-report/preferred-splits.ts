// The rules of layout.ts that choose one delimiter, after the wrong ones have been dropped.

import { type Candidate, leftmost } from './candidates.js';
import { findHeader, hasName, hasNameForEachCell } from './header.js';
import { MIN_WIDTH, idWidth, isLikelyId } from './parse-id.js';
import { CSV_DELIMITERS, FREE_TEXT_DELIMITERS, filledCells } from './row.js';
import { hasSeparateCells } from './wrong-splits.js';

/** In a table, spaces and colons belong to the cells. Only the column of `--column` may remain. */
export function preferTable(columns: Candidate[], name?: string, list?: Candidate): Candidate[] {
  const wanted = columns.filter((each) => name === undefined || hasName(each, name));
  const table = findTable(wanted, name);
  if (table) return [name === undefined && list && isReadableAsList(table, list) ? list : table];
  // If this table lacks the column of `--column`, accept another delimiter only if the header fits it.
  return findTable(columns, name) ? wanted.filter(hasNameForEachCell).slice(0, 1) : wanted;
}

/** Hex without a letter may be decimal, so it decides the delimiter only under a header. */
function findTable(columns: Candidate[], name?: string): Candidate | undefined {
  const tables = columns.filter(({ delimiter }) => FREE_TEXT_DELIMITERS.includes(delimiter));
  const isId = (each: Candidate): boolean => each.hasLetters || hasName(each, name);
  const mayBeId = (each: Candidate): boolean => isId(each) || each.width >= MIN_WIDTH;
  const withHeader = leftmost(tables.filter(mayBeId).filter(hasNameForEachCell));
  return withHeader ?? leftmost(tables.filter(isId).filter(isSplitEvenly));
}

/** A delimiter that only indents each line does not split it. */
function isSplitEvenly(candidate: Candidate): boolean {
  // A row above the first id is not a title if it has an id in another column.
  const above = findHeader(candidate).rows.filter(({ cells }) => cells.some(isLikelyId));
  const cellCounts = new Set([...above, ...candidate.rows].map(({ cells }) => cells.length));
  return cellCounts.size === 1 && candidate.rows.some((row) => filledCells(row).length > 1);
}

/** A list is faster, but ignores quotes, and could join the second cell or take it for the id. */
function isReadableAsList(table: Candidate, list: Candidate): boolean {
  const second = table.rows[0].cells.at(1) ?? '';
  if (CSV_DELIMITERS.includes(table.delimiter) || isLikelyId(second)) return false;
  return !(idWidth(second) && hasNameForEachCell(table)) && list.ids.join() === table.ids.join();
}

/** In `name=ID`, the name may be hex too. A value without a letter may be a number. */
export function preferAssignment(columns: Candidate[]): Candidate[] {
  const assignment = columns.find(({ delimiter, hasLetters }) => delimiter === '=' && hasLetters);
  return assignment ? [assignment] : columns;
}

/** Read as a list, the first column could be joined to other hex cells, even far below the sample. */
export function preferNamedCells(all: Candidate[], name?: string, list?: Candidate): Candidate[] {
  const split = all
    .filter(({ rows: [{ cells }] }) => cells.length > 1 && cells.every(idWidth))
    .find((each) => hasSeparateCells(each, name, list));
  return split && leftmost(preferAssignment(all))?.column === 0 ? [split] : all;
}
