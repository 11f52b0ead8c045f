// A row of a list or a table, and how to find the id in it.

import { idTextInLine } from './list-line.js';
import { isBlank } from './skipped-lines.js';

/** The delimiter of a list. Its lines are not split, so each row has a single cell. */
export const LIST = '';

/** The delimiters of a CSV. In other tables, a quote is an ordinary character. */
export const CSV_DELIMITERS = [',', ';'];

/**
 * The delimiters of tables whose first cell can be free text, such as `# 1`. Spaces and colons split
 * the output of programs instead, where `# sha256:9f86…0a08` is a line that was commented out.
 */
export const FREE_TEXT_DELIMITERS = [...CSV_DELIMITERS, '\t', '|'];

export interface Row {
  /** A `commentLike` row starts as a comment does, but it has an id: `# 1,9f86…0a08`. */
  readonly type: 'data' | 'commentLike' | 'comment' | 'blank';
  readonly cells: string[];
  /** The line on which the row starts, counted from 1. */
  readonly lineNumber: number;
  /** The error message if a quote in the row is not closed. */
  readonly quoteError?: string | undefined;
}

/** Returns the text that should be an id. `column` is counted from 0. */
export function idText(cells: string[], delimiter: string, column: number): string {
  return delimiter === LIST ? idTextInLine(cells[0]) : withoutQuotes(cells.at(column) ?? '');
}

export function filledCells(row: Row | undefined): string[] {
  return row?.cells.filter((cell) => !isBlank(cell)) ?? [];
}

/** Removes quotes that splitting leaves in place, as in the second cell of `name, "c0ffee"`. */
function withoutQuotes(cell: string): string {
  const text = cell.trim();
  return text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : cell;
}

/** Returns the line on which a cell starts. Earlier cells of its row may contain line breaks. */
export function lineOfCell({ cells, lineNumber }: Row, column: number): number {
  return lineNumber + (cells.slice(0, column).join().match(/\n/g)?.length ?? 0);
}
