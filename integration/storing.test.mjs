// Stores values in real databases through real drivers, and runs the docs' examples that need a
// database.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { deserialize, serialize } from 'bson';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import { MemoryLevel } from 'memory-level';
import mysql2 from 'mysql2/promise';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { RUNNERS, examplesIn, examplesRunBy, runExample } from '../tests/support/doc-examples.ts';
import { FORMATS, isOf16Bytes } from '../tests/support/kinds.ts';
import { address, client, mysql, redis, sql, url } from './stores.mjs';
import { fencesIn } from '../tests/support/markdown.cjs';
import { ROOT } from './support.mjs';

const require = createRequire(import.meta.url);
const library = require('../dist/cjs/index.js');
const { FixedBytes, FixedBytesIndex, FixedBytesMap, FixedBytesSet, defineKind } = library;
const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** Includes quotes, a backslash, a space, an empty key, and keys that are prefixes of other keys. */
const TEXTS = ['ff', '00c0ffee', '', '275c2220', '00', '0000', '80', '00c0'];
const ORDERED = TEXTS.toSorted();
const ids = TEXTS.map(FixedBytes.fromHex);
const [other, id] = ids;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const toBuffer = (value) => Buffer.from(value.toBytes());

/** `select(operator, operand)` returns the matching rows, sorted by the database. */
async function checkTable(insert, select) {
  for (const value of ids) await insert(value);
  const found = async (...filter) => (await select(...filter)).map((row) => hex(row.id));
  assert.deepEqual(await found('>=', FixedBytes.EMPTY), ORDERED);
  assert.deepEqual(await found('=', id), ['00c0ffee']);
  assert.deepEqual(
    await found('<>', id),
    ORDERED.filter((text) => text !== '00c0ffee'),
  );
  assert.deepEqual(await found('in', [other, id]), ['00c0ffee', 'ff']);
  assert.deepEqual(FixedBytes.from((await select('=', id))[0].id), id);
}

describe('writes, reads back, filters and orders', () => {
  test('with pg', () =>
    checkTable(
      (value) => client.query('INSERT INTO items VALUES ($1)', [value]),
      async (operator, operand) => {
        const filter = operator === 'in' ? '= any($1)' : `${operator} $1`;
        return (
          await client.query(`SELECT id FROM items WHERE id ${filter} ORDER BY id`, [operand])
        ).rows;
      },
    ));

  test('with Knex', (t) => {
    const db = knex({ client: 'pg', connection: address, pool: { min: 0, max: 1 } });
    t.after(() => db.destroy());
    return checkTable(
      (value) => db('items').insert({ id: value }),
      (operator, operand) => db('items').where('id', operator, operand).orderBy('id'),
    );
  });

  test('with Kysely', (t) => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool(address) }) });
    t.after(() => db.destroy());
    return checkTable(
      (value) => db.insertInto('items').values({ id: value }).execute(),
      (operator, operand) =>
        db.selectFrom('items').select('id').where('id', operator, operand).orderBy('id').execute(),
    );
  });

  test("with Drizzle's raw SQL", () => {
    const db = drizzle(client);
    return checkTable(
      (value) => db.execute(drizzleSql`INSERT INTO items VALUES (${value})`),
      async (operator, operand) => {
        const query = drizzleSql`SELECT id FROM items WHERE id ${drizzleSql.raw(operator)} ${operand} ORDER BY id`;
        return (await db.execute(query)).rows;
      },
    );
  });

  test('with postgres.js, given bytes', () =>
    checkTable(
      (value) => sql`INSERT INTO items VALUES (${value.toBytes()})`,
      (operator, operand) => {
        const bytes = operator === 'in' ? sql(operand.map((x) => x.toBytes())) : operand.toBytes();
        return operator === 'in'
          ? sql`SELECT id FROM items WHERE id IN ${bytes} ORDER BY id`
          : sql`SELECT id FROM items WHERE id ${sql.unsafe(operator)} ${bytes} ORDER BY id`;
      },
    ));

  test("with mysql2's query", () =>
    checkTable(
      (value) => mysql.query('INSERT INTO items VALUES (?)', [value]),
      async (operator, operand) =>
        (
          await mysql.query(`SELECT id FROM items WHERE id ${operator} (?) ORDER BY id`, [operand])
        )[0],
    ));

  test("with mysql2's execute, given Buffers", () =>
    checkTable(
      (value) => mysql.execute('INSERT INTO items VALUES (?)', [toBuffer(value)]),
      async (operator, operand) => {
        const list = [operand].flat().map(toBuffer);
        const query = `SELECT id FROM items WHERE id ${operator} (${list.map(() => '?')}) ORDER BY id`;
        return (await mysql.execute(query, list))[0];
      },
    ));

  test('with ioredis, given Buffers', async () => {
    for (const value of ids) await redis.zadd('ids', 0, toBuffer(value));
    const range = async (from, to) => (await redis.zrangebylexBuffer('ids', from, to)).map(hex);
    const bound = (mark) => Buffer.concat([Buffer.from(mark), id.toBytes()]);
    assert.deepEqual(await range('-', '+'), ORDERED);
    assert.deepEqual(await range(bound('['), bound('[')), ['00c0ffee']);
    assert.deepEqual(
      [...(await range('-', bound('('))), ...(await range(bound('('), '+'))],
      ORDERED.filter((text) => text !== '00c0ffee'),
    );
    assert.deepEqual(await redis.zmscore('ids', [id, id.not()].map(toBuffer)), ['0', null]);
  });

  test('with Level, given bytes', async () => {
    const level = new MemoryLevel({ keyEncoding: 'view' });
    for (const value of ids) await level.put(value.toBytes(), value.toHex());
    assert.deepEqual((await level.keys().all()).map(hex), ORDERED);
    assert.deepEqual(await level.getMany([id.toBytes(), id.not().toBytes()]), [
      '00c0ffee',
      undefined,
    ]);
    assert.deepEqual(await level.values({ gt: id.toBytes() }).all(), ['275c2220', '80', 'ff']);
  });

  test('with bson, which serializes a value as it does a Buffer', () => {
    const document = (list) => ({ _id: list[1], filter: { $in: list, $ne: list[0] } });
    const buffers = TEXTS.map((text) => Buffer.from(text, 'hex'));
    assert.deepEqual(serialize(document(ids)), serialize(document(buffers)));
    assert.deepEqual(
      deserialize(serialize({ ids })).ids.map((stored) => hex(stored.value())),
      TEXTS,
    );
  });
});

test("mysql2's query expands a set or an index as it does a native Set, and rejects a map", async () => {
  for (const value of ids) await mysql.query('INSERT INTO items VALUES (?)', [value]);
  const [query, left] = [
    'SELECT id FROM items WHERE id NOT IN (?) ORDER BY id',
    ['00', '80', 'ff'],
  ];
  for (const list of [new FixedBytesSet(left), FixedBytesIndex.from(left, 1)]) {
    const [rows] = await mysql.query(query, [list]);
    assert.deepEqual(
      rows.map((row) => hex(row.id)),
      ORDERED.filter((text) => !left.includes(text)),
    );
    assert.equal(
      mysql2.format('?', [list]),
      mysql2.format('?', [new Set(left.map((text) => Buffer.from(text, 'hex')))]),
    );
  }
  await assert.rejects(mysql.query(query, [new FixedBytesSet()]), { code: 'ER_PARSE_ERROR' });
  await assert.rejects(async () => mysql.query(query, [new FixedBytesMap()]), TypeError);
});

test('ioredis finds the ids of a set only if each id is converted', async () => {
  await redis.sadd('ids', toBuffer(id));
  const list = [...new FixedBytesSet([id, other])];
  assert.deepEqual(await redis.smismember('ids', list), [0, 0]);
  assert.deepEqual(await redis.smismember('ids', list.map(toBuffer)), [1, 0]);
});

test('an index loads from a pg cursor, and closes it on an error', async () => {
  const count = 5000;
  await client.query(
    `INSERT INTO items SELECT sha256(int4send(i % ${count})) FROM generate_series(1, 6000) i`,
  );
  async function* column() {
    const cursor = client.query(new Cursor('SELECT id FROM items'));
    try {
      for (let rows; (rows = await cursor.read(500)).length > 0;) yield* rows.map((row) => row.id);
    } finally {
      await cursor.close();
    }
  }
  await assert.rejects(FixedBytesIndex.fromAsync(column(), 20), /ids\[0\] must be 20 bytes/);
  // An open cursor would block the connection forever.
  const { rows } = await client.query('SELECT DISTINCT id FROM items ORDER BY id');
  assert.equal(rows.length, count);
  assert.deepEqual(
    (await FixedBytesIndex.fromAsync(column(), 32)).toJSON(),
    rows.map((row) => hex(row.id)),
  );
});

/** The tables that the examples expect, with one user. */
const EXAMPLE_TABLES = `
  CREATE TABLE users (id uuid PRIMARY KEY);
  CREATE TABLE orders (id bigint PRIMARY KEY, user_id uuid, receipt bytea);
  INSERT INTO users VALUES ('6f1d2c3b-4a59-4e68-9d77-0c1b2a394857')`;

async function runWithTables(code, fixedBytes) {
  await client.query(EXAMPLE_TABLES);
  try {
    const load = (name) => (name === 'fixed-bytes' ? fixedBytes : require(name));
    await runExample(code, { client, databaseUrl: url, require: load }, assert.deepEqual);
  } finally {
    await client.query('DROP TABLE users, orders');
  }
}

describe('the docs', () => {
  for (const { file, line, code } of examplesRunBy(RUNNERS.database)) {
    test(`show the true result in ${file}, line ${line}`, () => runWithTables(code, library));
  }

  test('have database examples that still work if a reader changes the formats', async () => {
    const examples = examplesIn('docs/databases.md', read('docs/databases.md'));
    assert.ok(examples.length > 0);
    for (const format of FORMATS) {
      const withFormat = (name, width, options) =>
        defineKind(name, width, width === 16 || !isOf16Bytes(format) ? { format } : options);
      for (const { code } of examples)
        await runWithTables(code, { ...library, defineKind: withFormat });
    }
  });
});

describe('the upgrade guide', () => {
  const [repairPostgres, repairMySql] = fencesIn(read('docs/upgrading.md'))
    .filter(({ language }) => language === 'sql')
    .map(({ code }) => code);
  /** What a driver saw in release 0.1.0, whose values had no `toPostgres` or `toSqlString`. */
  const old = { toJSON: () => '00c0ffee', toString: () => '00 C0 FF EE' };
  const REPAIRED = [...TEXTS, '00c0ffee'].sort();

  test('repairs old rows in PostgreSQL, and no others', async () => {
    for (const value of [old, ...ids]) await client.query('INSERT INTO items VALUES ($1)', [value]);
    await client.query(repairPostgres);
    const { rows } = await client.query('SELECT id FROM items ORDER BY id');
    assert.deepEqual(
      rows.map((row) => hex(row.id)),
      REPAIRED,
    );
  });

  test('repairs old rows in MySQL, and no others', async () => {
    for (const value of [old, ...ids]) await mysql.query('INSERT INTO items VALUES (?)', [value]);
    await mysql.query(repairMySql);
    const [rows] = await mysql.query('SELECT id FROM items ORDER BY id');
    assert.deepEqual(
      rows.map((row) => hex(row.id)),
      REPAIRED,
    );
  });

  test('keeps the old text in a text or jsonb column', async () => {
    const sent = async (value) =>
      (await client.query('SELECT $1::text AS a, $2::jsonb AS b', [value, value])).rows;
    assert.deepEqual(await sent(JSON.stringify(id)), await sent(old));
    assert.equal(mysql2.format('?', [id.toString()]), mysql2.format('?', [old]));
  });
});
