// Reads the first rows of a file once for each delimiter, from which layout.ts chooses one.
// Comments and blank lines do not count towards a sample, so a file may have any number of them.

import { rejectJson } from './json.js';
import { MAX_LINE_LENGTH, type TextChunks, splitLines } from './line-splitter.js';
import { lookAhead } from './look-ahead.js';
import { idWidth } from './parse-id.js';
import { RowReader } from './row-reader.js';
import { FREE_TEXT_DELIMITERS, LIST, type Row, idText } from './row.js';
import { isSkipped } from './skipped-lines.js';

/**
 * In order of preference, for delimiters that do equally well. A list is the fastest way to read a
 * first column, but CSV comes before it, because only CSV allows line breaks inside quotes.
 */
const DELIMITERS = [',', ';', LIST, '\t', '|', ' ', ':', '='];

const SAMPLE_ROWS = 200;
/** Ends the sampling when an unclosed quote keeps a sample from ever filling up. */
const MAX_SAMPLE_LINES = 10_000;
/** Ends the sampling when the rows are very long. A header and the longest row still fit. */
const MAX_SAMPLE_LENGTH = 2 * MAX_LINE_LENGTH;

/** The first rows of a file, as split by one delimiter. */
export class Sample {
  readonly delimiter: string;
  /** The first data rows and the first comment-like rows, in the order of the file. */
  readonly rows: Row[] = [];
  readonly reader: RowReader;
  /** Whether the delimiter has split any row into several cells. */
  isTable = false;
  readonly #counts = { data: 0, commentLike: 0 };

  constructor(delimiter: string) {
    this.delimiter = delimiter;
    // The id's column is not known yet, so an id in any column after the `#` cell counts.
    const hasId = (cells: string[]): boolean =>
      cells.some((_, column) => column > 0 && idWidth(idText(cells, delimiter, column)) > 0);
    this.reader = new RowReader(delimiter, hasId, this.#addRow.bind(this));
  }

  get isFull(): boolean {
    return this.#counts.data >= SAMPLE_ROWS;
  }

  #addRow(row: Row): void {
    const { type, cells } = row;
    const showsTable = type === 'data' || FREE_TEXT_DELIMITERS.includes(this.delimiter);
    if (showsTable && cells.length > 1) this.isTable = true;
    if ((type === 'data' || type === 'commentLike') && this.#counts[type]++ < SAMPLE_ROWS) {
      this.rows.push(row);
    }
  }
}

/** Returns a sample for each delimiter, and the chunks of the whole file from its start. */
export async function sampleFile(
  source: AsyncIterable<Buffer>,
): Promise<{ samples: Sample[]; chunks: TextChunks }> {
  const samples = DELIMITERS.map((delimiter) => new Sample(delimiter));
  let lineCount = 0;
  let length = 0;
  const chunks = await lookAhead(splitLines(await rejectJson(source)), ([, lines]) =>
    lines.some((line) => {
      for (const sample of samples) if (!sample.isFull) sample.reader.addLine(line);
      if (isSkipped(line)) return false;
      length += line.length;
      const isAtLimit = ++lineCount >= MAX_SAMPLE_LINES || length >= MAX_SAMPLE_LENGTH;
      return isAtLimit || samples.every((sample) => sample.isFull);
    }),
  );
  for (const sample of samples) sample.reader.end();
  return { samples, chunks };
}

export function dataRows({ rows }: Sample): Row[] {
  return rows.filter((row) => row.type === 'data');
}

/** Returns the data rows of the sample that is not split. The only cell of each is its line. */
export function listRows(samples: Sample[]): Row[] {
  return samples.filter(({ delimiter }) => delimiter === LIST).flatMap(dataRows);
}

/** Above the first data row, which may be a header, a comment-like row is always a comment. */
export function rowsFromFirstData({ rows }: Sample): Row[] {
  const firstDataRow = rows.findIndex((row) => row.type === 'data');
  return rows.slice(Math.max(0, firstDataRow));
}
