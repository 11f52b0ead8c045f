import { MAX_INTEGER_LENGTH, FixedBytes, FixedBytesIndex, defineKind } from 'fixed-bytes';
import * as integerField from '../../../src/kinds/fields/integer-field';
import { freshCopy } from '../../support/globals';

const Tag = defineKind('Tag', 1, { format: 'I' });
const define = (fields, length = 1) => defineKind('Key', length, { fields });

describe('a definition with fields', () => {
  it.each([
    [8, 5, '05'],
    [{ bits: 8 }, 5, '05'],
    [{ bits: 8, descending: true }, 5, 'fa'],
    [{ bits: 8, signed: 'sortable' }, -5, '7b'],
    [{ bits: 8, signed: 'sortable', descending: true }, -5, '84'],
    [{ bits: 8, signed: 'twosComplement' }, -5, 'fb'],
    [{ bits: 8, signed: 'twosComplement', descending: true }, -5, '04'],
    [Tag, '5', '05'],
    [{ kind: Tag }, '5', '05'],
    [{ kind: Tag, descending: true }, '5', 'fa'],
    [{ ...Tag, table: 'tags', bits: 8, signed: true, range: [0, 9] }, '5', '05'],
    [{ ...Tag, descending: false }, '5', '05'],
    [{ kind: { ...Tag, descending: true }, descending: true }, '5', 'fa'],
  ])('stores each form of field as documented (%#)', (a, value, hex) => {
    expect(define({ a }).pack({ a: value }).toHex()).toBe(hex);
  });

  it('is an ordinary kind, whose format is hex unless it has another', () => {
    const Key = define({ a: 4, b: 4 });
    const key = Key.pack({ a: 1, b: 15 });
    expect([Key.format, JSON.stringify(key), Object.isFrozen(Key)]).toEqual(['hex', '"1f"', true]);
    expect(key).toStrictEqual(defineKind('Key', 1, { format: 'hex' }).from('1f'));
    expect(Key.unpack(key.add(1))).toEqual({ a: 2, b: 0 });
    expect(Key.is(FixedBytesIndex.from([key], Key).at(0))).toBe(true);
    const Decimal = defineKind('Key', 1, { format: 'I', fields: { a: 4, b: 4 } });
    expect([`${Decimal.pack({ a: 1, b: 15 })}`, Decimal.unpack('31').b]).toEqual(['31', 15]);
  });

  it('does not affect another kind of the same name, or a kind without fields', () => {
    const [First, Second] = [define({ a: 1, b: 7 }), define({ a: 7, b: 1 })];
    expect([First.unpack('81'), Second.unpack('81')]).toEqual([
      { a: 1, b: 1 },
      { a: 64, b: 1 },
    ]);
    expect('pack' in defineKind('Key', 1, { format: 'hex' })).toBe(false);
  });

  it('is copied', () => {
    const fields = { a: { bits: 4, descending: false }, b: 4 };
    const Key = define(fields);
    Object.assign(fields.a, { bits: 2, descending: true });
    fields.b = 6;
    expect(Key.pack({ a: 1, b: 2 }).toHex()).toBe('12');
  });

  it('may hold a kind with fields, and a kind from another copy of the package', async () => {
    const Inner = (await freshCopy()).defineKind('Inner', 1, { fields: { x: 4, y: 4 } });
    const Key = define({ a: 4, inner: Inner, b: 4 }, 2);
    const key = Key.pack({ a: 1, inner: Inner.pack({ x: 2, y: 3 }), b: 4 });
    expect([key.toHex(), Inner.unpack(Key.unpack(key).inner)]).toEqual(['1234', { x: 2, y: 3 }]);
    expect(Inner.is(Key.unpack(key).inner)).toBe(true);
  });

  it('may use names that objects inherit, and names that only look like indexes', () => {
    const Key = define({ toString: 2, constructor: 2, '01': 2, '-1': 2 });
    const record = { toString: 0, constructor: 1, '01': 2, '-1': 3 };
    expect([Key.pack(record).toHex(), Key.unpack('1b')]).toEqual(['1b', record]);
    expect(Key.range({}).map(String)).toEqual(['00', 'ff']);
    expect(() => Key.pack({})).toThrow(/^Key\.toString must be/);
    const hidden = Object.defineProperty({}, 'toString', { value: 1 });
    expect(() => Key.range(hidden)).toThrow("'toString' is an own, enumerable property");
  });

  it('limits an integer to MAX_INTEGER_LENGTH, but not a field of a kind', () => {
    const bits = MAX_INTEGER_LENGTH * 8;
    const Widest = define({ a: { bits, signed: 'sortable' } }, MAX_INTEGER_LENGTH);
    const a = -(2n ** BigInt(bits - 1));
    expect([Widest.pack({ a }).isZero(), Widest.unpack(Widest.zero()).a === a]).toEqual([
      true,
      true,
    ]);
    expect(() => define({ a: bits + 8 }, MAX_INTEGER_LENGTH + 1)).toThrow(RangeError);

    const length = MAX_INTEGER_LENGTH + 1;
    const kind = defineKind('Blob', length);
    const Key = define({ a: 4, blob: { kind, descending: true }, b: 4 }, length + 1);
    const ends = Key.range({ a: 0, blob: { gt: FixedBytes.filled(length, 0x11) } });
    expect(ends[1].toHex() === `0${'ee'.repeat(length - 1)}edf`).toBe(true);
    expect(Key.unpack(ends[0]).blob.exactly(FixedBytes.filled(length, 0xff))).toBe(true);
  });

  it('checks the total width before it prepares any field', () => {
    const fields = Array.from({ length: 10_000 }, (_, i) => [`f${i}`, MAX_INTEGER_LENGTH * 8]);
    const createCodec = jest.spyOn(integerField, 'createIntegerCodec');
    expect(() => define(Object.fromEntries(fields), 8)).toThrow(
      new RangeError('the fields of Key must be 64 bits in total, got 5242880000'),
    );
    expect(createCodec).not.toHaveBeenCalled();
    define({ a: 8 });
    expect(createCodec).toHaveBeenCalledTimes(1);
  });

  it.each([
    [{ a: 7 }, RangeError, 'must be 8 bits in total, got 7; unused bits need a field'],
    [{ a: 4, b: Tag }, RangeError, 'the fields of Key must be 8 bits in total, got 12'],
    [{}, RangeError, 'got 0'],
    [{ a: 4, 0: 4 }, RangeError, "keeps in order, so not an integer or '__proto__', got '0'"],
    [{ 17: 8 }, RangeError, "got '17'"],
    [{ ['__proto__']: 8 }, RangeError, "got '__proto__'"],
    [{ __proto__: Tag, a: 8 }, TypeError, 'fields must be an object literal'],
    [[4, 4], TypeError, 'fields must be an object literal, got an array'],
    [new Map([['a', 8]]), TypeError, 'fields must be an object literal'],
    [null, TypeError, 'fields must be an object literal, got null'],
    [{ a: 0, b: 8 }, RangeError, 'Key.a: bits must be an integer from 1 to 524288, got 0'],
    [{ a: 7.5, b: 0.5 }, RangeError, 'Key.a: bits'],
    [{ a: '8' }, TypeError, 'Key.a must be a number of bits, a kind, or an object'],
    [{ a: undefined, b: 8 }, TypeError, 'Key.a must be a number of bits'],
    [{ a: {} }, TypeError, 'Key.a: bits must be an integer'],
    [{ a: { kind: 8 } }, TypeError, 'Key.a: kind must be a kind'],
    [{ a: { kind: Tag.zero() } }, TypeError, 'Key.a: kind must be a kind'],
    [{ a: { bits: 8, decending: true } }, TypeError, "bits, signed, descending, got 'decending'"],
    [{ a: { kind: Tag, signed: 'sortable' } }, TypeError, "kind, descending, got 'signed'"],
    [
      { a: { ...Tag, descending: true } },
      TypeError,
      'Key.a must be written as { kind, descending }',
    ],
    [{ a: { kind: { ...Tag, descending: true } } }, TypeError, '{ kind, descending }'],
    [{ a: { ...Tag, signed: 'sortable' } }, TypeError, 'Key.a must be written as { bits, signed }'],
    [
      { a: Object.defineProperty({ bits: 8 }, 'descending', { value: true }) },
      TypeError,
      "'descending' is an own, enumerable property",
    ],
    [{ a: { kind: Tag, bits: 8 } }, TypeError, "got 'bits'"],
    [{ a: { bits: 8, descending: 1 } }, TypeError, 'Key.a: descending must be a boolean'],
    [{ a: { bits: 8, signed: true } }, TypeError, "one of 'sortable', 'twosComplement'"],
    [{ a: { bits: 8, signed: 'twos' } }, RangeError, "one of 'sortable', 'twosComplement'"],
  ])('is rejected if it is invalid (%#)', (fields, type, message) => {
    expect(() => define(fields)).toThrow(type);
    expect(() => define(fields)).toThrow(message);
  });
});
