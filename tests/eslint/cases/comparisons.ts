import { FixedBytes, type KindValue } from 'fixed-bytes';
import * as the from './ids.js';
import { type User, type UserId, hash, id, optional, other, plain } from './ids.js';

plain === FixedBytes.EMPTY; // reported: comparison
id !== other; // reported: comparison
id == other; // reported: comparison
id != other; // reported: comparison
hash === the.Hash.zero(); // reported: comparison
hash === plain; // reported: comparison
optional === the.nullable; // reported: comparison
the.idOrText === id; // reported: comparison
the.userOrOrder === id; // reported: comparison
the.optionalUser?.id === id; // reported: comparison
the.users.find((user) => user.id === id); // reported: comparison

export function generic<T extends FixedBytes, U extends T | undefined>(a: T, b: U) {
  return a === b; // reported: comparison
}
export function indexed<T extends User>(a: T['id'], b: NonNullable<T>['id']) {
  return a === b; // reported: comparison
}
export function anyKind<Name extends string>(a: KindValue<Name, 4>, b: KindValue<Name, 4>) {
  return a === b; // reported: comparison
}
export function mapped(a: Readonly<UserId>, b: UserId & { readonly checked: true }) {
  return a === b; // reported: comparison
}

Object.is(id, optional); // reported: comparison
globalThis.Object.is(id, other); // reported: comparison
const { is } = Object;
is(id, other); // reported: comparison

switch (
  optional // reported: switch
) {
  case undefined:
  case id:
  case other:
}

optional === undefined;
null !== the.nullable;
optional == null;
id < other;
id >= other;
id.equals(other);
String(id) === String(other);
id.length === other.length;
the.idOrText === 'admin';
the.anything === id;
id === the.unknownThing;
the.user === the.optionalUser;
the.ids === the.optionalIds;
the.UserId === the.UserId;
Object.is(optional, undefined);
Object.is(the.anything, id);
the.UserId.is(id);

export function unconstrained<T>(a: T, b: T) {
  return a === b;
}
export function narrowed(a: UserId | string, b: UserId | string) {
  return typeof a === 'string' && a === b;
}
export function shadowed(Object: { is(a: unknown, b: unknown): boolean }) {
  return Object.is(id, other);
}

switch (optional) {
  case undefined:
  default:
}
switch (String(id)) {
  case String(other):
}
