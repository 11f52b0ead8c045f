import { describeType, mustBeMessage, outOfRangeError } from '../../checks/errors.js';
import { isObject } from '../../checks/types.js';
import type { FixedBytes } from '../../fixed-bytes.js';
import { toOwnedBytes } from '../../input/bytes.js';
import { type Bytes, concat, copy, filled } from '../../kernels/bytes.js';
import { compareBytes, prefixEnd } from '../../kernels/compare.js';
import { readKindBytes } from '../kind-input.js';
import { kindDefinitionOf } from '../resolve-kind.js';
import type { Kind } from '../types.js';
import { hasFields, isKind, runtimeKindOf } from './kind-objects.js';
import { checkPlainObject, readProperties } from './plain-objects.js';
import type { HasFields, RangeQuery } from './types.js';

/** A key of the kind `K`, a stored key with its suffix, or no cursor. */
type Cursor<K extends Kind> = Parameters<K['from']>[0] | null | undefined;

/**
 * Returns the bytes between which a store keeps the keys that match `query`. A key matches if it is at
 * least `gte` and below `lt`, in byte order. That includes keys that continue with UTF-8 text. If nothing
 * can match, `gte` and `lt` are equal.
 *
 * @param query A query, as for {@link KindWithFields.range}.
 * @param options The cursors `after` and `before`, which narrow the range and exclude their own key.
 * A cursor is whatever the kind's `from` takes, or the bytes of a stored key with its suffix.
 * `undefined` and `null` mean no cursor.
 * @throws TypeError if the kind has no fields, or an option is unknown. It also throws what `range`
 * throws for the query, and what `from` throws for a cursor.
 * @example
 * const Reading = defineKind('Reading', 2, { fields: { sensor: 8, minute: 8 } });
 * byteRange(Reading, { sensor: 7 }); // => { gte: Uint8Array.of(7, 0), lt: Uint8Array.of(8) }
 * byteRange(Reading, { sensor: 7 }, { before: '0710' }).lt; // => Uint8Array.of(7, 16)
 */
export function byteRange<K extends Kind, Fields, Q extends object>(
  kind: K & HasFields<Fields>,
  query: RangeQuery<Fields, Q>,
  options?: { readonly after?: Cursor<K>; readonly before?: Cursor<K> },
): { gte: Bytes; lt: Bytes };
export function byteRange(
  kind: unknown,
  query: object,
  options: unknown = {},
): { gte: Bytes; lt: Bytes } {
  if (!isKind(kind) || !hasFields(kind)) {
    const actual = isKind(kind) ? `${kind.name}, which has none` : describeType(kind);
    throw new TypeError(mustBeMessage('kind', 'a kind with fields', actual));
  }
  const cursors = readProperties(
    checkPlainObject(options, 'options', 'an object literal'),
    ['after', 'before'],
    'options',
  );
  const after = readCursor(kind, cursors.get('after'), 'after');
  const before = readCursor(kind, cursors.get('before'), 'before');
  const ends = kind.range(query) as [first: FixedBytes, last: FixedBytes] | undefined;
  // This sorts after every key, even one with a suffix, because UTF-8 text never has the byte FF.
  const afterAllKeys = filled(kind.length + 1, 0xff);

  if (ends) {
    let gte = ends[0].toBytes();
    let lt = prefixEnd(ends[1].toBytes()) ?? afterAllKeys;
    if (after && compareBytes(after, gte) >= 0) gte = concat([after, Uint8Array.of(0)]);
    if (before && compareBytes(before, lt) < 0) lt = before;
    if (compareBytes(gte, lt) < 0) return { gte, lt: copy(lt) };
  }
  // No key is at these ends, so even a scan that includes its ends finds nothing.
  return { gte: afterAllKeys, lt: copy(afterAllKeys) };
}

function readCursor(kind: Kind, input: unknown, name: string): Uint8Array | undefined {
  if (input === undefined || input === null) return undefined;
  // Text and the values of kinds never have a suffix.
  if (!isObject(input) || kindDefinitionOf(input))
    return readKindBytes(runtimeKindOf(kind), kind.length, input, name);
  const bytes = toOwnedBytes(input, name);
  if (bytes.length >= kind.length) return bytes;
  throw outOfRangeError(name, `a key of at least ${kind.length} bytes`, bytes.length);
}
