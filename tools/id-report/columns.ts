// Where the id stands in a line of a list, and in a row of a table.

import type { Options } from 'csv-parse';
import { FixedBytes } from 'fixed-bytes';

/** The lines that `fromLines` skips: blank ones, a spreadsheet's empty rows, and comments. */
export const SKIPPED = /^[\s\u200b-\u200f"',;:|]*$|^\s*#(?:[\s#]|$)/;

/** A digest first, also after git's `^` or sha256sum's `\`. An MD5's digits may be half an id. */
const DIGEST =
  /^\s*[\^\\]?((?:0x)?(?:[\da-f]{40,}|[\da-f]{32}(?! \w{32}\b))|0x[\da-f]{9,}(?=,))(?=[\s:,;|]|$)/i;
/** A number before a digest is no part of it. `sha256sum --tag` and openssl put the digest last. */
const BESIDE = /^\s*(\d{1,20})\s+\w{32}|^\s*[\w-]+ ?\(.*\) ?= (\w+)\s*$/;
/** A long word before a name, any word before a count, or the first column. */
const FIRST = /^\s*([\w-]{16,})\s|^\s*(\w+):\d+\s*$|^\s*"([^"]*)"|^(\s*[^\t,;|]*)/;
/** Tabs split a table's columns, unless they split bytes, or four and more groups of one size. */
const ONE_COLUMN = /^\s*(?:[^\t]*|(?:\w\w\b\s*)+|(?:\w{4}\b\s*){4,}|(?:\w{8}\b\s*){4,})\t?$/;

export function idInLine(line: string): string {
  const isWhole = ONE_COLUMN.test(line) && FixedBytes.tryFrom(line);
  const match = DIGEST.exec(line) ?? BESIDE.exec(line) ?? (isWhole ? null : FIRST.exec(line));
  return match?.slice(1).join('') ?? line;
}

export const tableOptions = (delimiter: string): Options => ({
  delimiter: delimiter === ' ' ? [' ', '\t'] : delimiter,
  // In other tables than a CSV, a quote is just a character.
  quote: ',;'.includes(delimiter) && '"',
  record_delimiter: ['\r\n', '\n', '\r'],
  comment: '# ',
  comment_no_infix: true,
  bom: true,
  relax_column_count: true,
  relax_quotes: true,
});

export function idInRow(row: string[], delimiter: string, column: number): string {
  const cell = (delimiter === ' ' ? row.filter(Boolean) : row).at(column) ?? '';
  return cell.replace(/^\s*"(.*)"\s*$/, '$1');
}

export function readId(text: string, line: number): FixedBytes {
  try {
    if (/^\s*(?:0x)?\s*$/i.test(text)) throw new Error('expected an id, got no digits');
    return FixedBytes.from(text);
  } catch (cause) {
    throw new Error(`line ${line}: ${(cause as Error).message.replace(/^input: /, '')}`, { cause });
  }
}
