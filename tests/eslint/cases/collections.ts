import { type FixedBytes, FixedBytesMap, FixedBytesSet } from 'fixed-bytes';
import * as the from './ids.js';
import { type Hash, type User, type UserId, id, ids, users } from './ids.js';

new Set(ids); // reported: set
new Set([the.plain]); // reported: set
new Set<Hash>(); // reported: set
new Set(the.optionalIds); // reported: set
new Set<UserId | string>(); // reported: set
new globalThis.Set(ids); // reported: set
new Map<UserId, User>(); // reported: map
new Map(users.map((user) => [user.id, user])); // reported: map
Map.groupBy(users, (user) => user.id); // reported: map

export const assigned: Map<UserId, User> = new Map(); // reported: map
export const readonlyMap: ReadonlyMap<UserId, User> = new Map(); // reported: map
export const readonlySet: ReadonlySet<UserId> = new Set(); // reported: set
export const asserted = new Map() as Map<UserId, User>; // reported: map
export const nested: { byId?: Map<UserId, User> } = { byId: new Map() }; // reported: map
nested.byId ??= new Map(); // reported: map
export const returned = (): Map<UserId, User> => new Map(); // reported: map
export const awaited = async (): Promise<Map<UserId, User>> => new Map(); // reported: map
declare function accept(byId: Map<UserId, User> | undefined): void;
accept(new Map()); // reported: map
accept(nested.byId ?? new Map()); // reported: map
users.reduce<Map<UserId, User>>((all, user) => all.set(user.id, user), new Map()); // reported: map

export class Store<K extends FixedBytes> {
  byKey: Map<K, User> = new Map(); // reported: map
  seen = new Set<K>(); // reported: set
}
class Registry extends Map<UserId, User> {}
new Registry(); // reported: map
class Bag<T> extends Set<T> {}
new Bag(ids); // reported: set
const Renamed = Set;
new Renamed(ids); // reported: set

new FixedBytesSet(ids);
new FixedBytesMap<User, UserId>();
new Set(ids.map(String));
new Set(users);
new Set<any>();
new Map();
new Map<string, UserId>();
export const byName: Map<string, UserId> = new Map();
Map.groupBy(ids, (item) => String(item));
new WeakSet(ids);
new WeakMap<UserId, User>();
export const weak: WeakMap<UserId, User> = new WeakMap();
new Array<UserId>();
assigned.has(id);

export const unconstrained = <T>(items: T[]) => new Set(items);

class SetByContent extends Set<UserId> {
  override has(id: UserId) {
    return [...this].some((item) => item.equals(id));
  }
}
new SetByContent();
