// The hash index of a table: open addressing with linear probing.
//
// A slot is two consecutive integers in an `Int32Array`: a key's hash, and its entry's index plus one.
// The second integer is 0 in a free slot. The array's length is a power of two, so `hash & (length - 2)`
// is the even index of the key's home slot.

/** Returns empty slots that will be at most two-thirds full with this many entries. */
export function createSlots(entries: number): Int32Array {
  return new Int32Array(2 * 2 ** Math.ceil(Math.log2(entries * 1.5)));
}

/** Inserts every used slot of `old` into `slots`, which must be empty. */
export function reinsertSlots(slots: Int32Array, old: Int32Array): Int32Array {
  const mask = slots.length - 2;
  for (let i = 0; i < old.length; i += 2) {
    if (old[i + 1] === 0) continue;
    let slot = old[i] & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = old[i];
    slots[slot + 1] = old[i + 1];
  }
  return slots;
}

/** Frees a slot by moving later slots back into the gap. This avoids tombstones, which would lengthen probes. */
export function freeSlot(slots: Int32Array, freed: number): void {
  const mask = slots.length - 2;
  let gap = freed;
  for (let slot = (gap + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
    const distanceFromHome = (slot - (slots[slot] & mask)) & mask;
    if (distanceFromHome >= ((slot - gap) & mask)) {
      slots[gap] = slots[slot];
      slots[gap + 1] = slots[slot + 1];
      gap = slot;
    }
  }
  slots[gap + 1] = 0;
}
