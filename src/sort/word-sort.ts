/** Up to this many items, insertion spares the table of counts. An estimate, not a tuned value. */
const INSERTION_LIMIT = 48;

/** The counts of so wide a digit still fit the first cache. */
const MOST_DIGIT_BITS = 11;

/** Where the items with each digit go. A module constant, which V8 indexes with fewer checks. */
const places = new Int32Array(1 << MOST_DIGIT_BITS);

/** Items, by their index, each with a 32-bit word to sort by. */
export interface Column {
  readonly words: Uint32Array;
  readonly indexes: Uint32Array;
}

export function makeColumn(length: number): Column {
  return { words: new Uint32Array(length), indexes: new Uint32Array(length) };
}

/** Stably sorts `[start, end)` of `column` by its words. `spare` is as long, and is overwritten. */
export function sortWords(column: Column, spare: Column, start: number, end: number): void {
  if (end - start <= INSERTION_LIMIT) {
    insertionSort(column, start, end);
    return;
  }
  const varying = varyingBits(column.words, start, end);
  if (varying === 0) return;
  // Only the bits from the lowest to the highest that differ need passes, of one size.
  const lowest = 31 - Math.clz32(varying & -varying);
  const span = 32 - Math.clz32(varying) - lowest;
  const passes = Math.ceil(span / Math.min(MOST_DIGIT_BITS, 32 - Math.clz32(end - start)));
  const bits = Math.ceil(span / passes);
  const mask = (1 << bits) - 1;
  let [from, to] = [column, spare];
  for (let shift = lowest; shift < lowest + span; shift += bits) {
    if (((varying >>> shift) & mask) === 0) continue;
    findPlaces(from.words, start, end, shift, mask);
    scatter(from, to, start, end, shift, mask);
    [from, to] = [to, from];
  }
  if (from !== column) {
    column.words.set(from.words.subarray(start, end), start);
    column.indexes.set(from.indexes.subarray(start, end), start);
  }
}

function insertionSort({ words, indexes }: Column, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const word = words[i];
    const index = indexes[i];
    let at = i;
    for (; at > start && words[at - 1] > word; at--) {
      words[at] = words[at - 1];
      indexes[at] = indexes[at - 1];
    }
    words[at] = word;
    indexes[at] = index;
  }
}

function varyingBits(words: Uint32Array, start: number, end: number): number {
  const first = words[start];
  let varying = 0;
  for (let i = start; i < end; i++) varying |= words[i] ^ first;
  return varying;
}

/** Sets where each digit's items begin. */
function findPlaces(
  words: Uint32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
): void {
  places.fill(0, 0, mask + 1);
  for (let i = start; i < end; i++) places[(words[i] >>> shift) & mask]++;
  countsToOffsets(places, mask + 1, start);
}

/** Turns the first `length` counts into the places where their runs begin, the first at `start`. */
export function countsToOffsets(counts: Int32Array, length: number, start: number): void {
  for (let digit = 0, place = start; digit < length; digit++) {
    const count = counts[digit];
    counts[digit] = place;
    place += count;
  }
}

function scatter(
  { words, indexes }: Column,
  { words: toWords, indexes: toIndexes }: Column,
  start: number,
  end: number,
  shift: number,
  mask: number,
): void {
  for (let i = start; i < end; i++) {
    const word = words[i];
    const place = places[(word >>> shift) & mask]++;
    toWords[place] = word;
    toIndexes[place] = indexes[i];
  }
}
