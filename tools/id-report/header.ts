// Finds the rows above the first id, and checks that they are a header and not damaged ids.

import { type Candidate, dataRows, rowsFromFirstData } from './candidates.js';
import { idWidth, isIdInComment, parseId } from './parse-id.js';
import { type Row, idText, lineOfCell } from './row.js';

export interface Header {
  /** The rows of titles and column names. Empty if the file has no header. */
  readonly rows: Row[];
  /** The text that each of these rows has in the column of ids. */
  readonly cells: string[];
  /** The line on which the last of these rows starts, or 0. */
  readonly lastLine: number;
  /** How many rows come before the first id, including blank rows. */
  readonly rowCount: number;
}

export function findHeader({ sample, column, width }: Candidate): Header {
  const textOf = (row: Row): string => idText(row.cells, sample.delimiter, column);
  const firstId = rowsFromFirstData(sample).find((row) =>
    row.type === 'data' ? idWidth(textOf(row)) > 0 : isIdInComment(textOf(row), width),
  );
  const rows = dataRows(sample).filter((row) => row.lineNumber < (firstId?.lineNumber ?? 0));
  const lastLine = rows.at(-1)?.lineNumber ?? 0;
  return { rows, cells: rows.map(textOf), lastLine, rowCount: firstId?.position ?? 0 };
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
