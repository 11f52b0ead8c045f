import type { FixedBytes } from 'fixed-bytes';
import type { Draft } from 'immer';
import * as Immutable from 'immutable';
import { type Hash, type User, type UserId, hash, id, ids, plain } from './ids.js';

declare const draft: Draft<{ id: UserId; ids: readonly UserId[]; hash: Hash; plain: FixedBytes }>;

draft.id === id; // reported: comparison; suggests: draft.id.equals(id)
draft.hash === hash; // reported: comparison; suggests: draft.hash.equals(hash)
draft.plain === plain; // reported: comparison; suggests: draft.plain.equals(plain)
draft.ids.indexOf(id); // reported: search

Immutable.List(ids).includes(id);
Immutable.List(ids).indexOf(id);
Immutable.List(ids).sort();
Immutable.Set(ids).has(id);
Immutable.Map<UserId, User>();

draft.id.add(1); // reported: unusedValue
void draft.plain.and(plain.not()); // reported: narrowMask
void draft.id.and(id.not());
