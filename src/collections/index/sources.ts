// Sources that give their items over time: streams, cursors and generators.

// So that the package's types still compile in a program whose `lib` is older.
/// <reference lib="es2018.asynciterable" preserve="true" />

import { wrongTypeError } from '../../checks/errors.js';
import { orUndefined } from '../../checks/failure.js';
import { isIterable, isObject } from '../../checks/types.js';

/** Hermes has no such symbol, and there Babel's async generators use this name. */
const ASYNC_ITERATOR: typeof Symbol.asyncIterator =
  (Symbol as Partial<SymbolConstructor>).asyncIterator ?? ('@@asyncIterator' as never);

/** A web `ReadableStream`. Not every browser can iterate one. */
export interface WebStream<T> {
  /** Locks the stream. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Items that may come over time. */
export type Series<T> = Iterable<T | Promise<T>> | AsyncIterable<T> | WebStream<T>;

/** What a source may have. */
interface Source extends Partial<WebStream<unknown>>, Partial<AsyncIterable<unknown>> {
  [Symbol.iterator]?: () => Iterator<unknown>;
  /** These two are a Node stream's. */
  destroy?: () => void;
  on?: (event: 'error', listener: () => void) => void;
}

/** Hands each item to `take` as it comes. If that throws, the source is closed. */
export async function drain(
  source: unknown,
  name: string,
  take: (item: unknown) => void,
): Promise<void> {
  const iterable = asyncIterableOf(source);
  if (iterable) {
    for await (const item of iterable) take(item);
  } else if (isIterable(source)) {
    // `for await` would wait for every item, promise or not.
    for (const item of source) take(item instanceof Promise ? await item : item);
  } else {
    throw wrongTypeError(name, 'an iterable, an async iterable or a ReadableStream', source);
  }
}

/** What `prepare` returns. If it throws, the source is closed, though none of it was read. */
export function orClose<T>(source: unknown, prepare: () => T): T {
  try {
    return prepare();
  } catch (error) {
    // The first error is the one to report.
    if (isObject(source)) Promise.resolve(orUndefined(() => close(source))).catch(() => undefined);
    throw error;
  }
}

function close(source: Source): unknown {
  // The iterator of a Node stream does nothing until it is first asked for an item. And a stream
  // that then fails to open would end the process.
  source.on?.('error', () => undefined);
  source.destroy?.();
  const iterator = asyncIterableOf(source)?.[ASYNC_ITERATOR]() ?? source[Symbol.iterator]?.();
  return iterator?.return?.();
}

export function asyncIterableOf(source: unknown): AsyncIterable<unknown> | undefined {
  const { getReader, [ASYNC_ITERATOR]: iterate }: Source = isObject(source) ? source : {};
  if (typeof iterate === 'function') return source as AsyncIterable<unknown>;
  if (typeof getReader !== 'function') return undefined;
  return { [ASYNC_ITERATOR]: () => chunksOf(source as WebStream<unknown>) };
}

function chunksOf(stream: WebStream<unknown>): AsyncIterator<unknown> {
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
