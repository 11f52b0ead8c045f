import { Table } from '../../../src/collections/table/table';
import * as records from '../../../src/kernels/records';

// With every hash equal, only the comparison of the keys themselves keeps them apart. The slot is
// the last one, so probes also wrap around.
jest.mock('../../../src/kernels/hash', () => ({ randomHashKey: () => [], halfSipHash: () => -1 }));

describe('a table whose keys all collide', () => {
  it('still tells prefixes and near misses apart, through deletions', () => {
    const keys = [[1, 2], [1], [1, 2, 3], [], [1, 3], [2, 2], [0]].map((key) =>
      Uint8Array.from(key),
    );
    const table = new Table();
    expect(keys.map((key) => table.insert(key))).toEqual([0, 1, 2, 3, 4, 5, 6]);
    expect([table.delete(keys[0]), table.delete(keys[3]), table.delete(keys[0])]).toEqual([
      true,
      true,
      false,
    ]);
    expect(keys.map((key) => table.find(key))).toEqual([-1, 1, 2, -1, 4, 5, 6]);
  });

  it.each([7, 32, 70])('tells apart keys of %i bytes that differ in any one', (length) => {
    const table = new Table();
    for (let i = 0; i <= length; i++) table.insert(new Uint8Array(length).fill(1, i, i + 1));
    expect(table.size).toBe(length + 1);
  });

  it("lets go of a deleted key's value at once", () => {
    const table = new Table();
    for (const byte of [1, 2]) {
      const entry = table.insert(Uint8Array.of(byte));
      table.values[entry] = `value ${byte}`;
    }
    table.delete(Uint8Array.of(1));
    expect(table.values).toEqual([undefined, 'value 2']);
  });
});

describe('a table', () => {
  it.each([
    ['keys', new Table(5), 'at most 5 keys, got more'],
    ['bytes', new Table(99, 11), 'at most 11 bytes, got 12'],
  ])('refuses one more than its most %s, and loses nothing', (_, table, message) => {
    const keys = [0, 1, 2, 3, 4, 5].map((i) => Uint8Array.of(i, i));
    for (const key of keys.slice(0, 5)) table.insert(key);
    expect(() => table.insert(keys[5])).toThrow(message);
    expect(keys.map((key) => table.find(key))).toEqual([0, 1, 2, 3, 4, -1]);
    table.delete(keys[0]);
    expect(table.keyAt(table.insert(keys[5]))).toEqual(keys[5]);
  });

  it('moves a large key once while small ones come and go', () => {
    const table = new Table();
    table.insert(new Uint8Array(1 << 20));
    const moves = jest.spyOn(records, 'copyRecord');
    for (let i = 0; i < 1000; i++) {
      table.insert(Uint8Array.of(i));
      table.delete(Uint8Array.of(i));
    }
    expect(moves).toHaveBeenCalledTimes(1);
  });

  it('finds its first entry without a walk over deleted ones', () => {
    const table = new Table();
    const keys = Array.from({ length: 200 }, (_, i) => Uint8Array.of(i));
    let reads = 0;
    const { Float64Array } = globalThis;
    // The serial numbers are the table's only array of doubles.
    const counted = jest.spyOn(globalThis, 'Float64Array').mockImplementation(
      (length) =>
        new Proxy(new Float64Array(length), {
          get: (array, key) => (
            reads++,
            typeof array[key] === 'function' ? array[key].bind(array) : array[key]
          ),
        }),
    );
    for (const key of keys) table.insert(key);
    for (const key of keys.slice(0, 150)) table.delete(key);
    counted.mockRestore();
    reads = 0;
    expect(table.cursor()()).toBe(150);
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThan(20);
  });
});
