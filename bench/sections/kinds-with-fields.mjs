// The rows for "Kinds with fields" in docs/performance.md.

import tuple from 'fdb-tuple';
import { defineKind } from 'fixed-bytes';
import { fromBufferKey, toBufferKey } from 'ordered-binary';
import { operationRow } from '../rows.mjs';

const TenantId = defineKind('TenantId', 16, { format: 'uuid' });
const EventKey = defineKind('EventKey', 24, {
  fields: { tenant: TenantId, time: 48, sequence: 16 },
});
const Snowflake = defineKind('Snowflake', 8, {
  format: 'I',
  fields: { time: 42, worker: 10, sequence: 12 },
});

/** Returns the parts of each key, with the tenant in the form that `toTenant` gives it. */
const partsOf = ({ buffers }, toTenant) =>
  buffers.map((key) => [
    toTenant(key.subarray(0, 16)),
    key.readUIntBE(16, 6),
    key.readUInt16BE(22),
  ]);

const toUuid = (bytes) => String(TenantId.from(bytes));

/** Converts any contender's parts to one string. */
function describeParts(parts) {
  const [first, ...rest] = Object.values(parts);
  return [typeof first === 'number' ? first : TenantId.from(first), ...rest].join();
}

/** The encodings differ, so each result is decoded by the library that wrote it. */
function decodeKey(key) {
  if (!Buffer.isBuffer(key)) return EventKey.unpack(key);
  // A tuple starts with the type code of a byte string. The other encoding starts with text.
  return key[0] === 1 ? tuple.unpack(key) : fromBufferKey(key);
}

function packKey(keys) {
  const records = partsOf(keys, TenantId.from).map(([tenant, time, sequence]) => ({
    tenant,
    time,
    sequence,
  }));
  // ordered-binary cannot read bytes back from the middle of a key, so its users pass a UUID as text.
  const [withBytes, withText] = [Buffer.from, toUuid].map((toTenant) => partsOf(keys, toTenant));
  return {
    ours: () => records.map((record) => EventKey.pack(record).toBytes()),
    peers: {
      'fdb-tuple': () => withBytes.map((parts) => tuple.pack(parts)),
      'ordered-binary': () => withText.map((parts) => toBufferKey(parts)),
    },
    normalize: (key) => describeParts(decodeKey(key)),
  };
}

function unpackKey(keys) {
  const tuples = partsOf(keys, Buffer.from).map((parts) => tuple.pack(parts));
  return {
    ours: () => keys.buffers.map((key) => EventKey.unpack(key)),
    peers: { 'fdb-tuple': () => tuples.map((key) => tuple.unpack(key)) },
    normalize: describeParts,
  };
}

function unpackSnowflake(ids) {
  const [values, numbers] = [ids.buffers.map(Snowflake.from), ids.bigints()];
  return {
    ours: () => values.map((id) => Snowflake.unpack(id)),
    peers: {
      'bigint shifts': () =>
        numbers.map((id) => ({
          time: Number(id >> 22n),
          worker: Number((id >> 12n) & 0x3ffn),
          sequence: Number(id & 0xfffn),
        })),
    },
    normalize: describeParts,
  };
}

export const KINDS_WITH_FIELDS = [
  operationRow('fields: pack a key', 24, packKey, { targets: [1.3, 0.6] }),
  operationRow('fields: unpack a key', 24, unpackKey, { targets: [1] }),
  operationRow('fields: unpack a snowflake', 8, unpackSnowflake, { targets: [0.6] }),
];
