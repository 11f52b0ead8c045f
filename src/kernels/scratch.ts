// A small shared buffer, for reading and writing short arrays through a `DataView`.
//
// Creating a `DataView` of a short array is expensive (see `ON_HEAP_LENGTH`), so short arrays are
// copied into this buffer instead.
//
// The rule for using it: its contents are valid only until the next use, by any module. Write to it,
// read the result, and be finished before you call user code (a callback, an iterator, a getter or a
// codec), `await`, or any function that may use the buffer itself. Never return it to the user.

import { ON_HEAP_LENGTH, dataView } from './bytes.js';

export const scratch: Uint8Array = new Uint8Array(ON_HEAP_LENGTH);
export const scratchView: DataView = dataView(scratch);

/**
 * Returns a view whose first bytes are `bytes`. For a short array this is a view of the shared
 * buffer, so the next call overwrites it, and it may be longer than `bytes`.
 */
export function temporaryView(bytes: Uint8Array): DataView {
  if (bytes.length > ON_HEAP_LENGTH) return dataView(bytes);
  scratch.set(bytes);
  return scratchView;
}
