import { halfSipHash } from '../../src/kernels/hash';
import published from '../fixtures/halfsiphash.json';

const key = Int32Array.of(0x03020100, 0x07060504);

describe('HalfSipHash-1-3', () => {
  it.each([0, 3])(
    'matches the 64 published test vectors when the message starts at offset %i',
    (offset) => {
      const results = Array.from({ length: 64 }, (_, n) => {
        const message = Uint8Array.from({ length: offset + n }, (_, i) => i - offset);
        return (halfSipHash(key, new DataView(message.buffer), offset, offset + n) >>> 0)
          .toString(16)
          .padStart(8, '0');
      });
      expect(results).toEqual(published);
    },
  );
});
