// Finds the columns of a sample that contain hex, each of which could be the column of ids.

import { hasEvenGroups, hasHexLetter, idWidth } from './parse-id.js';
import { LIST, type Row, idText } from './row.js';
import type { Sample } from './sample.js';

/** Each candidate takes memory, and one line can have millions of short cells. */
const MAX_COLUMNS = 250_000;

type HexCell = Readonly<{ text: string; rowIndex: number }>;

export interface Candidate {
  readonly sample: Sample;
  readonly delimiter: string;
  /** Counted from 0. */
  readonly column: number;
  /** The cells of the column that are valid hex. There is at least one. */
  readonly ids: string[];
  readonly hasLetters: boolean;
  /** The rows from the first id on. */
  readonly rows: Row[];
  /** The width of the middle id in bytes, so that a damaged first id does not decide the width. */
  readonly width: number;
}

/** Visits each cell of `rows` once, so the time is linear however many columns there are. */
export function findCandidates(sample: Sample, rows: Row[]): Candidate[] {
  const { delimiter } = sample;
  if (delimiter !== LIST && !rows.some((row) => row.cells.length > 1)) return [];

  const columns = new Map<number, HexCell[]>();
  rows.forEach(({ cells }, rowIndex) => {
    for (let column = 0; column < Math.min(cells.length, MAX_COLUMNS); column++) {
      const text = idText(cells, delimiter, column);
      if (text === '' || idWidth(text) === 0) continue;
      if (!columns.has(column)) columns.set(column, []);
      columns.get(column)?.push({ text, rowIndex });
    }
  });
  const rowsFrom = rows.map((_, rowIndex) => rows.slice(rowIndex));
  return Array.from(columns).flatMap(([column, hexCells]) => {
    const cells = withoutStrayText(hexCells, rows.length - hexCells[0].rowIndex);
    if (cells.length === 0) return [];
    const ids = cells.map(({ text }) => text);
    const hasLetters = ids.some(hasHexLetter);
    const width = middleWidth(cells);
    return { sample, delimiter, column, ids, hasLetters, rows: rowsFrom[cells[0].rowIndex], width };
  });
}

/**
 * Text such as `24 12 2024` is valid hex by chance. Uneven groups therefore count only if most rows
 * have them, or if they have a letter and add up to the width of the other ids.
 */
function withoutStrayText(cells: HexCell[], rowCount: number): HexCell[] {
  const even = cells.filter(({ text }) => hasEvenGroups(text));
  if ((cells.length - even.length) * 2 > rowCount) return cells;
  if (even.length === 0) return [];
  const width = middleWidth(even);
  return cells.filter(
    ({ text }) => hasEvenGroups(text) || (hasHexLetter(text) && idWidth(text) === width),
  );
}

function middleWidth(cells: HexCell[]): number {
  return idWidth(cells[cells.length >> 1].text);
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
