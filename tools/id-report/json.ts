// Recognises JSON and JSON Lines by how they start, so that a large file is not read to its end.

import { lookAhead } from './look-ahead.js';
import { idWidth } from './parse-id.js';

const PREFIX_BYTES = 65_536;

/** A string, a number or a literal. The end of the prefix may cut it off. */
const SCALAR = /"(?:[^"\\\r\n]|\\.?)*"?|-?\d[\d.eE+-]*|true|false|null|(?:-|\b[tfn][a-z]{0,3})$/g;

/** With `"` for each scalar, matches the rest of `[INFO]` and `[0xc0]`, `[12] 34`, and a GUID. */
const NOT_JSON = /[^[\]{}:,"]|[\]}"]"|\{"\}/;

const MESSAGE = `the file is JSON; convert it to a list or a CSV first:
  an array of ids: jq -r '.[]' FILE
  ids in a field:  jq -r '.. | .FIELD? // empty' FILE
  ids as keys:     jq -r 'keys[]' FILE
  arrays as rows:  jq -r '.. | arrays | select(all(type != "array")) | @csv' FILE`;

/** Throws if the file is JSON that cannot be read as rows. Otherwise returns all of its chunks. */
export async function rejectJson(source: AsyncIterable<Buffer>): Promise<AsyncIterable<Buffer>> {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  let end = 0;
  const chunks = await lookAhead(source, (chunk) => {
    end += chunk.copy(prefix, end);
    return end === PREFIX_BYTES;
  });
  const text = prefix.toString('utf8', 0, end);
  if (isJson(text) && !hasRowOnEachLine(text, end === PREFIX_BYTES)) throw new Error(MESSAGE);
  return chunks;
}

/** Throws if the lines are rows of JSON. They are read only if `--column` finds ids in them. */
export function rejectJsonRows(lines: string[]): void {
  if (isJson(lines.join('\n').slice(0, PREFIX_BYTES))) throw new Error(MESSAGE);
}

function isJson(text: string): boolean {
  const outline = outlineOfLines(text).join('');
  return /^[[{]/.test(outline) && !NOT_JSON.test(outline);
}

/** Returns the lines that have content, without whitespace, and with `"` for each scalar. */
function outlineOfLines(text: string): string[] {
  const lines = text.replace(SCALAR, '"').split(/[\r\n]/);
  return lines.map((line) => line.replace(/#.*|\s/g, '')).filter(Boolean);
}

function hasRowOnEachLine(text: string, isCutOff: boolean): boolean {
  const lines = outlineOfLines(text);
  if (lines.length > 1) {
    return lines.slice(0, isCutOff ? -1 : undefined).every((line) => /^[[{].*[\]}],?$/.test(line));
  }
  // A single line may hold all the ids of the file, of which a column would have only one.
  const items = text.replace(/^\s*#.*/gm, '').match(SCALAR) ?? [];
  return /^\[[",]*\]$/.test(lines[0]) && !items.every((item) => idWidth(item.slice(1, -1)));
}
