// Finds the columns of a sample that contain hex, each of which could be the column of ids.

import { hasHexLetter, idWidth } from './parse-id.js';
import { LIST, idText } from './row.js';
import type { Sample, SampledRow } from './sample.js';

export interface Candidate {
  readonly sample: Sample;
  readonly delimiter: string;
  /** Counted from 0. */
  readonly column: number;
  /** The cells of the column that are valid hex. There is at least one. */
  readonly ids: string[];
  readonly hasLetters: boolean;
  /** The rows from the first id on. */
  readonly rows: SampledRow[];
  /** The width of the middle id in bytes, so that a damaged first id does not decide the width. */
  readonly width: number;
}

/** Visits each cell of `rows` once, so the time is linear however many columns there are. */
export function findCandidates(sample: Sample, rows: SampledRow[]): Candidate[] {
  const { delimiter } = sample;
  if (delimiter !== LIST && !rows.some((row) => row.cells.length > 1)) return [];

  const columns = new Map<number, Pick<Candidate, 'ids' | 'rows'>>();
  rows.forEach(({ cells }, rowIndex) => {
    const remainingRows = rows.slice(rowIndex);
    for (let column = 0; column < cells.length; column++) {
      const text = idText(cells, delimiter, column);
      if (text === '' || idWidth(text) === 0) continue;
      if (!columns.has(column)) columns.set(column, { ids: [], rows: remainingRows });
      columns.get(column)?.ids.push(text);
    }
  });
  return Array.from(columns, ([column, { ids, rows }]) => ({
    sample,
    delimiter,
    column,
    ids,
    hasLetters: ids.some(hasHexLetter),
    rows,
    width: idWidth(ids[ids.length >> 1]),
  }));
}

/** Prefers columns that have a letter, because hex without letters may be decimal. */
export function leftmost(columns: Candidate[]): Candidate | undefined {
  const badRows = ({ rows, ids }: Candidate): number => rows.length - ids.length;
  const ranked = withoutSparse(columns);
  ranked.sort((a, b) => a.column - b.column || badRows(a) - badRows(b));
  return ranked.find(({ hasLetters }) => hasLetters) ?? ranked.at(0);
}

/** Drops the columns that have fewer than half as many ids as the fullest column. */
export function withoutSparse(columns: Candidate[]): Candidate[] {
  const most = columns.reduce((count, { ids }) => Math.max(count, ids.length), 0);
  // A CSV whose cells have line breaks has fewer rows than the list of its lines.
  return columns.filter(({ ids, sample }) => ids.length * 2 >= Math.min(most, sample.rows.length));
}
