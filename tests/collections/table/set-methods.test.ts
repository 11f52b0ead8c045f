import fc from 'fast-check';
import { FixedBytes, FixedBytesIndex, FixedBytesMap, FixedBytesSet } from 'fixed-bytes';
import { Table } from '../../../src/collections/table/table';

afterEach(() => jest.restoreAllMocks());

const ANSWERS = {
  union: (a, b) => [...new Set([...a, ...b])],
  intersection: (a, b) => a.filter((key) => b.includes(key)),
  difference: (a, b) => a.filter((key) => !b.includes(key)),
  symmetricDifference: (a, b) => [
    ...ANSWERS.difference(a, b),
    ...new Set(ANSWERS.difference(b, a)),
  ],
  isSubsetOf: (a, b) => a.every((key) => b.includes(key)),
  isSupersetOf: (a, b) => b.every((key) => a.includes(key)),
  isDisjointFrom: (a, b) => !a.some((key) => b.includes(key)),
};

function bareSetLike(keys) {
  const rest = [...keys];
  return {
    size: keys.length,
    has: () => false,
    keys: () => ({ next: () => ({ done: rest.length === 0, value: rest.shift() }) }),
  };
}

const sortedKeys = (keys) => keys.toSorted();

describe.each([
  ['an array', (keys) => keys],
  ['a generator', (keys) => keys.values()],
  ['a set', (keys) => new FixedBytesSet(keys)],
  ['a map', (keys) => new FixedBytesMap(keys.map((key) => [key, 0]))],
  ['an index', (keys) => FixedBytesIndex.from(keys, 1), sortedKeys],
  ['a native set', (keys) => new Set(keys)],
  ['a set-like with a bare iterator', bareSetLike],
])('a set method whose argument is %s', (_, make, ...[inItsOrder = (keys) => keys]) => {
  it.each(Object.entries(ANSWERS))(
    '%s returns the same result as the equivalent operation on arrays',
    (name, answer) => {
      const keys = fc.array(
        fc.nat(5).map((n) => `0${n}`),
        { maxLength: 7 },
      );
      const property = fc.property(keys, keys, (a, b) => {
        const set = new FixedBytesSet(a);
        const result = set[name](make(b));
        expect(result.toJSON?.() ?? result).toEqual(answer([...new Set(a)], inItsOrder(b)));
        expect(set.toJSON()).toEqual([...new Set(a)]);
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    },
  );
});

describe('the set methods', () => {
  const big = new FixedBytesSet(
    Array.from({ length: 1000 }, (_, i) => FixedBytes.fromBigInt(i, 2)),
  );
  const small = new FixedBytesSet(['0009', '0002']);

  it.each(['intersection', 'isDisjointFrom', 'isSubsetOf', 'isSupersetOf'])(
    'iterate over only the smaller collection in %s',
    (name) => {
      const steps = [jest.spyOn(Table.prototype, 'find'), jest.spyOn(Table.prototype, 'keyAt')];
      for (const other of [small, ['0009', '0002']]) big[name](other);
      small[name](big);
      expect(steps.flatMap((spy) => spy.mock.calls).length).toBeLessThan(30);
    },
  );

  it('close an iterator when they stop reading it early', () => {
    const close = jest.fn(() => ({}));
    const other = {
      has: () => true,
      keys: () => ({ next: () => ({ value: '0002' }), return: close }),
    };
    expect([small.isDisjointFrom(other), close.mock.calls.length]).toEqual([false, 1]);
  });
});

describe('getOrInsert and getOrInsertComputed', () => {
  it('keep an existing value, even undefined, and insert a missing value', () => {
    const map = new FixedBytesMap([['01', undefined]]);
    const compute = jest.fn(String);
    expect([map.getOrInsert('01', 1), map.getOrInsertComputed('01', compute)]).toEqual([
      undefined,
      undefined,
    ]);
    expect([map.getOrInsert('02', 2), map.getOrInsertComputed([0xab], compute)]).toEqual([2, 'AB']);
    expect(compute.mock.calls).toEqual([[FixedBytes.from('ab')]]);
    expect([...map.values()]).toEqual([undefined, 2, 'AB']);
  });

  it('insert nothing if the callback throws, and overwrite a value that the callback sets', () => {
    const [map, key] = [new FixedBytesMap(), Uint8Array.of(1)];
    expect(() => map.getOrInsertComputed(key, () => FixedBytes.from('z'))).toThrow(SyntaxError);
    expect(map.size).toBe(0);
    map.getOrInsertComputed(key, () => (map.set('00', 0).set(key, 'inner'), key.fill(9), 'outer'));
    expect(map.toJSON()).toEqual([
      ['00', 0],
      ['01', 'outer'],
    ]);
  });
});
