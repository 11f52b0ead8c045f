import type { RuntimeKind } from '../../value/runtime-kind.js';

type OptionalKind = RuntimeKind | undefined;

/** Used only once a table has entries of different kinds. */
interface MixedKinds {
  readonly byEntry: OptionalKind[];
  /** The number of entries of each kind, not counting deleted entries. */
  readonly counts: Map<OptionalKind, number>;
}

/** Remembers the kind of each entry of a table. Usually all entries have the same kind, which is then stored once. */
export class EntryKinds {
  #shared: OptionalKind;
  #mixed: MixedKinds | undefined;

  at(entry: number): OptionalKind {
    return this.#mixed ? this.#mixed.byEntry[entry] : this.#shared;
  }

  /** Returns the kind that all entries have, or `undefined` if they differ. The table must not be empty. */
  common(): OptionalKind {
    if (this.#mixed === undefined) return this.#shared;
    const { counts } = this.#mixed;
    return counts.size === 1 ? counts.keys().next().value : undefined;
  }

  /** Records the kind of a new last entry. `liveCount` is the number of earlier entries that are not deleted. */
  append(entry: number, kind: OptionalKind, liveCount: number): void {
    if (liveCount === 0) {
      this.#shared = kind;
      this.#mixed = undefined;
    } else if (this.#mixed || kind !== this.#shared) {
      const { byEntry, counts } = (this.#mixed ??= {
        byEntry: Array.from({ length: entry }, () => this.#shared),
        counts: new Map([[this.#shared, liveCount]]),
      });
      byEntry[entry] = kind;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
  }

  markDeleted(entry: number): void {
    if (this.#mixed === undefined) return;
    const { byEntry, counts } = this.#mixed;
    const kind = byEntry[entry];
    const remaining = (counts.get(kind) ?? 0) - 1;
    if (remaining > 0) counts.set(kind, remaining);
    else counts.delete(kind);
  }

  /** Removes the deleted entries, and renumbers the others as the table does. */
  compact(isLive: (entry: number) => boolean): void {
    if (this.#mixed === undefined) return;
    const { byEntry, counts } = this.#mixed;
    this.#shared = this.common();
    this.#mixed =
      counts.size > 1
        ? { byEntry: byEntry.filter((_, entry) => isLive(entry)), counts }
        : undefined;
  }
}
