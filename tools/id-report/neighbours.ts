// Finds the closest pair of ids, and the most leading hex digits that any two ids share. In sorted
// order, both are found between neighbours, so no other pairs need to be compared.

import type { FixedBytes, FixedBytesIndex } from 'fixed-bytes';

/** How many ids are copied at a time. Scanning their bytes avoids creating a value for each id. */
const BATCH_SIZE = 32_768;

export type Pair = [low: FixedBytes, high: FixedBytes];

export interface Neighbours {
  /** Candidates for the closest pair. Empty if there is only one id. */
  readonly pairs: Pair[];
  /** The most leading hex digits that two ids have in common. */
  readonly sharedDigits: number;
}

/** Compares each id of `index` with the next id. */
export function scanNeighbours(index: FixedBytesIndex): Neighbours {
  const { width, size } = index;
  const pairAt = (position: number): Pair => [...index.slice(position, position + 2)] as Pair;
  let closest: Pair | undefined;
  let smallestGap = new Uint8Array(width).fill(0xff);
  let sharedDigits = 0;
  for (let first = 0; first < size - 1; first += BATCH_SIZE) {
    // Batches overlap by one id, so that the pair on their boundary is compared too.
    const ids = index.slice(first, first + BATCH_SIZE + 1).toBytes();
    for (let offset = 0; offset + width < ids.length; offset += width) {
      sharedDigits = Math.max(sharedDigits, digitsSharedWithNext(ids, offset, width));
      if (closest && !isGapToNextSmaller(ids, offset, smallestGap)) continue;
      closest = pairAt(first + offset / width);
      smallestGap = closest[1].sub(closest[0]).toBytes();
    }
  }
  return { pairs: closest ? [closest] : [], sharedDigits };
}

function digitsSharedWithNext(ids: Uint8Array, offset: number, width: number): number {
  // The ids of an index are distinct, so this loop always finds a difference.
  let i = 0;
  while (ids[offset + i] === ids[offset + width + i]) i++;
  const sharesHighDigit = (ids[offset + i] ^ ids[offset + width + i]) < 0x10;
  return i * 2 + Number(sharesHighDigit);
}

/**
 * Returns whether the id at `offset` is less than `gap` away from the next id. It computes
 * `next - id - gap` from the most significant byte, and stops as soon as the remaining bytes cannot
 * change the sign of the result.
 */
function isGapToNextSmaller(ids: Uint8Array, offset: number, gap: Uint8Array): boolean {
  let excess = 0;
  for (let i = 0; i < gap.length && excess >= 0 && excess < 2; i++) {
    excess = excess * 256 + ids[offset + gap.length + i] - ids[offset + i] - gap[i];
  }
  return excess < 0;
}

/** Compares two indexes of different widths, by looking up each id of the smaller in the larger. */
export function scanAcrossWidths(a: FixedBytesIndex, b: FixedBytesIndex): Neighbours {
  const [smaller, larger] = a.size < b.size ? [a, b] : [b, a];
  const { width, size } = larger;
  let pairs: Pair[] = [];
  let sharedDigits = 0;
  for (const id of smaller) {
    // Shared digits are counted from the first byte, but a gap is a difference between numbers.
    for (const other of idsAround(larger, larger.lowerBound(id))) {
      sharedDigits = Math.max(sharedDigits, id.commonPrefixBits(other) >> 2);
    }
    const byValue = id.effectiveLength > width ? size : larger.lowerBound(id.resize(width));
    const nearby = idsAround(larger, byValue);
    const newPairs = nearby.map((other): Pair => (other.lt(id) ? [other, id] : [id, other]));
    pairs = [closestPair([...pairs, ...newPairs])];
  }
  return { pairs, sharedDigits };
}

/** Returns the ids just before and at `position`, where they exist. */
function idsAround(index: FixedBytesIndex, position: number): FixedBytes[] {
  return [...index.slice(Math.max(0, position - 1), position + 1)];
}

/** Returns the pair with the smallest gap. If gaps are equal, the pair with the lowest ids wins. */
export function closestPair(pairs: Pair[]): Pair {
  const gap = ([low, high]: Pair): FixedBytes => high.sub(low);
  return pairs.sort((a, b) => gap(a).compareTo(gap(b)) || a[0].compareTo(b[0]))[0];
}
