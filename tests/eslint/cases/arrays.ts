import { FixedBytes, FixedBytesIndex, sorted } from 'fixed-bytes';
import * as the from './ids.js';
import { type UserId, id, ids, other, readonlyIds } from './ids.js';

ids.includes(id); // reported: search
ids.indexOf(id, 1); // reported: search
ids.lastIndexOf(id); // reported: lastIndexOf
ids['includes'](id); // reported: search
ids.includes(the.anything); // reported: search
readonlyIds.includes(id); // reported: search
([id, other] as const).includes(id); // reported: search
[the.hash, the.plain].indexOf(the.plain); // reported: search
the.optionalIds?.includes(id); // reported: search
the.optionalIds?.includes?.(id); // reported: search
the.sparseIds.includes(the.optional); // reported: search
the.users.map((user) => user.id).includes(id); // reported: search

ids.sort(); // reported: sort
ids.sort(undefined); // reported: sort
readonlyIds.toSorted(); // reported: sort
the.optionalIds?.sort(); // reported: sort
[...readonlyIds].sort(); // reported: sort

export function generic<T extends FixedBytes, L extends readonly T[]>(list: L, item: T) {
  return list.includes(item); // reported: search
}
export function union(list: UserId[] | readonly FixedBytes[], pair: [UserId, UserId?]) {
  list.includes(id); // reported: search
  pair.sort(); // reported: sort
}
class IdList extends Array<UserId> {}
new IdList().includes(id); // reported: search

ids.some((item) => item.equals(id));
ids.findIndex((item) => item.equals(id));
ids.findLastIndex((item) => item.equals(id));
ids.concat(id);
ids.sort(FixedBytes.compare);
readonlyIds.toSorted((a, b) => b.compareTo(a));
void sorted(ids);
the.sparseIds.includes(undefined);
[the.idOrText].includes('admin');
ids.map(String).includes(String(id));
the.names.sort();
the.users.includes(the.user);
the.anything.includes(id);
FixedBytesIndex.from(ids, 16).indexOf(id);

class ListByContent extends Array<UserId> {
  override includes(id: UserId) {
    return this.some((item) => item.equals(id));
  }
}
new ListByContent().includes(id);
