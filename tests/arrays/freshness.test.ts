import { bigEndian, byteArray, littleEndian } from 'fixed-bytes';

// None of these calls changes the bytes, so an implementation might be tempted to return its input.
const CALLS = {
  pad: (bytes) => [bigEndian.pad(bytes, 0), littleEndian.pad(bytes, bytes.length)],
  trim: (bytes) => [bigEndian.trim(bytes), littleEndian.trim(bytes)],
  add: (bytes) => [bigEndian.add(bytes, []), bigEndian.sub(bytes, []), bigEndian.trySum(bytes, 0)],
  or: (bytes) => [bigEndian.or(bytes, bytes), littleEndian.xor([], bytes)],
  reverse: (bytes) => [byteArray.reverse(bytes)],
  shift: (bytes) => [byteArray.shiftLeft(bytes, 0), byteArray.shiftRightWithCarry(bytes, 0).value],
  append: (bytes) => [byteArray.append(bytes, 0), byteArray.prepend(bytes, 0)],
  appendShortest: (bytes) => byteArray.appendShortest(bytes, bytes),
  prependShortest: (bytes) => byteArray.prependShortest(bytes, bytes),
};

describe.each([
  ['a Uint8Array', () => Uint8Array.of(7, 7)],
  ['a short Buffer', () => Buffer.from([7, 7])],
  ['a long Buffer', () => Buffer.allocUnsafe(200).fill(7)],
])('the array functions, given %s', (_, make) => {
  it.each(Object.keys(CALLS))(
    '%s returns plain Uint8Arrays that do not share memory with the input',
    (name) => {
      const input = make();
      for (const result of CALLS[name](input)) {
        expect(Object.getPrototypeOf(result)).toBe(Uint8Array.prototype);
        expect([...result]).toEqual([...make()]);
        expect(result.buffer).not.toBe(input.buffer);
        expect(result.buffer.byteLength).toBe(input.length);
      }
    },
  );
});

it('freezes the bigEndian, littleEndian and byteArray objects', () => {
  expect([bigEndian, littleEndian, byteArray].map(Object.isFrozen)).toEqual([true, true, true]);
});
