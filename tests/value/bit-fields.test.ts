import { FixedBytes, MAX_LENGTH } from 'fixed-bytes';

const { from, pack, zero } = FixedBytes;

describe('bit fields', () => {
  it.each([
    [[[1, 7]], RangeError, 'fields must be whole bytes, got 7 bits'],
    [
      [
        [0, 4],
        [16, 4],
      ],
      RangeError,
      'fields[1][0] must be at most 4 bits, got 5',
    ],
    [[[-1, 8]], RangeError, 'fields[0][0] must be zero or more'],
    [[[1, 8, 8]], RangeError, 'got 3 items'],
    [
      [
        [0, MAX_LENGTH * 8],
        [0, 8],
      ],
      RangeError,
      'MAX_LENGTH',
    ],
    [[1, 8], TypeError, 'fields[0] must be an array'],
    [new Array(2 ** 31), TypeError, 'got undefined'],
  ])('pack rejects invalid fields (case %#)', (fields, type, message) => {
    expect(() => pack(fields)).toThrow(type);
    expect(() => pack(fields)).toThrow(message);
  });

  it.each([[[8]], [[8, 9]], [[]]])(
    'unpack rejects the widths %j, which do not add up to 16 bits',
    (widths) => {
      expect(() => from('0102').unpack(widths)).toThrow('widths must be 16 bits');
    },
  );

  it('pack and unpack handle 40,000 fields', () => {
    const values = Array.from({ length: 40_000 }, (_, i) => BigInt(i % 8));
    const packed = pack(values.map((value) => [value, 3]));
    expect(packed.toHex()).toBe('053977'.repeat(5000));
    expect(packed.unpack(values.map(() => 3))).toEqual(values);
  });

  it('the highest bits of the longest allowed value can be read and written', () => {
    const top = MAX_LENGTH * 8 - 4;
    const value = zero(MAX_LENGTH).withBits(top, 4, 0b1001);
    expect([value.getBits(top, 4), value.popCount()]).toEqual([9n, 2]);
    expect([...value.oneBits()]).toEqual([top, top + 3]);
    expect(value.rotl(4).toNumber()).toBe(9);
    expect(() => value.getBits(0, top)).toThrow('MAX_INTEGER_LENGTH');
  });

  it('rotl and rotr accept the largest safe integer as a count', () => {
    // The value has 24 bits, and (2^53 - 1) mod 24 is 7.
    expect(from('000001').rotl(Number.MAX_SAFE_INTEGER).toHex()).toBe('000080');
    expect(from('000080').rotr(Number.MAX_SAFE_INTEGER).toHex()).toBe('000001');
  });

  it('withBit requires its second argument to be a boolean', () => {
    expect(() => zero(1).withBit(0, 0)).toThrow('on must be a boolean');
  });
});

it.each([-1, -(2 ** 32), -1n])(
  'pack rejects the negative value %s, even though it would fit in a 64-bit field',
  (value) => {
    expect(() => FixedBytes.pack([[value, 64]])).toThrow('zero or more');
  },
);
