import { FixedBytesIndex } from 'fixed-bytes';
import { DistinctCounter } from '../../../src/collections/index/distinct-counter';
import * as merging from '../../../src/collections/index/merge-records';
import * as sorting from '../../../src/sort/record-sort';
import { hex, seededBytes } from '../../support/plain';

const { from, fromAsync, fromLines } = FixedBytesIndex;

const MIB = 2 ** 20;
/** Wide enough to fill many chunks with few ids. It does not divide the size of a chunk. */
const WIDTH = 1000;
const COUNT = 20_000;

afterEach(() => jest.restoreAllMocks());

/** Returns an id whose order is that of `number`, and whose last bytes vary too. */
function idFor(number) {
  const id = Buffer.alloc(WIDTH, number);
  id.writeUInt32BE(number);
  return id;
}

function* idsFor(numbers) {
  for (const number of numbers) yield idFor(number);
}

const scramble = (i) => Math.imul(i, 0x9e3779b1) >>> 0;

/** Each returns the number of the id at position `i`. */
const PATTERNS = {
  'all distinct': scramble,
  'all equal': () => 7,
  'ascending, each ten times': (i) => Math.floor(i / 10),
  'descending, each three times': (i) => COUNT - Math.floor(i / 3),
  'a short cycle': (i) => scramble(i % 100),
  'a long cycle': (i) => scramble(i % 4000),
  'duplicates and then distinct': (i) => scramble(i < COUNT / 2 ? i % 10 : i),
  'distinct and then duplicates': (i) => scramble(i < 3000 ? i : 0),
};

/** Loads a pattern, checks the result, and returns how many bytes each sort and merge received. */
function loadAndMeasure(pattern) {
  const sort = jest.spyOn(sorting, 'sortRecords');
  const merge = jest.spyOn(merging, 'mergeRecords');
  const numbers = Array.from({ length: COUNT }, (_, i) => pattern(i));
  const expected = Buffer.concat([...idsFor(Uint32Array.from(new Set<number>(numbers)).sort())]);
  expect(expected.equals(from(idsFor(numbers), WIDTH).toBytes())).toBe(true);
  return {
    distinctBytes: expected.length,
    sortSizes: sort.mock.calls.map(([chunks]) => sum(chunks.map((chunk) => chunk.length))),
    mergeSizes: merge.mock.calls.map(([left, right]) => left.length + right.length),
  };
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

describe.each(Object.entries(PATTERNS))('a load of ids that are %s', (_, pattern) => {
  it('keeps the right ids, in bounded memory and linear time', () => {
    const { distinctBytes, sortSizes, mergeSizes } = loadAndMeasure(pattern);
    expect(Math.max(...sortSizes)).toBeLessThan(3 * distinctBytes + 2 * MIB);
    expect(sum(sortSizes)).toBe(COUNT * WIDTH);
    expect(sum(mergeSizes)).toBeLessThan(3 * COUNT * WIDTH);
  });

  it('stays correct and linear if the estimate of distinct ids is far too low', () => {
    jest.spyOn(DistinctCounter.prototype, 'estimate').mockReturnValue(1);
    expect(sum(loadAndMeasure(pattern).mergeSizes)).toBeLessThan(3 * COUNT * WIDTH);
  });
});

it('sorts distinct ids once, and does not merge them', () => {
  const { sortSizes, mergeSizes } = loadAndMeasure(PATTERNS['all distinct']);
  expect([sortSizes, mergeSizes]).toEqual([[COUNT * WIDTH], []]);
});

it.each([MIB - 1, MIB, MIB + 1, 3 * MIB])('loads ids of %i bytes', (width) => {
  const ids = [3, 1, 3, 3, 1, 3, 2].map((byte) => Buffer.alloc(width, byte));
  for (const source of [ids, ids.values()]) {
    expect(Array.from(from(source, width), (id) => id.byteAt(width - 1))).toEqual([1, 2, 3]);
  }
});

it.each([0, 1, 2 ** 31, 2 ** 53])('ignores a reported size of %d', (size) => {
  const ids = { size, [Symbol.iterator]: () => ['02', '01', '02'].values() };
  expect(from(ids, 1).toJSON()).toEqual(['01', '02']);
});

describe('after duplicates have been removed', () => {
  const id = hex(seededBytes(1, WIDTH));
  const ids = [...Array(5000).fill(id), '00'];

  it('an error gives the position of the id in the input', async () => {
    const message = 'ids[5000] must be 1000 bytes, got 1';
    expect(() => from(ids, WIDTH)).toThrow(new RangeError(message));
    await expect(fromAsync(ids, WIDTH)).rejects.toThrow(new RangeError(message));
  });

  it('an error gives the line number, and does not suggest a header', async () => {
    await expect(fromLines(ids.join('\n'), WIDTH)).rejects.toThrow(
      new SyntaxError('line 5001 must be 1000 bytes, got 1'),
    );
  });
});
