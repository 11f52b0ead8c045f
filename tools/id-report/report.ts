import { FixedBytes, type FixedBytesIndex, sorted } from 'fixed-bytes';
import { type Pair, between, closestOf, within } from './neighbours.js';

export interface Ids {
  /** One for each width, narrowest first. */
  readonly indexes: FixedBytesIndex[];
  /** How many there were, with duplicates. */
  readonly read: number;
}

export function report(source: string, { indexes, read }: Ids, givenTarget?: FixedBytes): string {
  const count = indexes.reduce((total, index) => total + index.size, 0);
  const widths = indexes.map((index) => index.width);
  const ends = sorted(indexes.flatMap((index) => [...index.slice(0, 1), ...index.slice(-1)]));
  const neighbours = indexes.flatMap((index, i) => [
    within(index),
    ...indexes.slice(i + 1).map((wider) => between(index, wider)),
  ]);
  const digits = neighbours.reduce((most, { sharedDigits }) => Math.max(most, sharedDigits), 0) + 1;

  // The target's bytes above an index's width add as much to the distance of each of its ids.
  const target = givenTarget ?? FixedBytes.filled(widths[widths.length - 1], 0xaa);
  const candidates = indexes.flatMap((index) =>
    index.nearest(target.slice(-index.width).resize(index.width), 1),
  );
  const [nearest] = sorted(candidates, { key: (id) => id.xor(target) });

  const rows = [
    ['Source', source],
    ['Count', `${count} distinct ids (${read} read)`],
    ['Width', `${widths.join(', ')} bytes${widths.length > 1 ? ' (mixed: is one cut off?)' : ''}`],
    ['First', ends[0].toHex()],
    ['Last', ends[ends.length - 1].toHex()],
    ...closestPair(neighbours.flatMap(({ pairs }) => pairs)),
    ['Target', target.toHex()],
    ['Nearest', nearest.toHex()],
    ['XOR distance', nearest.xor(target).toHex()],
    ['Short ids', digits === 1 ? '1 digit tells all apart' : `${digits} digits tell all apart`],
  ];
  return rows.map(([label, text]) => label.padEnd(14) + text).join('\n');
}

function closestPair(pairs: Pair[]): string[][] {
  if (pairs.length === 0) return [['Closest pair', 'none: there is only one id']];
  const [low, high] = closestOf(pairs);
  return [
    ['Closest pair', low.toHex()],
    ['', high.toHex()],
    ['Gap', high.sub(low).toHex()],
  ];
}
