/// <reference lib="esnext.collection" />

import * as library from 'fixed-bytes';
import { FixedBytesIndex, FixedBytesMap, FixedBytesSet as IdSet } from 'fixed-bytes';
import { UserId, id, ids, names } from './ids.js';

class Team extends IdSet<UserId> {
  join(member: UserId): IdSet<UserId> {
    return this.add(member);
  }
}

let set = new IdSet(ids);
const index = FixedBytesIndex.from(ids, UserId);
declare const maybe: Readonly<IdSet<UserId>> | undefined;

set.union(ids); // reported: unusedCollection
set.intersection(ids); // reported: unusedCollection
set.difference(ids); // reported: unusedCollection
set.symmetricDifference(ids); // reported: unusedCollection
index.union(index); // reported: unusedCollection
index.intersection(index); // reported: unusedCollection
index.difference(index); // reported: unusedCollection
index.slice(1); // reported: unusedCollection
index.withPrefix('01'); // reported: unusedCollection
maybe?.union(ids); // reported: unusedCollection
maybe!['union'](ids) as unknown; // reported: unusedCollection
// prettier-ignore
(set.union)(ids); // reported: unusedCollection
new Team().union(ids); // reported: unusedCollection
new library.FixedBytesSet().union(ids); // reported: unusedCollection

set = set.union(ids);
void set.union(ids);
set.union(ids).forEach(String);
set.add(id);
set.delete(id);
new Team().join(id);
new FixedBytesMap<number>().set(id, 1);
FixedBytesIndex.from(ids, UserId);
new Set(names).union(new Set(names));
names.slice(1);
