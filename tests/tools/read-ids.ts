// Runs the id report's steps from a file's bytes to its ids, without starting a process.

import { createHash } from 'node:crypto';
import { describeJoin } from '../../tools/id-report/cli';
import { decodeToUtf8 } from '../../tools/id-report/encoding';
import { chooseLayout } from '../../tools/id-report/layout';
import { loadIds } from '../../tools/id-report/load';
import { sampleFile } from '../../tools/id-report/sample';

export const digest = (seed, algorithm = 'sha256') =>
  createHash(algorithm).update(`${seed}`).digest('hex');

/** A stream would do the same, but takes much longer for each chunk. */
async function* toAsync(chunks) {
  yield* chunks;
}

/** Reads a file that arrives as the given chunks. `column` is the value of `--column`. */
export async function read(source, column?) {
  const { samples, chunks } = await sampleFile(decodeToUtf8(toAsync(source)));
  const layout = chooseLayout(samples, column);
  const ids = await loadIds(chunks, layout);
  return {
    ids,
    warning: ids.firstJoin && describeJoin(ids.firstJoin, layout),
    delimiter: layout.delimiter,
    skipped: layout.header.rowCount,
    texts: ids.indexes.flatMap((index) => index.toJSON()),
  };
}

/** Reads text or bytes in chunks of `chunkSize` bytes. The default is the size that Node reads. */
export function readFile(contents, column?, chunkSize = 65_536) {
  const bytes = Buffer.from(contents);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, i) =>
    bytes.subarray(i * chunkSize, (i + 1) * chunkSize),
  );
  return read(chunks, column);
}

/** Checks the ids of `text` as it is, and with a byte-order mark, a comment, a title and CRLF. */
export async function expectIds(text, ids, column?) {
  const exported = `\ufeff# a note\nMy weekly list of keys\n\n${text}\n`.replaceAll('\n', '\r\n');
  for (const contents of [text, exported]) {
    expect((await readFile(contents, column)).texts).toEqual(ids.toSorted());
  }
}
