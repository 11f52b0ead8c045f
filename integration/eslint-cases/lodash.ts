import _, { uniq as distinct, without } from 'lodash';
import * as es from 'lodash-es';
import esUniq from 'lodash-es/uniq.js';
import uniq from 'lodash/uniq.js';
import * as the from './ids.js';
import { id, ids, names, readonlyIds, users } from './ids.js';

_.uniq(ids); // reported: lodash
_.union(ids, readonlyIds); // reported: lodash
_.union([], ids); // reported: lodash
_.union(...[ids, ids]); // reported: lodash
_.intersection(ids, ids); // reported: lodash
_.difference(ids, [id]); // reported: lodash
_.xor(ids, ids); // reported: lodash
_.without(ids, id); // reported: lodash
_.without(ids, ...ids); // reported: lodash
_.includes(ids, id); // reported: lodash
_.includes(ids, the.anything); // reported: lodash
_.includes({ owner: id }, id); // reported: lodash
_.uniq(the.optionalIds); // reported: lodash
_.uniq([the.hash, the.plain]); // reported: lodash

_.sortedUniq(ids); // reported: lodash
_.indexOf(ids, id); // reported: lodash
_.lastIndexOf(ids, id); // reported: lodash
_.pull(ids, id); // reported: lodash
_.pullAll(ids, [id]); // reported: lodash

_.uniqBy(users, 'id'); // reported: lodash
_.uniqBy(users, (user) => user.id); // reported: lodash
_.uniqBy(users, ({ id, name }) => (name ? id : undefined)); // reported: lodash
_.uniqBy([{ owner: the.optionalUser }], 'owner.id'); // reported: lodash
_.sortedUniqBy(users, 'id'); // reported: lodash
_.unionBy(users, users, 'id'); // reported: lodash
_.intersectionBy(users, users, (user) => user.id); // reported: lodash
_.differenceBy(users, users, 'id'); // reported: lodash
_.differenceBy(ids, ids); // reported: lodash
_.xorBy(users, users, 'id'); // reported: lodash
_.pullAllBy(users, users, 'id'); // reported: lodash
_(users).uniqBy('id'); // reported: lodash
_.chain(users).uniqBy((user) => user.id); // reported: lodash
es.uniqBy(users, 'id'); // reported: lodash

distinct(ids); // reported: lodash
without(ids, id); // reported: lodash
uniq(ids); // reported: lodash
es.xor(ids, ids); // reported: lodash
esUniq(ids); // reported: lodash
const { union } = _;
union(ids, ids); // reported: lodash

_(ids).uniq(); // reported: lodash
_(ids).includes(id); // reported: lodash
_.chain(users)
  .map('id')
  .uniq() // reported: lodash
  .without(id) // reported: lodash
  .value();

_.uniqBy(ids, String);
_.unionBy(ids, ids, String);
_.intersectionBy(ids, ids, String);
_.differenceBy(ids, [id], String);
_.xorBy(ids, ids, String);
_.some(ids, (item) => item.equals(id));
_.pullAllBy(ids, [id], String);
_.uniqBy(users, 'name');
_.uniqBy(users, (user) => String(user.id));
_.uniqBy(ids, (item) => item.toHex());
_.uniqBy(ids, 'length');
_.uniqBy(ids, the.anything);
_.keyBy(users, 'id');
_.sortBy(users, 'id');
_.indexOf(the.sparseIds, undefined);
_.pull(the.sparseIds, undefined);
_.uniq(names);
_.uniq(users);
_.uniq(the.anything);
_.includes(names, the.anything);
_.without(the.sparseIds, undefined);
_.includes(the.sparseIds, undefined);
_(the.sparseIds).without(undefined);
_(ids).map(String).uniq();
_.chunk(ids, 2);
void id.xor(id);

export function shadowed(uniq: <T>(items: T[]) => T[]) {
  return uniq(ids);
}
