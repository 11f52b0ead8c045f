// Reads all the ids: a list with `fromLines`, a table with csv-parse and `fromAsync`.

import type { Readable } from 'node:stream';
import { type Info, parse } from 'csv-parse';
import { type FixedBytes, FixedBytesIndex, FixedBytesSet } from 'fixed-bytes';
import { idTextInLine } from './list-line.js';
import { parseId } from './parse-id.js';
import { isSkipped } from './skipped-lines.js';
import { hasUnclosedQuote, idTextInRow, tableOptions } from './table-row.js';
import type { Layout } from './layout.js';

export interface LoadedIds {
  /** One index for each width, narrowest first. */
  readonly indexes: FixedBytesIndex[];
  /** How many ids were read, including duplicates. */
  readonly readCount: number;
}

export async function loadIds(chunks: Readable, layout: Layout): Promise<LoadedIds> {
  const { delimiter, column, width, headerCells } = layout;
  let readCount = 0;

  // An index holds one width. Ids of any other wait in a set.
  const others = new Map<number, FixedBytesSet>();
  function ofWidth(id: FixedBytes): FixedBytes | undefined {
    if (id.length === width) return id;
    others.set(id.length, (others.get(id.length) ?? new FixedBytesSet()).add(id));
    return undefined;
  }

  // An index drops duplicates, so a list's lines are counted on their way to it.
  async function* counted(): AsyncGenerator<Buffer> {
    let begun = '';
    for await (const chunk of chunks as AsyncIterable<Buffer>) {
      const lines = (begun + chunk.toString()).replaceAll('\r', '\n').split('\n');
      begun = lines.pop() ?? '';
      for (const line of lines) if (!isSkipped(line)) readCount++;
      yield chunk;
    }
    readCount +=
      Number(!isSkipped(begun)) - headerCells.filter((text) => text !== undefined).length;
  }

  async function* cells(): AsyncGenerator<FixedBytes> {
    const parser = parse({ ...tableOptions(delimiter), from: headerCells.length + 1, info: true });
    for await (const row of chunks.compose<Readable>(parser)) {
      const { record, info } = row as { record: string[]; info: Info };
      if (isSkipped(record.join())) continue;
      // A quote that was never closed has swallowed lines, up to some later quote.
      if (record.some(hasUnclosedQuote))
        throw new Error(`line ${info.lines}: expected an earlier line to close its quote`);
      const id = ofWidth(parseId(idTextInRow(record, delimiter, column), info.lines));
      readCount++;
      if (id) yield id;
    }
  }

  const index = delimiter
    ? await FixedBytesIndex.fromAsync(cells(), width)
    : await FixedBytesIndex.fromLines(counted(), width, {
        skip: headerCells.length,
        otherLine: (text, line) => ofWidth(parseId(idTextInLine(text), line)),
      });
  const indexes = [index, ...Array.from(others, ([each, ids]) => FixedBytesIndex.from(ids, each))];
  return { indexes: indexes.sort((a, b) => a.width - b.width), readCount };
}
