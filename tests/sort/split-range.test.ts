import fc from 'fast-check';
import { FixedBytes, splitRange } from 'fixed-bytes';
import { big, fit, hex, order, plain } from '../support/plain';

function expected(first, last, count, width) {
  const [total, parts] = [last - first + 1n, BigInt(count)];
  const startOf = (i) => first + (total / parts) * i + (i < total % parts ? i : total % parts);
  return Array.from({ length: total < parts ? Number(total) : count }, (_, i) =>
    [startOf(BigInt(i)), startOf(BigInt(i + 1)) - 1n].map((bound) => fit(bound, width)),
  );
}

describe('splitRange', () => {
  it.each([0, 1, 2, 3, 8, 33])(
    'splits ranges of %i bytes at the same points as bigint arithmetic',
    (width) => {
      const bound = fc
        .array(fc.oneof(fc.constantFrom(0, 0xff), fc.nat(255)), {
          minLength: width,
          maxLength: width,
        })
        .map(hex);
      const property = fc.property(
        bound,
        bound,
        fc.integer({ min: 1, max: 300 }),
        (a, b, count) => {
          const [first, last] = [a, b].sort(order);
          expect(plain(splitRange(first, last, count))).toEqual(
            expected(big(first), big(last), count, width),
          );
        },
      );
      fc.assert(property, { seed: width, numRuns: 80 });
    },
  );

  it('accepts the largest allowed count, and values longer than MAX_INTEGER_LENGTH', () => {
    expect(plain(splitRange('0000', '0001', 2 ** 20))).toEqual([
      ['0000', '0000'],
      ['0001', '0001'],
    ]);
    const [, [middle]] = splitRange(FixedBytes.zero(70_000), FixedBytes.filled(70_000, 0xff), 2);
    expect(middle.toHex()).toBe('8'.padEnd(140_000, '0'));
  });

  it.each([
    ['00', '00ff', 1, 'last must be 1 bytes'],
    ['02', '01', 1, 'first must not be greater than last'],
    ['00', 'ff', 0, 'count must be'],
    ['00', 'ff', 2 ** 20 + 1, 'count must be'],
    ['00'.repeat(2000), 'ff'.repeat(2000), 2 ** 20, 'the result must be'],
  ])('rejects invalid arguments (case %#)', (first, last, count, message) => {
    expect(() => splitRange(first, last, count)).toThrow(RangeError);
    expect(() => splitRange(first, last, count)).toThrow(message);
  });
});
