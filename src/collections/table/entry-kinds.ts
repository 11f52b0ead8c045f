import type { RuntimeKind } from '../../value/runtime-kind.js';

type OptionalKind = RuntimeKind | undefined;

/** Remembers the kind of each entry of a table. Usually all entries have the same kind, which is then stored once. */
export class EntryKinds {
  #shared: OptionalKind;
  #perEntry: OptionalKind[] | undefined;

  at(entry: number): OptionalKind {
    return this.#perEntry ? this.#perEntry[entry] : this.#shared;
  }

  /** Records the kind of a new last entry. `isOnlyEntry` means that all earlier entries were deleted. */
  append(entry: number, kind: OptionalKind, isOnlyEntry: boolean): void {
    if (isOnlyEntry) {
      this.#shared = kind;
      this.#perEntry = undefined;
    } else if (this.#perEntry || kind !== this.#shared) {
      this.#perEntry ??= Array.from({ length: entry }, () => this.#shared);
      this.#perEntry[entry] = kind;
    }
  }

  /** Removes the deleted entries, and renumbers the others as the table does. */
  compact(isLive: (entry: number) => boolean): void {
    const remaining = this.#perEntry?.filter((_, entry) => isLive(entry));
    if (remaining === undefined) return;
    [this.#shared] = remaining;
    this.#perEntry = remaining.every((kind) => kind === this.#shared) ? undefined : remaining;
  }
}
