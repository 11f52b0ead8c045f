import * as library from 'fixed-bytes';
import { FixedBytes, FixedBytesSet, lowerBound, sorted, sorted as inOrder } from 'fixed-bytes';
import * as the from './ids.js';
import { UserId, hash, id, ids, optional, plain } from './ids.js';

plain.add(1); // reported: unusedValue
id.withBit(0); // reported: unusedValue
hash.xor(hash).not(); // reported: unusedValue
plain['add'](1); // reported: unusedValue
plain.checkedAdd(1); // reported: unusedValue
plain.checkedShl(1)!; // reported: unusedValue
plain.shlWithCarry(1); // reported: unusedValue
id.shrWithCarry(1); // reported: unusedValue
plain.resize(4); // reported: unusedValue
plain.chunks(4); // reported: unusedValue
optional?.add(1); // reported: unusedValue
optional?.shlWithCarry(1); // reported: unusedValue
the.userOrOrder.and(1); // reported: unusedValue
the.user.id.reverse(); // reported: unusedValue
optional && optional.add(1); // reported: unusedValue
optional ? optional.add(1) : undefined; // reported: unusedValue
(plain.add(1), plain.toHex()); // reported: unusedValue
for (; plain.lt(9); plain.add(1)); // reported: unusedValue
await plain.add(1); // reported: unusedValue
plain.add(1) satisfies FixedBytes; // reported: unusedValue
plain.add!(1); // reported: unusedValue

sorted(ids); // reported: unusedSorted
inOrder(the.names, { descending: true }); // reported: unusedSorted
library.sorted(the.users, { key: (user) => user.id }); // reported: unusedSorted

export function generic<T extends FixedBytes>(value: T) {
  value.not(); // reported: unusedValue
}

let counter = plain.add(1);
counter = counter.add(1);
void plain.add(1);
void sorted(ids);
expect(() => plain.sub(1)).toThrow();
plain.checkedAdd(1) ?? process.exit();
plain.checkedAdd(1) ? 1 : 0;
counter = (plain.toHex(), plain.add(1));
counter = optional ? optional.add(1) : plain;
for (; plain.checkedAdd(1););
plain.add(1).copyTo(new Uint8Array(9));
plain.toBytes();
plain.toNumber();
UserId.from('');
UserId.parse('', 'hex');
FixedBytes.from('');
new FixedBytesSet().add(id);
ids.pop();
ids.reverse();
the.loadId();
the.anything.add(1);
lowerBound(ids, id);

export function shadowed(items: FixedBytes[]) {
  function sorted(list: FixedBytes[]) {
    return list.sort(FixedBytes.compare);
  }
  sorted(items);
}
