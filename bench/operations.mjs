// Rows for one operation at a time. Each contender maps a pool to an array of results.

import { createRequire } from 'node:module';
import { fromHex as exodusFromHex, toHex as exodusToHex } from '@exodus/bytes/hex.js';
import { hexToBytes } from '@noble/hashes/utils.js';
import BN from 'bn.js';
import { FixedBytes } from 'fixed-bytes';
import { xor } from 'uint8arrays/xor';
import { pool, sharedPrefix } from './pools.mjs';

const { WORD_THRESHOLD } = createRequire(import.meta.url)('../dist/cjs/kernels/bytes.js');

export const MIB = 2 ** 20;
const big = (buffer) => BigInt(`0x${buffer.toString('hex')}`);

/** Defines a row. `contenders` receives two pools of operands and the width. */
export function row(name, width, contenders, { targets, shape } = {}) {
  const count = width < MIB ? 1024 : 2;
  return {
    name: `${name}, ${width < MIB ? `${width} B` : '1 MiB'}`,
    targets,
    setUp: () => ({
      count,
      ...contenders(pool(1, count, width, shape), pool(2, count, width, shape), width),
    }),
  };
}

function compareTo(left, right) {
  const [a, b, p, q] = [left.values(), right.values(), left.buffers, right.buffers];
  // Plain loops, since Array#map costs more than the comparison itself.
  const [ours, theirs] = [a.map(() => 0), a.map(() => 0)];
  return {
    ours() {
      for (let i = 0; i < a.length; i++) ours[i] = a[i].compareTo(b[i]);
      return ours;
    },
    peers: {
      'Buffer.compare'() {
        for (let i = 0; i < p.length; i++) theirs[i] = Buffer.compare(p[i], q[i]);
        return theirs;
      },
    },
  };
}

function chain(left, right, width) {
  const [p, q, bits] = [left.buffers, right.buffers, width * 8];
  const mask = (1n << BigInt(bits)) - 1n;
  return {
    ours: () =>
      p.map((bytes, i) => {
        const a = FixedBytes.from(bytes);
        const b = FixedBytes.from(q[i]);
        return a.xor(b).wrappingAdd(b).shr(5).and(a).or(b).toBytes();
      }),
    peers: {
      'bn.js': () =>
        p.map((bytes, i) => {
          const a = new BN(bytes);
          const b = new BN(q[i]);
          const result = a.uxor(b).add(b).maskn(bits).ushrn(5).uand(a).uor(b);
          return result.toArrayLike(Uint8Array, 'be', width);
        }),
      'bn.js in place': () =>
        p.map((bytes, i) => {
          const a = new BN(bytes);
          const b = new BN(q[i]);
          const result = a.uxor(b).iadd(b).imaskn(bits).iushrn(5).iuand(a).iuor(b);
          return result.toArrayLike(Uint8Array, 'be', width);
        }),
      'bigint through hex': () =>
        p.map((bytes, i) => {
          const a = big(bytes);
          const b = big(q[i]);
          const result = (((((a ^ b) + b) & mask) >> 5n) & a) | b;
          return Buffer.from(result.toString(16).padStart(width * 2, '0'), 'hex');
        }),
    },
  };
}

function xorArrays(left, right) {
  const [a, b, p, q] = [left.values(), right.values(), left.arrays(), right.arrays()];
  return {
    ours: () => a.map((x, i) => x.xor(b[i])),
    peers: { uint8arrays: () => p.map((x, i) => xor(x, q[i])) },
  };
}

function fromHex(ids) {
  const texts = ids.hexes();
  return {
    ours: () => texts.map((text) => FixedBytes.from(text)),
    peers: {
      '@noble/hashes': () => texts.map((text) => hexToBytes(text)),
      '@exodus/bytes': () => texts.map((text) => exodusFromHex(text)),
      'Buffer.from, unchecked': () => texts.map((text) => Buffer.from(text, 'hex')),
    },
  };
}

function toHex(ids) {
  const values = ids.values();
  return {
    ours: () => values.map((value) => value.toHex()),
    peers: {
      'Buffer#toString': () => ids.buffers.map((buffer) => buffer.toString('hex')),
      '@exodus/bytes': () => ids.buffers.map((buffer) => exodusToHex(buffer)),
    },
  };
}

/** Measures the fast path for plain hex. A trailing newline sends the same text to the lenient reader. */
function plainHex(ids) {
  const clean = ids.hexes();
  const pasted = clean.map((text) => Buffer.from(`${text}\n`).toString());
  return {
    ours: () => clean.map((text) => FixedBytes.from(text)),
    peers: { 'our lenient reader': () => pasted.map((text) => FixedBytes.from(text)) },
  };
}

const versusBigNumbers = (ours, withBigInt, withBn) => (left, right) => {
  const [a, b, x, y] = [left.values(), right.values(), left.bigints(), right.bigints()];
  const [m, n] = [left, right].map(({ buffers }) => buffers.map((buffer) => new BN(buffer)));
  return {
    ours: () => a.map((value, i) => ours(value, b[i])),
    peers: {
      bigint: () => x.map((value, i) => withBigInt(value, y[i])),
      'bn.js': () => m.map((value, i) => withBn(value, n[i])),
    },
  };
};

function toBigInt(ids) {
  const values = ids.values();
  return {
    ours: () => values.map((value) => value.toBigInt()),
    peers: { 'BigInt of hex from a Buffer': () => ids.buffers.map(big) },
  };
}

function fromBigInt(ids, _, width) {
  const numbers = ids.bigints();
  const toBuffer = (x) => Buffer.from(x.toString(16).padStart(width * 2, '0'), 'hex');
  return {
    ours: () => numbers.map((x) => FixedBytes.fromBigInt(x, width)),
    peers: { 'a Buffer of its hex': () => numbers.map(toBuffer) },
  };
}

const MIXED = {
  xor: (a, b) => a.xor(b),
  add: (a, b) => a.add(b),
  // Compares equal numbers, so that the order keys cannot decide the result.
  compareTo: (_, b, twin) => twin.compareTo(b),
};

/** Measures the cost of aligning widths, against the same numbers with the shorter padded in advance. */
const mixedWidths = (operate) => (left, right, width) => {
  const a = left.values();
  const short = right.values().map((value) => value.slice(-20));
  const [padded, twins] = [0, 1].map(() => short.map((value) => value.resize(width)));
  const on = (b) => () => a.map((x, i) => operate(x, b[i], twins[i]));
  return { ours: on(short), peers: { 'ours at equal widths': on(padded) } };
};

/** Each entry has our operation, the same operation on bigints, and the target ratio. */
const WITH_INTEGERS = {
  'or with a 40-bit bigint': [(a, _, flag) => a.or(flag), (x, _, flag) => x | flag, 0.6],
  fromBigInt: [(_, y) => FixedBytes.fromBigInt(y, 32), (_, y) => y, 0.6],
  'div by 1000': [(a) => a.div(1000), (x) => x / 1000n, 0.4],
  'mod by 1000': [(a) => a.mod(1000), (x) => x % 1000n, 0.4],
};

/** Measures the cost of an integer operand, against the cheapest operation on two values. */
const versusXor = (ours, oracle) => (left, right) => {
  const [a, b, y] = [left.values(), right.values(), right.bigints()];
  const flags = y.map((number) => BigInt.asUintN(40, number) | (1n << 39n));
  return {
    ours: () => a.map((x, i) => ours(x, y[i], flags[i])),
    expected: left.bigints().map((x, i) => oracle(x, y[i], flags[i])),
    baselines: { 'our xor of two values': () => a.map((x, i) => x.xor(b[i])) },
  };
};

class Floor {
  #bytes;
  constructor(bytes) {
    this.#bytes = bytes;
    Object.freeze(this);
  }
  toBytes() {
    return this.#bytes;
  }
}

/** Measures the cost of the `contents` getter and of input validation. */
function floor(ids) {
  const arrays = ids.arrays();
  return {
    ours: () => arrays.map((array) => FixedBytes.from(array)),
    peers: {
      'a frozen object around a copy': () =>
        arrays.map((array) => new Floor(new Uint8Array(array))),
    },
  };
}

/** Each entry has our operation on `a`, `b` and a copy of `a`, and then the same operation on bigints. */
const LARGE = {
  xor: [(a, b) => a.xor(b), (x, y) => x ^ y],
  add: [(a, b) => a.add(b), (x, y) => x + y],
  shl: [(a) => a.shl(5), (x, _, bits) => BigInt.asUintN(bits, x << 5n)],
  shr: [(a) => a.shr(5), (x) => x >> 5n],
  popCount: [(a) => a.popCount(), (x) => x.toString(2).replaceAll('0', '').length],
  equals: [(a, _, twin) => a.equals(twin), () => true],
};

const versusCopy =
  ([ours, oracle]) =>
  (left, right, width) => {
    const [a, b, twins, arrays] = [left.values(), right.values(), left.values(), left.arrays()];
    const y = right.bigints();
    return {
      ours: () => a.map((x, i) => ours(x, b[i], twins[i])),
      expected: left.bigints().map((x, i) => oracle(x, y[i], width * 8)),
      baselines: { 'a plain copy': () => arrays.map((array) => array.slice()) },
    };
  };

const withCopy = (contenders) => (left, right) => {
  const arrays = left.arrays();
  const baselines = { 'a plain copy': () => arrays.map((array) => array.slice()) };
  return { ...contenders(left, right), baselines };
};

/** Runs the same numbers just above the threshold (the word loop) and just below it (the byte loop). */
const acrossThreshold =
  ([operate]) =>
  (left, right) => {
    const at = (width) => {
      const [a, b, twins] = [left, right, left].map((ids) =>
        ids.values().map((x) => x.resize(width)),
      );
      return () => a.map((x, i) => operate(x, b[i], twins[i]));
    };
    return { ours: at(WORD_THRESHOLD + 1), peers: { 'our byte loop': at(WORD_THRESHOLD - 1) } };
  };

export const OPERATIONS = [
  row('compareTo', 32, compareTo, { targets: [5] }),
  row('chain', 32, chain, { targets: [0.45] }),
  row('xor', 32, xorArrays, { targets: [1.5] }),
  row('xor', MIB, xorArrays, { targets: [4] }),
  row('from(hex)', 32, fromHex, { targets: [1.2] }),
  row('toHex', 32, toHex, { targets: [0.8] }),
  row('compareTo with 12 shared bytes', 32, compareTo, { shape: sharedPrefix }),
  ...[16, 64].flatMap((width) => [
    row('compareTo', width, compareTo),
    row('chain', width, chain),
    row('xor', width, xorArrays),
    row('from(hex)', width, fromHex),
    row('toHex', width, toHex),
  ]),
  ...Object.entries({
    xor: [(a, b) => a.xor(b), (x, y) => x ^ y, (m, n) => m.uxor(n)],
    add: [(a, b) => a.add(b), (x, y) => x + y, (m, n) => m.add(n)],
    shr: [(a) => a.shr(5), (x) => x >> 5n, (m) => m.ushrn(5)],
    mul: [(a, b) => a.mul(b), (x, y) => x * y, (m, n) => m.mul(n)],
    mod: [(a, b) => a.mod(b), (x, y) => x % y, (m, n) => m.umod(n)],
  }).map(([name, calls]) => row(`${name} on ready numbers`, 32, versusBigNumbers(...calls))),
  row(
    'wrappingMul',
    32,
    versusBigNumbers(
      (a, b) => a.wrappingMul(b),
      (x, y) => BigInt.asUintN(256, x * y),
      (m, n) => m.mul(n).imaskn(256),
    ),
    { targets: [undefined, 0.5] },
  ),
  row(
    'add(1)',
    32,
    versusBigNumbers(
      (a) => a.add(1),
      (x) => x + 1n,
      (m) => m.addn(1),
    ),
  ),
  row('toBigInt', 32, toBigInt, { targets: [2] }),
  row('fromBigInt', 32, fromBigInt),
  ...Object.entries(MIXED).map(([name, calls]) =>
    row(`mixed widths: ${name} with 20 B`, 32, mixedWidths(calls)),
  ),
  ...Object.entries(WITH_INTEGERS).map(([name, [ours, oracle, target]]) =>
    row(`integer operand: ${name}`, 32, versusXor(ours, oracle), { targets: [target] }),
  ),
  row('from(bytes)', 32, floor),
  ...['add', 'shl', 'shr', 'popCount', 'equals'].map((name) =>
    row(name, MIB, versusCopy(LARGE[name])),
  ),
  row('from(hex)', MIB, withCopy(fromHex), { targets: [undefined, undefined, 0.6] }),
  row('toHex', MIB, withCopy(toHex), { targets: [0.8] }),
  row('toHex', 65, toHex),
  row('plain hex', 32, plainHex),
  ...['xor', 'add', 'shr', 'popCount', 'equals'].map((name) =>
    row(`word threshold: ${name}`, WORD_THRESHOLD - 1, acrossThreshold(LARGE[name])),
  ),
];
