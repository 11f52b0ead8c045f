import { FixedBytes } from 'fixed-bytes';
import * as compare from '../../src/kernels/compare';

it('timingSafeEquals reads every byte of both operands, even when the first byte differs', () => {
  const read = new Set();
  const watched = (bytes, side) =>
    new Proxy({}, { get: (_, key: string) => (read.add(side + key), bytes[key]) });
  const kernel = compare.sameBytesWithoutEarlyExit;
  jest
    .spyOn(compare, 'sameBytesWithoutEarlyExit')
    .mockImplementation((a, b) => kernel(watched(a, 'a'), watched(b, 'b')));
  expect(FixedBytes.from('000000').timingSafeEquals('ff0000')).toBe(false);
  expect([...read]).toEqual(expect.arrayContaining(['a0', 'a1', 'a2', 'b0', 'b1', 'b2']));
});
