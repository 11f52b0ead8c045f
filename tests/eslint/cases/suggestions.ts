// The tests also apply every suggestion in this file, and compile the result.

import type { FixedBytes } from 'fixed-bytes';
import { hash, id, idOrText, ids, loadId, nullable, optional, optionalUser } from './ids.js';
import { type UserId, other, plain, user, userOrOrder } from './ids.js';

id === other; // reported: comparison; suggests: id.equals(other)
id !== other; // reported: comparison; suggests: !id.equals(other)
hash === plain; // reported: comparison; suggests: hash.equals(plain)
plain === userOrOrder; // reported: comparison; suggests: plain.equals(userOrOrder)
user.id === optional; // reported: comparison; suggests: user.id.equals(optional)
loadId() === nullable; // reported: comparison; suggests: loadId().equals(nullable)
(optional ?? id) !== other; // reported: comparison; suggests: !(optional ?? id).equals(other)
id === (loadId(), other); // reported: comparison; suggests: id.equals((loadId(), other))
optional === id; // reported: comparison; suggests: id.equals(optional)
optionalUser?.id !== user.id; // reported: comparison; suggests: !user.id.equals(optionalUser?.id)
ids[0] === id; // reported: comparison; suggests: id.equals(ids[0])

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
