import DataLoader from 'dataloader';
import Loader from 'dataloader';
import { FixedBytesMap } from 'fixed-bytes';
import { LRUCache, LRUCache as Cache } from 'lru-cache';
import { type User, type UserId, anything } from './ids.js';

new LRUCache<UserId, User>({ max: 9 }); // reported: lruCache
new Cache<UserId, User>({ max: 9 }); // reported: lruCache
export const assigned: LRUCache<UserId, User> = new LRUCache({ max: 9 }); // reported: lruCache
class UserCache extends LRUCache<UserId, User> {}
new UserCache({ max: 9 }); // reported: lruCache

new LRUCache<string, UserId>({ max: 9 });

declare function load(ids: readonly UserId[]): Promise<User[]>;
declare function loadByName(names: readonly string[]): Promise<UserId[]>;

new DataLoader(load); // reported: dataLoader
new Loader<UserId, User>(load, { maxBatchSize: 9 }); // reported: dataLoader
new DataLoader(load, { cache: true }); // reported: dataLoader
new DataLoader(load, { cacheKeyFn: undefined }); // reported: dataLoader
const batching = { maxBatchSize: 9 };
new DataLoader(load, batching); // reported: dataLoader
class Inherits extends DataLoader<UserId, User> {}
new Inherits(load); // reported: dataLoader
class Forgets extends DataLoader<UserId, User> {
  constructor() {
    super(load); // reported: dataLoader
  }
}
new Forgets();

new DataLoader(loadByName);
new DataLoader(load, { cacheKeyFn: String });
new DataLoader(load, { cacheKeyFn: (id) => id.toHex() }).load(anything);
new DataLoader(load, { cacheMap: new FixedBytesMap<Promise<User>, UserId>() });
new DataLoader(load, { cacheMap: null });
new DataLoader(load, { cache: false });
new DataLoader(load, anything);
const keyed = { cacheKeyFn: String };
new DataLoader(load, keyed);
new DataLoader(load, { ...batching, ...keyed });
class Remembers extends DataLoader<UserId, User, string> {
  constructor() {
    super(load, { cacheKeyFn: String });
  }
}
new Remembers();
