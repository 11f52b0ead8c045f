// Reads the items of the source of `fromAsync` or `fromLines`, one at a time.
//
// Nothing is awaited before it has to be. That matters in two ways:
//
// - A stream gets its error listener during the call, so even an immediate failure rejects the load
//   instead of ending the process.
// - Items that already exist are read during the call, so the caller may then reuse its buffers.

import { closeAsyncIterator, ignoreRejections, releaseSource } from './close-source.js';
import { type Series, isAsyncSource, isSet, isThenable, openAsyncSource } from './source-types.js';

export interface ItemConsumer {
  /** Handles the next item. It must not keep a reference to the item. */
  consume(item: unknown): void;
  /** Returns an equivalent of `item` that the caller cannot modify, to be consumed later. */
  snapshot(item: unknown, position: number): unknown;
}

/**
 * Passes each item of `source` to the consumer in order, after awaiting it if it is a promise. On
 * any error, closes the source.
 */
export async function readSource(source: Series<unknown>, consumer: ItemConsumer): Promise<void> {
  try {
    if (isAsyncSource(source)) await readAsyncIterator(openAsyncSource(source), consumer);
    else if (Array.isArray(source) || isSet(source)) await readCollection(source, consumer);
    else await readIterable(source, consumer);
  } catch (error) {
    releaseSource(source);
    throw error;
  }
}

/** This is not a `for await` loop, because that would wait without limit for the iterator to close. */
async function readAsyncIterator(
  iterator: AsyncIterator<unknown>,
  consumer: ItemConsumer,
): Promise<void> {
  for (;;) {
    const result = await iterator.next();
    if (result.done) return;
    try {
      const item = result.value;
      consumer.consume(isThenable(item) ? await item : item);
    } catch (error) {
      await closeAsyncIterator(iterator);
      throw error;
    }
  }
}

/** `for await` would wait once for every item, even if the item is not a promise. */
async function readIterable(items: Iterable<unknown>, consumer: ItemConsumer): Promise<void> {
  for (const item of items) consumer.consume(isThenable(item) ? await item : item);
}

/**
 * Reads an array or a `Set` as it is now. Items before the first promise are consumed at once. The
 * rest must wait for their turn, so they are copied first.
 */
async function readCollection(items: Iterable<unknown>, consumer: ItemConsumer): Promise<void> {
  const waiting: unknown[] = [];
  let position = 0;
  for (const item of items) {
    if (isThenable(item)) waiting.push(item);
    else if (waiting.length > 0) waiting.push(consumer.snapshot(item, position));
    else consumer.consume(item);
    position++;
  }
  ignoreRejections(waiting);
  await readIterable(waiting, consumer);
}
