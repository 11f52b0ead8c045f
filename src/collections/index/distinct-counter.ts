// Estimates how many distinct records it has seen, in constant memory, with HyperLogLog (Flajolet,
// Fusy, Gandouet and Meunier).
//
// Each record is hashed. The top bits of the hash select a register, and the register remembers the
// longest run of leading zeros that it has seen in the remaining bits. A run of n zeros occurs about
// once in 2^n distinct records, and a repeated record changes nothing. Averaging over the registers
// gives the estimate.
//
// The estimate only decides when a load removes duplicates. It never affects the resulting index.

import { dataView } from '../../kernels/bytes.js';

/** 256 registers give a typical error of 6.5%. The caller only needs to detect a factor of two. */
const REGISTER_BITS = 8;
const REGISTER_COUNT = 1 << REGISTER_BITS;

/** HyperLogLog's correction factor for this number of registers. */
const BIAS_CORRECTION = 0.7213 / (1 + 1.079 / REGISTER_COUNT);

/** 2^32 divided by the golden ratio, which is the usual multiplier for multiplicative hashing. */
const HASH_MULTIPLIER = 0x9e3779b1 | 0;

function mix(word: number): number {
  const product = Math.imul(word, HASH_MULTIPLIER);
  return product ^ (product >>> 15);
}

/**
 * A fast hash with no resistance to collisions. It runs on every id of a load, where `halfSipHash`
 * would be too slow. Collisions only lower the estimate, which causes some unnecessary sorting.
 */
function hashRecord(records: DataView, offset: number, width: number, seed: number): number {
  let hash = seed;
  let i = 0;
  for (; i + 4 <= width; i += 4) hash = mix(hash ^ records.getInt32(offset + i, true));
  for (; i < width; i++) hash = mix(hash ^ records.getUint8(offset + i));
  return mix(mix(hash));
}

export class DistinctCounter {
  /** For each register, 1 plus the longest run of leading zeros, or 0 if no record has selected it. */
  readonly #registers = new Uint8Array(REGISTER_COUNT);
  readonly #seed: number;

  /** The seed is random by default, so that no fixed set of ids can inflate the estimate. */
  constructor(seed = Math.random() * 2 ** 32) {
    this.#seed = seed | 0;
  }

  /** Counts records of `width` bytes that are stored back to back. */
  add(records: Uint8Array, width: number): void {
    const view = dataView(records);
    const registers = this.#registers;
    const seed = this.#seed;
    for (let offset = 0, end = records.length; offset < end; offset += width) {
      const hash = hashRecord(view, offset, width, seed);
      const register = hash >>> (32 - REGISTER_BITS);
      // The added low bits end the run of zeros where the bits of the hash end.
      const run = Math.clz32((hash << REGISTER_BITS) | (REGISTER_COUNT - 1)) + 1;
      if (run > registers[register]) registers[register] = run;
    }
  }

  /** Returns the estimated number of distinct records. */
  estimate(): number {
    let sum = 0;
    let emptyCount = 0;
    for (const run of this.#registers) {
      sum += 1 / (1 << run);
      if (run === 0) emptyCount++;
    }
    const estimate = (BIAS_CORRECTION * REGISTER_COUNT * REGISTER_COUNT) / sum;
    // That formula is too high for small counts. The share of empty registers is accurate there.
    return estimate <= 2.5 * REGISTER_COUNT && emptyCount > 0
      ? REGISTER_COUNT * Math.log(REGISTER_COUNT / emptyCount)
      : estimate;
  }
}
