import { DistinctCounter } from '../../../src/collections/index/distinct-counter';
import { seededBytes } from '../../support/plain';

/** Returns `count` distinct records that differ only in the three bytes at `offset`. */
function counters(count, width, offset) {
  const records = Buffer.alloc(count * width, 0xab);
  for (let i = 0; i < count; i++) records.writeUIntBE(i, i * width + offset, 3);
  return records;
}

describe.each([
  ['random ids', 32, (count) => seededBytes(1, count * 32)],
  ['counters at the start of the id', 32, (count) => counters(count, 32, 0)],
  ['counters at the end of the id', 32, (count) => counters(count, 32, 29)],
  ['counters after the last whole word', 7, (count) => counters(count, 7, 4)],
  ['counters shorter than a word', 3, (count) => counters(count, 3, 0)],
])('the estimate for %s', (_, width, makeRecords) => {
  it.each([1, 10, 500, 1000, 200_000])('is within 25%% of %i, and ignores repeats', (count) => {
    const records = makeRecords(count);
    for (const seed of [0, 1, 0xc0ffee]) {
      const counter = new DistinctCounter(seed);
      counter.add(records, width);
      const estimate = counter.estimate();
      expect(Math.abs(estimate / count - 1)).toBeLessThan(0.25);
      counter.add(records, width);
      expect(counter.estimate()).toBe(estimate);
    }
  });
});
