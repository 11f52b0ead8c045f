// Nested queries and byteRange. Compiled against the packed package, never run.

import { type FixedBytes, type KindWithFields, byteRange, defineKind } from 'fixed-bytes';

declare function accepts<T>(...values: T[]): void;

export const TenantId = defineKind('TenantId', 16, { format: 'uuid' });
export const EventId = defineKind('EventId', 16, { fields: { time: 48, rest: 80 } });
export const Key = defineKind('Key', 32, { fields: { tenant: TenantId, event: EventId } });
export const Deep = defineKind('Deep', 33, {
  fields: { shard: 8, key: { kind: Key, descending: true } },
});
const [tenant, event, key] = [TenantId.zero(), EventId.zero(), Key.zero()];
const query = { tenant, event: { time: { gte: 1, lt: undefined } } };

accepts<FixedBytes[]>(
  Key.range({ tenant, event }),
  Key.range({ tenant, event: { time: 1 } }),
  Deep.range({ shard: 1, key: { tenant, event: { time: 1, rest: 1n } } }),
);
export const window = Key.range(query);
export const deepWindow = Deep.range({ shard: 1, key: query });
// @ts-expect-error a nested query with bounds may match nothing
accepts<FixedBytes[]>(window);
// @ts-expect-error at any depth
accepts<FixedBytes[]>(deepWindow);
// @ts-expect-error an empty object is bounds
accepts<FixedBytes[]>(Key.range({ tenant, event: {} }));
// @ts-expect-error bounds on a kind with fields
accepts<FixedBytes[]>(Key.range({ tenant, event: { gt: event } }));
// @ts-expect-error bounds mixed with a nested query
Key.range({ tenant, event: { time: 1, gt: event } });
// @ts-expect-error a nested field that may be undefined
Key.range({ tenant, event: { time: 1 as number | undefined } });
// @ts-expect-error a Date is not a bound
Key.range({ tenant, event: { time: { lt: new Date() } } });
// @ts-expect-error a number is not a nested query
Key.range({ tenant, event: 1 });

declare const cursor: Uint8Array | string | null | undefined;
declare const eitherQuery: { time: { gte?: number } } | { gt: typeof event };
declare const parsed: ReturnType<typeof JSON.parse>;
export const { gte, lt } = byteRange(Key, query, { after: cursor, before: key });
accepts<BufferSource>(gte, lt);
byteRange(Key, {}, {});
byteRange(Key, parsed, parsed);
// @ts-expect-error an unknown name, whatever its value
byteRange(Key, { tennant: parsed });
byteRange(Key, { tenant, event: eitherQuery });
byteRange(Deep, { shard: 1, key: query }, undefined);
export const scan = (q: Parameters<typeof Key.range>[0]) => byteRange(Key, q);
scan(query);
export const scanAll = (kind: KindWithFields) => byteRange(kind, {});
scanAll(Deep);
export const scanTenant = <T extends typeof tenant>(id: T) => byteRange(Key, { tenant: id });
// @ts-expect-error the query is required
byteRange(Key);
