// Writes the lines of a kind that has a codec, and checks that `fromLines` would read each one back.
//
// A codec may write anything, such as a comment, a line break, or a first word that is another id.
// Instead of repeating the rules for lines here, each line is passed to the reader of `fromLines`.
// One reader sees all the lines in order, because the first bytes of a text decide its encoding.

import { type Bytes, copy } from '../../../kernels/bytes.js';
import { compareBytes } from '../../../kernels/compare.js';
import { encodeUtf8 } from '../../../text/unicode.js';
import type { IdSink } from '../id-collector.js';
import { type IdType, textWriterOf } from '../id-type.js';
import { LineParser } from './line-parser.js';
import { LineSplitter } from './line-splitter.js';

/** Counts the ids that the reader finds, and keeps only the latest. */
class LatestId implements IdSink {
  readonly idType: IdType;
  addedCount = 0;
  bytes = new Uint8Array(0);

  constructor(idType: IdType) {
    this.idType = idType;
  }

  addRecords(records: Uint8Array): void {
    this.addedCount += records.length / this.idType.width;
    this.bytes = copy(records);
  }
}

export class CodecLineWriter {
  readonly #write: (id: Uint8Array) => string;
  readonly #latestId: LatestId;
  readonly #reader: LineSplitter;

  constructor(idType: IdType) {
    this.#write = textWriterOf(idType);
    this.#latestId = new LatestId(idType);
    // Skip a line without an id, because the reader's own error has advice that is wrong for a writer.
    const parser = new LineParser(this.#latestId, { otherLine: () => undefined }, undefined);
    this.#reader = new LineSplitter(this.#latestId, parser);
  }

  /** Returns the line for the next id of the index. Throws unless it is one line that holds that id. */
  writeLine(id: Uint8Array): Bytes {
    const position = this.#reader.lineCount;
    let line: Bytes;
    try {
      line = encodeUtf8(`${this.#write(id)}\n`);
      this.#reader.readBytes(line);
    } catch (cause) {
      throw unreadableLineError(position, { cause });
    }
    // After a line without an id, the latest id is still the previous one, which differs from `id`.
    const isReadBack =
      this.#reader.lineCount === position + 1 && compareBytes(this.#latestId.bytes, id) === 0;
    if (!isReadBack) throw unreadableLineError(position);
    return line;
  }
}

function unreadableLineError(position: number, options?: ErrorOptions): RangeError {
  return new RangeError(
    `the kind's codec does not write the id at position ${position} as one line that fromLines reads back as that id; save the index with toBytes instead, and load it with fromBytes`,
    options,
  );
}
