import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { FixedBytes, FixedBytesSet, lowerBound, sorted, upperBound } from 'fixed-bytes';
import { big, hex, order } from '../support/plain';

const SETTINGS = ['value', 'bytes'].flatMap((by) =>
  [false, true].map((descending) => ({ order: by, descending })),
);

/** Returns the expected sort key. Lower-case hex strings sort in the same order as their bytes. */
const rankOf = (text, settings) => (settings.order === 'value' ? big(text) : text);
const comparer = (settings) => (a, b) => order(a, b) * (settings.descending ? -1 : 1);

function expectStableOrder(texts, settings) {
  const rows = texts.map((text, at) => ({
    at,
    id: FixedBytes.from(text),
    rank: rankOf(text, settings),
  }));
  const expected = [...rows].sort((a, b) => comparer(settings)(a.rank, b.rank));
  const inAnyForm = ({ at, id }) => [Buffer.from(texts[at], 'hex'), texts[at], id][at % 3];
  for (const key of [(row) => row.id, inAnyForm]) {
    const actual = sorted(rows, { ...settings, key });
    expect(actual.map((row) => row.at).join()).toBe(expected.map((row) => row.at).join());
  }
}

const digest = (i) => createHash('sha256').update(String(i)).digest('hex');

/** Generates keys from a few bytes and a few shared prefixes, so that ties occur at every depth. */
const tangled = fc
  .tuple(
    fc.constantFrom(
      '',
      '',
      '00',
      '0000000000',
      'ab'.repeat(12),
      'ab'.repeat(67),
      '00'.repeat(140),
      'cd'.repeat(122),
    ),
    fc.array(fc.constantFrom(0, 0, 1, 0x80, 0xff), { maxLength: 10 }),
  )
  .map(([prefix, bytes]) => prefix + hex(bytes));

describe.each(SETTINGS)('sorting in $order order (descending: $descending)', (settings) => {
  it('is stable for mixed widths, duplicates and long shared prefixes', () => {
    const lists = fc.array(tangled, { maxLength: 300, size: 'max' });
    fc.assert(
      fc.property(lists, (texts) => expectStableOrder(texts, settings)),
      { seed: 3, numRuns: 60 },
    );
  });

  it.each([0, 1, 2, 48, 49, 2047, 2048, 9000])(
    'orders %i ids that are random, repeated, prefixed, zero-padded or of mixed widths',
    (length) => {
      for (const shape of [
        digest,
        (i) => digest(i % 7),
        (i) => `${'c0'.repeat(12)}${digest(i).slice(0, 40)}`,
        (i) => digest(i).slice(0, 2).padStart(64, '0'),
        (i) => digest(i).slice(0, (i % 6) * 2),
      ]) {
        expectStableOrder(
          Array.from({ length }, (_, i) => shape(i)),
          settings,
        );
      }
    },
  );

  it('lowerBound and upperBound agree with a linear scan', () => {
    const compare = comparer(settings);
    const property = fc.property(fc.array(tangled), tangled, (texts, other) => {
      const rows = texts
        .map((text) => ({ id: FixedBytes.from(text), rank: rankOf(text, settings) }))
        .sort((a, b) => compare(a.rank, b.rank));
      const options = { ...settings, key: (row) => row.id };
      for (const target of [other, ...texts]) {
        const sides = rows.map((row) => compare(row.rank, rankOf(target, settings)));
        expect(lowerBound(rows, target, options)).toBe(sides.filter((side) => side < 0).length);
        expect(upperBound(rows, target, options)).toBe(sides.filter((side) => side <= 0).length);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});

describe('sorted', () => {
  it('does not overflow the stack on keys with a very long common prefix', () => {
    const long = FixedBytes.filled(4_000_000, 7);
    const keys = [long.concat('02'), long.concat('01'), long.concat('02')];
    expect(sorted([0, 1, 2], { key: (i) => keys[i] })).toEqual([1, 0, 2]);
  });

  it('accepts any iterable, and returns the same items in a new array', () => {
    const items = Object.freeze([FixedBytes.from('02'), Buffer.from([1]), [0]]);
    expect(sorted(items).map((item) => items.indexOf(item))).toEqual([2, 1, 0]);
    expect(sorted(new Set(items))).toEqual(sorted(items));
    expect(sorted(new FixedBytesSet(['02', '01'])).map(String)).toEqual(['01', '02']);
  });

  it('sorts more Buffers than fit in one internal block of copied keys', () => {
    const texts = Array.from({ length: 40_000 }, (_, i) => `${'ab'.repeat(9)}${digest(i)}`);
    const result = sorted(texts.map((text) => Buffer.from(text, 'hex')));
    expect(result.map((buffer) => buffer.toString('hex')).join() === texts.sort().join()).toBe(
      true,
    );
  });

  it('reads every item of a long iterator', () => {
    const numbers = Array.from({ length: 70_000 }, (_, i) => i);
    const result = sorted(numbers.values(), {
      key: (i) => FixedBytes.fromBigInt(i),
      descending: true,
    });
    expect(result.join()).toBe(numbers.reverse().join());
  });

  it('calls key once for each item, even if key returns the same array every time', () => {
    const scratch = new Uint8Array(1);
    const key = jest.fn((byte) => scratch.fill(byte));
    expect(sorted([3, 1, 2], { key })).toEqual([1, 2, 3]);
    expect(key.mock.calls).toEqual([[3], [1], [2]]);
    expect(lowerBound([1, 2, 3], key(3), { key })).toBe(2);
  });

  it.each([
    [() => sorted('c0ff'), 'items must be an array or another iterable object, got a string'],
    [() => sorted([{}]), 'each item must be bytes'],
    [() => sorted(new Array(3)), 'got undefined'],
    [() => sorted([], FixedBytes.compare), 'options must be an object'],
    [() => sorted([], { key: 'id' }), 'key must be a function'],
    [() => sorted([], { order: 'byte' }), `order must be one of 'value', 'bytes', got "byte"`],
    [() => lowerBound(new Set(), '00'), 'items must be an array'],
    [() => upperBound([], 1, { order: 'bytes' }), 'target must be bytes'],
  ])('rejects invalid arguments (case %#)', (call, message) => {
    expect(call).toThrow(message);
  });

  it('lowerBound and upperBound accept a number or a bigint as the target', () => {
    expect([lowerBound(['01', '0002'], 2), upperBound(['01', '0002'], 2n)]).toEqual([1, 2]);
  });
});
