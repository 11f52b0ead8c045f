// The rows for "Single values" in docs/performance.md.

import BN from 'bn.js';
import { FixedBytes } from 'fixed-bytes';
import { xor } from 'uint8arrays/xor';
import { likeUuidV7, sharedPrefix } from '../pools.mjs';
import { operationRow } from '../rows.mjs';

const big = (buffer) => BigInt(`0x${buffer.toString('hex')}`);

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

export function xorArrays(left, right) {
  const [a, b, p, q] = [left.values(), right.values(), left.arrays(), right.arrays()];
  return {
    ours: () => a.map((x, i) => x.xor(b[i])),
    peers: { uint8arrays: () => p.map((x, i) => xor(x, q[i])) },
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

function copyFrom({ packed, buffers }) {
  return {
    ours: () => buffers.map((_, i) => FixedBytes.copyFrom(packed, i * 32, 32)),
    peers: {
      'Buffer.from of a subarray': () =>
        buffers.map((_, i) => Buffer.from(packed.subarray(i * 32, i * 32 + 32))),
    },
  };
}

function pack({ buffers }) {
  const parts = buffers.map((buffer) => ({
    time: buffer.readUIntBE(0, 6),
    a: buffer.readUInt16BE(6) & 0xfff,
    b: BigInt.asUintN(62, buffer.readBigUInt64BE(8)),
  }));
  return {
    ours: () =>
      parts.map(({ time, a, b }) =>
        FixedBytes.pack([
          [time, 48],
          [7, 4],
          [a, 12],
          [2, 2],
          [b, 62],
        ]),
      ),
    peers: {
      'Buffer and bigint by hand': () =>
        parts.map(({ time, a, b }) => {
          const buffer = Buffer.alloc(16);
          buffer.writeUIntBE(time, 0, 6);
          buffer.writeUInt16BE(0x7000 | a, 6);
          buffer.writeBigUInt64BE((2n << 62n) | b, 8);
          return buffer;
        }),
    },
  };
}

export const SINGLE_VALUES = [
  operationRow('compareTo', 32, compareTo, { targets: [5] }),
  operationRow('compareTo with 12 shared bytes', 32, compareTo, { shape: sharedPrefix }),
  operationRow('chain', 32, chain, { targets: [0.45] }),
  operationRow('xor', 32, xorArrays, { targets: [1.5] }),
  ...[16, 64].flatMap((width) => [
    operationRow('compareTo', width, compareTo),
    operationRow('chain', width, chain),
    operationRow('xor', width, xorArrays),
  ]),
  ...Object.entries({
    xor: [(a, b) => a.xor(b), (x, y) => x ^ y, (m, n) => m.uxor(n)],
    add: [(a, b) => a.add(b), (x, y) => x + y, (m, n) => m.add(n)],
    shr: [(a) => a.shr(5), (x) => x >> 5n, (m) => m.ushrn(5)],
    mul: [(a, b) => a.mul(b), (x, y) => x * y, (m, n) => m.mul(n)],
    mod: [(a, b) => a.mod(b), (x, y) => x % y, (m, n) => m.umod(n)],
  }).map(([name, calls]) =>
    operationRow(`${name} on ready numbers`, 32, versusBigNumbers(...calls)),
  ),
  operationRow(
    'wrappingMul',
    32,
    versusBigNumbers(
      (a, b) => a.wrappingMul(b),
      (x, y) => BigInt.asUintN(256, x * y),
      (m, n) => m.mul(n).imaskn(256),
    ),
    { targets: [undefined, 0.5] },
  ),
  operationRow(
    'add(1)',
    32,
    versusBigNumbers(
      (a) => a.add(1),
      (x) => x + 1n,
      (m) => m.addn(1),
    ),
  ),
  operationRow('toBigInt', 32, toBigInt, { targets: [2] }),
  operationRow('fromBigInt', 32, fromBigInt),
  ...Object.entries(MIXED).map(([name, calls]) =>
    operationRow(`mixed widths: ${name} with 20 B`, 32, mixedWidths(calls)),
  ),
  ...Object.entries(WITH_INTEGERS).map(([name, [ours, oracle, target]]) =>
    operationRow(`integer operand: ${name}`, 32, versusXor(ours, oracle), { targets: [target] }),
  ),
  operationRow('from(bytes)', 32, floor),
  operationRow('copyFrom', 32, copyFrom, { targets: [1] }),
  operationRow('pack a UUIDv7', 16, pack, { targets: [0.7], shape: likeUuidV7 }),
];
