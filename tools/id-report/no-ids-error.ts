// The errors for a file in which no column of ids was found.

import { looksLikeDamagedId } from './header.js';
import { parseId } from './parse-id.js';
import { LIST, idText } from './row.js';
import { type Sample, dataRows, listRows } from './sample.js';

/** `column` is the value of `--column`. */
export function noIdsError(samples: Sample[], column?: string): Error {
  const tables = samples.filter((sample) => sample.isTable);
  // An unclosed quote hides the rows after it, which may be why no ids were found.
  const quoteError = tables.flatMap(dataRows).find((row) => row.quoteError)?.quoteError;
  if (column !== undefined) {
    const advice = '--column takes a name from the header, or a number counted from 1';
    return new Error(`${quoteError ?? `expected hex ids in column ${column}`}; ${advice}`);
  }
  const reason = quoteError ?? describeBadLine(samples) ?? 'expected at least one id, got none';
  if (tables.length === 0) return new Error(reason);
  return new Error(`${reason}; if a column has hex ids, choose it with --column NAME|NUMBER`);
}

/** Explains the first line that resembles an id, or else the second line, after a possible header. */
function describeBadLine(samples: Sample[]): string | undefined {
  const lines = listRows(samples);
  // If the first word has an odd number of digits, the cells after it do not matter.
  const texts = lines.map(({ cells }) =>
    idText(cells, LIST, 0).replace(/^(\s*\w(?:\w\w){1,7})\s.*/, '$1'),
  );
  const damaged = texts.findIndex((text) => looksLikeDamagedId(text, texts[texts.length - 1]));
  const index = damaged >= 0 ? damaged : Math.min(1, lines.length - 1);
  try {
    if (lines.length > 0) parseId(texts[index], lines[index].lineNumber);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
