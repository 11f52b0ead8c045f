// The fast path of `toTextChunks`. It writes lines of lower-case hex directly from the records, without
// creating an array or a string for each id (benchmark: `file: to a sorted file`).

import { type Bytes, dataView, filled } from '../../../kernels/bytes.js';
import { byteDigitTable } from '../../../text/ascii.js';
import { LF } from './hex-fast-path.js';

const digitsView = dataView(byteDigitTable(16, 2, false));
/** The two ASCII digits of each byte, as a little-endian number on a machine of either byte order. */
const DIGIT_PAIRS = new Uint16Array(256).map((_, byte) => digitsView.getUint16(byte * 2, true));

/** Returns a function that writes the lines for up to `maxCount` records into a new array. */
export function createHexLineWriter(
  width: number,
  maxCount: number,
): (records: Uint8Array) => Bytes {
  const lineLength = width * 2 + 1;
  // The digits overwrite everything except the line ends. The spare line is for Node 24, which can
  // deoptimize a loop that writes up to the end of a `DataView`. That triples the loop's time.
  const text = filled((maxCount + 1) * lineLength, LF);
  const target = dataView(text);
  return (records) => {
    const count = records.length / width;
    const source = dataView(records);
    for (let i = 0; i < count; i++) writeDigits(source, i * width, target, i * lineLength, width);
    return text.slice(0, count * lineLength);
  };
}

function writeDigits(
  source: DataView,
  sourceOffset: number,
  target: DataView,
  targetOffset: number,
  width: number,
): void {
  let i = 0;
  // Four bytes at a time take about half as long as single bytes.
  for (; i + 4 <= width; i += 4) {
    const word = source.getInt32(sourceOffset + i, true);
    const firstHalf = DIGIT_PAIRS[word & 0xff] | (DIGIT_PAIRS[(word >> 8) & 0xff] << 16);
    const secondHalf = DIGIT_PAIRS[(word >> 16) & 0xff] | (DIGIT_PAIRS[word >>> 24] << 16);
    target.setInt32(targetOffset + i * 2, firstHalf, true);
    target.setInt32(targetOffset + i * 2 + 4, secondHalf, true);
  }
  for (; i < width; i++) {
    target.setUint16(targetOffset + i * 2, DIGIT_PAIRS[source.getUint8(sourceOffset + i)], true);
  }
}
