// Scans composite keys in real stores, as docs/composite-keys.md says to. It needs Node 24.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { after, describe, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import BetterSqlite from 'better-sqlite3';
import { ClassicLevel } from 'classic-level';
import { open } from 'lmdb';
import { decodeTime, ulid } from 'ulid';
import { MAX, NIL, v7, validate } from 'uuid';
import { defineKind, lowerBound, sorted, upperBound } from '../dist/node.mjs';
import { ROOT, newProject, npm } from './support.mjs';

const TenantId = defineKind('TenantId', 16, { format: 'uuid' });
const EventId = defineKind('EventId', 16, { format: 'uuid', fields: { time: 48, rest: 80 } });
const EventKey = defineKind('EventKey', 32, { fields: { tenant: TenantId, event: EventId } });
const ScoreKey = defineKind('ScoreKey', 4, {
  fields: { board: 3, score: { bits: 20, signed: 'sortable', descending: true }, player: 9 },
});

// Each store takes the bytes of some keys, and returns a function that scans them.

async function level(keys) {
  const db = new ClassicLevel(newProject(), { keyEncoding: 'view' });
  after(() => db.close());
  for (const key of keys) await db.put(key, '');
  return (low, high, reverse, limit) => db.keys({ gte: low, lte: high, reverse, limit }).all();
}

async function lmdb(keys, inclusiveEnd = true) {
  const db = open({ path: newProject(), noSubdir: false, keyEncoding: 'binary' });
  after(() => db.close());
  await Promise.all(keys.map((key) => db.put(key, '')));
  return (low, high, reverse, limit) => {
    const [start, end] = reverse ? [high, low] : [low, high];
    return [...db.getKeys({ start, end, inclusiveEnd, reverse, limit })];
  };
}

const select = (between, reverse, limit) =>
  `SELECT key FROM items WHERE key BETWEEN ${between} ORDER BY key ${reverse ? 'DESC' : ''} LIMIT ${limit}`;

function sqlite(keys) {
  const db = new BetterSqlite(':memory:').exec('CREATE TABLE items (key blob PRIMARY KEY)');
  for (const key of keys) db.prepare('INSERT INTO items VALUES (?)').run(key);
  return (low, high, reverse, limit) =>
    db
      .prepare(select('? AND ?', reverse, limit))
      .pluck()
      .all(low, high);
}

async function postgres(keys) {
  const db = await PGlite.create();
  after(() => db.close());
  await db.exec('CREATE TABLE items (key bytea PRIMARY KEY)');
  for (const key of keys) await db.query('INSERT INTO items VALUES ($1)', [key]);
  return async (low, high, reverse, limit) =>
    (await db.query(select('$1 AND $2', reverse, limit), [low, high])).rows.map(({ key }) => key);
}

function sortedArray(unsorted) {
  const keys = sorted(unsorted);
  return (low, high, reverse, limit) => {
    const found = keys.slice(lowerBound(keys, low), upperBound(keys, high));
    return (reverse ? found.reverse() : found).slice(0, limit);
  };
}

// Both lists of records are in the order that their keys must have.

const START = Date.UTC(2026, 0, 1);
const TENANTS = [NIL, NIL.replace(/0$/, '1'), MAX.replace(/f$/, 'e'), MAX];
const randomBytesFor = (seed) => createHash('md5').update(`${seed}`).digest();
const TIMED_IDS = Array.from({ length: 12 }, (_, i) => {
  const time = START + (i >> 1);
  return { event: v7({ msecs: time, random: randomBytesFor(i) }), time };
}).sort((a, b) => (a.event < b.event ? -1 : 1));
const EVENTS = TENANTS.flatMap((tenant) =>
  [{ event: NIL, time: 0 }, ...TIMED_IDS, { event: MAX, time: 2 ** 48 - 1 }].map((id) => ({
    tenant,
    ...id,
  })),
);
const SCORES = [0, 3, 7].flatMap((board) =>
  [2 ** 19 - 1, 256, 255, 0, -1, -256, -(2 ** 19)].flatMap((score) =>
    [0, 511].map((player) => ({ board, score, player })),
  ),
);

/** Stores the records' keys. Returns a function that finds the records within a result of `range`. */
async function load(store, Key, records) {
  const scan = await store(records.toReversed().map((record) => Key.pack(record).toBytes()));
  return async (ends, reverse = false, limit = 1000) => {
    const keys = ends ? await scan(ends[0].toBytes(), ends[1].toBytes(), reverse, limit) : [];
    return keys.map((key) => JSON.parse(JSON.stringify(Key.unpack(key))));
  };
}

const eventsWhere = (matches) =>
  EVENTS.filter(matches).map(({ tenant, event }) => ({ tenant, event }));

for (const store of [level, lmdb, sqlite, postgres, sortedArray]) {
  test(`${store.name} finds the events of each tenant`, async (t) => {
    const find = await load(store, EventKey, EVENTS);

    await t.test('in both directions, including the all-zero and all-ff ids', async () => {
      assert.deepEqual(await find(EventKey.range({})), eventsWhere(Boolean));
      for (const tenant of TENANTS) {
        const expected = eventsWhere((each) => each.tenant === tenant);
        assert.deepEqual(await find(EventKey.range({ tenant })), expected);
        assert.deepEqual(await find(EventKey.range({ tenant }), true), expected.toReversed());
        for (const record of [expected[0], expected.at(-1)])
          for (const reverse of [false, true])
            assert.deepEqual(await find(EventKey.range(record), reverse), [record]);
      }
    });

    await t.test('and none in a range that is empty', async () => {
      for (const query of [
        { tenant: NIL.replace(/0$/, '2') },
        { tenant: NIL, event: { gt: MAX } },
        { tenant: MAX, event: { lt: NIL } },
        { tenant: MAX, event: { gt: TIMED_IDS[0].event, lt: TIMED_IDS[1].event } },
      ])
        for (const reverse of [false, true])
          assert.deepEqual(await find(EventKey.range(query), reverse), []);
    });

    await t.test('a page at a time, within a period', async () => {
      for (const tenant of TENANTS)
        for (const [gte, lt] of [
          [START + 1, START + 5],
          [-Infinity, Infinity],
        ])
          for (const reverse of [false, true]) {
            const [first, last] = EventId.range({ time: { gte, lt } });
            const found = [];
            for (let size = 3; size === 3 && found.length < 99;) {
              const event = { gte: first, lte: last, [reverse ? 'lt' : 'gt']: found.at(-1)?.event };
              const page = await find(EventKey.range({ tenant, event }), reverse, 3);
              found.push(...page);
              size = page.length;
            }
            assert.deepEqual(
              reverse ? found.toReversed() : found,
              eventsWhere((each) => each.tenant === tenant && each.time >= gte && each.time < lt),
            );
          }
    });
  });

  test(`${store.name} orders signed scores from the highest down`, async () => {
    const find = await load(store, ScoreKey, SCORES);
    assert.deepEqual(await find(ScoreKey.range({})), SCORES);
    assert.deepEqual(
      await find(ScoreKey.range({ board: 7, score: { gte: -1, lt: 256 } })),
      SCORES.filter(({ board, score }) => board === 7 && score >= -1 && score < 256),
    );
  });
}

test('lmdb skips the last key without inclusiveEnd', async () => {
  const find = await load((keys) => lmdb(keys, false), EventKey, EVENTS);
  assert.deepEqual(
    await find(EventKey.range({ tenant: NIL })),
    eventsWhere(({ tenant, event }) => tenant === NIL && event !== MAX),
  );
});

describe('ids from other packages', () => {
  const TIMES = [1, START, 2 ** 48 - 1];

  test('a UUIDv7 has the fields of its specification', () => {
    const Uuid7 = defineKind('Uuid7', 16, {
      format: 'uuid',
      fields: { time: 48, version: 4, randomA: 12, variant: 2, randomB: 62 },
    });
    for (const msecs of TIMES) {
      const text = v7({ msecs });
      const fields = Uuid7.unpack(text);
      assert.deepEqual([fields.time, fields.version, fields.variant], [msecs, 7, 2]);
      assert.equal(String(Uuid7.pack(fields)), text);
    }
  });

  test('the ends of a range of times are not valid UUIDs', () => {
    assert.deepEqual(EventId.range({ time: START }).map(String).map(validate), [false, false]);
  });

  test('a ULID starts with its time', () => {
    const JobId = defineKind('JobId', 16, { format: 'ulid', fields: { time: 48, rest: 80 } });
    for (const time of TIMES) {
      const text = ulid(time);
      const [first, last] = JobId.range({ time }).map(String);
      assert.equal(JobId.unpack(text).time, time);
      assert.deepEqual([first, last].map(decodeTime), [time, time]);
      assert.ok(first <= text && text <= last);
    }
  });
});

test("examples/event-log.mts pages through one tenant's day", () => {
  const at = (...hours) => hours.map((hour) => `2026-01-02T${hour}:00:00.000Z`).join(' ');
  assert.equal(
    npm(['run', '--silent', 'example', 'examples/event-log.mts'], ROOT),
    `page: ${at('01', '06')}\npage: ${at('11', '16')}\npage: ${at('21')}\n`,
  );
});
