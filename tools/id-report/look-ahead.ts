/**
 * Passes chunks to `isEnough` until it returns true or the source ends. Returns the whole source,
 * starting again from its first chunk. A pipe cannot be read twice, so the chunks that `isEnough`
 * has seen are kept in memory.
 */
export async function lookAhead<T>(
  source: AsyncIterable<T>,
  isEnough: (chunk: T) => boolean,
): Promise<AsyncIterable<T>> {
  // Leaving a `for await` loop early would close the source, so call the iterator directly.
  const iterator = source[Symbol.asyncIterator]();
  const seen: T[] = [];
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    seen.push(next.value);
    if (isEnough(next.value)) break;
  }
  return replay(seen, iterator);
}

async function* replay<T>(seen: T[], rest: AsyncIterator<T>): AsyncGenerator<T> {
  try {
    yield* seen.splice(0);
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
  } finally {
    await rest.return?.();
  }
}
