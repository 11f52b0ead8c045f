// The tests also apply every suggestion in this file, and compile the result.

import type { FixedBytes } from 'fixed-bytes';
import { hash, id, idOrText, ids, loadId, nullable, optional, optionalUser } from './ids.js';
import { type Hash, type UserId, other, plain, user, userOrOrder } from './ids.js';

id === other; // reported: comparison; suggests: id.equals(other)
id !== other; // reported: comparison; suggests: !id.equals(other)
hash === plain; // reported: comparison; suggests: hash.equals(plain)
plain === userOrOrder; // reported: comparison; suggests: plain.equals(userOrOrder)
user.id === loadId(); // reported: comparison; suggests: user.id.equals(loadId())
loadId() === id; // reported: comparison; suggests: loadId().equals(id)
(optional ?? id) !== other; // reported: comparison; suggests: !(optional ?? id).equals(other)
id === (loadId(), other); // reported: comparison; suggests: id.equals((loadId(), other))
// prettier-ignore
({ id }.id) === other; // reported: comparison; suggests: ({ id }.id).equals(other)
// prettier-ignore
switch (true) { case(id)===other: } // reported: comparison; suggests: (id).equals(other)

id === optional; // reported: comparison; no suggestion
id === nullable; // reported: comparison; no suggestion
optional === id; // reported: comparison; no suggestion
optionalUser?.id !== user.id; // reported: comparison; no suggestion
id === ids[0]; // reported: comparison; no suggestion
optional === nullable; // reported: comparison; no suggestion
optional === loadId(); // reported: comparison; no suggestion
ids.pop() === id; // reported: comparison; no suggestion
ids[0] === ids[1]; // reported: comparison; no suggestion
(ids.length > 1 ? ids[1] : id) === other; // reported: comparison; no suggestion
(optional ?? ids[0]) === other; // reported: comparison; no suggestion
(optional as UserId) === optionalUser?.id; // reported: comparison; no suggestion
id === idOrText; // reported: comparison; no suggestion
id === userOrOrder; // reported: comparison; no suggestion
id === /* the owner */ other; // reported: comparison; no suggestion
id == other; // reported: comparison; no suggestion

export async function others<T extends FixedBytes, U extends UserId>(
  [a, b]: [T, T],
  [c, d]: [U, U],
  byName: Record<string, UserId>,
) {
  a === b; // reported: comparison; suggests: a.equals(b)
  c === d; // reported: comparison; no suggestion
  byName.ann === byName.bob; // reported: comparison; no suggestion
  (await loadId()) === id; // reported: comparison; suggests: (await loadId()).equals(id)
}

// Each comparison here narrows a type that the rest of its line needs.
export function narrowing(owner: { id: UserId } | undefined, key: Hash | FixedBytes<4>) {
  if (owner?.id === id) return owner.id; // reported: comparison; no suggestion
  if (id === owner?.id) return owner.id; // reported: comparison; no suggestion
  if (key === hash) return key satisfies Hash; // reported: comparison; no suggestion
  if (hash === key) return key satisfies Hash; // reported: comparison; no suggestion
}

declare const and: 'and';
declare const maybePlain: FixedBytes | undefined;

// prettier-ignore
export const masks = [
  plain.and(hash.not()), // reported: narrowMask; suggests: plain.andNot(hash)
  id.shl(1).and(plain.shr(1).not()), // reported: narrowMask; suggests: id.shl(1).andNot(plain.shr(1))
  optional?.and(plain.not()), // reported: narrowMask; suggests: optional?.andNot(plain)
  (optional ?? plain).and((nullable ?? plain).not()), // reported: narrowMask; suggests: (optional ?? plain).andNot((nullable ?? plain))
  plain.and(/* the mask */ hash.not()), // reported: narrowMask; suggests: plain.andNot(/* the mask */ hash)
  plain['and'](hash.not()), // reported: narrowMask; no suggestion
  plain.and(hash['not']()), // reported: narrowMask; no suggestion
  id.and(hash.not()), // reported: narrowMask; no suggestion
  (plain.and)((hash.not())), // reported: narrowMask; suggests: (plain.andNot)((hash))
  plain.and?.(hash.not!()), // reported: narrowMask; suggests: plain.andNot?.(hash)
  plain[and](hash.not()), // reported: narrowMask; no suggestion
  plain.and((hash.not)()), // reported: narrowMask; no suggestion
  plain.and((hash.not as typeof hash.not)()), // reported: narrowMask; no suggestion
  plain.and(hash?.not()), // reported: narrowMask; no suggestion
  plain.and(hash.not() as FixedBytes), // reported: narrowMask; no suggestion
];

// prettier-ignore
export const masksOnTheLeft = [
  plain.not().and(hash), // reported: narrowMask; suggests: hash.andNot(plain)
  plain.shr(1).not().and(user.id), // reported: narrowMask; suggests: user.id.andNot(plain.shr(1))
  plain.not().and(loadId()), // reported: narrowMask; suggests: loadId().andNot(plain)
  plain['not']().and((hash)), // reported: narrowMask; suggests: hash.andNot(plain)
  plain.shr(1).not().and(loadId()), // reported: narrowMask; no suggestion
  plain.not().and(optional ?? id), // reported: narrowMask; no suggestion
  plain.not().and({ id }.id), // reported: narrowMask; no suggestion
  plain.not().and(...([id] as const)), // reported: narrowMask; no suggestion
  plain.not().and(idOrText), // reported: narrowMask; no suggestion
  plain.not().and(/* the owner */ id), // reported: narrowMask; no suggestion
  maybePlain?.not().and(id), // reported: narrowMask; no suggestion
  typeof(plain).not().and(id), // reported: narrowMask; no suggestion
  hash.not().and(id), // reported: narrowMask; no suggestion
  id.not().and(plain) satisfies UserId, // reported: narrowMask; no suggestion
];

declare const Base: new () => FixedBytes;

export class Mask extends Base {
  clear = () => plain.and(super.not()); // reported: narrowMask; no suggestion
  invert = () => this.not().and(plain); // reported: narrowMask; suggests: plain.andNot(this)
}
