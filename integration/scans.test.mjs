// Runs each call in the table of stores in docs/composite-keys.md against the real store. It needs Node 24.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import BetterSqlite from 'better-sqlite3';
import { ClassicLevel } from 'classic-level';
import { buildSync } from 'esbuild';
import { open } from 'lmdb';
import pg from 'pg';
import { codeIn, fencesIn, readPage, readTable } from '../tests/support/markdown.cjs';
import { launchChromium } from './chromium.mjs';
import { evaluate, findFaults } from './scans/scenario.mjs';
import { startPostgres } from './servers.mjs';
import { ROOT, newProject, run, tool } from './support.mjs';

const PAGE = 'docs/composite-keys.md';
const CALLS = Object.fromEntries(
  readTable(PAGE, 'Store').map(([name, scan, remove]) => [
    /^\w+/.exec(name)[0],
    { scan: codeIn(scan), remove: codeIn(remove) },
  ]),
);

test('the table has a row for each store', () => {
  assert.deepEqual(Object.keys(CALLS), ['Level', 'lmdb', 'SQLite', 'Deno', 'IndexedDB', 'Dexie']);
});

function openLevel(t) {
  const db = new ClassicLevel(newProject(), { keyEncoding: 'view' });
  t.after(() => db.close());
  return db;
}

const inLevel = (db) =>
  findFaults({
    put: (keys) => Promise.all(keys.map((key) => db.put(key, ''))),
    scan: (range) => evaluate(CALLS.Level.scan[0], { db, ...range }).all(),
    remove: (range) => evaluate(CALLS.Level.remove[0], { db, ...range }),
  });

test('Level', async (t) => assert.deepEqual(await inLevel(openLevel(t)), []));

test('a sublevel, whose neighbours keep their keys', async (t) => {
  const db = openLevel(t);
  const [first, events, last] = ['a', 'b', 'c'].map((name) =>
    db.sublevel(name, { keyEncoding: 'view' }),
  );
  for (const other of [first, last]) await other.put(Uint8Array.of(1, 0, 0), '');
  assert.deepEqual(await inLevel(events), []);
  assert.equal((await db.keys().all()).length, 2);
});

test("a sublevel does not inherit its database's key encoding", async (t) => {
  const sublevel = openLevel(t).sublevel('events');
  await sublevel.put(Uint8Array.of(1, 2), '');
  assert.deepEqual(await sublevel.keys().all(), ['\x01\x02']);
});

function inLmdb(t, scanCode) {
  const db = open({ path: newProject(), noSubdir: false, keyEncoding: 'binary' });
  t.after(() => db.close());
  const scan = (range) => [...evaluate(scanCode, { db, ...range })];
  return findFaults({
    put: (keys) => Promise.all(keys.map((key) => db.put(key, ''))),
    scan,
    async remove(range) {
      for (const key of scan({ ...range, limit: undefined, reverse: false }))
        await evaluate(CALLS.lmdb.remove[0], { db, key });
    },
  });
}

test('lmdb', async (t) => assert.deepEqual(await inLmdb(t, CALLS.lmdb.scan[0]), []));

for (const option of ['exclusiveStart', 'inclusiveEnd']) {
  test(`lmdb's reverse scan needs ${option}`, async (t) => {
    const faults = await inLmdb(t, CALLS.lmdb.scan[0].replace(`${option}: reverse,`, ''));
    assert.match(faults[0], /reverse/);
  });
}

/** `execute` runs a statement with named parameters, and returns its rows. */
async function inSql(type, execute) {
  const [select, toReverse] = CALLS.SQLite.scan;
  await execute(`CREATE TABLE events (key ${type} PRIMARY KEY)`, {});
  return findFaults({
    async put(keys) {
      for (const key of keys) await execute('INSERT INTO events VALUES (:key)', { key });
    },
    async scan({ limit, reverse, ...range }) {
      const rows = await execute(`${select} ${reverse ? toReverse : ''} LIMIT ${limit}`, range);
      return rows.map(({ key }) => key);
    },
    remove: (range) => execute(CALLS.SQLite.remove[0], range),
  });
}

test('SQLite', async () => {
  const db = new BetterSqlite(':memory:');
  const execute = (sql, values) => {
    const statement = db.prepare(sql);
    return statement.reader ? statement.all(values) : statement.run(values);
  };
  assert.deepEqual(await inSql('blob', execute), []);
});

test('PostgreSQL', async (t) => {
  const { stop, ...address } = await startPostgres();
  const client = new pg.Client({ ...address, user: 'postgres' });
  t.after(() => client.end().then(stop));
  await client.connect();
  const execute = async (sql, values) => {
    const numbered = sql.replace(
      /:(\w+)/g,
      (_, name) => `$${Object.keys(values).indexOf(name) + 1}`,
    );
    return (await client.query(numbered, Object.values(values))).rows;
  };
  assert.deepEqual(await inSql('bytea', execute), []);
});

test('Deno KV', () => {
  const options = ['run', '--unstable-kv', '--no-config', '--no-npm'];
  const script = join(ROOT, 'integration/scans/deno-kv.mjs');
  const args = [...options, script, JSON.stringify(CALLS.Deno)];
  assert.equal(run(tool('.bin/deno'), args, newProject()), '[]\n');
});

test('in Chromium', async (t) => {
  // IndexedDB needs a page with an origin.
  const server = createServer((_, response) => response.end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const { outputFiles } = buildSync({
    entryPoints: [join(ROOT, 'integration/scans/browser.mjs')],
    bundle: true,
    globalName: 'stores',
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  const faultsIn = (name, calls) => page.evaluate(`stores.${name}(${JSON.stringify(calls)})`);

  await t.test('IndexedDB', async () => {
    const { code } = fencesIn(readPage(PAGE)).find(({ code }) => code.includes('IDBKeyRange'));
    assert.deepEqual(await faultsIn('inIndexedDb', { ...CALLS.IndexedDB, keyRange: code }), []);
  });

  await t.test('IndexedDB throws for an empty range that excludes an end', async () => {
    const keyRange = 'const keyRange = IDBKeyRange.bound(gte, lt, false, true);';
    await assert.rejects(faultsIn('inIndexedDb', { ...CALLS.IndexedDB, keyRange }), /DataError/);
  });

  await t.test('Dexie', async () => assert.deepEqual(await faultsIn('inDexie', CALLS.Dexie), []));
});
