// Formats values and collections for `console.log` and for the failure messages of test runners.

import { encodeHex } from '../text/hex/digits.js';

/** The method that `console.log` calls in Node, Bun and Deno. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Longer values are abbreviated. 64 bytes is enough to show a SHA-512 hash in full. */
const MAX_SHOWN_BYTES = 64;
const MAX_SHOWN_CHARACTERS = MAX_SHOWN_BYTES * 3;
const BYTES_AT_EACH_END = 16;
const MAX_SHOWN_ITEMS = 100;

export function previewHex(bytes: Uint8Array): string {
  if (bytes.length <= MAX_SHOWN_BYTES) return encodeHex(bytes);
  const head = bytes.subarray(0, BYTES_AT_EACH_END);
  return `${encodeHex(head)}...${encodeHex(bytes.subarray(-BYTES_AT_EACH_END))}`;
}

export function previewText(text: string): string {
  const shown = BYTES_AT_EACH_END * 2;
  return text.length <= MAX_SHOWN_CHARACTERS
    ? text
    : `${text.slice(0, shown)}...${text.slice(-shown)}`;
}

type Inspect = (value: unknown, options: object) => string;

/** Node passes its `inspect` function as the last argument. Chai 4 and 5 and Vitest 3 put it in the options. */
export type InspectArguments = [
  depth?: number | null,
  options?: { inspect?: Inspect },
  inspect?: Inspect,
];

/** The collections being printed. Each call of Node's `inspect` starts again, so it cannot detect cycles for us. */
const inProgress: object[] = [];

export function previewCollection(
  collection: Iterable<unknown> & { size: number; [Symbol.toStringTag]: string },
  [depth = null, options, inspect = options?.inspect]: InspectArguments,
): string {
  if (inProgress.includes(collection)) return '[Circular]';
  const title = `${collection[Symbol.toStringTag]}(${collection.size})`;
  if (inspect === undefined || (depth !== null && depth < 0)) return title;
  const shown: unknown[] = [];
  for (const item of collection) if (shown.push(item) === MAX_SHOWN_ITEMS) break;
  const rest =
    collection.size > MAX_SHOWN_ITEMS ? ` and ${collection.size - MAX_SHOWN_ITEMS} more` : '';
  // The `[key, value]` array around a map's entry should not count as a level of nesting.
  const itemDepth = depth !== null && Array.isArray(shown[0]) ? depth + 1 : depth;
  inProgress.push(collection);
  try {
    return `${title} ${inspect(shown, { ...options, depth: itemDepth ?? Infinity })}${rest}`;
  } finally {
    inProgress.pop();
  }
}
