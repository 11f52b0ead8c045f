// What neighbours in sorted ids tell: the closest two, and how many digits tell all apart.

import type { FixedBytes, FixedBytesIndex } from 'fixed-bytes';

/** How many ids are copied out at a time. Their bytes are scanned, so that no value is made. */
const BATCH = 32_768;

export type Pair = [low: FixedBytes, high: FixedBytes];

export interface Neighbours {
  /** The pairs among which the closest is. */
  readonly pairs: Pair[];
  readonly sharedDigits: number;
}

export function within(index: FixedBytesIndex): Neighbours {
  const { width, size } = index;
  const pairAt = (rank: number): Pair => [...index.slice(rank, rank + 2)] as Pair;
  let closest: Pair | undefined;
  let leastGap = new Uint8Array(width).fill(0xff);
  let sharedDigits = 0;
  for (let first = 0; first < size - 1; first += BATCH) {
    const ids = index.slice(first, first + BATCH + 1).toBytes();
    for (let at = 0; at + width < ids.length; at += width) {
      sharedDigits = Math.max(sharedDigits, digitsSharedWithNext(ids, at, width));
      if (closest && !isCloserToNext(ids, at, leastGap)) continue;
      closest = pairAt(first + at / width);
      leastGap = closest[1].sub(closest[0]).toBytes();
    }
  }
  return { pairs: closest ? [closest] : [], sharedDigits };
}

function digitsSharedWithNext(ids: Uint8Array, at: number, width: number): number {
  let i = 0;
  while (ids[at + i] === ids[at + width + i]) i++;
  return i * 2 + Number((ids[at + i] ^ ids[at + width + i]) < 0x10);
}

/** Works out `next - id - gap` from the top, until the bytes that are left cannot change its sign. */
function isCloserToNext(ids: Uint8Array, at: number, gap: Uint8Array): boolean {
  let excess = 0;
  for (let i = 0; i < gap.length && excess >= 0 && excess < 2; i++) {
    excess = excess * 256 + ids[at + gap.length + i] - ids[at + i] - gap[i];
  }
  return excess < 0;
}

/** The same for ids of two widths: each of the fewer is looked up among the others. */
export function between(a: FixedBytesIndex, b: FixedBytesIndex): Neighbours {
  const [few, many] = a.size < b.size ? [a, b] : [b, a];
  const around = (rank: number): FixedBytes[] => [...many.slice(Math.max(0, rank - 1), rank + 1)];
  let pairs: Pair[] = [];
  let sharedDigits = 0;
  for (const id of few) {
    for (const other of around(many.lowerBound(id))) {
      sharedDigits = Math.max(sharedDigits, id.commonPrefixBits(other) >> 2);
    }
    const rank =
      id.effectiveLength > many.width ? many.size : many.lowerBound(id.resize(many.width));
    const near = around(rank).map((other): Pair => (other.lt(id) ? [other, id] : [id, other]));
    pairs = [closestOf([...pairs, ...near])];
  }
  return { pairs, sharedDigits };
}

/** Of pairs as close, the lowest. */
export function closestOf(pairs: Pair[]): Pair {
  const gap = ([low, high]: Pair): FixedBytes => high.sub(low);
  return pairs.sort((p, q) => gap(p).compareTo(gap(q)) || p[0].compareTo(q[0]))[0];
}
