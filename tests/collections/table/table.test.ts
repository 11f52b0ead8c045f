import { Table } from '../../../src/collections/table/table';
import * as records from '../../../src/kernels/records';

// Every key gets the same hash, so only comparing the keys themselves can tell them apart. The hash
// selects the last slot, so probing also has to wrap around.
jest.mock('../../../src/kernels/hash', () => ({ randomHashKey: () => [], halfSipHash: () => -1 }));

describe('a table whose keys all collide', () => {
  it('distinguishes prefixes and similar keys, before and after deletions', () => {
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

  it.each([7, 32, 70])(
    'distinguishes keys of %i bytes that differ in any single byte',
    (length) => {
      const table = new Table();
      for (let i = 0; i <= length; i++) table.insert(new Uint8Array(length).fill(1, i, i + 1));
      expect(table.size).toBe(length + 1);
    },
  );

  it('releases the value of a deleted key immediately', () => {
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
  ])('throws when its limit on %s is exceeded, and keeps its entries', (_, table, message) => {
    const keys = [0, 1, 2, 3, 4, 5].map((i) => Uint8Array.of(i, i));
    for (const key of keys.slice(0, 5)) table.insert(key);
    expect(() => table.insert(keys[5])).toThrow(message);
    expect(keys.map((key) => table.find(key))).toEqual([0, 1, 2, 3, 4, -1]);
    table.delete(keys[0]);
    expect(table.keyAt(table.insert(keys[5]))).toEqual(keys[5]);
  });

  it('copies a large key only once while small keys are added and deleted', () => {
    const table = new Table();
    table.insert(new Uint8Array(1 << 20));
    const moves = jest.spyOn(records, 'copyRecord');
    for (let i = 0; i < 1000; i++) {
      table.insert(Uint8Array.of(i));
      table.delete(Uint8Array.of(i));
    }
    expect(moves).toHaveBeenCalledTimes(1);
  });

  it('finds its first entry without scanning the deleted entries before it', () => {
    const table = new Table();
    const keys = Array.from({ length: 200 }, (_, i) => Uint8Array.of(i));
    let reads = 0;
    const { Float64Array } = globalThis;
    // The only Float64Array in the table holds the serial numbers, so this counts reads of them.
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
