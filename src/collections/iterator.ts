/** Inheriting from the native iterator prototype adds helpers such as `map`, on runtimes that have them. */
const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;

/**
 * Creates an iterator that yields the item at each position that `nextPosition` returns, until it
 * returns -1. A generator would be closed by `break`. This iterator can be resumed afterwards, like
 * those of native collections.
 */
export function iterate<T>(
  nextPosition: () => number,
  itemAt: (position: number) => T,
): IterableIterator<T> {
  const next = (): IteratorResult<T, undefined> => {
    const position = nextPosition();
    return position < 0
      ? { value: undefined, done: true }
      : { value: itemAt(position), done: false };
  };
  return Object.assign(Object.create(ITERATOR_PROTOTYPE) as IterableIterator<T>, { next });
}
