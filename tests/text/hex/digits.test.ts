import { FixedBytes, byteArray } from 'fixed-bytes';
import { withoutGlobal } from '../../support/globals';
import { HEX_LENGTHS, checkLongHex } from '../../support/long-hex';
import { hex, seededBytes } from '../../support/plain';

describe.each(HEX_LENGTHS)('hex of %i bytes', (length) => {
  const bytes = seededBytes(1, length);

  it('is written and read back, and is rejected if it contains an invalid character', () =>
    checkLongHex(length));

  it.each(['Buffer', 'TextEncoder'])('is handled the same way on a platform without %s', (name) =>
    withoutGlobal(name, (copy) => {
      expect(copy.FixedBytes.from(bytes).toHex() === hex(bytes)).toBe(true);
      expect(copy.FixedBytes.from(hex(bytes)).exactly(FixedBytes.from(bytes))).toBe(true);
      expect(copy.FixedBytes.tryFrom(`${hex(bytes)}0\uc230`)).toBeUndefined();
    }),
  );
});

describe('the hex of a long array', () => {
  const bytes = seededBytes(2, 300);

  it('covers only the bytes of the view, even when the view starts partway into its buffer', () => {
    expect(byteArray.format(bytes.subarray(7, 207), 'hex')).toBe(hex(bytes).slice(14, 414));
  });

  it('is never written by a polyfill of Buffer or of Uint8Array#toHex', async () => {
    const from = jest.fn();
    // Imitates core-js, whose polyfills are ordinary functions that print as native code.
    const toHex = Object.assign(jest.fn(), {
      toString: () => 'function toHex() { [native code] }',
    });
    Object.defineProperty(Uint8Array.prototype, 'toHex', { value: toHex, configurable: true });
    try {
      const use = (copy) => expect(copy.FixedBytes.from(bytes).toHex()).toBe(hex(bytes));
      await withoutGlobal('Buffer', use, { from, prototype: {} });
    } finally {
      delete Uint8Array.prototype.toHex;
    }
    expect([from.mock.calls, toHex.mock.calls]).toEqual([[], []]);
  });
});
