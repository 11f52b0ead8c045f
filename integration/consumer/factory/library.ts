// A library whose declaration file has to describe kinds that it copies, or defines in a generic
// function. application.ts is compiled against that declaration file.

import { type Kind, byteRange, defineKind } from 'fixed-bytes';

export const Plain = { ...defineKind('Plain', 16), x: 1 };
export const Uuid = { ...defineKind('Uuid', 16, { format: 'uuid' }), x: 1 };
export const EventId = defineKind('EventId', 16, { fields: { time: 48, rest: 80 } });
export const Copied = {
  ...defineKind('Copied', 32, { fields: { tenant: Uuid, event: { ...EventId, x: 1 } } }),
  x: 1,
};
export const standard = Uuid['~standard'];
export const { jsonSchema } = Plain['~standard'];
export const everything = byteRange(EventId, {});

export function keysOf<K extends Kind>(id: K) {
  const { pack, range } = defineKind('Key', 24, { fields: { id, seq: 64 } });
  return { pack, range };
}

export function tableOf<K extends Kind>(id: K) {
  const Key = defineKind('Key', 24, { fields: { seq: 64, id: { kind: id, descending: true } } });
  const scan = (query: Parameters<typeof Key.range>[0]) => byteRange(Key, query);
  return { ...Key, Key, scan };
}
