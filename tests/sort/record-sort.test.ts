import { FixedBytesIndex } from 'fixed-bytes';
import { seededBytes } from '../support/plain';

const tail = (id, n) =>
  id.writeUIntBE(
    n % 256 ** Math.min(id.length, 3),
    Math.max(0, id.length - 3),
    Math.min(id.length, 3),
  );

/** Each changes the random id at place `i`. */
const SHAPES = {
  random: () => 0,
  'a prefix that ends inside a byte': (id) =>
    (id.fill(0xab, 0, id.length >> 1)[id.length >> 1] |= 0xe0),
  counters: (id, i) => tail(id.fill(0), i * 7919),
  'sorted, with repeats': (id, i) => tail(id.fill(7), i >> 1),
  'sorted but for the last': (id, i, count) => tail(id.fill(7), i === count - 1 ? 0 : i),
  descending: (id, i, count) => tail(id.fill(0xff), count - i),
  'one stray': (id, i, count) => i === count - 9 || id.subarray(0, -2).fill(0xab),
  'a stray at every byte': (id, i) => id.fill(0, 0, Math.min(i, id.length - 1)),
  'random behind a few strays': (id, i) => id.fill(i < 2 ? i : 0xab, 0, id.length >> 1),
  'few distinct': (id, i) => id.fill(i % 3),
  'all alike but one': (id, i) => (id.fill(9)[id.length - 1] += Number(i === 1)),
  'signalling NaNs as doubles': (id) =>
    id.forEach((_, at) => at % 8 > 5 && (id[at] = at % 2 ? 0x7f : 0xf0)),
};

/** Around each word size and the long copy, and with fewer and more bytes than fit the cache. */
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

describe.each(Object.entries(SHAPES))('ids that are %s', (_, shape) => {
  it.each(SIZES)('sort as their hex does, at width %i and count %i', (width, count) => {
    // At an odd offset, as a Buffer from the pool may be.
    const packed = Buffer.concat(
      [seededBytes(width, Math.min(width * count, 1_200_007))],
      width * count + 1,
    ).subarray(1);
    const texts = Array.from({ length: count }, (_, i) => {
      const id = packed.subarray(i * width, (i + 1) * width);
      shape(id, i, count);
      return id.toString('hex');
    });
    const actual = Buffer.from(FixedBytesIndex.fromBytes(packed, width).toBytes()).toString('hex');
    expect(actual === [...new Set(texts)].sort().join('')).toBe(true);
    expect(packed.toString('hex') === texts.join('')).toBe(true);
  });
});
