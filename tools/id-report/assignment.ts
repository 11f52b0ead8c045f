// Tells lines such as `name=ID` from other lines that contain an equals sign.

import type { Candidate } from './candidates.js';
import { hasOnlyShortGroups, isAmongGroups, wordsOf } from './groups.js';
import { hasEvenGroups, isLikelyId } from './parse-id.js';

/** Matches `name=ID`, but not `ID parent=ID`, `ID=NUMBER`, or tagged digests that a list reads too. */
export function isAssignment(
  { column, rows, ids, hasLetters }: Candidate,
  list?: Candidate,
): boolean {
  const hasIdInName = [/[\s:,;|]+/, /\s+/].some((separator) => {
    const words = rows[0].cells[0].trim().split(separator);
    return (hasLetters ? words.slice(0, -1) : words).some(isLikelyId);
  });
  if (hasIdInName) return false;
  return (
    !hasLaterColumns(rows[0].cells[column], ids) && ids.some((id) => !list?.ids.includes(id.trim()))
  );
}

/** Returns whether the `value` after an `=` runs on into other columns: `/a?v=c0ffee01 1badb002`. */
function hasLaterColumns(value: string, ids: string[]): boolean {
  const words = wordsOf(value);
  if (words.length < 2 || value.trim().startsWith('"') || hasOnlyShortGroups(value)) return false;
  if (!hasEvenGroups(value)) return !isAmongGroups(ids, 0);
  // As with tabs, four or more groups of one size are an id.
  return /^\S/.test(value) && words.length < 4;
}
