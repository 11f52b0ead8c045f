// Finds a table's entries by hash, with linear probing. The array holds pairs of a hash and its
// entry plus one, so zero marks a free slot. It is a power of two long.

export function makeSlots(entries: number): Int32Array {
  return new Int32Array(2 * 2 ** Math.ceil(Math.log2(entries * 1.5)));
}

/** Puts the pairs of `old` into empty `slots`. */
export function refill(slots: Int32Array, old: Int32Array): Int32Array {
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

/** Moves later slots back over the gap, so that probes need no tombstones and stay short. */
export function freeSlot(slots: Int32Array, freed: number): void {
  const mask = slots.length - 2;
  let gap = freed;
  for (let slot = (gap + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
    const fromHome = (slot - (slots[slot] & mask)) & mask;
    if (fromHome >= ((slot - gap) & mask)) {
      slots[gap] = slots[slot];
      slots[gap + 1] = slots[slot + 1];
      gap = slot;
    }
  }
  slots[gap + 1] = 0;
}
