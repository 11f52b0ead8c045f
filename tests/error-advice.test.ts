// Each case provokes an error, checks the advice in its message, and then follows that advice.

import { FixedBytes, FixedBytesIndex, FixedBytesSet, bigEndian, defineKind } from 'fixed-bytes';

const Hash = defineKind('Hash', 4, { format: '0x' });
const Plain = defineKind('Plain', 4);
const Order = defineKind('Order', 8, { format: 'I' });
const Counter = defineKind('Counter', 4, { format: 'I' });

describe('a number with an odd count of digits', () => {
  it.each([
    ['Kind.parse', (text) => Hash.parse(text, '0x'), 8],
    ['Kind.from', Plain.from, 8],
    ['an index', (text) => FixedBytesIndex.from([text], 4).at(0), 8],
    ['the uuid format', (text) => FixedBytes.parse(text, 'uuid'), 32],
  ])('is read by %s once it has the advised number of digits', (_, read, digits) => {
    expect(() => read('0x2')).toThrow(`add leading zeros to make ${digits} digits`);
    expect(read(`0x${'2'.padStart(digits, '0')}`).toBigInt()).toBe(2n);
  });

  it.each([
    ['from', (input) => FixedBytes.from(input)],
    ['a set', (input) => [...new FixedBytesSet([input])][0]],
    ['an array function', (input) => FixedBytes.from(bigEndian.trim(input))],
  ])('is read by %s after either of the two advised fixes', (_, read) => {
    expect(() => read('0x2')).toThrow(
      'add a leading zero, or pad it with FixedBytes.from(text, length)',
    );
    expect([read('0x02').toBigInt(), read(FixedBytes.from('0x2', 4)).toBigInt()]).toEqual([2n, 2n]);
  });

  it('gets no advice to add zeros if it is already too long', () => {
    expect(() => Plain.from('0x123456789')).toThrow(/got 9; the limit is 8 digits$/);
  });
});

it.each([
  [
    'write two digits for each byte',
    () => FixedBytes.from('2:0:5e', 6),
    () => FixedBytes.from('02:00:5e', 6),
    0x02005en,
  ],
  [
    "use FixedBytes.parse(text, 'd')",
    () => FixedBytes.from('10,20'),
    () => FixedBytes.parse('10,20', 'd'),
    0x0a14n,
  ],
  [
    'each item needs 0x',
    () => FixedBytes.from('10,20'),
    () => FixedBytes.from('0x10,0x20'),
    0x1020n,
  ],
  ["pass ''", () => FixedBytes.from('[]'), () => FixedBytes.from(''), 0n],
  [
    'use FixedBytes.fromBigInt(value, 4)',
    () => Plain.from(5),
    () => Plain.from(FixedBytes.fromBigInt(5, 4)),
    5n,
  ],
  ['use Hash.fromBigInt', () => Hash.from(5), () => Hash.fromBigInt(5), 5n],
  [
    'use Hash.parse(text, format)',
    () => Hash.from('00 00 00 05'),
    () => Hash.parse('00 00 00 05', 'h'),
    5n,
  ],
  [
    'pass FixedBytes.from(value)',
    () => Hash.from(Counter.from('5')),
    () => Hash.from(FixedBytes.from(Counter.from('5'))),
    5n,
  ],
  [
    'pass value.resize(4)',
    () => Hash.from(Order.from('5')),
    () => Hash.from(Order.from('5').resize(4)),
    5n,
  ],
  [
    'write (item) => FixedBytes.from(item)',
    () => ['05'].map(FixedBytes.from),
    () => ['05'].map((item) => FixedBytes.from(item))[0],
    5n,
  ],
  [
    'write andNot(mask) instead of and(~mask)',
    () => FixedBytes.from('1234').and(~0xff),
    () => FixedBytes.from('1234').andNot(0xff),
    0x1234n & ~0xffn,
  ],
])('the advice "%s" works', (advice, failing, fixed, expected) => {
  expect(failing).toThrow(advice);
  expect(fixed().toBigInt()).toBe(expected);
});

describe('1 << 31, which is a negative number', () => {
  const value = FixedBytes.from('0180000001');

  it.each([
    ['and', (bit) => value.and(bit), 0x0080000000n],
    ['andNot', (bit) => value.andNot(bit), 0x0100000001n],
    ['or', (bit) => value.or(bit), 0x0180000001n],
    ['xor', (bit) => value.xor(bit), 0x0100000001n],
    ['withBits', (bit) => value.withBits(0, 32, bit), 0x0180000000n],
    ['extractBits', (bit) => value.extractBits(bit), 1n],
    ['depositBits', (bit) => value.depositBits(bit), 0x80000000n],
  ])('is accepted by %s once it is written as the advised bigint', (_, call, expected) => {
    expect(() => call(1 << 31)).toThrow('as a bigint, such as 1n << 31n');
    expect(call(1n << 31n).toBigInt()).toBe(expected);
  });

  it('gets no advice about bits from a method that treats it as a quantity', () => {
    expect(() => value.mul(1 << 31)).toThrow(/got a negative number$/);
  });
});

it.each([
  ['add', 1, 'checkedAdd'],
  ['sub', -1, 'checkedSub'],
  ['mul', 2, 'checkedMul'],
])('%s(%d) that overflows a kind recommends %s', (method, operand, checkedMethod) => {
  const largest = Counter.from('4294967295');
  expect(() => largest[method](operand)).toThrow(
    new RegExp(`^the result does not fit in Counter: .* use ${checkedMethod}$`),
  );
  expect(largest[checkedMethod](operand)).toBeUndefined();
});

it.each(['add', 'mul'])('%s before mod that overflows a kind recommends toBigInt', (method) => {
  const largest = Counter.from('4294967295');
  expect(() => largest[method](2).mod(7)).toThrow('calculate with toBigInt()');
  expect(`${Counter.fromBigInt((largest.toBigInt() + 2n) % 7n)}`).toBe(`${4294967297 % 7}`);
});
