// The types that say which keys a collection accepts.

import type { FixedBytes } from '../fixed-bytes.js';
import type { BytesLike } from '../input/bytes.js';
import type { KindValue } from '../kinds/types.js';

/** What can be looked up in a collection of `K`: only `K` if it is a kind, and otherwise any bytes. */
export type Query<K> = K | (K extends KindValue<string, number> ? never : BytesLike);

/** A key of a set or a map: any bytes, unless `K` is narrower than `FixedBytes`. */
// The condition compares function types, so that a set of a kind stays assignable to a plain set.
export type Key<K> =
  | Uninferred<K>
  | (((key: K) => void) extends (key: FixedBytes) => void ? Query<Uninferred<K>> : never);

/** `T`, but the compiler does not infer `T` from this position. TypeScript 5.0 has no `NoInfer`. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
