// Reads and closes the sources of the asynchronous loaders: iterables, async iterables (such as
// Node.js streams and database cursors) and web streams.

// This keeps the package's declarations compiling in a program whose `lib` setting is older.
/// <reference lib="es2018.asynciterable" preserve="true" />

import { wrongTypeError } from '../../checks/errors.js';
import { orUndefined } from '../../checks/failure.js';
import { isIterable, isObject } from '../../checks/types.js';

/** Hermes has no `Symbol.asyncIterator`. Babel's async generators use this string key there. */
const ASYNC_ITERATOR: typeof Symbol.asyncIterator =
  (Symbol as Partial<SymbolConstructor>).asyncIterator ?? ('@@asyncIterator' as never);

/** The part of a web `ReadableStream` that the loaders use. Some browsers cannot iterate a stream. */
export interface WebStream<T> {
  /** Locks the stream and returns its reader. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A sequence of items that may arrive asynchronously. */
export type Series<T> = Iterable<T | Promise<T>> | AsyncIterable<T> | WebStream<T>;

/** The members that a source may have. */
interface Source extends Partial<WebStream<unknown>>, Partial<AsyncIterable<unknown>> {
  [Symbol.iterator]?: () => Iterator<unknown>;
  /** `destroy` and `on` are methods of a Node.js stream. */
  destroy?: () => void;
  on?: (event: 'error', listener: () => void) => void;
}

/** Calls `consume` with each item as it arrives. If `consume` throws, the source is closed. */
export async function forEachItem(
  source: unknown,
  name: string,
  consume: (item: unknown) => void,
): Promise<void> {
  const iterable = toAsyncIterable(source);
  if (iterable) {
    for await (const item of iterable) consume(item);
  } else if (isIterable(source)) {
    // `for await` would wait for every item, promise or not.
    for (const item of source) consume(item instanceof Promise ? await item : item);
  } else {
    throw wrongTypeError(name, 'an iterable, an async iterable or a ReadableStream', source);
  }
}

/** Returns the result of `prepare`. If `prepare` throws, closes the unread source and rethrows. */
export function closeOnError<T>(source: unknown, prepare: () => T): T {
  try {
    return prepare();
  } catch (error) {
    // An error from closing is ignored, because it would hide the original error.
    if (isObject(source)) Promise.resolve(orUndefined(() => close(source))).catch(() => undefined);
    throw error;
  }
}

function close(source: Source): unknown {
  // The iterator of a Node stream does nothing until it is first asked for an item. And a stream
  // that then fails to open would end the process.
  source.on?.('error', () => undefined);
  source.destroy?.();
  const iterator = toAsyncIterable(source)?.[ASYNC_ITERATOR]() ?? source[Symbol.iterator]?.();
  return iterator?.return?.();
}

export function toAsyncIterable(source: unknown): AsyncIterable<unknown> | undefined {
  const { getReader, [ASYNC_ITERATOR]: iterate }: Source = isObject(source) ? source : {};
  if (typeof iterate === 'function') return source as AsyncIterable<unknown>;
  if (typeof getReader !== 'function') return undefined;
  return { [ASYNC_ITERATOR]: () => iterateWebStream(source as WebStream<unknown>) };
}

function iterateWebStream(stream: WebStream<unknown>): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    async next() {
      const result = await reader.read();
      if (result.done) reader.releaseLock();
      return result as IteratorResult<unknown>;
    },
    async return() {
      await reader.cancel();
      reader.releaseLock();
      return { done: true, value: undefined };
    },
  };
}
