// Each marked line must be a compile error whose first line contains the text after "names".

import { byteRange, defineKind } from 'fixed-bytes';

const TenantId = defineKind('TenantId', 16, { format: 'uuid' });
const EventId = defineKind('EventId', 16, { fields: { time: 48, rest: 80 } });
const Key = defineKind('Key', 32, { fields: { tenant: TenantId, event: EventId } });
const Deep = defineKind('Deep', 33, { fields: { shard: 8, key: Key } });
const tenant = TenantId.zero();
const wrong = defineKind('WrongId', 16, { format: 'uuid' }).zero();
const misspelt = { tenant, event: { tme: { gte: 1 } } };

Key.range({ tenant: wrong }); // names WrongId
Key.range({ tennant: tenant }); // names tennant
Key.range({ tenant, evnt: { time: 1 } }); // names evnt
Key.range({ tenant, event: wrong }); // names WrongId
Key.range({ tenant, event: { gt: wrong } }); // names WrongId
Key.range({ tenant, event: { tme: 1 } }); // names tme
Key.range({ tenant, event: { time: 1, rst: 1 } }); // names rst
Key.range({ tenant, event: { time: { gte: 1, below: 2 } } }); // names below
Key.range(misspelt); // names tme
EventId.range({ tme: 'text' }); // names tme
EventId.range({ time: { below: 2 } }); // names below
Deep.range({ shard: 1, key: { tenant: wrong } }); // names WrongId
Deep.range({ shard: 1, key: { tenant, event: { tme: 1 } } }); // names tme
byteRange(Key, { tenant: wrong }); // names WrongId
byteRange(Key, { tennant: tenant }); // names tennant
byteRange(Key, { tenant, event: { tme: { gte: 1 } } }); // names tme
byteRange(Key, { tenant, event: { time: { gte: 1, below: 2 } } }); // names below
byteRange(Key, misspelt); // names tme
byteRange(Key, { tenant }, { after: wrong }); // names WrongId
byteRange(Key, { tenant }, { before: EventId.zero() }); // names EventId
byteRange(Key, { tenant }, { aftr: '' }); // names aftr
byteRange(TenantId, {}); // names TenantId
