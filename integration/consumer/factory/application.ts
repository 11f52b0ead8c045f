// Compiled against the declaration file of library.ts, never run.

import { type FixedBytes, type Infer, byteRange, defineKind } from 'fixed-bytes';
import { Copied, EventId, Uuid, keysOf, tableOf } from './library.js';

declare function accepts<T>(...values: T[]): void;

const UserId = defineKind('UserId', 16, { format: 'uuid' });
const user = UserId.zero();

export const keys = keysOf(UserId);
accepts<FixedBytes>(keys.pack({ id: user, seq: 1 }), ...keys.range({ id: user }));
// @ts-expect-error a query with bounds may match nothing
accepts<FixedBytes[]>(keys.range({ id: user, seq: { gt: 1 } }));
// @ts-expect-error another kind
keys.range({ id: Uuid.zero() });
// @ts-expect-error an unknown name
keys.range({ id: user, sec: 1 });

export const events = tableOf(EventId);
accepts<Infer<typeof EventId>>(events.unpack('').id);
accepts<FixedBytes>(...events.range({ seq: 1, id: { time: 1 } }));
events.scan({ seq: 1, id: { time: { lt: 1 } } });
byteRange(events.Key, { seq: 1, id: { time: { lt: 1 } } });
// @ts-expect-error an unknown name in a nested query
events.range({ seq: 1, id: { tme: 1 } });

accepts<Infer<typeof Uuid>>(Uuid.from(''), Copied.unpack('').tenant);
byteRange(Copied, { tenant: '', event: { time: { lt: 1 } } }, { after: Copied.zero() });
// @ts-expect-error an unknown name
byteRange(Copied, { tennant: '' });
