// Compares the values of a kind that has a format with plain values.

import { FixedBytes, FixedBytesSet, defineKind } from 'fixed-bytes';
import { operationRow } from '../rows.mjs';

/** Each function receives two values, a set that has the first, the first's bytes, and the class or kind. */
const ON_A_KIND = {
  'from(bytes)': (_a, _b, _set, bytes, Maker) => Maker.from(bytes),
  xor: (a, b) => a.xor(b),
  'wrappingAdd(1)': (a) => a.wrappingAdd(1),
  compareTo: (a, b) => a.compareTo(b),
  toHex: (a) => a.toHex(),
  'set.has': (a, _b, set) => set.has(a),
};

const versusPlain = (operate) => (left, right, width) => {
  const on = (Maker) => {
    const [a, b] = [left, right].map(({ buffers }) => buffers.map((buffer) => Maker.from(buffer)));
    const set = new FixedBytesSet(a);
    return () => a.map((x, i) => operate(x, b[i], set, left.buffers[i], Maker));
  };
  return {
    ours: on(defineKind('Id', width, { format: width === 16 ? 'uuid' : '0x' })),
    peers: { 'a plain value': on(FixedBytes) },
  };
};

const onAKind = (name, width) =>
  operationRow(`on a kind: ${name}`, width, versusPlain(ON_A_KIND[name]));

export const KINDS_WITH_A_FORMAT = [
  ...[16, 32].flatMap((width) => Object.keys(ON_A_KIND).map((name) => onAKind(name, width))),
  ...[8, 20].map((width) => onAKind('xor', width)),
];
