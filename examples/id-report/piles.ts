import { FixedBytesIndex } from 'fixed-bytes';

/** Ids of one width, end to end in the first `used` bytes. */
export interface Pile {
  readonly width: number;
  bytes: Uint8Array;
  used: number;
}

/** The ids that were read: an index for each width, narrowest first. */
export interface Ids {
  readonly indexes: FixedBytesIndex[];
  /** How many there were, with duplicates. */
  readonly read: number;
}

const MOST_BYTES = 2 ** 31 - 1;

/** Gathers ids by their width, with no object for each. */
export class Piles {
  readonly #byWidth = new Map<number, Pile>();

  /** A guess at the bytes of all ids. Memory that is never written costs nothing. */
  expected = 0;

  /** The pile for a width, with room for one more id. */
  withRoom(width: number): Pile {
    let pile = this.#byWidth.get(width);
    if (pile === undefined) {
      const length = this.#byWidth.size === 0 ? Math.min(this.expected, MOST_BYTES) : 0;
      this.#byWidth.set(width, (pile = { width, bytes: new Uint8Array(length), used: 0 }));
    }
    const needed = pile.used + width;
    if (needed > MOST_BYTES) throw new RangeError('expected less than 2 GiB of ids, got more');
    if (needed > pile.bytes.length) {
      const larger = new Uint8Array(Math.min(needed * 2, MOST_BYTES));
      larger.set(pile.bytes);
      pile.bytes = larger;
    }
    return pile;
  }

  toIds(): Ids {
    const piles = [...this.#byWidth.values()].sort((a, b) => a.width - b.width);
    return {
      indexes: piles.map(({ bytes, used, width }) =>
        FixedBytesIndex.fromBytes(bytes.subarray(0, used), width),
      ),
      read: piles.reduce((count, { used, width }) => count + used / width, 0),
    };
  }
}
