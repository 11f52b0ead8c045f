import { FixedBytesIndex } from 'fixed-bytes';
import { seededBytes } from '../support/plain';

/** Writes `n` into the last three bytes of the id, or into all of a shorter id. */
const writeCounter = (id, n) =>
  id.writeUIntBE(
    n % 256 ** Math.min(id.length, 3),
    Math.max(0, id.length - 3),
    Math.min(id.length, 3),
  );

/** Each function modifies the random id at position `i`, to produce one distribution of ids. */
const DISTRIBUTIONS = {
  random: () => 0,
  'random after a prefix that ends inside a byte': (id) =>
    (id.fill(0xab, 0, id.length >> 1)[id.length >> 1] |= 0xe0),
  counters: (id, i) => writeCounter(id.fill(0), i * 7919),
  'sorted, with repeats': (id, i) => writeCounter(id.fill(7), i >> 1),
  'sorted except for the last': (id, i, count) => writeCounter(id.fill(7), i === count - 1 ? 0 : i),
  descending: (id, i, count) => writeCounter(id.fill(0xff), count - i),
  'similar except for one outlier': (id, i, count) =>
    i === count - 9 || id.subarray(0, -2).fill(0xab),
  'similar, with an outlier at every byte': (id, i) => id.fill(0, 0, Math.min(i, id.length - 1)),
  'random after a prefix that a few outliers lack': (id, i) =>
    id.fill(i < 2 ? i : 0xab, 0, id.length >> 1),
  'mostly duplicates': (id, i) => id.fill(i % 3),
  'all equal except for one': (id, i) => (id.fill(9)[id.length - 1] += Number(i === 1)),
  'signalling NaNs as doubles': (id) =>
    id.forEach((_, at) => at % 8 > 5 && (id[at] = at % 2 ? 0x7f : 0xf0)),
};

/** Widths and counts on both sides of each threshold in the sort and in `copyRecord`. */
const SIZES = [
  ...[1, 2, 3, 4, 5, 15, 16, 17, 32, 33, 191, 192].flatMap((width) =>
    [48, 49, 2100].map((count) => [width, count]),
  ),
  [32, 32_768],
  [32, 32_769],
  [8, 65_536],
  [8, 65_537],
  [20, 60_000],
  [3, 350_000],
  [200, 6000],
  [1_100_000, 11],
];

describe.each(SIZES)('at width %i and count %i', (width, count) => {
  const random = seededBytes(width, Math.min(width * count, 1_200_007));

  it.each(Object.entries(DISTRIBUTIONS))('ids that are %s sort as strings do', (_, modify) => {
    // Start at an odd byte offset, as a pooled Buffer may.
    const packed = Buffer.concat([random], width * count + 1).subarray(1);
    const texts: string[] = [];
    for (let i = 0; i < count; i++) {
      const id = packed.subarray(i * width, (i + 1) * width);
      modify(id, i, count);
      texts.push(id.toString('latin1'));
    }
    const original = Buffer.from(packed);
    const distinct = texts.sort().filter((text, i) => text !== texts[i - 1]);
    const actual = FixedBytesIndex.fromBytes(packed, width).toBytes();
    expect(Buffer.from(distinct.join(''), 'latin1').equals(actual)).toBe(true);
    expect(packed.equals(original)).toBe(true);
  });
});
