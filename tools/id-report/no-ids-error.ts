// The errors for a file in which no column of ids was found.

import { dataRows } from './candidates.js';
import { parseId } from './parse-id.js';
import { LIST, idText } from './row.js';
import type { Sample } from './sample.js';

export function noIdsError(samples: Sample[]): Error {
  const reason =
    findQuoteError(samples) ?? describeBadLine(samples) ?? 'expected at least one id, got none';
  if (!samples.some((sample) => sample.isTable)) return new Error(reason);
  return new Error(`${reason}; if a column has hex ids, choose it with --column NAME|NUMBER`);
}

export function noIdsInColumnError(samples: Sample[], column: string): Error {
  const reason = findQuoteError(samples) ?? `expected hex ids in column ${column}`;
  return new Error(`${reason}; --column takes a name from the header, or a number counted from 1`);
}

/** An unclosed quote hides the rows after it, which may be why no ids were found. */
function findQuoteError(samples: Sample[]): string | undefined {
  const rows = samples.filter((sample) => sample.isTable).flatMap(dataRows);
  return rows.find((row) => row.quoteError)?.quoteError;
}

/** Says why a line is not an id. The first line may be a header, so the second line is preferred. */
function describeBadLine(samples: Sample[]): string | undefined {
  const lines = samples.filter((sample) => sample.delimiter === LIST).flatMap(dataRows);
  const line = lines.at(1) ?? lines.at(0);
  try {
    if (line) parseId(idText(line.cells, LIST, 0), line.lineNumber);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
