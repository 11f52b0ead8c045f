// Splits one row of a CSV into cells, a line at a time.
//
// A cell that starts with a quote continues to its closing quote, across delimiters and line breaks.
// Inside it, `""` stands for one quote. A quote anywhere else is an ordinary character, as in
// `5" disk`. Every search starts where the previous one stopped, so the time is linear.

import { LINE_LIMIT, MAX_LINE_LENGTH } from './line-splitter.js';

export class CsvRow {
  /** The cells that are complete. A line break inside a cell is always LF. */
  readonly cells: string[] = [];
  /** The line on which the row starts. */
  firstLine = 0;
  isFirstCellQuoted = false;
  readonly #delimiter: string;
  /** The lines so far of the quoted cell that is being read. */
  #openCell: string[] | undefined;
  #openedOnLine = 0;
  #lineNumber = 0;
  /** The characters so far, including line breaks. */
  #length = 0;
  #quoteError: string | undefined;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** Whether the last line ended inside a quoted cell, so that the row continues on the next line. */
  get isOpen(): boolean {
    return this.#openCell !== undefined;
  }

  /** The error message if a quote has not been closed properly. */
  get quoteError(): string | undefined {
    return this.#quoteError ?? (this.isOpen ? this.#describeUnclosedQuote() : undefined);
  }

  addLine(line: string, lineNumber: number): void {
    if (this.firstLine === 0) this.isFirstCellQuoted = line.startsWith('"');
    this.firstLine ||= lineNumber;
    this.#lineNumber = lineNumber;
    let start = 0;
    while (start <= line.length) start = this.#readCell(line, start) + 1;
    this.#length += line.length + 1;
    if (this.isOpen && this.#length > MAX_LINE_LENGTH) {
      // End the row, so that an unclosed quote does not collect the rest of the file.
      this.#quoteError ??= `${this.#describeUnclosedQuote()} within ${LINE_LIMIT}`;
      this.cells.push('');
      this.#openCell = undefined;
    }
  }

  /** Reads one cell, or as much of it as is on this line. Returns the index at which it ends. */
  #readCell(line: string, start: number): number {
    if (this.#openCell) return this.#readQuotedCell(this.#openCell, line, start);
    if (line[start] === '"') {
      this.#openCell = [];
      this.#openedOnLine = this.#lineNumber;
      return this.#readQuotedCell(this.#openCell, line, start + 1);
    }
    const end = this.#findDelimiter(line, start);
    this.cells.push(line.slice(start, end));
    return end;
  }

  #readQuotedCell(cellLines: string[], line: string, start: number): number {
    const quote = findClosingQuote(line, start);
    cellLines.push(line.slice(start, quote));
    if (quote === line.length) return quote;

    const end = this.#findDelimiter(line, quote + 1);
    const trailing = line.slice(quote + 1, end);
    // `"Hi" she said` is accepted on one line. On a later line, a quote with text after it opens
    // another cell. That means that this cell was never closed, and has swallowed the rows between.
    if (trailing && cellLines.length > 1) this.#quoteError ??= this.#describeUnclosedQuote();
    const text = cellLines.join('\n').replaceAll('""', '"');
    this.cells.push(trailing ? `"${text}"${trailing}` : text);
    this.#openCell = undefined;
    return end;
  }

  #findDelimiter(line: string, start: number): number {
    const index = line.indexOf(this.#delimiter, start);
    return index < 0 ? line.length : index;
  }

  #describeUnclosedQuote(): string {
    return `line ${this.#lineNumber}: the quote that opens on line ${this.#openedOnLine} is not closed`;
  }
}

/** Returns the index of the first quote that is not doubled, or `line.length` if there is none. */
function findClosingQuote(line: string, start: number): number {
  let index = line.indexOf('"', start);
  while (index >= 0 && line[index + 1] === '"') index = line.indexOf('"', index + 2);
  return index < 0 ? line.length : index;
}
