import type { RuntimeKind } from '../../value/runtime-kind.js';

type MaybeKind = RuntimeKind | undefined;

/** The kind that each entry of a table was added with. While all have one, it is held only once. */
export class EntryKinds {
  #common: MaybeKind;
  #each: MaybeKind[] | undefined;

  at(entry: number): MaybeKind {
    return this.#each ? this.#each[entry] : this.#common;
  }

  /** `entry` is the one after the last. `isAlone` says that no other is live. */
  append(entry: number, kind: MaybeKind, isAlone: boolean): void {
    if (isAlone) {
      this.#common = kind;
      this.#each = undefined;
    } else if (this.#each || kind !== this.#common) {
      this.#each ??= Array.from({ length: entry }, () => this.#common);
      this.#each[entry] = kind;
    }
  }

  /** Drops the other entries, and renumbers those that are kept. */
  keep(isLive: (entry: number) => boolean): void {
    const each = this.#each?.filter((_, entry) => isLive(entry));
    if (each === undefined) return;
    [this.#common] = each;
    this.#each = each.every((kind) => kind === this.#common) ? undefined : each;
  }
}
