// Computes the figures of the report and formats them as text.

import { FixedBytes, type FixedBytesIndex, sorted } from 'fixed-bytes';
import type { LoadedIds } from './load.js';
import { type Neighbours, closestPair, scanAcrossWidths, scanNeighbours } from './neighbours.js';

const LABEL_WIDTH = 14;
type ReportRow = [label: string, text: string];

export const countOf = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** Returns the report. The default target is `aaaa…`, as wide as the widest id. */
export function formatReport(source: string, ids: LoadedIds, target?: FixedBytes): string {
  const { indexes, readCount } = ids;
  const neighbours = indexes.flatMap((index, i) => [
    scanNeighbours(index),
    ...indexes.slice(i + 1).map((wider) => scanAcrossWidths(index, wider)),
  ]);
  const widths = indexes.map((index) => index.width);
  const mixedWidths = `${widths.join(', ')} bytes (mixed: is one cut off?)`;
  const distinctCount = indexes.reduce((total, index) => total + index.size, 0);
  const ends = sorted(indexes.flatMap((index) => [...index.slice(0, 1), ...index.slice(-1)]));
  target ??= FixedBytes.filled(Math.max(...widths), 0xaa);
  const nearest = findNearest(indexes, target);
  const digits = neighbours.reduce((most, { sharedDigits }) => Math.max(most, sharedDigits), 0) + 1;
  const rows: ReportRow[] = [
    ['Source', source],
    ['Count', `${countOf(distinctCount, 'distinct id')} (${readCount} read)`],
    ['Width', widths.length > 1 ? mixedWidths : countOf(widths[0], 'byte')],
    ['First', ends[0].toHex()],
    ['Last', ends[ends.length - 1].toHex()],
    ...closestPairRows(neighbours),
    ['Target', target.toHex()],
    ['Nearest', nearest.toHex()],
    ['XOR distance', nearest.xor(target).toHex()],
    ['Short ids', digits === 1 ? '1 digit tells all apart' : `${digits} digits tell all apart`],
  ];
  return rows.map(([label, text]) => label.padEnd(LABEL_WIDTH) + text).join('\n');
}

function closestPairRows(neighbours: Neighbours[]): ReportRow[] {
  const pairs = neighbours.flatMap((each) => each.pairs);
  if (pairs.length === 0) return [['Closest pair', 'none: there is only one id']];
  const [low, high] = closestPair(pairs);
  return [
    ['Closest pair', low.toHex()],
    ['', high.toHex()],
    ['Gap', high.sub(low).toHex()],
  ];
}

function findNearest(indexes: FixedBytesIndex[], target: FixedBytes): FixedBytes {
  // If the target is wider than an index, its extra high bytes add the same amount to the distance
  // of every id in that index. They can therefore be dropped while searching it.
  const targetIn = ({ width }: FixedBytesIndex): FixedBytes => target.slice(-width).resize(width);
  const candidates = indexes.flatMap((index) => index.nearest(targetIn(index), 1));
  return sorted(candidates, { key: (id) => id.xor(target) })[0];
}
