// Finds the columns of a sample that contain hex, each of which could be the column of ids.

import { idWidth } from './parse-id.js';
import { LIST, idText } from './row.js';
import type { Sample, SampledRow } from './sample.js';

export interface Candidate {
  readonly sample: Sample;
  /** Counted from 0. */
  readonly column: number;
  /** The cells of the column that are valid hex. There is at least one. */
  readonly ids: string[];
  /** How many rows after the first id have no id. */
  readonly badRowCount: number;
  /** The width of the middle id in bytes, so that a damaged first id does not decide the width. */
  readonly width: number;
}

/** Visits each cell of `rows` once, so the time is linear however many columns there are. */
export function findCandidates(sample: Sample, rows: SampledRow[]): Candidate[] {
  const { delimiter } = sample;
  if (delimiter !== LIST && !rows.some((row) => row.cells.length > 1)) return [];

  const columns = new Map<number, { firstRow: number; ids: string[] }>();
  rows.forEach(({ cells }, rowIndex) => {
    for (let column = 0; column < cells.length; column++) {
      const text = idText(cells, delimiter, column);
      if (text === '' || idWidth(text) === 0) continue;
      if (!columns.has(column)) columns.set(column, { firstRow: rowIndex, ids: [] });
      columns.get(column)?.ids.push(text);
    }
  });
  return Array.from(columns, ([column, { firstRow, ids }]) => ({
    sample,
    column,
    ids,
    badRowCount: rows.length - firstRow - ids.length,
    width: idWidth(ids[ids.length >> 1]),
  }));
}

export function dataRows({ rows }: Sample): SampledRow[] {
  return rows.filter((row) => row.type === 'data');
}

/** Above the first data row, which may be a header, a comment-like row is always a comment. */
export function rowsFromFirstData({ rows }: Sample): SampledRow[] {
  return rows.slice(
    Math.max(
      0,
      rows.findIndex((row) => row.type === 'data'),
    ),
  );
}
