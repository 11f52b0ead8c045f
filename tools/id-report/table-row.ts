// Splits a table into rows, and finds the id in a row.

import type { Options } from 'csv-parse';

export const tableOptions = (delimiter: string): Options => ({
  delimiter: delimiter === ' ' ? [' ', '\t'] : delimiter,
  // Only a CSV has quoted cells. In other tables, a quote is an ordinary character.
  quote: ',;'.includes(delimiter) && '"',
  record_delimiter: ['\r\n', '\n', '\r'],
  comment: '# ',
  comment_no_infix: true,
  bom: true,
  relax_column_count: true,
  relax_quotes: true,
});

export function idTextInRow(row: string[], delimiter: string, column: number): string {
  const cells = delimiter === ' ' ? row.filter(Boolean) : row;
  return withoutQuotes(cells.at(column) ?? '');
}

/** Removes quotes that the parser keeps, as in the second cell of `name, "c0ffee"`. */
function withoutQuotes(cell: string): string {
  return cell.replace(/^\s*"(.*)"\s*$/, '$1');
}

/** Matches a cell whose quote was never closed, so that it ran on to a later quote: `"a⏎00ff,"b"`. */
export function hasUnclosedQuote(cell: string): boolean {
  return /^"[^]*[\r\n]/.test(cell);
}
