// Loads all the ids of a file into indexes. A list goes to `fromLines`, which is much faster. A
// table is split into rows here, and its ids go to `fromAsync`.

import { type FixedBytes, FixedBytesIndex, FixedBytesSet } from 'fixed-bytes';
import type { Layout } from './layout.js';
import { LineSplitter } from './line-splitter.js';
import { idTextInLine } from './list-line.js';
import { isIdInComment, parseId } from './parse-id.js';
import { RowReader } from './row-reader.js';
import { LIST, type Row, idText, lineOfCell } from './row.js';
import { isSkipped } from './skipped-lines.js';

export interface LoadedIds {
  /** One index for each width, narrowest first. */
  readonly indexes: FixedBytesIndex[];
  /** How many ids were read, including duplicates. */
  readonly readCount: number;
}

/** An index holds ids of one width, so ids of other widths are collected in sets, by width. */
type OtherWidths = Map<number, FixedBytesSet>;

export function loadIds(chunks: AsyncIterable<Buffer>, layout: Layout): Promise<LoadedIds> {
  return layout.delimiter === LIST ? loadList(chunks, layout) : loadTable(chunks, layout);
}

async function loadList(chunks: AsyncIterable<Buffer>, layout: Layout): Promise<LoadedIds> {
  const others: OtherWidths = new Map();
  // An index drops duplicates, so the lines are counted on their way to it.
  let lineCount = 0;
  const counted = observeLines(chunks, (line) => {
    if (!isSkipped(line)) lineCount++;
  });
  const index = await FixedBytesIndex.fromLines(counted, layout.width, {
    skip: lastHeaderLine(layout),
    otherLine(line, lineNumber) {
      const id = parseId(idTextInLine(line), lineNumber);
      if (id.length === layout.width) return id;
      addOtherWidth(others, id);
      return undefined;
    },
  });
  return { indexes: allIndexes(index, others), readCount: lineCount - layout.header.rows.length };
}

/** Yields `chunks` unchanged, and passes each of their lines to `onLine`. */
async function* observeLines(
  chunks: AsyncIterable<Buffer>,
  onLine: (line: string) => void,
): AsyncGenerator<Buffer> {
  const splitter = new LineSplitter();
  for await (const chunk of chunks) {
    for (const line of splitter.push(chunk)) onLine(line);
    yield chunk;
  }
  for (const line of splitter.end()) onLine(line);
}

async function loadTable(chunks: AsyncIterable<Buffer>, layout: Layout): Promise<LoadedIds> {
  const others: OtherWidths = new Map();
  let readCount = 0;
  async function* idsOfMainWidth(): AsyncGenerator<FixedBytes> {
    for await (const rows of readRowsWithIds(chunks, layout)) {
      readCount += rows.length;
      for (const row of rows) {
        const id = parseRow(row, layout);
        if (id.length === layout.width) yield id;
        else addOtherWidth(others, id);
      }
    }
  }
  const index = await FixedBytesIndex.fromAsync(idsOfMainWidth(), layout.width);
  return { indexes: allIndexes(index, others), readCount };
}

/** Yields the rows that must have an id, in one batch for each chunk. */
async function* readRowsWithIds(
  chunks: AsyncIterable<Buffer>,
  layout: Layout,
): AsyncGenerator<Row[]> {
  const { delimiter, column, width } = layout;
  const headerEnd = lastHeaderLine(layout);
  const rows: Row[] = [];
  const hasId = (cells: string[]): boolean =>
    isIdInComment(idText(cells, delimiter, column), width);
  const reader = new RowReader(delimiter, hasId, (row) => {
    if (row.type !== 'blank' && row.type !== 'comment' && row.lineNumber > headerEnd)
      rows.push(row);
  });
  const splitter = new LineSplitter();
  for await (const chunk of chunks) {
    for (const line of splitter.push(chunk)) reader.addLine(line);
    yield rows.splice(0);
  }
  for (const line of splitter.end()) reader.addLine(line);
  reader.end();
  yield rows;
}

function parseRow(row: Row, { delimiter, column }: Layout): FixedBytes {
  if (row.quoteError) throw new Error(row.quoteError);
  return parseId(idText(row.cells, delimiter, column), lineOfCell(row, column));
}

/** Returns the line on which the last row of the header starts, or 0 if there is no header. */
function lastHeaderLine({ header }: Layout): number {
  return header.rows.at(-1)?.lineNumber ?? 0;
}

function addOtherWidth(others: OtherWidths, id: FixedBytes): void {
  others.set(id.length, (others.get(id.length) ?? new FixedBytesSet()).add(id));
}

function allIndexes(main: FixedBytesIndex, others: OtherWidths): FixedBytesIndex[] {
  const rest = Array.from(others, ([width, ids]) => FixedBytesIndex.from(ids, width));
  return [main, ...rest].sort((a, b) => a.width - b.width);
}
