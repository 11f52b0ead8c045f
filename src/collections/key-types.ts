import type { FixedBytes } from '../fixed-bytes.js';
import { type BytesLike, borrowBytes, bytesWithoutCopy } from '../input/bytes.js';
import type { KindValue } from '../kinds/types.js';

/** What a collection of `K` can be asked about: any bytes, unless `K` is a kind. */
export type Query<K> = K | (K extends KindValue<string, number> ? never : BytesLike);

/** What a set or a map takes as a key: any bytes, unless the caller has named a narrower `K`. */
// Asked through a function type, so that a set of a kind still passes for a plain set.
export type Key<K> =
  | Uninferred<K>
  | (((key: K) => void) extends (key: FixedBytes) => void ? Query<Uninferred<K>> : never);

/** `T`, in a place from which the compiler does not infer it. TypeScript 5.0 has no `NoInfer`. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** A key's bytes, to be looked up or copied at once. */
export function borrowKey(key: unknown, name = 'key'): Uint8Array {
  return bytesWithoutCopy(key) ?? borrowBytes(key, name);
}
