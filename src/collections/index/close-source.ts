// Closes the source of a load that has failed.
//
// Errors from closing are ignored throughout, because they would hide the error that the load is
// about to report. Node.js objects are recognized by their methods, so nothing is imported from
// Node.js.

import { orUndefined } from '../../checks/failure.js';
import { hasMethod, isIterable } from '../../checks/types.js';
import { isAsyncSource, isPromise, isSet, openAsyncSource } from './source-types.js';

/**
 * How long a failed load waits for an async iterator to clean up. It waits so that a cursor or a
 * file is normally closed by the time the caller sees the error. The wait is limited because cleanup
 * may never finish, for example in a generator that reads one branch of a teed web stream. 100 ms
 * allows for a round trip to a database, and is too short to look like a hang.
 */
const MAX_CLEANUP_WAIT_MS = 100;

interface Timers {
  setTimeout?: (callback: () => void, delayMs: number) => unknown;
  clearTimeout?: (timer: unknown) => void;
}

interface NodeStream {
  /** Set on a file stream. It is false for `process.stdin`, and if the caller keeps the file open. */
  readonly autoClose?: unknown;
  on(event: 'error', listener: () => void): unknown;
  read?(size: number): unknown;
  destroy(): unknown;
}

interface ReadlineInterface {
  readonly input?: unknown;
  on(event: 'error', listener: () => void): unknown;
  close(): unknown;
}

const ignore = (): undefined => undefined;

function isNodeStream(value: unknown): value is NodeStream {
  return ['on', 'pipe', 'destroy'].every((name) => hasMethod(value, name));
}

/** The interface that `FileHandle#readLines` returns has `prompt`, but not `question`. */
function isReadlineInterface(value: unknown): value is ReadlineInterface {
  return ['on', 'prompt', 'close'].every((name) => hasMethod(value, name));
}

/** Returns the result of `prepare`. If `prepare` throws, closes the unread source and rethrows. */
export function closeOnError<T>(source: unknown, prepare: () => T): T {
  try {
    return prepare();
  } catch (error) {
    const iterator = orUndefined(() => openIterator(source));
    if (iterator) void callReturn(iterator);
    releaseSource(source);
    throw error;
  }
}

function openIterator(source: unknown): AsyncIterator<unknown> | Iterator<unknown> | undefined {
  if (isAsyncSource(source)) return openAsyncSource(source);
  return isIterable(source) ? source[Symbol.iterator]() : undefined;
}

/** Calls the iterator's `return` method, if it has one. The returned promise never rejects. */
function callReturn(iterator: AsyncIterator<unknown> | Iterator<unknown>): Promise<unknown> {
  return Promise.resolve(orUndefined<unknown>(() => iterator.return?.())).catch(ignore);
}

/** Closes an iterator, and waits a limited time for its cleanup. */
export async function closeAsyncIterator(iterator: AsyncIterator<unknown>): Promise<void> {
  const timers = globalThis as Timers;
  let timer: unknown;
  const timeout = new Promise<void>((resolve) => {
    timer = timers.setTimeout?.(resolve, MAX_CLEANUP_WAIT_MS);
  });
  await Promise.race([callReturn(iterator), timeout]);
  timers.clearTimeout?.(timer);
}

/** Releases what closing a source's iterator leaves open, and silences the source's later errors. */
export function releaseSource(source: unknown): void {
  orUndefined(() => {
    if (isNodeStream(source)) destroyStream(source);
    else if (isReadlineInterface(source)) closeReadline(source);
    else ignoreRejections(source);
  });
}

function destroyStream(stream: NodeStream): void {
  // An `error` event without a listener would end the process.
  stream.on('error', ignore);
  // A stream made by `map`, `filter` or `compose` connects to its input on the first read. Until
  // then, destroying it neither closes the input nor handles the input's errors.
  stream.read?.(0);
  stream.destroy();
}

function closeReadline(lines: ReadlineInterface): void {
  lines.on('error', ignore);
  lines.close();
  const { input } = lines;
  if (!isNodeStream(input)) return;
  // The closed interface no longer listens for the errors of its input.
  input.on('error', ignore);
  // Destroy only a file stream that would have closed itself at its end. The caller may still need
  // any other input, such as a socket or the terminal.
  if (input.autoClose === true) input.destroy();
}

/**
 * Marks the promises in an array or a `Set` as handled. A load awaits them one at a time and stops
 * at the first error, so any other rejection would be unhandled and would end the process.
 */
export function ignoreRejections(source: unknown): void {
  // Unlike iteration, `Object.values` does not visit the holes of a huge sparse array.
  const items = Array.isArray(source) ? Object.values(source) : isSet(source) ? source : [];
  for (const item of items) {
    // Other thenables are left alone, because calling `then` may start work such as a query.
    if (isPromise(item)) item.then(undefined, ignore);
  }
}
