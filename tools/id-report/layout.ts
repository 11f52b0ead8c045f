// Decides from the samples how to read a file: its delimiter, the column of ids, their width, and
// the header to skip. Every column that contains hex is a candidate, under every delimiter.

import { type Candidate, dataRows, findCandidates, rowsFromFirstData } from './candidates.js';
import { type Header, checkHeader, findHeader } from './header.js';
import { noIdsError, noIdsInColumnError } from './no-ids-error.js';
import { MIN_WIDTH_IN_LATER_COLUMN, hasHexLetter, idWidth } from './parse-id.js';
import { CSV_DELIMITERS, LIST, type Row } from './row.js';
import type { Sample } from './sample.js';

export interface Layout {
  readonly delimiter: string;
  /** Counted from 0. */
  readonly column: number;
  /** The width in bytes of the middle id in the sample. */
  readonly width: number;
  readonly header: Header;
}

/** `requestedColumn` is the value of `--column`: a column's name, or its number counted from 1. */
export function chooseLayout(samples: Sample[], requestedColumn?: string): Layout {
  const chooseFrom = (rowsOf: typeof dataRows): Candidate | undefined => {
    const candidates = samples.flatMap((sample) => findCandidates(sample, rowsOf(sample)));
    return chooseBest(
      requestedColumn === undefined
        ? plausibleCandidates(candidates)
        : candidates.filter((candidate) => hasName(candidate, requestedColumn)),
    );
  };
  // Real comments can contain hex too, so comment-like rows are used only if no other row has an id.
  const best = chooseFrom(dataRows) ?? chooseFrom(rowsFromFirstData);
  if (!best) {
    throw requestedColumn === undefined
      ? noIdsError(samples)
      : noIdsInColumnError(samples, requestedColumn);
  }
  const header = findHeader(best);
  checkHeader(header, best);
  return { delimiter: best.sample.delimiter, column: best.column, width: best.width, header };
}

function hasName(candidate: Candidate, name: string): boolean {
  const names = [`${candidate.column + 1}`, ...findHeader(candidate).cells];
  return names.some((each) => each.trim().toLowerCase() === name.toLowerCase());
}

/** Drops the candidates that are probably numbers, or only a part of each id. */
function plausibleCandidates(candidates: Candidate[]): Candidate[] {
  // A first column must agree with the list, which knows that `c0:ff:ee` is one id and not three.
  const listWidth = idWidth(candidates.find(isList)?.ids[0]);
  return candidates.filter(({ column, width, ids }) =>
    column > 0 ? width >= MIN_WIDTH_IN_LATER_COLUMN : idWidth(ids[0]) === listWidth,
  );
}

/**
 * Returns the leftmost candidate whose ids have a letter, because hex without letters may be
 * decimal. If no candidate has a letter, returns the leftmost. Candidates with fewer than half as
 * many ids as the fullest are ignored.
 */
function chooseBest(candidates: Candidate[]): Candidate | undefined {
  const mostIds = candidates.reduce((most, { ids }) => Math.max(most, ids.length), 0);
  const ranked = candidates
    .filter(({ ids }) => ids.length * 2 >= mostIds)
    .sort((a, b) => a.column - b.column || a.badRowCount - b.badRowCount);
  const best = ranked.find(({ ids }) => ids.some(hasHexLetter)) ?? ranked.at(0);
  // A list ignores quotes, so it would take the lines inside a quoted cell for rows.
  return best && isList(best) ? (candidates.find(isCsvWithMultiLineRow) ?? best) : best;
}

function isList({ sample }: Candidate): boolean {
  return sample.delimiter === LIST;
}

function isCsvWithMultiLineRow({ sample, column }: Candidate): boolean {
  if (column > 0 || !CSV_DELIMITERS.includes(sample.delimiter)) return false;
  return dataRows(sample).some((row) => idWidth(row.cells[0]) > 0 && spansLines(row));
}

function spansLines({ cells, quoteError }: Row): boolean {
  return quoteError !== undefined || cells.some((cell) => cell.includes('\n'));
}
