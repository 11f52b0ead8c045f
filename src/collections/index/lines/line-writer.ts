// Writes records as text with one id on each line, for `toTextChunks`.

import { type Bytes, concat } from '../../../kernels/bytes.js';
import { encodeHex } from '../../../text/hex/digits.js';
import { encodeUtf8 } from '../../../text/unicode.js';
import { type IdType, hasCodec, textWriterOf } from '../id-type.js';
import { CodecLineWriter } from './codec-line-writer.js';
import { createHexLineWriter } from './hex-line-writer.js';

/**
 * A chunk has the lines for this many bytes of ids, rounded up to a whole id. Smaller chunks need
 * more system calls, and larger ones raise the peak memory (benchmark: `file: to a sorted file`).
 */
const ID_BYTES_PER_CHUNK = 1 << 17;

/** Returns the lines for the next records. */
type ChunkWriter = (records: Uint8Array) => Bytes;

export function* writeLines(records: Uint8Array, idType: IdType): Generator<Bytes, void> {
  const idsPerChunk = Math.ceil(Math.min(records.length, ID_BYTES_PER_CHUNK) / idType.width);
  const writeChunk = createChunkWriter(idType, idsPerChunk);
  const step = idsPerChunk * idType.width;
  for (let offset = 0; offset < records.length; offset += step) {
    yield writeChunk(records.subarray(offset, offset + step));
  }
}

function createChunkWriter(idType: IdType, idsPerChunk: number): ChunkWriter {
  const { width } = idType;
  if (hasCodec(idType)) {
    const writer = new CodecLineWriter(idType);
    return (records) => concat(mapRecords(records, width, (id) => writer.writeLine(id)));
  }
  const write = textWriterOf(idType);
  if (write === encodeHex) return createHexLineWriter(width, idsPerChunk);
  // The text of a built-in format is always one line that `fromLines` reads back.
  return (records) => encodeUtf8(`${mapRecords(records, width, write).join('\n')}\n`);
}

function mapRecords<T>(records: Uint8Array, width: number, convert: (id: Uint8Array) => T): T[] {
  const results: T[] = [];
  for (let offset = 0; offset < records.length; offset += width) {
    results.push(convert(records.subarray(offset, offset + width)));
  }
  return results;
}
