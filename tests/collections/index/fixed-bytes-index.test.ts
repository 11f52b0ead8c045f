import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  MAX_LENGTH,
  defineKind,
} from 'fixed-bytes';
import { big, hex, mustMatch, order, outcome, seededBytes, unhex } from '../../support/plain';

const { from, fromBytes } = FixedBytesIndex;
const bitsOf = (text) =>
  text.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0'));

/** Generates ids that share a prefix of random length, followed by boundary or random bytes. */
function cases(width) {
  const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
  const bytes = fc.array(byte, { minLength: width, maxLength: width }).map(hex);
  return fc.tuple(bytes, fc.nat(width * 2)).chain(([prefix, minSharedDigits]) => {
    const id = (min) =>
      fc
        .tuple(bytes, fc.integer({ min, max: width * 2 }))
        .map(([rest, cut]) => prefix.slice(0, cut) + rest.slice(cut));
    const list = fc.array(id(minSharedDigits), { maxLength: 60, size: 'max' });
    return fc.record({
      texts: list,
      others: list,
      probes: fc.array(id(0), { minLength: 4 }),
      n: fc.nat(999),
    });
  });
}

describe.each([1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 20, 32, 64, 65, 191, 192])(
  'at width %i',
  (width) => {
    it('every method agrees with a sorted array of hex strings', () => {
      const property = fc.property(cases(width), ({ texts, others, probes, n }) => {
        const model = [...new Set<string>(texts)].sort();
        const index = from(texts, width);
        const same = (call, expected) => mustMatch(outcome(call), expected, () => String(call));
        same(() => [index.size, index.width], [model.length, width]);
        same(() => [[...index], index.toJSON(), index.toBytes()], [model, model, model.join('')]);
        same(() => fromBytes(unhex(texts.join('')), width).toJSON(), model);
        for (const i of [
          0,
          -1,
          n % 70,
          -(n % 70),
          model.length,
          1.5,
          -0.5,
          NaN,
          Infinity,
          -Infinity,
        ]) {
          same(() => index.at(i), model.at(i));
          same(
            () => [index.slice(i).toJSON(), index.slice(n % 5, i).toJSON()],
            [model.slice(i), model.slice(n % 5, i)],
          );
        }

        const other = from(others, width);
        same(() => index.union(other).toJSON(), [...new Set([...texts, ...others])].sort());
        same(
          () => index.intersection(other).toJSON(),
          model.filter((id) => others.includes(id)),
        );
        same(
          () => index.difference(other).toJSON(),
          model.filter((id) => !others.includes(id)),
        );

        for (const id of [...probes, ...texts.slice(0, 8)]) {
          for (const text of [id, `${id}00`, id.slice(0, (n % width) * 2)]) {
            const bytes = Buffer.from(text, 'hex');
            same(
              () => [index.has(bytes), index.indexOf(text)],
              [model.includes(text), model.indexOf(text)],
            );
            same(() => index.lowerBound(bytes), model.filter((stored) => stored < text).length);
            same(() => index.upperBound(bytes), model.filter((stored) => stored <= text).length);
          }
          const prefix = `${id}000`.slice(0, n % (width * 2 + 4));
          same(
            () => index.withPrefix(prefix).toJSON(),
            model.filter((stored) => stored.startsWith(prefix)),
          );
          const bits = bitsOf(id).slice(0, n % (width * 8 + 1));
          same(
            () => index.withPrefix(unhex(id), bits.length).toJSON(),
            model.filter((stored) => bitsOf(stored).startsWith(bits)),
          );

          let digits = n % 6;
          while (model.some((stored) => stored !== id && stored.startsWith(id.slice(0, digits))))
            digits++;
          same(() => index.abbreviate(id, n % 6), id.slice(0, digits));
          const byDistance = model
            .map((stored) => [big(stored) ^ big(id), stored])
            .sort(([a], [b]) => order(a, b));
          same(
            () => index.nearest(id, n % 70),
            byDistance.slice(0, n % 70).map(([, stored]) => stored),
          );
        }
      });
      fc.assert(property, { seed: width, numRuns: width > 32 ? 8 : 30 });
    });
  },
);

describe('an index', () => {
  it('finds each of 50,000 ids, and does not find the values between them', () => {
    const index = fromBytes(
      seededBytes(1, 50_000 * 8).map((byte, i) => (i % 8 === 7 ? byte & 0xfe : byte)),
      8,
    );
    const model = Buffer.from(index.toBytes()).toString('hex').match(/.{16}/g) ?? [];
    expect(model.length).toBe(50_000);
    expect(model.every((id, rank) => index.indexOf(id) === rank)).toBe(true);
    const after = (id) => FixedBytes.from(id).add(1);
    expect(
      model.every((id, rank) => !index.has(after(id)) && index.lowerBound(after(id)) === rank + 1),
    ).toBe(true);
  });

  it('is frozen, and shares no memory with its caller', () => {
    const bytes = Uint8Array.of(1, 2);
    const indexes = [fromBytes(bytes, 1), fromBytes(bytes.buffer, 2), from([bytes], 2)];
    bytes.fill(9);
    for (const index of indexes) index.toBytes().fill(9);
    expect(indexes.map((index) => hex(index.toBytes()))).toEqual(Array(3).fill('0102'));
    expect([indexes[0], FixedBytesIndex, FixedBytesIndex.prototype].every(Object.isFrozen)).toBe(
      true,
    );
    expect(() => new FixedBytesIndex()).toThrow('use FixedBytesIndex.from');
  });

  it.each([2, 100])('reads a source that reuses one buffer of %i bytes', (width) => {
    function* ids() {
      const buffer = Buffer.alloc(width);
      for (let i = 200; i > 0; i--) yield buffer.fill(i);
    }
    expect([...from(ids(), width)].map((id) => id.byteAt(1))).toEqual(
      Array.from({ length: 200 }, (_, i) => i + 1),
    );
  });

  it('takes its width from a kind, and abbreviates to four digits', () => {
    const index = from(['c0ffee', FixedBytes.from('000001'), [9, 9, 9]], defineKind('Tag', 3));
    expect([index.width, index.abbreviate('c0ffee')]).toEqual([3, 'c0ff']);
  });

  it('loads more than MAX_LENGTH, from every type of buffer and view', () => {
    const { buffer } = new Uint8Array(MAX_LENGTH + 1024).fill(1, -1);
    for (const bytes of [
      buffer,
      Buffer.from(buffer),
      new DataView(buffer),
      new Int8Array(buffer),
    ]) {
      expect(fromBytes(bytes, 1024).size).toBe(2);
    }
  });

  it('loads hex of more than MAX_LENGTH that ends with a line end', () => {
    expect(fromBytes(`${'00'.repeat(MAX_LENGTH + 1023)}01\n`, 1024).size).toBe(2);
  });

  it.each([
    ['a UUID', '3F9A1C07-5be2-4e68-9d77-0c1b2a394857'],
    ['bytes separated by colons', '70:b3:d5:1a:00:ff'],
    ['bytes separated by dashes', '70-B3-D5-1A-00-FF'],
    ['the default text', '70 B3 D5 1A 00 FF'],
    ['0x hex', '0x70b3d51a00ff'],
  ])('finds a prefix of %s, wherever it is cut', (_, text) => {
    const digitsOf = (cut) => cut.replace(/^0x|\W/g, '').toLowerCase();
    const id = digitsOf(text);
    // For each digit, an id that first differs there.
    const ids = [
      id,
      ...Array.from(
        id,
        (digit, i) => id.slice(0, i) + (digit === '0' ? '1' : '0') + id.slice(i + 1),
      ),
    ].sort();
    const index = from(ids, id.length / 2);
    for (let length = 0; length <= text.length; length++) {
      const prefix = text.slice(0, length);
      const expected = ids.filter((each) => each.startsWith(digitsOf(prefix)));
      expect(index.withPrefix(prefix).toJSON()).toEqual(expected);
      expect(ids.filter((each) => FixedBytes.from(each).startsWith(prefix))).toEqual(expected);
    }
  });

  it.each(['2001:db8', '2024-01', '0:1a', '70:b3-d', '3f9a1c07-5b-', '3f9a1c07-5be2g'])(
    'rejects the ambiguous prefix %s',
    (text) => {
      expect(() => from([], 16).withPrefix(text)).toThrow(SyntaxError);
    },
  );

  it.each(['has', 'indexOf', 'lowerBound', 'upperBound', 'abbreviate', 'nearest'])(
    'includes its width in the advice when %s receives a number',
    (name) => {
      expect(() => from([], 32)[name](255, 1)).toThrow('use FixedBytes.fromBigInt(value, 32)');
    },
  );

  it.each([0, 1, 4096, 4097, 8193])('writes %i ids as an SQL list, as a set does', (count) => {
    const texts = Array.from({ length: count }, (_, i) => i.toString(16).padStart(4, '0'));
    const expected = texts.map((text) => `X'${text}'`).join(', ');
    expect([from(texts, 2).toSqlString(), new FixedBytesSet(texts).toSqlString()]).toEqual([
      expected,
      expected,
    ]);
    expect(() => new FixedBytesMap().toSqlString()).toThrow('pass [...map.keys()]');
  });

  const one = from(['c0ff'], 2);

  it.each([
    [() => from(['0001', '0002', '03'], 2), RangeError, 'ids[2] must be 2 bytes, got 1'],
    [() => from(['0001', '00zz'], 2), SyntaxError, 'ids[1]: expected a hex digit'],
    [() => from('c0ff', 2), TypeError, 'ids must be an array'],
    [() => from([], 0), RangeError, 'shape must be an integer from 1'],
    [() => from([], [1, 2]), TypeError, 'shape must be a width or a kind'],
    [() => from(new Array(2 ** 26), 32), TypeError, 'ids[0] must be bytes'],
    [() => fromBytes('000102', 2), RangeError, 'got 3 bytes, with 1 left over'],
    [() => one.withPrefix('c0f', 13), RangeError, 'bits must be an integer from 0 to 12'],
    [() => one.abbreviate('c0'), RangeError, 'id must be 2 bytes, got 1'],
    [() => one.nearest('c0ff00', 1), RangeError, 'target must be 2 bytes, got 3'],
    [() => one.union(from([], 1)), RangeError, 'other must be an index of width 2, got 1'],
    [() => one.difference(['c0ff']), TypeError, 'other must be a FixedBytesIndex'],
  ])('rejects bad input %#', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });

  it('supports deep equality, JSON and inspect, and cannot be cloned silently', () => {
    expect(one).toStrictEqual(fromBytes('c0ff', 2));
    expect(one).not.toEqual(from(['c0fe'], 2));
    assert.notDeepEqual(one, from(['c0fe'], 2));
    expect(JSON.stringify(one)).toBe('["c0ff"]');
    expect(() => structuredClone(one)).toThrow('send toJSON()');
    expect(inspect(one)).toBe('FixedBytesIndex(1) [ FixedBytes(2) <c0ff> ]');
  });
});

describe.each([
  ['a width', 6],
  ['a kind without a format', defineKind('Mac', 6)],
  ...['hex', '0x', 'H', 'quantity'].map((format) => [
    `a ${format} kind`,
    defineKind('Mac', 6, { format }),
  ]),
])('an index of %s and its values', (_, shape) => {
  const index = FixedBytesIndex.from([Buffer.from('02005e0a53c1', 'hex')], shape);
  const [id] = index;

  it.each(['2:0:5e:a:53:c1', '2-0-5E-A-53-C1'])('both read %s', (text) => {
    const matches = [index.has(text), id.equals(text), id.exactly(text), id.timingSafeEquals(text)];
    expect(matches).toEqual([true, true, true, true]);
    expect([id.compareTo(text), id.commonPrefixBits(text), id.xor(text).toNumber()]).toEqual([
      0, 48, 0,
    ]);
  });

  it.each(['0:2:0:5e:a:53:c1', '2:0:5e:a:53'])('both reject %s', (text) => {
    expect(() => index.has(text)).toThrow(SyntaxError);
    expect(() => id.compareTo(text)).toThrow(SyntaxError);
  });
});
