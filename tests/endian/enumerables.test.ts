import { FixedBytes, bigEndian, littleEndian } from 'fixed-bytes';
import * as enumerables from '../../src/endian/enumerables';

afterEach(() => jest.restoreAllMocks());

describe.each([
  ['the class', (name, a, b) => FixedBytes.from(a)[name === 'compare' ? 'compareTo' : name](b)],
  ['bigEndian', (name, a, b) => bigEndian[name](a, b)],
  ['littleEndian', (name, a, b) => littleEndian[name](a, b)],
])('aligning operands in %s', (_, call) => {
  it.each([
    ['xor', 'pair'],
    ['add', 'pair'],
    ['compare', 'trimmed'],
  ] as const)(
    "%s calls the enumerables' %s function only when the widths differ",
    (name, inner) => {
      const spy = jest.spyOn(enumerables, inner);
      call(name, '0102', '0304');
      expect(spy).not.toHaveBeenCalled();
      call(name, '0102', '03');
      expect(spy).toHaveBeenCalled();
    },
  );
});
