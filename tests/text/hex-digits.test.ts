import { FixedBytes } from 'fixed-bytes';
import { withoutGlobal } from '../support/globals';
import { HEX_LENGTHS, checkLongHex } from '../support/long-hex';
import { hex, seededBytes } from '../support/plain';

describe.each(HEX_LENGTHS)('hex of %i bytes', (length) => {
  const bytes = seededBytes(1, length);

  it('is written and read, and refused for a bad character anywhere', () => checkLongHex(length));

  it.each(['Buffer', 'TextEncoder'])('is the same where there is no %s', (name) =>
    withoutGlobal(name, (copy) => {
      expect(copy.FixedBytes.from(bytes).toHex() === hex(bytes)).toBe(true);
      expect(copy.FixedBytes.from(hex(bytes)).exactly(FixedBytes.from(bytes))).toBe(true);
      expect(copy.FixedBytes.tryFrom(`${hex(bytes)}0\uc230`)).toBeUndefined();
    }),
  );
});
