/** The native iterators' prototype, which brings their helpers where the runtime has them. */
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;

/**
 * The item at each place that `advance` gives, until it gives -1. Not a generator, which a `break`
 * would close; a native iterator can be taken up again.
 */
export function iterate<T>(
  advance: () => number,
  itemAt: (place: number) => T,
): IterableIterator<T> {
  const next = (): IteratorResult<T, undefined> => {
    const place = advance();
    return place < 0 ? { value: undefined, done: true } : { value: itemAt(place), done: false };
  };
  return Object.assign(Object.create(ITERATOR) as IterableIterator<T>, { next });
}
