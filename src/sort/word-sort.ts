// A stable sort of 32-bit words, each paired with the index of the key that it was read from. The
// other sorts in this folder are built on it.
//
// It is a least-significant-digit radix sort. Each pass counts how often every digit occurs, turns
// the counts into offsets, and copies the entries to those offsets in a second column. Bits that are
// the same in all words get no pass. Short ranges use insertion sort instead.

/**
 * The longest range that uses insertion sort. For short ranges, clearing and summing the table of
 * counts costs more than the sort itself. The exact value is an estimate and has not been tuned.
 */
const MAX_INSERTION_SORT_COUNT = 48;

/** The counts for an 11-bit digit take 8 KiB, which fits in the L1 cache. A word needs 3 passes. */
const MAX_DIGIT_BITS = 11;

/**
 * For each digit, the position where the next entry with that digit goes. It is a module constant
 * because V8 indexes a constant array with fewer checks.
 */
const digitOffsets = new Int32Array(1 << MAX_DIGIT_BITS);

/** Parallel arrays: entry `i` is the key with index `indexes[i]`, and it is sorted by `words[i]`. */
export interface WordColumn {
  readonly words: Uint32Array;
  readonly indexes: Uint32Array;
}

export function createColumn(length: number): WordColumn {
  return { words: new Uint32Array(length), indexes: new Uint32Array(length) };
}

/**
 * Stably sorts the entries `[start, end)` of `column` by their words. `scratch` must be as long as
 * `column`, and is overwritten.
 */
export function sortWords(
  column: WordColumn,
  scratch: WordColumn,
  start: number,
  end: number,
): void {
  if (end - start <= MAX_INSERTION_SORT_COUNT) {
    insertionSort(column, start, end);
    return;
  }
  const varyingMask = findVaryingBits(column.words, start, end);
  if (varyingMask === 0) return;

  // Only the bits from the lowest to the highest varying bit need sorting. They are divided evenly
  // among the passes. A short range gets narrower digits, to keep the table of counts about as
  // small as the range.
  const lowestBit = 31 - Math.clz32(varyingMask & -varyingMask);
  const bitCount = 32 - Math.clz32(varyingMask) - lowestBit;
  const passCount = Math.ceil(bitCount / Math.min(MAX_DIGIT_BITS, 32 - Math.clz32(end - start)));
  const digitBits = Math.ceil(bitCount / passCount);
  const digitMask = (1 << digitBits) - 1;

  let [from, to] = [column, scratch];
  for (let shift = lowestBit; shift < lowestBit + bitCount; shift += digitBits) {
    if (((varyingMask >>> shift) & digitMask) === 0) continue;
    computeDigitOffsets(from.words, start, end, shift, digitMask);
    scatterByDigit(from, to, start, end, shift, digitMask);
    [from, to] = [to, from];
  }
  if (from !== column) {
    column.words.set(from.words.subarray(start, end), start);
    column.indexes.set(from.indexes.subarray(start, end), start);
  }
}

function insertionSort({ words, indexes }: WordColumn, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const word = words[i];
    const index = indexes[i];
    let position = i;
    for (; position > start && words[position - 1] > word; position--) {
      words[position] = words[position - 1];
      indexes[position] = indexes[position - 1];
    }
    words[position] = word;
    indexes[position] = index;
  }
}

/** Returns a mask of the bits that are not the same in all the words of the range. */
function findVaryingBits(words: Uint32Array, start: number, end: number): number {
  const first = words[start];
  let varyingMask = 0;
  for (let i = start; i < end; i++) varyingMask |= words[i] ^ first;
  return varyingMask;
}

/** Fills `digitOffsets` with the position of the first entry for each digit. */
function computeDigitOffsets(
  words: Uint32Array,
  start: number,
  end: number,
  shift: number,
  digitMask: number,
): void {
  digitOffsets.fill(0, 0, digitMask + 1);
  for (let i = start; i < end; i++) digitOffsets[(words[i] >>> shift) & digitMask]++;
  countsToOffsets(digitOffsets, digitMask + 1, start);
}

/**
 * Replaces each of the first `length` counts with `firstOffset` plus the sum of the counts before
 * it (an exclusive prefix sum).
 */
export function countsToOffsets(counts: Int32Array, length: number, firstOffset: number): void {
  for (let digit = 0, offset = firstOffset; digit < length; digit++) {
    const count = counts[digit];
    counts[digit] = offset;
    offset += count;
  }
}

/** Copies each entry to the next free position for its digit in the second column. */
function scatterByDigit(
  { words, indexes }: WordColumn,
  { words: targetWords, indexes: targetIndexes }: WordColumn,
  start: number,
  end: number,
  shift: number,
  digitMask: number,
): void {
  for (let i = start; i < end; i++) {
    const word = words[i];
    const position = digitOffsets[(word >>> shift) & digitMask]++;
    targetWords[position] = word;
    targetIndexes[position] = indexes[i];
  }
}
