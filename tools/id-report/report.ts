// Computes the figures of the report and formats them as text.

import { FixedBytes, type FixedBytesIndex, sorted } from 'fixed-bytes';
import type { LoadedIds } from './load.js';
import { type Neighbours, closestPair, scanAcrossWidths, scanNeighbours } from './neighbours.js';

const LABEL_WIDTH = 14;

type ReportRow = [label: string, text: string];

/** Returns the report. The default target is `aaaa…`, as wide as the widest id. */
export function formatReport(source: string, ids: LoadedIds, target?: FixedBytes): string {
  const { indexes } = ids;
  const neighbours = indexes.flatMap((index, i) => [
    scanNeighbours(index),
    ...indexes.slice(i + 1).map((wider) => scanAcrossWidths(index, wider)),
  ]);
  const widest = indexes[indexes.length - 1];
  const rows: ReportRow[] = [
    ['Source', source],
    ...sizeRows(ids),
    ...rangeRows(indexes),
    ...closestPairRows(neighbours),
    ...nearestRows(indexes, target ?? FixedBytes.filled(widest.width, 0xaa)),
    shortIdsRow(neighbours),
  ];
  return rows.map(([label, text]) => label.padEnd(LABEL_WIDTH) + text).join('\n');
}

function sizeRows({ indexes, readCount }: LoadedIds): ReportRow[] {
  const distinctCount = indexes.reduce((total, index) => total + index.size, 0);
  const widths = indexes.map((index) => index.width).join(', ');
  const warning = indexes.length > 1 ? ' (mixed: is one cut off?)' : '';
  return [
    ['Count', `${distinctCount} distinct ids (${readCount} read)`],
    ['Width', `${widths} bytes${warning}`],
  ];
}

function rangeRows(indexes: FixedBytesIndex[]): ReportRow[] {
  const ends = sorted(indexes.flatMap((index) => [...index.slice(0, 1), ...index.slice(-1)]));
  return [
    ['First', ends[0].toHex()],
    ['Last', ends[ends.length - 1].toHex()],
  ];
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

function nearestRows(indexes: FixedBytesIndex[], target: FixedBytes): ReportRow[] {
  // If the target is wider than an index, its extra high bytes add the same amount to the distance
  // of every id in that index. They can therefore be dropped while searching it.
  const candidates = indexes.flatMap((index) =>
    index.nearest(target.slice(-index.width).resize(index.width), 1),
  );
  const [nearest] = sorted(candidates, { key: (id) => id.xor(target) });
  return [
    ['Target', target.toHex()],
    ['Nearest', nearest.toHex()],
    ['XOR distance', nearest.xor(target).toHex()],
  ];
}

function shortIdsRow(neighbours: Neighbours[]): ReportRow {
  const digits = neighbours.reduce((most, { sharedDigits }) => Math.max(most, sharedDigits), 0) + 1;
  const text = digits === 1 ? '1 digit tells all apart' : `${digits} digits tell all apart`;
  return ['Short ids', text];
}
