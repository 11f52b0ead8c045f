// Recognises JSON and JSON Lines by how they start, so that a large file is not read to its end.

import { lookAhead } from './look-ahead.js';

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

/** Throws if the file consists of JSON arrays or objects. Otherwise returns all of its chunks. */
export async function rejectJson(source: AsyncIterable<Buffer>): Promise<AsyncIterable<Buffer>> {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  let end = 0;
  const chunks = await lookAhead(source, (chunk) => {
    end += chunk.copy(prefix, end);
    return end === PREFIX_BYTES;
  });
  const text = prefix.toString('utf8', 0, end);
  const outline = text.replace(SCALAR, '"').replace(/#.*|\s/g, '');
  if (/^[[{]/.test(outline) && !NOT_JSON.test(outline)) throw new Error(MESSAGE);
  return chunks;
}
