import { byteArray } from 'fixed-bytes';
import { withoutGlobal } from '../../support/globals';
import { seededBytes } from '../../support/plain';

const LENGTHS = [...Array(70).keys(), 1000, 1001, 1002];

describe.each(['base64', 'base64url'] as const)('writing %s', (format) => {
  // Each array is a view that starts partway into its buffer.
  const arrays = LENGTHS.map((length) => seededBytes(length, length + 5).subarray(3, length + 3));
  const expected = arrays.map((bytes) => Buffer.from(bytes).toString(format));

  it('matches Buffer on both sides of the threshold for the native encoder', () => {
    expect(arrays.map((bytes) => byteArray.format(bytes, format))).toEqual(expected);
  });

  it('matches Buffer on a platform with no native encoder', () =>
    withoutGlobal('Buffer', (copy) => {
      expect(arrays.map((bytes) => copy.byteArray.format(bytes, format))).toEqual(expected);
    }));
});
