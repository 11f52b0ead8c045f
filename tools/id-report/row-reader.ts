// Groups lines into rows, and tells data from comments and blank rows.
//
// A line that starts with `# ` is a comment, unless it is a row with an id. That is hard to decide
// when the line opens a quote: `# 1,"a` may begin a row of several lines, or be a comment with a
// stray quote. The reader tries the row first, and keeps its lines. If the row does not work out,
// the first line is taken on its own and the other lines are read again. A general CSV parser cannot
// do this, because it has to recognise comments before it has seen the cells.

import { CsvRow } from './csv-row.js';
import { CSV_DELIMITERS, FREE_TEXT_DELIMITERS, LIST, type Row } from './row.js';
import { isBlank, isComment } from './skipped-lines.js';

/** Limits the lines kept after a stray quote in a comment, which could be the rest of the file. */
const MAX_LINES_AFTER_COMMENT = 10_000;

export class RowReader {
  readonly #delimiter: string;
  readonly #hasId: (cells: string[]) => boolean;
  readonly #onRow: (row: Row) => void;
  #lineNumber = 0;
  /** A row of a CSV that continues on the next line. */
  #pending: CsvRow | undefined;
  /** Set if the pending row looks like a comment: its first line as a row, and the later lines. */
  #fallback: { readonly row: Row; readonly laterLines: string[] } | undefined;

  /** `hasId` is asked about rows that look like comments. `onRow` receives every row, in order. */
  constructor(delimiter: string, hasId: (cells: string[]) => boolean, onRow: (row: Row) => void) {
    this.#delimiter = delimiter;
    this.#hasId = FREE_TEXT_DELIMITERS.includes(delimiter) ? hasId : () => false;
    this.#onRow = onRow;
  }

  /** Reports a row that is still inside a quote. Call this after the last line. */
  end(): void {
    while (this.#pending) this.#finishRow(this.#pending);
  }

  addLine(line: string, mayLookAhead = true): void {
    const lineNumber = ++this.#lineNumber;
    if (this.#pending) {
      this.#continueRow(this.#pending, line);
    } else if (CSV_DELIMITERS.includes(this.#delimiter) && line.includes('"')) {
      this.#startRow(line, mayLookAhead);
    } else {
      const cells = splitUnquoted(line, this.#delimiter);
      this.#onRow({ type: this.#classify(cells, false), cells, lineNumber });
    }
  }

  #startRow(line: string, mayLookAhead: boolean): void {
    const csv = new CsvRow(this.#delimiter);
    csv.addLine(line, this.#lineNumber);
    const row = this.#toRow(csv);
    const looksLikeComment = row.type === 'comment' || row.type === 'commentLike';
    this.#fallback = looksLikeComment ? { row, laterLines: [] } : undefined;
    if (csv.isOpen && (mayLookAhead || !looksLikeComment)) this.#pending = csv;
    else this.#onRow(row);
  }

  #continueRow(csv: CsvRow, line: string): void {
    const fallback = this.#fallback;
    csv.addLine(line, this.#lineNumber);
    fallback?.laterLines.push(line);
    const isAtLimit =
      fallback?.row.type === 'comment' && fallback.laterLines.length >= MAX_LINES_AFTER_COMMENT;
    if (!csv.isOpen || isAtLimit) this.#finishRow(csv);
  }

  #finishRow(csv: CsvRow): void {
    this.#pending = undefined;
    const row = this.#toRow(csv);
    if (!this.#fallback || (row.type === 'commentLike' && !row.quoteError)) {
      this.#onRow(row);
      return;
    }
    const { row: firstLineRow, laterLines } = this.#fallback;
    this.#onRow(firstLineRow);
    this.#lineNumber = csv.firstLine;
    // Only the last line may look ahead again, so no line is read more than twice.
    for (const [i, line] of laterLines.entries()) this.addLine(line, i === laterLines.length - 1);
  }

  #toRow(csv: CsvRow): Row {
    const { firstLine: lineNumber, isFirstCellQuoted, quoteError } = csv;
    // An empty cell stands in for a cell that is still open.
    const cells = csv.isOpen ? [...csv.cells, ''] : csv.cells;
    const type = this.#classify(cells, isFirstCellQuoted);
    // A broken quote may hide ids, so only an unquoted comment may be skipped in spite of one.
    const isBrokenData = quoteError !== undefined && (isFirstCellQuoted || type === 'blank');
    return { type: isBrokenData ? 'data' : type, cells, lineNumber, quoteError };
  }

  #classify(cells: string[], isFirstCellQuoted: boolean): Row['type'] {
    if (cells.every(isBlank)) return 'blank';
    // A `#` that is a whole cell, as in the header `#,name`, does not start a comment.
    const isWholeCell = cells.length > 1 && this.#delimiter !== ' ' && cells[0].trimStart() === '#';
    if (isWholeCell || !isComment(cells[0])) return 'data';
    // A spreadsheet saves a comment that contains a comma as `"# one, two",,`.
    if (isFirstCellQuoted) return cells.slice(1).every(isBlank) ? 'comment' : 'data';
    return this.#hasId(cells) ? 'commentLike' : 'comment';
  }
}

function splitUnquoted(line: string, delimiter: string): string[] {
  if (delimiter === LIST || line === '') return [line];
  // Programs align their columns with runs of spaces and tabs.
  if (delimiter === ' ') return line.match(/[^ \t]+/g) ?? [];
  // A name may contain `=`, but an id cannot.
  if (delimiter === '=') return line.split(/=(?=[^=]*$)/);
  // Most comments have no delimiter, and `includes` finds that out faster than `split` does.
  return line.includes(delimiter) ? line.split(delimiter) : [line];
}
