import cases from '../fixtures/hex-text.json';
import { withoutGlobal } from '../support/globals';

describe('where there is no TextDecoder', () => {
  it.each([0, 1, 64, 65, 2047, 2048, 2049, 10_000])('%i bytes give the same text', (length) => {
    const bytes = Buffer.from(Array.from({ length }, (_, i) => i * 7));
    return withoutGlobal('TextDecoder', ({ FixedBytes }) => {
      expect(FixedBytes.from(bytes).toHex()).toBe(bytes.toString('hex'));
      expect(FixedBytes.from(bytes).toString('base64')).toBe(bytes.toString('base64'));
    });
  });
});

describe('where there is no TextEncoder', () => {
  it('hex is read and refused the same', () =>
    withoutGlobal('TextEncoder', ({ FixedBytes }) => {
      cases.forEach(({ text, length, hex }) =>
        expect(FixedBytes.tryFrom(text, length)?.toHex()).toBe(hex),
      );
    }));
});
