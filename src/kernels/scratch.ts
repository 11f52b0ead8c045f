import { ON_HEAP_LENGTH, dataView } from './bytes.js';

export const scratch: Uint8Array = new Uint8Array(ON_HEAP_LENGTH);

export const scratchView: DataView = dataView(scratch);

/** A view that begins with these bytes, until the next call. It leaves a small array on the heap. */
export function temporaryView(bytes: Uint8Array): DataView {
  if (bytes.length > ON_HEAP_LENGTH) return dataView(bytes);
  scratch.set(bytes);
  return scratchView;
}
