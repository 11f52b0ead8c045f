import { FixedBytes, MAX_INTEGER_LENGTH, defineKind } from 'fixed-bytes';

describe.each(['I', 'ILE'] as const)('the format %s', (format) => {
  // The decoder changes after 16 bytes.
  it.each([1, 2, 3, 8, 16, 17, 32])(
    'accepts the largest number of %i bytes, and rejects the next',
    (width) => {
      const Id = defineKind('Id', width, { format });
      const limit = 1n << BigInt(width * 8);
      expect(Id.from(`${limit - 1n}`).toHex()).toBe('ff'.repeat(width));
      expect(() => Id.from(`${limit}`)).toThrow(RangeError);
      expect(() => Id.from(`${limit}0`)).toThrow(SyntaxError);
    },
  );

  it('rejects too many digits before converting them', () => {
    const digits = '9'.repeat(MAX_INTEGER_LENGTH * 3);
    expect(() => FixedBytes.parse(digits, format)).toThrow(`got ${digits.length} digits`);
  });
});
