// Reads all the ids: a list with `fromLines`, a table with csv-parse and `fromAsync`.

import type { Readable } from 'node:stream';
import { type Info, parse } from 'csv-parse';
import { type FixedBytes, FixedBytesIndex, FixedBytesSet } from 'fixed-bytes';
import { SKIPPED, idInLine, idInRow, readId, tableOptions } from './columns.js';
import type { Layout } from './layout.js';
import type { Ids } from './report.js';

export async function load(pieces: Readable, layout: Layout): Promise<Ids> {
  const { delimiter, column, width, above } = layout;
  let read = 0;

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
    for await (const piece of pieces as AsyncIterable<Buffer>) {
      const lines = (begun + piece.toString()).replaceAll('\r', '\n').split('\n');
      begun = lines.pop() ?? '';
      for (const line of lines) if (!SKIPPED.test(line)) read++;
      yield piece;
    }
    read += Number(!SKIPPED.test(begun)) - above.filter((text) => text !== undefined).length;
  }

  async function* cells(): AsyncGenerator<FixedBytes> {
    const parser = parse({ ...tableOptions(delimiter), from: above.length + 1, info: true });
    for await (const row of pieces.compose<Readable>(parser)) {
      const { record, info } = row as { record: string[]; info: Info };
      if (SKIPPED.test(record.join())) continue;
      // A quote that was never closed has swallowed lines, up to some later quote.
      if (record.some((cell) => /^"[^]*[\r\n]/.test(cell)))
        throw new Error(`line ${info.lines}: expected an earlier line to close its quote`);
      const id = ofWidth(readId(idInRow(record, delimiter, column), info.lines));
      read++;
      if (id) yield id;
    }
  }

  const index = delimiter
    ? await FixedBytesIndex.fromAsync(cells(), width)
    : await FixedBytesIndex.fromLines(counted(), width, {
        skip: above.length,
        otherLine: (text, line) => ofWidth(readId(idInLine(text), line)),
      });
  const indexes = [index, ...Array.from(others, ([each, ids]) => FixedBytesIndex.from(ids, each))];
  return { indexes: indexes.sort((a, b) => a.width - b.width), read };
}
