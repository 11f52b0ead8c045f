import { FixedBytes } from 'fixed-bytes';
import { big, bytesIn, fit, hex, seededBytes } from '../support/plain';

const aroundPowerOfTwo = (bits) => [-1n, 0n, 1n].map((offset) => (1n << BigInt(bits)) + offset);

describe('an integer operand', () => {
  // Short division stops at 23 bits, and at a dividend of 64 bytes.
  it.each([1, 2, 3, 32, 64, 65])('divides a value of %d bytes as a bigint does', (width) => {
    for (const p of ['ff'.repeat(width), hex(seededBytes(width, width))]) {
      const value = FixedBytes.from(p);
      for (const y of [1000n, ...[1, 8, 16, 23, 24, 32].flatMap(aroundPowerOfTwo)]) {
        const expected = [big(p) / y, big(p) % y].map((x) => fit(x, Math.max(width, bytesIn(y))));
        expect([value.div(Number(y)).toHex(), value.mod(y).toHex()]).toEqual(expected);
      }
    }
  });

  it.each([8, 53, 64, 128, 448, 512, 576])(
    'of about %d bits gets no bytes from the number that was converted before it',
    (bits) => {
      for (const x of [0n, ...aroundPowerOfTwo(bits)]) {
        FixedBytes.fromBigInt((1n << 512n) - 1n);
        expect(FixedBytes.EMPTY.or(x).toHex()).toBe(fit(x, bytesIn(x)));
        FixedBytes.fromBigInt((1n << 512n) - 1n);
        expect(FixedBytes.fromBigInt(x, 80).toHex()).toBe(fit(x, 80));
      }
    },
  );
});

it.each([0, 1, 2, 8, 9, 64, 65])(
  'stores exactly the signed numbers that fit in %d bytes',
  (width) => {
    const half = width === 0 ? 0n : 1n << BigInt(width * 8 - 1);
    for (const x of [-half - 1n, -half, -1n, 0n, half - 1n, half, half + 1n]) {
      const convert = () => FixedBytes.fromBigInt(x, width, { signed: true }).toHex();
      if (BigInt.asIntN(width * 8, x) === x) expect(convert()).toBe(fit(x, width));
      else expect(convert).toThrow(RangeError);
    }
  },
);
