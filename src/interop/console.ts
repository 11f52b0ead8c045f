// What the console, and the messages of test runners, show of a value or a collection.

import { encodeHex } from '../text/hex/digits.js';

/** The method that `console.log` calls in Node, Bun and Deno. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A SHA-512 hash is shown whole. */
const LONGEST_WHOLE = 64;
const LONGEST_TEXT = LONGEST_WHOLE * 3;
const SHOWN_AT_EACH_END = 16;
const MOST_ITEMS = 100;

export function previewHex(bytes: Uint8Array): string {
  if (bytes.length <= LONGEST_WHOLE) return encodeHex(bytes);
  const head = bytes.subarray(0, SHOWN_AT_EACH_END);
  return `${encodeHex(head)}...${encodeHex(bytes.subarray(-SHOWN_AT_EACH_END))}`;
}

export function previewText(text: string): string {
  const shown = SHOWN_AT_EACH_END * 2;
  return text.length <= LONGEST_TEXT ? text : `${text.slice(0, shown)}...${text.slice(-shown)}`;
}

type Inspect = (value: unknown, options: object) => string;

/** Node passes its printer last. Chai 4 and 5 and Vitest 3 keep theirs in the options. */
export type InspectArguments = [
  depth?: number | null,
  options?: { inspect?: Inspect },
  inspect?: Inspect,
];

/** The collections being printed. Node's printer starts afresh at each call, and sees no cycle. */
const open: object[] = [];

export function previewCollection(
  collection: Iterable<unknown> & { size: number; [Symbol.toStringTag]: string },
  [depth = null, options, inspect = options?.inspect]: InspectArguments,
): string {
  if (open.includes(collection)) return '[Circular]';
  const title = `${collection[Symbol.toStringTag]}(${collection.size})`;
  if (inspect === undefined || (depth !== null && depth < 0)) return title;
  const shown: unknown[] = [];
  for (const item of collection) if (shown.push(item) === MOST_ITEMS) break;
  const rest = collection.size > MOST_ITEMS ? ` and ${collection.size - MOST_ITEMS} more` : '';
  // The pair around a map's value is no level of nesting.
  const left = depth !== null && Array.isArray(shown[0]) ? depth + 1 : depth;
  open.push(collection);
  try {
    return `${title} ${inspect(shown, { ...options, depth: left ?? Infinity })}${rest}`;
  } finally {
    open.pop();
  }
}
