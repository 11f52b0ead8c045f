import { FixedBytes } from 'fixed-bytes';
import { withoutGlobal } from '../support/globals';

describe('random', () => {
  it("fills the whole of a value that is longer than Web Crypto's limit for one call", () => {
    const parts = FixedBytes.random(3 * 65_536 + 16).chunks(16);
    expect(new Set(parts.map((part) => part.toHex())).size).toBe(3 * 4096 + 1);
    expect(parts.some((part) => part.isZero())).toBe(false);
  });

  it('returns a different value on each call', () => {
    expect(FixedBytes.random(16).toHex()).not.toBe(FixedBytes.random(16).toHex());
  });

  it('throws an error naming crypto.getRandomValues when it is missing, while other methods work', () =>
    withoutGlobal('crypto', (library) => {
      expect(library.FixedBytes.from('01').add(1).toHex()).toBe('02');
      expect(() => library.FixedBytes.random(1)).toThrow('crypto.getRandomValues');
    }));
});
