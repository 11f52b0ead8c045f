// Values through real drivers into real stores, and every line of docs/storing.md.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, beforeEach, describe, test } from 'node:test';
import { Binary, EJSON, deserialize, serialize } from 'bson';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Redis } from 'ioredis';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import { MemoryLevel } from 'memory-level';
import mysql2 from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { examplesIn, runExample } from '../tests/support/doc-examples.ts';
import { startMariaDb, startPostgres, startRedis } from './servers.mjs';
import { ROOT } from './support.mjs';

const require = createRequire(import.meta.url);
const library = require('../dist/cjs/index.js');
const { FixedBytes } = library;
const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** With a quote, a backslash, a space, no bytes, and keys that begin others. */
const TEXTS = ['ff', '00c0ffee', '', '275c2220', '00', '0000', '80', '00c0'];
const ORDERED = TEXTS.toSorted();
const ids = TEXTS.map(FixedBytes.fromHex);
const [other, id] = ids;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const toBuffer = (value) => Buffer.from(value.toBytes());

const stops = [];
let address, client, sql, mysql, redis;

before(async () => {
  const started = async (start) => {
    const { stop, ...where } = await start();
    stops.unshift(stop);
    return where;
  };
  address = { ...(await started(startPostgres)), user: 'postgres', database: 'postgres' };
  client = new pg.Client(address);
  await client.connect();
  stops.unshift(() => client.end());
  sql = postgres({ ...address, max: 1 });
  stops.unshift(() => sql.end());
  mysql = await mysql2.createConnection({
    ...(await started(startMariaDb)),
    user: 'root',
    database: 'test',
  });
  stops.unshift(() => mysql.end());
  redis = new Redis(await started(startRedis));
  stops.unshift(() => redis.quit());
  await client.query('CREATE TABLE items (id bytea, uuid uuid)');
  await mysql.query('CREATE TABLE items (id VARBINARY(64))');
});

after(async () => {
  for (const stop of stops) await stop();
});

beforeEach(async () => {
  await client.query('DELETE FROM items');
  await mysql.query('DELETE FROM items');
  await redis.flushall();
});

/** `select(operator, operand)` gives the matching rows, ordered by the store. */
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

  test('with bson, as the bytes themselves are', () => {
    const document = (list) => ({ _id: list[1], filter: { $in: list, $ne: list[0] } });
    const buffers = TEXTS.map((text) => Buffer.from(text, 'hex'));
    assert.deepEqual(serialize(document(ids)), serialize(document(buffers)));
    assert.deepEqual(
      deserialize(serialize({ ids })).ids.map((stored) => hex(stored.value())),
      TEXTS,
    );
  });
});

describe('docs/storing.md', () => {
  const examples = examplesIn('docs/storing.md', read('docs/storing.md'));
  assert.ok(examples.length > 10);
  for (const { line, code } of examples) {
    test(`shows the true result at line ${line}`, () => {
      const uuid = FixedBytes.from('6f1d2c3b4a594e689d770c1b2a394857');
      const clients = { client, sql, db: drizzle(client), mysql, redis };
      return runExample(code, { ...library, ...clients, id, uuid, require }, assert.deepEqual);
    });
  }

  test('is right about each trap', async () => {
    assert.equal(String((await sql`SELECT ${id}::bytea AS id`)[0].id), '00 C0 FF EE');
    await mysql.execute('INSERT INTO items VALUES (?)', [id]);
    assert.equal(String((await mysql.query('SELECT id FROM items'))[0][0].id), '"00c0ffee"');
    await redis.mset('raw', id, 'array', id.toBytes());
    assert.deepEqual(await redis.mget('raw', 'array'), ['00 C0 FF EE', '0,192,255,238']);
    const level = new MemoryLevel({ keyEncoding: 'hex' });
    await level.put(`${id}`, '');
    assert.deepEqual(await level.keys().all(), ['00']);
    assert.equal(renderToStaticMarkup(createElement('p', null, id)), '<p>0192255238</p>');
    assert.equal(EJSON.stringify(id), '{"contents":"00c0ffee"}');
    assert.equal(
      EJSON.parse(EJSON.stringify(new Binary(id.toBytes()))).toString('hex'),
      '00c0ffee',
    );
  });
});

describe('the changelog', () => {
  const [mendPostgres, mendMySql] = Array.from(
    read('CHANGELOG.md').matchAll(/```sql\n([^]*?)```/g),
    ([, text]) => text,
  );
  /** A value as 0.1.0 showed itself to a driver: with no hook. */
  const old = { toJSON: () => '00c0ffee', toString: () => '00 C0 FF EE' };
  const MENDED = [...TEXTS, '00c0ffee'].sort();

  test('mends old rows in PostgreSQL, and no others', async () => {
    for (const value of [old, ...ids]) await client.query('INSERT INTO items VALUES ($1)', [value]);
    await client.query(mendPostgres);
    const { rows } = await client.query('SELECT id FROM items ORDER BY id');
    assert.deepEqual(
      rows.map((row) => hex(row.id)),
      MENDED,
    );
  });

  test('mends old rows in MySQL, and no others', async () => {
    for (const value of [old, ...ids]) await mysql.query('INSERT INTO items VALUES (?)', [value]);
    await mysql.query(mendMySql);
    const [rows] = await mysql.query('SELECT id FROM items ORDER BY id');
    assert.deepEqual(
      rows.map((row) => hex(row.id)),
      MENDED,
    );
  });

  test('keeps the old text in a text or jsonb column', async () => {
    const sent = async (value) =>
      (await client.query('SELECT $1::text AS a, $2::jsonb AS b', [value, value])).rows;
    assert.deepEqual(await sent(JSON.stringify(id)), await sent(old));
    assert.equal(mysql2.format('?', [id.toString()]), mysql2.format('?', [old]));
  });
});
