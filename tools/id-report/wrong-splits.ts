// Recognises delimiters that cut an id or a file name apart, and lists that join several columns.
// `list` is the candidate that reads each line without splitting it.

import type { Candidate } from './candidates.js';
import {
  groupsMinusNumbers,
  hasOnlyShortGroups,
  hasUuidGroups,
  isAmongGroups,
  isIdWithNumbers,
} from './groups.js';
import { hasName, hasNameForEachCell } from './header.js';
import { MIN_WIDTH, hasEvenGroups, idWidth } from './parse-id.js';
import { FREE_TEXT_DELIMITERS, LIST } from './row.js';

/** Returns whether the delimiter separates groups that most lines join into an id: `c0:ff:ee`. */
export function splitsIds(
  { delimiter, column, ids, rows, width }: Candidate,
  list?: Candidate,
): boolean {
  const separator = new RegExp(delimiter === ' ' ? '\\s' : `[${delimiter}]`);
  const joined = list?.ids.filter((id) => separator.test(id.trim())) ?? [];
  // A few lines in groups may stand among whole ids of the same width.
  if (column === 0 && joined.some((id) => idWidth(id) === width)) return true;
  if (joined.length * 2 < ids.length) return false;
  const widths = rows[0].cells.map(idWidth).filter(Boolean);
  if (delimiter !== ' ' || joined.every(hasEvenGroups)) return new Set(widths).size <= 1;
  return (width < MIN_WIDTH && widths[0] === widths[1]) || isAmongGroups(joined, column);
}

/** If a word is still a candidate, drops the candidates that would join it to uneven words. */
export function withoutJoinedColumns(columns: Candidate[], name?: string): Candidate[] {
  if (!columns.some(({ delimiter }) => delimiter === ' ')) return columns;
  return columns.filter((each) => {
    if (each.ids.every(hasEvenGroups)) return true;
    if (each.delimiter === LIST) return false;
    return hasName(each, name) || hasNameForEachCell(each) || !isIdWithNumbers(each.ids);
  });
}

/** The words of a title, such as `Device ID`, do not name the groups of `c0ff ee01`. */
export function isUnderTitle({ delimiter, column }: Candidate, list?: Candidate): boolean {
  if (delimiter !== ' ' || !list || list.width < MIN_WIDTH) return false;
  const id = list.ids[0].trim();
  // A wider gap aligns columns.
  if (id.includes('  ')) return false;
  return hasUuidGroups(id) || (hasOnlyShortGroups(id) && groupsMinusNumbers(list.ids, column) >= 0);
}

/** Returns whether the column is part of the name after a digest: `9f86…0a08  img,c0ffee01`. */
export function splitsFileNames(table: Candidate, list?: Candidate): boolean {
  if (!FREE_TEXT_DELIMITERS.includes(table.delimiter) || table.column === 0) return false;
  if (!list?.hasLetters || list.ids.length < table.ids.length) return false;
  const [firstCell] = table.rows[0].cells;
  if (/^\\?\w{16}\w* [ *]\S/.test(firstCell)) return true;
  // After one space, as git prints it, the digest could also be the first word of a cell.
  return idWidth(firstCell) === 0 && list.width > table.width && !hasNameForEachCell(table);
}
