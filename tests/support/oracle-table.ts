// The oracle table pairs each operation with its expected result, which is computed using only
// `bigint` and strings.
//
// A row is [call, answer]. `call` runs the library, and receives two operands and two counts.
// `answer` computes the expected result. It receives the same operands as `bigint`s (x, y), as widths
// in bytes (w, v) and as hex (p, q), together with the counts (n, m). Inside `methods` and `counted`,
// write only the answer, because those functions add the call.
//
// A method's row has the method's name. Other tests use that row too: they run it on kinds, check the
// method's declaration in `FormattedValue`, and call the method with invalid arguments.

import { FixedBytes, bigEndian, byteArray, littleEndian } from 'fixed-bytes';
import { big, bitsIn, bytesIn, fit, hex, order, reversedHex, unhex } from './plain';

const REFUSED = 'RangeError';

const binary = (x, w) => (w === 0 ? '' : x.toString(2).padStart(w * 8, '0'));
const shortest = (x) => fit(x, bytesIn(x));
const fits = (x, w) => x >= 0n && bytesIn(x) <= w;

const exact = (x, { w, v }) => (x < 0n ? REFUSED : fit(x, Math.max(w, v, bytesIn(x))));
const wrapping = (x, { w }) => fit(x, w);
const checked = (x, { w }) => (fits(x, w) ? fit(x, w) : undefined);
const saturating = (x, c) => checked(x, c) ?? (x < 0n ? '00' : 'ff').repeat(c.w);

const shl = ({ x, w, n }) => fit(x << BigInt(n), w);
const shr = ({ x, w, n }) => fit(x >> BigInt(n), w);

function shlWithCarry(c) {
  const carry = fit((c.x << BigInt(c.n)) >> BigInt(c.w * 8), c.w && Math.ceil(c.n / 8));
  return { value: shl(c), carry };
}

function shrWithCarry(c) {
  const length = c.w && Math.ceil(c.n / 8);
  return { value: shr(c), carry: fit((c.x << BigInt(length * 8)) >> BigInt(c.n), length) };
}

function commonPrefixBits({ x, y, w, v }) {
  const [left, right] = [binary(x, w), binary(y, v)];
  let count = 0;
  while (count < left.length && left[count] === right[count]) count++;
  return count;
}

function prefixEnd({ p }) {
  const kept = p.replace(/^((?:..)*?)(?:ff)*$/, '$1');
  return kept === '' ? undefined : fit(big(kept) + 1n, kept.length / 2);
}

const ones = (count) => (1n << BigInt(count)) - 1n;
const field = (x, offset, count) => (x >> BigInt(offset)) & ones(count);
const setBits = (x) => [...x.toString(2)].reverse().flatMap((bit, i) => (bit === '1' ? [i] : []));
const fromBinary = (bits) => fit(BigInt(`0b0${bits}`), bits.length / 8);

function rotated({ x, w }, cutAt) {
  const bits = binary(x, w);
  return fromBinary(bits.slice(cutAt) + bits.slice(0, cutAt));
}

function withBits({ x, y, w, n, m }) {
  if (n + m > w * 8 || bitsIn(y) > m) return REFUSED;
  return fit((x & ~(ones(m) << BigInt(n))) | (y << BigInt(n)), w);
}

function extractBits({ x, y, w }) {
  const [bits, mask] = [binary(x, w), binary(y, w)];
  const gathered = [...bits].filter((_, i) => mask[i] === '1').join('');
  return fits(y, w) ? fromBinary(gathered.padStart(w * 8, '0')) : REFUSED;
}

function depositBits({ x, y, w }) {
  if (!fits(y, w)) return REFUSED;
  const bits = [...binary(x, w)];
  const scattered = [...binary(y, w)].reverse().map((bit) => (bit === '1' ? bits.pop() : '0'));
  return fromBinary(scattered.reverse().join(''));
}

const eachByte = (p, radix, width) =>
  Array.from(unhex(p), (byte) => byte.toString(radix).padStart(width, '0')).join(' ');

/** Encodes base64 by hand, because the Hermes engine has no `btoa`. */
function base64(p) {
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  const sixes = binary(big(p), p.length / 2).match(/.{1,6}/g) ?? [];
  const digits = sixes.map((bits) => alphabet[parseInt(bits.padEnd(6, '0'), 2)]).join('');
  return digits.padEnd(Math.ceil(digits.length / 4) * 4, '=');
}

export const TEXT = {
  H: ({ p }) => eachByte(p, 16, 2).toUpperCase(),
  h: ({ p }) => eachByte(p, 16, 2),
  HC: ({ p }) => p.toUpperCase(),
  hc: ({ p }) => p,
  '0x': ({ p }) => `0x${p}`,
  quantity: ({ x }) => `0x${x.toString(16)}`,
  b: ({ p }) => eachByte(p, 2, 8),
  bc: ({ x, w }) => binary(x, w),
  d: ({ p }) => eachByte(p, 10, 3),
  o: ({ p }) => eachByte(p, 8, 3),
  I: ({ x }) => String(x),
  ILE: ({ p }) => String(big(reversedHex(p))),
  base64: ({ p }) => base64(p),
  base64url: ({ p }) => base64(p).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
};

const rows = (table, makeRow) =>
  Object.fromEntries(Object.entries(table).map(([name, entry]) => makeRow(name, entry)));

/** Builds rows for methods whose only argument is the second operand. */
const methods = (answers) =>
  rows(answers, (name, answer) => [name, [(a, b) => a[name](b), answer]]);

/** Builds rows for methods whose only arguments are the counts. */
const counted = (answers) =>
  rows(answers, (name, answer) => [name, [(a, _b, n, m) => a[name](n, m), answer]]);

/** Marks the rows of methods that preserve the kind, by adding `true` as a third item. */
const preservingKind = (table) => rows(table, (name, row) => [name, [...row, true]]);

/** Only for the operations that are both methods and array functions. */
const BITWISE = {
  and: ({ x, y, w, v }) => fit(x & y, Math.max(w, v)),
  or: ({ x, y, w, v }) => fit(x | y, Math.max(w, v)),
  xor: ({ x, y, w, v }) => fit(x ^ y, Math.max(w, v)),
};

/** Operations whose second operand may be a negative number. */
export const SIGNED = preservingKind(
  methods({
    add: (c) => exact(c.x + c.y, c),
    sub: (c) => exact(c.x - c.y, c),
    wrappingAdd: (c) => wrapping(c.x + c.y, c),
    wrappingSub: (c) => wrapping(c.x - c.y, c),
    checkedAdd: (c) => checked(c.x + c.y, c),
    checkedSub: (c) => checked(c.x - c.y, c),
    saturatingAdd: (c) => saturating(c.x + c.y, c),
    saturatingSub: (c) => saturating(c.x - c.y, c),
  }),
);

/** Operations whose second operand may be bytes or a non-negative number. */
export const NUMERIC = {
  ...preservingKind({
    ...methods({
      ...BITWISE,
      andNot: ({ x, y, w }) => fit(x & ~y, w),
      mul: (c) => exact(c.x * c.y, c),
      div: (c) => (c.y === 0n ? REFUSED : exact(c.x / c.y, c)),
      mod: (c) => (c.y === 0n ? REFUSED : exact(c.x % c.y, c)),
      wrappingMul: (c) => wrapping(c.x * c.y, c),
      checkedMul: (c) => checked(c.x * c.y, c),
      extractBits,
      depositBits,
    }),
    withBits: [(a, b, n, m) => a.withBits(n, m, b), withBits],
  }),
  ...methods({
    compareTo: ({ x, y }) => order(x, y),
    lt: ({ x, y }) => x < y,
    lte: ({ x, y }) => x <= y,
    gt: ({ x, y }) => x > y,
    gte: ({ x, y }) => x >= y,
    equals: ({ x, y }) => x === y,
  }),
  pack: [
    (a, b, n, m) =>
      FixedBytes.pack([
        [0, -(n + m) & 7],
        [a, a.length * 8 + n],
        [b, m],
      ]),
    ({ x, y, w, n, m }) =>
      bitsIn(y) > m ? REFUSED : fit((x << BigInt(m)) | y, w + Math.ceil((n + m) / 8)),
  ],
  compare: [(a, b) => FixedBytes.compare(a, b), ({ x, y }) => order(x, y)],
};

/** Operations whose second operand must be bytes. */
export const BYTES = {
  ...methods({
    exactly: ({ p, q }) => p === q,
    timingSafeEquals: ({ p, q }) => p === q,
    startsWith: ({ p, q }) => p.startsWith(q),
    commonPrefixBits,
    concat: ({ p, q }) => p + q,
  }),
  'startsWith an odd count of digits': [
    (a, b) => a.startsWith(hex(b).slice(0, -1)),
    ({ p, q }) => p.startsWith(q.slice(0, -1)),
  ],
  compareBytes: [(a, b) => FixedBytes.compareBytes(a, b), ({ p, q }) => order(p, q)],
};

/** Operations that have no second operand. */
export const UNARY = {
  ...preservingKind({
    ...counted({
      not: ({ x, w }) => fit(~x, w),
      shl,
      checkedShl: (c) => checked(c.x << BigInt(c.n), c),
      shr,
      shlWithCarry,
      shrWithCarry,
      rotl: (c) => rotated(c, c.n % (c.w * 8)),
      rotr: (c) => rotated(c, -(c.n % (c.w * 8))),
      reverse: ({ p }) => reversedHex(p),
      reverseBits: ({ x, w }) => fromBinary([...binary(x, w)].reverse().join('')),
    }),
    withBit: [
      (a, _b, n) => [a.withBit(n), a.withBit(n, false)],
      ({ x, w, n }) =>
        n < w * 8 ? [fit(x | (1n << BigInt(n)), w), fit(x & ~(1n << BigInt(n)), w)] : REFUSED,
    ],
    'withBits of a low field': [
      (a, _b, n, m) => a.withBits(n, m, a.getBits(0, m)),
      (c) => withBits({ ...c, y: field(c.x, 0, c.m) }),
    ],
  }),
  ...counted({
    getBit: ({ x, w, n }) => (n < w * 8 ? field(x, n, 1) === 1n : REFUSED),
    getBits: ({ x, w, n, m }) => (n + m <= w * 8 ? field(x, n, m) : REFUSED),
    popCount: ({ x }) => setBits(x).length,
    leadingZeros: ({ x, w }) => w * 8 - bitsIn(x),
    trailingZeros: ({ x, w }) => setBits(x)[0] ?? w * 8,
    byteAt: ({ p, n }) => unhex(p)[n] ?? REFUSED,
    toBytes: ({ p }) => p,
    toBytesLittleEndian: ({ p }) => reversedHex(p),
    toHex: ({ p }) => p,
    toJSON: ({ p }) => p,
    toNumber: ({ x }) => (x < 2n ** 53n ? Number(x) : REFUSED),
    isZero: ({ x }) => x === 0n,
    prefixEnd,
    trim: ({ x }) => shortest(x),
    resize: ({ x, n }) => (fits(x, n) ? fit(x, n) : REFUSED),
    chunks: ({ p, n }) => (n === 0 ? REFUSED : (p.match(new RegExp(`.{1,${n * 2}}`, 'g')) ?? [])),
  }),
  ...rows(TEXT, (format, text) => [`toString ${format}`, [(a) => a.toString(format), text]]),
  ...rows(TEXT, (format) => [
    `parse ${format}`,
    [(a) => FixedBytes.parse(a.toString(format), format, a.length), ({ p }) => p],
  ]),
  padEnd: [(a, _b, n) => a.padEnd(n), ({ p, w, n }) => (w <= n ? p.padEnd(n * 2, '0') : REFUSED)],
  oneBits: [(a) => [...a.oneBits()], ({ x }) => setBits(x)],
  mask: [
    (a, _b, n, m) => FixedBytes.mask(a.length, n, m),
    ({ w, n, m }) => (n + m <= w * 8 ? fit(ones(m) << BigInt(n), w) : REFUSED),
  ],
  unpack: [
    (a, _b, n, m) => a.unpack([a.length * 8 - n - m, m, n]),
    ({ x, w, n, m }) =>
      n + m <= w * 8 ? [x >> BigInt(n + m), field(x, n, m), field(x, 0, n)] : REFUSED,
  ],
  lengths: [
    (a) => [a.length, a.effectiveLength, a.bitLength],
    ({ x, w }) => [w, bytesIn(x), bitsIn(x)],
  ],
  slice: [
    (a, _b, n, m) => [a.slice(n), a.slice(-n, m), a.slice(m, -n)],
    ({ p, n, m }) => [p.slice(n * 2), p.slice(-n * 2, m * 2), p.slice(m * 2, -n * 2)],
  ],
  toBigInt: [
    (a) => [a.toBigInt(), a.toBigInt({ signed: true })],
    ({ x, w }) => [x, binary(x, w)[0] === '1' ? x - (1n << BigInt(w * 8)) : x],
  ],
  fromBigInt: [
    (a, _b, n) => [FixedBytes.fromBigInt(a.toBigInt()), FixedBytes.fromBigInt(a.toBigInt(), n)],
    ({ x, n }) => (fits(x, n) ? [shortest(x) || '00', fit(x, n)] : REFUSED),
  ],
  'fromBigInt signed': [
    (a) => FixedBytes.fromBigInt(a.toBigInt({ signed: true }), a.length, { signed: true }),
    ({ p }) => p,
  ],
  copyFrom: [
    (a, _b, n, m) => FixedBytes.copyFrom(unhex(`a5${hex(a)}a5`).subarray(1, -1), n, m),
    ({ p, w, n, m }) => (n + m <= w ? p.slice(n * 2, (n + m) * 2) : REFUSED),
  ],
  fromHex: [(a) => FixedBytes.fromHex(a.toHex()), ({ p }) => p],
  'from with a length': [
    (a, _b, n) => FixedBytes.from(a, n),
    ({ x, w, n }) => (w <= n ? fit(x, n) : REFUSED),
  ],
  fromLittleEndian: [
    (a, _b, n) => FixedBytes.fromLittleEndian(a, n),
    ({ p, w, n }) => (w <= n ? fit(big(reversedHex(p)), n) : REFUSED),
  ],
  hashCode: [(a) => a.hashCode() === a.trim().hashCode(), () => true],
};

const ENDIAN = {
  ...BITWISE,
  compare: ({ x, y }) => order(x, y),
  add: ({ x, y }) => shortest(x + y),
  sub: ({ x, y }) => (x < y ? REFUSED : shortest(x - y)),
  trim: ({ x }) => shortest(x),
  effectiveLength: ({ x }) => bytesIn(x),
};

/**
 * Turns a big-endian `answer` into a little-endian one by reversing the operands and the result.
 */
const mirrored = (answer) => (c) => {
  const result = answer({ ...c, x: big(reversedHex(c.p)), y: big(reversedHex(c.q)) });
  return typeof result === 'string' && result !== REFUSED ? reversedHex(result) : result;
};

function endianRows(label, functions, adapt) {
  const all = {
    ...rows(ENDIAN, (name, answer) => [name, [functions[name], answer]]),
    trySum: [
      (a, _b, n, m) => functions.trySum(a, n - m),
      ({ x, n, m }) => (x + BigInt(n - m) < 0n ? undefined : shortest(x + BigInt(n - m))),
    ],
    pad: [(a, _b, n) => functions.pad(a, n), ({ x, w, n }) => fit(x, Math.max(w, n))],
  };
  return rows(all, (name, [call, answer]) => [`${label}.${name}`, [call, adapt(answer)]]);
}

/** The array functions, whose operands are both Uint8Arrays. */
export const ARRAYS = {
  ...endianRows('bigEndian', bigEndian, (answer) => answer),
  ...endianRows('littleEndian', littleEndian, mirrored),
  ...rows(
    {
      not: ({ x, w }) => fit(~x, w),
      reverse: ({ p }) => reversedHex(p),
      addressBit: ({ p, w, n }) =>
        n < w * 8 ? ((big(reversedHex(p)) >> BigInt(n)) & 1n) === 1n : REFUSED,
      shiftLeft: shl,
      shiftRight: shr,
      shiftLeftWithCarry: shlWithCarry,
      shiftRightWithCarry: shrWithCarry,
      append: ({ p, n }) => p + '00'.repeat(n),
      prepend: ({ p, n }) => '00'.repeat(n) + p,
    },
    (name, answer) => [`byteArray.${name}`, [(a, _b, n) => byteArray[name](a, n), answer]],
  ),
  'byteArray.appendShortest': [
    byteArray.appendShortest,
    ({ p, q }) => [p.padEnd(q.length, '0'), q.padEnd(p.length, '0')],
  ],
  'byteArray.prependShortest': [
    byteArray.prependShortest,
    ({ p, q }) => [p.padStart(q.length, '0'), q.padStart(p.length, '0')],
  ],
};
