// Loads all the ids of a file into indexes. A list goes to `fromLines`, which is much faster. A
// table is split into rows here, and its ids go to `fromAsync`.

import { FixedBytes, FixedBytesIndex, FixedBytesSet } from 'fixed-bytes';
import { hasUnusualGroups } from './groups.js';
import type { Layout } from './layout.js';
import type { TextChunks } from './line-splitter.js';
import { idTextInLine } from './list-line.js';
import { fitsColumn, parseId } from './parse-id.js';
import { RowReader } from './row-reader.js';
import { LIST, idText, lineOfCell } from './row.js';
import { isSkipped } from './skipped-lines.js';

export type Join = Readonly<{ text: string; lineNumber: number }>;

export interface LoadedIds {
  /** One index for each width, narrowest first. */
  readonly indexes: FixedBytesIndex[];
  /** How many ids were read, including duplicates. */
  readonly readCount: number;
  /** The first id that was joined from groups that may be columns. */
  readonly firstJoin?: Join | undefined;
}

export async function loadIds(chunks: TextChunks, layout: Layout): Promise<LoadedIds> {
  const { delimiter, column, width, header } = layout;
  const headerEnd = header.rows.at(-1)?.lineNumber ?? 0;
  // An index holds ids of one width, so ids of other widths are collected in sets, by width.
  const others = new Map<number, FixedBytesSet>();
  // An index drops duplicates, so the ids are counted on their way to it.
  let readCount = 0;
  let firstJoin: Join | undefined;

  /** Returns the id in `text` if it has the main width, and otherwise adds it to `others`. */
  function readId(text: string, lineNumber: number): FixedBytes | undefined {
    const id = parseId(text, lineNumber, width);
    const isFirst = !firstJoin || lineNumber < firstJoin.lineNumber;
    if (isFirst && hasUnusualGroups(text)) firstJoin = { text, lineNumber };
    if (id.length === width) return id;
    others.set(id.length, (others.get(id.length) ?? new FixedBytesSet()).add(id));
    return undefined;
  }

  async function* listBytes(): AsyncGenerator<Buffer> {
    let lineNumber = 0;
    for await (const [bytes, lines] of chunks) {
      for (const line of lines) {
        if (++lineNumber <= headerEnd || isSkipped(line)) continue;
        readCount++;
        // `fromLines` joins the groups of a line itself, if they add up to the width.
        if (line.length <= width * 2 || firstJoin || !hasUnusualGroups(line)) continue;
        const text = line.trim().replace(/^["']|["']$/g, '');
        if (FixedBytes.tryFrom(text)?.length === width) firstJoin = { text, lineNumber };
      }
      yield bytes;
    }
  }

  async function* tableIds(): AsyncGenerator<FixedBytes> {
    const ids: FixedBytes[] = [];
    const hasId = (cells: string[]): boolean => fitsColumn(idText(cells, delimiter, column), width);
    const reader = new RowReader(delimiter, hasId, (row) => {
      if (row.type === 'blank' || row.type === 'comment' || row.lineNumber <= headerEnd) return;
      if (row.quoteError) throw new Error(row.quoteError);
      readCount++;
      const id = readId(idText(row.cells, delimiter, column), lineOfCell(row, column));
      if (id) ids.push(id);
    });
    for await (const [, lines] of chunks) {
      for (const line of lines) reader.addLine(line);
      for (const id of ids.splice(0)) yield id;
    }
    reader.end();
    yield* ids;
  }

  const main = await (delimiter === LIST
    ? FixedBytesIndex.fromLines(listBytes(), width, {
        skip: headerEnd,
        otherLine: (line, lineNumber) => readId(idTextInLine(line), lineNumber),
      })
    : FixedBytesIndex.fromAsync(tableIds(), width));
  const rest = Array.from(others, ([otherWidth, ids]) => FixedBytesIndex.from(ids, otherWidth));
  return { indexes: [main, ...rest].sort((a, b) => a.width - b.width), readCount, firstJoin };
}
