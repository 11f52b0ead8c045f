// Stores the events of two tenants in LevelDB, and pages through one tenant's events of one day.
// Then it deletes those events.
//
// It needs classic-level: run `npm run check:setup` once, and then `npm run example examples/event-log.mts`.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ClassicLevel } from 'classic-level';
import { byteRange, defineKind } from 'fixed-bytes';
import { v7 } from 'uuid';

const TenantId = defineKind('TenantId', 16, { format: 'uuid' });
const EventId = defineKind('EventId', 16, { format: 'uuid', fields: { time: 48, rest: 80 } });
const EventKey = defineKind('EventKey', 32, { fields: { tenant: TenantId, event: EventId } });

const folder = mkdtempSync(join(tmpdir(), 'event-log-'));
const db = new ClassicLevel<Uint8Array>(folder, { keyEncoding: 'view' });

const tenant = TenantId.random();
for (const owner of [tenant, TenantId.random()]) {
  for (let hour = 0; hour < 72; hour += 5) {
    const time = new Date(Date.UTC(2026, 0, 1, hour));
    const key = EventKey.pack({ tenant: owner, event: v7({ msecs: time.getTime() }) });
    await db.put(key.toBytes(), time.toISOString());
  }
}

const query = { tenant, event: { time: { gte: Date.UTC(2026, 0, 2), lt: Date.UTC(2026, 0, 3) } } };
let cursor: Uint8Array | undefined;
for (;;) {
  const { gte, lt } = byteRange(EventKey, query, { after: cursor });
  const page = await db.iterator({ gte, lt, limit: 2 }).all();
  if (page.length === 0) break;
  console.log('page:', page.map(([, time]) => time).join(' '));
  cursor = page[page.length - 1][0];
}

await db.clear(byteRange(EventKey, query));
const remaining = await db.keys().all();
console.log('events left after deleting that day:', remaining.length);

await db.close();
rmSync(folder, { recursive: true });
