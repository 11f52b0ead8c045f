// The rules of layout.ts that choose among the columns of one delimiter.

import { type Candidate, withoutSparse } from './candidates.js';
import { hasNameForEachCell } from './header.js';
import { MIN_WIDTH, hasEvenGroups } from './parse-id.js';
import { FREE_TEXT_DELIMITERS, LIST } from './row.js';

/** Before a space, `:` or `=`, the first word may be a number, a name or one group of an id. */
export function dropFirstWord(columns: Candidate[]): Candidate[] {
  return columns.filter((each) => {
    const { delimiter, column, width, hasLetters, rows } = each;
    if (column > 0 || delimiter === LIST || FREE_TEXT_DELIMITERS.includes(delimiter)) return true;
    if (columns.some((other) => other.width > width && other.hasLetters)) return false;
    if (delimiter !== '=' && hasNameForEachCell(each)) return true;
    if (delimiter !== ' ' || rows[0].cells.length === 1) return false;
    const isGroup = columns.some((other) => other.column === 1 && other.width === width);
    return width >= MIN_WIDTH || (hasLetters && !isGroup);
  });
}

export function dropShortNumbers(columns: Candidate[]): Candidate[] {
  return columns.filter(({ column, width }) => column === 0 || width >= MIN_WIDTH);
}

/** Free text such as `be dead beef` is hex in uneven groups, so other ids with letters come first. */
export function preferEvenIds(columns: Candidate[]): Candidate[] {
  const even = withoutSparse(columns).filter(
    ({ ids }) => ids.filter(hasEvenGroups).length * 2 >= ids.length,
  );
  return even.some(({ hasLetters }) => hasLetters) ? even : columns;
}
