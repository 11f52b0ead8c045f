import { shrink } from '../../src/kernels/records';

describe('shrink', () => {
  it('copies into a smaller buffer, unless that would free very little memory', () => {
    const bytes = new Uint8Array(6500).map((_, i) => i);
    for (const [length, held] of [
      [10, 10],
      [6399, 6399],
      [6400, 6500],
    ]) {
      expect([shrink(bytes, length), shrink(bytes, length).buffer.byteLength]).toEqual([
        bytes.slice(0, length),
        held,
      ]);
    }
  });
});
