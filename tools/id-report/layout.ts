// Decides from a file's start where its ids stand: in which column, from which row, and how wide.

import { parse } from 'csv-parse/sync';
import { idTextInLine } from './list-line.js';
import { idWidth, parseId } from './parse-id.js';
import { isSkipped } from './skipped-lines.js';
import { idTextInRow, tableOptions } from './table-row.js';

/** One way to read the file, and what that finds in its first rows. */
export interface Layout {
  /** Empty for a list, in which each line begins with its id. */
  readonly delimiter: string;
  readonly column: number;
  /** The rows before the first id. A blank one or a comment is `undefined`. */
  readonly headerCells: (string | undefined)[];
  readonly ids: string[];
  /** How many later rows have none. */
  readonly badRowCount: number;
  readonly width: number;
}

function layoutsForDelimiter(delimiter: string, lines: string[]): Layout[] {
  const options = { ...tableOptions(delimiter), skip_records_with_error: true };
  const rows = delimiter ? parse(lines.join('\n'), options) : lines.map((line) => [line]);
  const count = Math.max(...rows.map((row) => row.length));
  return Array.from({ length: delimiter && count < 2 ? 0 : count }, (_, column) => {
    const read = (row: string[]): string =>
      delimiter ? idTextInRow(row, delimiter, column) : idTextInLine(row[0]);
    const cells = rows.map((row) => (isSkipped(row.join()) ? undefined : read(row)));
    const ids = cells.filter(idWidth) as string[];
    const headerCells = ids.length > 0 ? cells.slice(0, cells.indexOf(ids[0])) : cells;
    const badRowCount =
      cells.slice(headerCells.length).filter((cell) => cell !== undefined).length - ids.length;
    return {
      delimiter,
      column,
      headerCells,
      ids,
      badRowCount,
      width: idWidth(ids[ids.length >> 1]),
    };
  });
}

/** `requestedColumn` is a column's name, or its number from 1. */
export function chooseLayout(head: string, requestedColumn?: string): Layout {
  const lines = head.split(/\r\n?|\n/);
  const first = lines.findIndex((line) => !isSkipped(line));
  if (first < 0) throw new Error('expected at least one id, got none');
  // A list reads a first column faster, but only a CSV's parser knows of quotes that hold line ends.
  const sample = lines.slice(0, first + 200);
  const all = [',', ';', '', '\t', '|', ' ', ':'].flatMap((each) =>
    layoutsForDelimiter(each, sample),
  );
  const [list] = all.filter(({ delimiter }) => delimiter === '');

  const found = all.filter(({ column, headerCells, ids, width }) => {
    const names = [`${column + 1}`, ...headerCells].map((name) => name?.trim().toLowerCase());
    if (requestedColumn !== undefined)
      return width > 0 && names.includes(requestedColumn.toLowerCase());
    // Short hex is more likely a number, or one group of an id.
    return column > 0 ? width >= 4 : width > 0 && idWidth(ids[0]) === idWidth(list.ids[0]);
  });
  const most = Math.max(...found.map(({ ids }) => ids.length));
  const full = found
    .filter(({ ids }) => ids.length * 2 >= most)
    .sort((a, b) => a.column - b.column || a.badRowCount - b.badRowCount);
  const best = full.find(({ ids }) => ids.some((id) => /[a-f]/i.test(id))) ?? full.at(0);
  if (requestedColumn !== undefined && !best)
    throw new Error(`expected hex ids in column ${requestedColumn}`);

  // With no id at all, the line after a header says best what is wrong.
  const { headerCells, ids } = best ?? list;
  const bad = best
    ? headerCells.findIndex((text) => looksLikeDamagedId(text, ids[0]))
    : first + Number(!!headerCells[first + 1]);
  if (bad >= 0) parseId(headerCells[bad] ?? '', bad + 1);
  return best ?? list;
}

/** Whether what stands above the first id is rather an id with a slip in it than a name. */
function looksLikeDamagedId(text = '', id: string): boolean {
  const isAsLong = text !== '' && Math.abs(text.trim().length - id.trim().length) <= 1;
  const isMostlyHex = text.replace(/[^\da-f :-]/gi, '').length >= text.length * 0.75;
  return /^[\da-f]{8}|[\da-f]{16}/i.test(text) || (isAsLong && (isMostlyHex || /^\d/.test(text)));
}
