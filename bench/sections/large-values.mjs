// The rows for "Large values" in docs/performance.md.

import { createRequire } from 'node:module';
import { MIB, operationRow } from '../rows.mjs';
import { base64Out, fromHex, toHex } from './reading-and-writing-text.mjs';
import { xorArrays } from './single-values.mjs';

const { WORD_THRESHOLD } = createRequire(import.meta.url)('../../dist/cjs/kernels/bytes.js');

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

export const LARGE_VALUES = [
  operationRow('from(hex)', MIB, withCopy(fromHex), { targets: [undefined, undefined, 0.6] }),
  operationRow('toHex', MIB, withCopy(toHex), { targets: [0.8] }),
  operationRow('text out: base64', MIB, base64Out, { targets: [0.5] }),
  operationRow('xor', MIB, xorArrays, { targets: [4] }),
  ...['add', 'shl', 'shr', 'popCount', 'equals'].map((name) =>
    operationRow(name, MIB, versusCopy(LARGE[name])),
  ),
  ...['xor', 'add', 'shr', 'popCount', 'equals'].map((name) =>
    operationRow(`word threshold: ${name}`, WORD_THRESHOLD - 1, acrossThreshold(LARGE[name])),
  ),
];
