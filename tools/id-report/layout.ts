// Chooses a file's delimiter, column of ids and header. Each column with hex, under each delimiter,
// starts as a candidate. Rules then remove candidates, in the order that docs/id-report.md gives.

import { type Candidate, findCandidates, leftmost, withoutSparse } from './candidates.js';
import { dropFirstWord, dropShortNumbers, preferEvenIds } from './column-rules.js';
import { type Header, checkHeader, findHeader, hasName } from './header.js';
import { rejectJsonRows } from './json.js';
import { noIdsError } from './no-ids-error.js';
import { preferAssignment, preferNamedCells, preferTable } from './preferred-splits.js';
import { LIST } from './row.js';
import { type Sample, dataRows, listRows, rowsFromFirstData } from './sample.js';
import { dropJoinedNumbers, isStrayEquals, splitsFileNames, splitsIds } from './wrong-splits.js';

export type Layout = Candidate & { readonly header: Header };

/** Returns the candidates that remain. `name` is from `--column`. `list` is the unsplit candidate. */
type Rule = (columns: Candidate[], name?: string, list?: Candidate) => Candidate[];

/** The rules that choose among the columns of one delimiter, unless `--column` does. */
export const COLUMN_RULES: Record<string, Rule> = {
  'First word': dropFirstWord,
  'Short numbers': dropShortNumbers,
  'Free text': preferEvenIds,
};

/** The rules that choose among the delimiters, each with its best column. */
export const DELIMITER_RULES: Record<string, Rule> = {
  'Grouped ids': dropIf(splitsIds),
  'File names': dropIf(splitsFileNames),
  'Stray equals signs': dropIf(isStrayEquals),
  'Sparse columns': withoutSparse,
  'Ids beside numbers': dropJoinedNumbers,
  Tables: preferTable,
  'Named cells': preferNamedCells,
  Assignments: preferAssignment,
};

/** `name` is the value of `--column`: a column's name, or its number counted from 1. */
export function chooseLayout(samples: Sample[], name?: string): Layout {
  const lines = listRows(samples).map(({ cells }) => cells[0]);
  if (name === undefined) rejectJsonRows(lines);
  // Real comments can contain hex too, so comment-like rows are used only if no other row has an id.
  for (const rowsOf of [dataRows, rowsFromFirstData]) {
    const tables = samples.map((sample) => findCandidates(sample, rowsOf(sample)));
    const best = chooseColumn(tables, name);
    if (!best) continue;
    checkHeader(best, name);
    return { ...best, header: findHeader(best) };
  }
  rejectJsonRows(lines);
  throw noIdsError(samples, name);
}

/** `tables` has the candidates of each delimiter. */
function chooseColumn(tables: Candidate[][], name?: string): Candidate | undefined {
  const list = tables.flat().find(({ delimiter }) => delimiter === LIST);
  const choose = (columns: Candidate[], rules: Record<string, Rule>): Candidate | undefined =>
    leftmost(Object.values(rules).reduce((rest, rule) => rule(rest, name, list), columns));
  const bestOfEachTable = tables.flatMap(
    (all) => leftmost(all.filter((each) => hasName(each, name))) ?? choose(all, COLUMN_RULES) ?? [],
  );
  return choose(bestOfEachTable, DELIMITER_RULES);
}

function dropIf(isWrong: (candidate: Candidate, name?: string, list?: Candidate) => boolean): Rule {
  return (columns, name, list) => columns.filter((each) => !isWrong(each, name, list));
}
