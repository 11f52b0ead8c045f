// Every comparison here is reported. The comment shows the editor suggestion, if there must be one.

import type { FixedBytes } from 'fixed-bytes';
import type { Draft } from 'immer';
import { hash, id, idOrText, ids, loadId, nullable, optional, optionalUser } from './ids.js';
import { type UserId, other, plain, user, userOrOrder } from './ids.js';

id === other; // suggests: id.equals(other)
id !== other; // suggests: !id.equals(other)
hash === plain; // suggests: hash.equals(plain)
plain === userOrOrder; // suggests: plain.equals(userOrOrder)
user.id === optional; // suggests: user.id.equals(optional)
loadId() === nullable; // suggests: loadId().equals(nullable)
(optional ?? id) !== other; // suggests: !(optional ?? id).equals(other)
id === (loadId(), other); // suggests: id.equals((loadId(), other))
optional === id; // suggests: id.equals(optional)
optionalUser?.id !== user.id; // suggests: !user.id.equals(optionalUser?.id)
ids[0] === id; // suggests: id.equals(ids[0])

optional === nullable; // reported: comparison
optional === loadId(); // reported: comparison
ids.pop() === id; // reported: comparison
ids[0] === ids[1]; // reported: comparison
(ids.length > 1 ? ids[1] : id) === other; // reported: comparison
(optional ?? ids[0]) === other; // reported: comparison
(optional as UserId) === optionalUser?.id; // reported: comparison
id === idOrText; // reported: comparison
id === userOrOrder; // reported: comparison
id === /* the owner */ other; // reported: comparison
id == other; // reported: comparison

export async function others<T extends FixedBytes, U extends UserId>(
  [a, b]: [T, T],
  [c, d]: [U, U],
  byName: Record<string, UserId>,
  draft: Draft<{ id: UserId }>,
) {
  a === b; // suggests: a.equals(b)
  c === d; // reported: comparison
  byName.ann === byName.bob; // reported: comparison
  (await loadId()) === id; // suggests: (await loadId()).equals(id)
  draft.id === id; // suggests: draft.id.equals(id)
}
