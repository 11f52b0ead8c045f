// Chooses a file's delimiter, column of ids and header, by the rules in docs/id-report.md.

import { isAssignment } from './assignment.js';
import { type Candidate, findCandidates, leftmost, withoutSparse } from './candidates.js';
import { type Header, checkHeader, findHeader, hasName, hasNameForEachCell } from './header.js';
import { rejectJsonRows } from './json.js';
import { noIdsError } from './no-ids-error.js';
import { MIN_WIDTH, hasEvenGroups, idWidth, isLikelyId } from './parse-id.js';
import { CSV_DELIMITERS, FREE_TEXT_DELIMITERS, LIST, filledCells } from './row.js';
import { type Sample, dataRows, listRows, rowsFromFirstData } from './sample.js';
import { isUnderTitle, splitsFileNames, splitsIds, withoutJoinedColumns } from './wrong-splits.js';

export type Layout = Candidate & { readonly header: Header };

/** `name` is the value of `--column`: a column's name, or its number counted from 1. */
export function chooseLayout(samples: Sample[], name?: string): Layout {
  const lines = listRows(samples).map(({ cells }) => cells[0]);
  if (name === undefined) rejectJsonRows(lines);
  // Real comments can contain hex too, so comment-like rows are used only if no other row has an id.
  for (const rowsOf of [dataRows, rowsFromFirstData]) {
    const tables = samples.map((sample) => findCandidates(sample, rowsOf(sample)));
    const best = chooseColumn(tables, name);
    if (!best || (name !== undefined && !hasName(best, name))) continue;
    checkHeader(best, name);
    return { ...best, header: findHeader(best) };
  }
  rejectJsonRows(lines);
  throw noIdsError(samples, name);
}

/** `tables` has the candidates of each delimiter. The result may not be the column `name`. */
function chooseColumn(tables: Candidate[][], name?: string): Candidate | undefined {
  const list = tables.flat().find(({ delimiter }) => delimiter === LIST);
  const isNamed = (each: Candidate): boolean => hasName(each, name);
  const hasSeparateCells = (each: Candidate): boolean =>
    (hasNameForEachCell(each) && !isUnderTitle(each, list)) ||
    (isNamed(each) && !isOnlyColumn(each, name));
  const isAllHex = (cells: string[]): boolean => cells.length > 1 && cells.every(idWidth);
  const bestOfEachTable = tables
    .flatMap(
      (all) =>
        leftmost(all.filter(isNamed)) ?? leftmost(preferEvenIds(plausibleColumns(all))) ?? [],
    )
    .filter((each) => hasSeparateCells(each) || !splitsIds(each, list))
    .filter((each) => isNamed(each) || !splitsFileNames(each, list))
    .filter((each) => each.delimiter !== '=' || isAssignment(each, list));
  const columns = withoutJoinedColumns(withoutSparse(bestOfEachTable), name);
  const delimited = columns
    .filter((each) => FREE_TEXT_DELIMITERS.includes(each.delimiter))
    .filter((each) => isNamed(each) || isIdColumn(each));
  const wanted = name === undefined ? columns : columns.filter(isNamed);
  const table = chooseTable(delimited.filter(isNamed)) ?? chooseTable(delimited);
  if (table && name === undefined) return isReadableAsList(table, list) ? list : table;
  if (table) return isNamed(table) ? table : wanted.find(hasNameForEachCell);
  const assignment = wanted.find((each) => each.delimiter === '=' && each.hasLetters);
  const best = assignment ?? leftmost(wanted);
  if (best?.column !== 0) return best;
  // Read as a list, the first column could be joined to other hex cells, even far below the sample.
  return wanted.find((each) => isAllHex(each.rows[0].cells) && hasSeparateCells(each)) ?? best;
}

function chooseTable(columns: Candidate[]): Candidate | undefined {
  return leftmost(columns.filter(hasNameForEachCell)) ?? leftmost(columns.filter(isSplitEvenly));
}

/** Drops the columns that are probably numbers, names, or one group of each id. */
function plausibleColumns(all: Candidate[]): Candidate[] {
  return all.filter((each) => {
    const { delimiter, column, width, hasLetters, rows } = each;
    if (column > 0) return width >= MIN_WIDTH;
    if (delimiter === LIST || FREE_TEXT_DELIMITERS.includes(delimiter)) return true;
    if (all.some((other) => other.width > width && other.hasLetters)) return false;
    if (delimiter !== '=' && hasNameForEachCell(each)) return true;
    const isGroup = all.some((other) => other.column === 1 && other.width === width);
    const isFirstWord = delimiter === ' ' && rows[0].cells.length > 1;
    return isFirstWord && (width >= MIN_WIDTH || (hasLetters && !isGroup));
  });
}

/** Free text such as `be dead beef` is hex in uneven groups, so other ids with letters come first. */
function preferEvenIds(columns: Candidate[]): Candidate[] {
  const even = withoutSparse(columns).filter(
    ({ ids }) => ids.filter(hasEvenGroups).length * 2 >= ids.length,
  );
  return even.some(({ hasLetters }) => hasLetters) ? even : columns;
}

/** Hex without a letter may be decimal, so it decides the delimiter only under a header. */
function isIdColumn(candidate: Candidate): boolean {
  return candidate.hasLetters || (candidate.width >= MIN_WIDTH && hasNameForEachCell(candidate));
}

/** A delimiter that only indents each line does not split it. */
function isSplitEvenly(candidate: Candidate): boolean {
  // A row above the first id is not a title if it has an id in another column.
  const above = findHeader(candidate).rows.filter(({ cells }) => cells.some(isLikelyId));
  const cellCounts = new Set([...above, ...candidate.rows].map(({ cells }) => cells.length));
  return cellCounts.size === 1 && candidate.rows.some((row) => filledCells(row).length > 1);
}

/** A list is faster, but ignores quotes, and could join the second cell or take it for the id. */
function isReadableAsList(table: Candidate, list?: Candidate): boolean {
  const second = table.rows[0].cells.at(1) ?? '';
  if (CSV_DELIMITERS.includes(table.delimiter) || isLikelyId(second)) return false;
  return !(idWidth(second) && hasNameForEachCell(table)) && list?.ids.join() === table.ids.join();
}

/** Groups under a single name are one column, and so are the short groups of a MAC address. */
function isOnlyColumn(candidate: Candidate, name?: string): boolean {
  const { delimiter, column, width } = candidate;
  if (column > 0 || (name === '1' && width >= MIN_WIDTH)) return false;
  return findHeader(candidate).rows.at(-1)?.cells.length === 1 || delimiter === ':';
}
