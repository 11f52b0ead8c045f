// The types of source that `fromAsync` and `fromLines` accept, and how to tell them apart.

// This keeps the package's declarations compiling in a program whose `lib` setting is older.
/// <reference lib="es2018.asynciterable" preserve="true" />

import { wrongTypeError } from '../../checks/errors.js';
import { hasMethod, isIterable, isObject } from '../../checks/types.js';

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

/** A sequence of items that may arrive asynchronously. An item that is a promise is awaited. */
export type Series<T> =
  Iterable<T | PromiseLike<T>> | AsyncIterable<T | PromiseLike<T>> | WebStream<T | PromiseLike<T>>;

/** Unlike `instanceof`, the tag also identifies a built-in object from another realm. */
function hasTag(value: unknown, tag: string): boolean {
  return isObject(value) && Reflect.get(value, Symbol.toStringTag) === tag;
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return hasTag(value, 'Set');
}

/** Recognizes a promise from any realm. React Native replaces `Promise` with a class that has no tag. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || hasTag(value, 'Promise');
}

/** Recognizes what `await` waits for, including a promise from another realm or from a library. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  const canHaveMethods = isObject(value) || typeof value === 'function';
  return canHaveMethods && typeof (value as { then?: unknown }).then === 'function';
}

type AsyncSource = AsyncIterable<unknown> | WebStream<unknown>;

export function isAsyncSource(source: unknown): source is AsyncSource {
  return hasMethod(source, ASYNC_ITERATOR) || hasMethod(source, 'getReader');
}

export function checkSeries(source: unknown, name: string): Series<unknown> {
  if (isAsyncSource(source) || isIterable(source)) return source;
  throw wrongTypeError(name, 'an iterable, an async iterable or a ReadableStream', source);
}

/** Starts iterating an async iterable or a web stream. */
export function openAsyncSource(source: AsyncSource): AsyncIterator<unknown> {
  // A real web stream is read through its reader even if it is iterable, because closing its own
  // iterator can hang. Other async iterables may have an unrelated method named `getReader`.
  const useReader =
    hasMethod(source, 'getReader') && ('locked' in source || !hasMethod(source, ASYNC_ITERATOR));
  return useReader
    ? iterateWebStream(source)
    : (source as AsyncIterable<unknown>)[ASYNC_ITERATOR]();
}

/** Returns an iterator that unlocks the stream when the stream ends, fails or is closed early. */
function iterateWebStream(stream: WebStream<unknown>): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    async next() {
      try {
        const result = await reader.read();
        if (result.done) reader.releaseLock();
        return result as IteratorResult<unknown>;
      } catch (error) {
        reader.releaseLock();
        throw error;
      }
    },
    return() {
      // Do not wait for the cancellation. For a branch of a teed stream, such as the body of a
      // cloned response, it settles only when the other branch is finished too.
      Promise.resolve(reader.cancel()).catch(() => undefined);
      reader.releaseLock();
      return Promise.resolve({ done: true, value: undefined });
    },
  };
}
