// Finds the rows above the first id, and checks that they are a header and not damaged ids.

import type { Candidate } from './candidates.js';
import { idWidth, isIdInComment, parseId } from './parse-id.js';
import { idText, lineOfCell } from './row.js';
import type { SampledRow } from './sample.js';

export interface Header {
  /** The rows of titles and column names. Empty if the file has no header. */
  readonly rows: SampledRow[];
  /** The text that each of these rows has in the column of ids. */
  readonly cells: string[];
  /** How many rows come before the first id, including blank rows. */
  readonly rowCount: number;
}

export function findHeader({ sample, column, width }: Candidate): Header {
  const rows: SampledRow[] = [];
  const cells: string[] = [];
  for (const row of sample.rows) {
    // Before the first header row, a row that looks like a comment is always a comment.
    if (row.type === 'commentLike' && rows.length === 0) continue;
    const text = idText(row.cells, sample.delimiter, column);
    const isId = row.type === 'data' ? idWidth(text) > 0 : isIdInComment(text, width);
    if (isId) return { rows, cells, rowCount: row.position };
    if (row.type === 'data') {
      rows.push(row);
      cells.push(text);
    }
  }
  // Every row is comment-like, so there is no header.
  return { rows: [], cells: [], rowCount: 0 };
}

/** Throws if skipping the header would silently drop an id. */
export function checkHeader({ rows, cells }: Header, { column, ids }: Candidate): void {
  const idLength = ids[0].trim().length;
  rows.forEach((row, i) => {
    if (row.quoteError) throw new Error(row.quoteError);
    // The cell is not valid hex, so parsing it throws an error that says why.
    if (looksLikeDamagedId(cells[i], idLength)) parseId(cells[i], lineOfCell(row, column));
  });
}

/** Returns whether `text` is more likely an id with a typing error than the name of a column. */
function looksLikeDamagedId(text: string, idLength: number): boolean {
  if (hasLongHexRun(text)) return true;
  const isAsLongAsId = text !== '' && Math.abs(text.trim().length - idLength) <= 1;
  return isAsLongAsId && (isMostlyHex(text) || /^\d/.test(text));
}

/** Matches 8 hex digits at the start, as in `9f86d081x`, or 16 anywhere, as in `g9f86d081884c7d65`. */
function hasLongHexRun(text: string): boolean {
  return /^[\da-f]{8}|[\da-f]{16}/i.test(text);
}

/** Matches text that is at least three quarters hex digits and separators, such as `c0:ff:eg`. */
function isMostlyHex(text: string): boolean {
  return text.replace(/[^\da-f :-]/gi, '').length >= text.length * 0.75;
}
