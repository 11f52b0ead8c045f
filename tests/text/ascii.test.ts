import cases from '../fixtures/hex-text.json';
import { withoutGlobal } from '../support/globals';

describe('on a platform without TextDecoder', () => {
  it.each([0, 1, 64, 65, 2047, 2048, 2049, 10_000])(
    '%i bytes are encoded to the same hex and base64 as Buffer writes',
    (length) => {
      const bytes = Buffer.from(Array.from({ length }, (_, i) => i * 7));
      return withoutGlobal('TextDecoder', ({ FixedBytes }) => {
        expect(FixedBytes.from(bytes).toHex()).toBe(bytes.toString('hex'));
        expect(FixedBytes.from(bytes).toString('base64')).toBe(bytes.toString('base64'));
      });
    },
  );
});

describe('on a platform without TextEncoder', () => {
  it('the same hex text is accepted and rejected', () =>
    withoutGlobal('TextEncoder', ({ FixedBytes }) => {
      cases.forEach(({ text, length, hex }) =>
        expect(FixedBytes.tryFrom(text, length)?.toHex()).toBe(hex),
      );
    }));
});
