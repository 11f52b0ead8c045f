// Checks each row of the table of drivers in docs/databases.md against the real library. It needs Node 24.

import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { test } from 'node:test';
import { marshall, unmarshall } from '@aws-sdk/util-dynamodb';
import { createClient } from '@libsql/client';
import { PrismaPg } from '@prisma/adapter-pg';
import BetterSqlite from 'better-sqlite3';
import { Binary, EJSON, deserialize, serialize } from 'bson';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import { MemoryLevel } from 'memory-level';
import mongoose from 'mongoose';
import pg from 'pg';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import { FixedBytes, defineKind } from '../dist/node.mjs';
import { address, client, empty, mysql, redis, sql, stopping, url } from './stores.mjs';
import { readTable, run, tool } from './support.mjs';

function generatePrisma() {
  // Prisma resolves @prisma/client from the folder that holds the schema.
  const folder = tool('.cache/prisma');
  mkdirSync(folder, { recursive: true });
  const schema = `generator client {\n provider = "prisma-client-js"\n output = "client"\n}
    datasource db {\n provider = "postgresql"\n}
    model items {\n id Bytes @id\n}`;
  writeFileSync(join(folder, 'schema.prisma'), schema);
  run(process.execPath, [tool('.bin/prisma'), 'generate', '--schema', 'schema.prisma'], folder);
  return createRequire(import.meta.url)(join(folder, 'client')).PrismaClient;
}

const prisma = new (generatePrisma())({ adapter: new PrismaPg({ ...address, max: 1 }) });
const sequelize = new Sequelize(url, { logging: false, pool: { max: 1 } });
const blobs = sequelize.define(
  'items',
  { id: { type: DataTypes.BLOB, primaryKey: true } },
  { timestamps: false },
);
const Item = new EntitySchema({ name: 'items', columns: { id: { type: 'bytea', primary: true } } });
const typeorm = await new DataSource({ type: 'postgres', url, entities: [Item] }).initialize();
const knexDb = knex({ client: 'pg', connection: address, pool: { min: 0, max: 1 } });
const kysely = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool(address) }) });
const Document = mongoose.model('Document', new mongoose.Schema({ bytes: Buffer, text: String }));
for (const db of [typeorm, knexDb, kysely]) stopping(() => db.destroy());
stopping(() => sequelize.close());
stopping(() => prisma.$disconnect());

// A store is a function that saves a parameter, and returns the bytes or the text that was stored.

const inPostgres =
  (insert, column = 'id') =>
  async (value) => {
    await insert(value, column);
    return (await client.query('SELECT * FROM items')).rows[0][column];
  };
const inMariaDb = (method) => async (value) => {
  await mysql[method]('INSERT INTO items VALUES (?)', [value]);
  return (await mysql.query('SELECT id FROM items'))[0][0].id;
};
const inMongoose = (path) => async (value) => {
  const document = new Document({ [path]: value });
  await document.validate();
  return document[path];
};
const withPg = (value, column) =>
  client.query(`INSERT INTO items (${column}) VALUES ($1)`, [value]);
const inDynamoDb = (options) => (id) => unmarshall(marshall({ id }, options)).id;

/** Returns what the client would send. The client gets a fake `fetch`, so nothing is sent. */
async function sentToLibSql(value) {
  let body;
  const fetch = async (request) => {
    body = await request.json();
    throw new Error('not sent');
  };
  await assert.rejects(
    createClient({ url: 'http://127.0.0.1', fetch }).execute('SELECT ?', [value]),
    /not sent/,
  );
  const [sent] = body.requests[0].stmt.args;
  return sent.type === 'blob' ? Buffer.from(sent.base64, 'base64') : Buffer.from(sent.value);
}

const STORES = {
  '`pg`, and Knex, Kysely and Drizzle over it': [
    inPostgres(withPg),
    inPostgres((id) => knexDb('items').insert({ id })),
    inPostgres((id) => kysely.insertInto('items').values({ id }).execute()),
    inPostgres((id) => drizzle(client).execute(drizzleSql`INSERT INTO items VALUES (${id})`)),
  ],
  '`pg`, `uuid` column': [
    async (value) =>
      Buffer.from((await inPostgres(withPg, 'uuid')(value)).replaceAll('-', ''), 'hex'),
  ],
  '`pg`, `text` column': [inPostgres(withPg, 'text')],
  'TypeORM over `pg`': [inPostgres((id) => typeorm.manager.insert(Item, { id }))],
  "postgres.js, Prisma's `$queryRaw`, remote libSQL": [
    inPostgres((id) => sql`INSERT INTO items VALUES (${id})`),
    inPostgres((id) => prisma.$queryRaw`INSERT INTO items VALUES (${id})`),
    sentToLibSql,
  ],
  Prisma: [inPostgres((id) => prisma.items.create({ data: { id } }))],
  Sequelize: [inPostgres((id) => blobs.create({ id }))],
  "mysql2's `query`": [inMariaDb('query')],
  "mysql2's `execute`": [inMariaDb('execute')],
  '`node:sqlite`, better-sqlite3, local libSQL': [
    (id) => new DatabaseSync(':memory:').prepare('SELECT ? AS id').get(id).id,
    (id) => new DatabaseSync(':memory:').prepare('SELECT :id AS id').get({ id }).id,
    (id) => new BetterSqlite(':memory:').prepare('SELECT ? AS id').get(id).id,
    (id) => new BetterSqlite(':memory:').prepare('SELECT :id AS id').get({ id }).id,
    async (id) =>
      Buffer.from((await createClient({ url: ':memory:' }).execute('SELECT ?', [id])).rows[0][0]),
  ],
  "MongoDB's `bson`": [(id) => deserialize(serialize({ id })).id.value()],
  'Extended JSON': [
    (id) => ((stored) => stored.value?.() ?? stored)(EJSON.parse(EJSON.stringify({ id })).id),
  ],
  'Mongoose, `Buffer` path': [inMongoose('bytes')],
  'Mongoose, `String` path': [inMongoose('text')],
  "DynamoDB's `marshall`": [inDynamoDb(), inDynamoDb({ convertClassInstanceToMap: true })],
  ioredis: [(id) => redis.set('id', id).then(() => redis.getBuffer('id'))],
  'Level, `view` keys': [
    async (id) => {
      const level = new MemoryLevel({ keyEncoding: 'view' });
      await level.put(id, '');
      return (await level.keys().all())[0];
    },
  ],
};

/** The second id has no letters, so its hex is also a valid decimal number. */
const IDS = ['6f1d2c3b4a594e689d770c1b2a394857', '00112233445566778899001122334455'].flatMap(
  (hex) => [
    FixedBytes.from(hex),
    ...['uuid', 'hex', '0x', 'I'].map((format) =>
      defineKind('Id', 16, { format }).parse(hex, 'hex'),
    ),
  ],
);

/** Stores `pass(id)` for every id, and returns the worst outcome. */
async function verdictOn(store, pass) {
  const verdicts = new Set();
  for (const id of IDS) {
    await empty();
    const isRight = (held) =>
      typeof held === 'string'
        ? held === id.toJSON()
        : held instanceof Uint8Array && Buffer.from(held).toString('hex') === id.toHex();
    const verdict = Promise.resolve(pass(id))
      .then(store)
      .then(
        (held) => (isRight(held) ? 'Works' : 'Wrong data'),
        () => 'Throws',
      );
    verdicts.add(await verdict);
  }
  return ['Wrong data', 'Throws', 'Works'].find((worst) => verdicts.has(worst));
}

// MikroORM needs the setup in the page's example, which mikro-orm.spec.mjs checks.
const rows = readTable('docs/databases.md', 'Driver').filter(([name]) => name !== 'MikroORM');

test('the table has a row for each store', () => {
  assert.deepEqual(
    rows.map(([name]) => name),
    Object.keys(STORES),
  );
});

for (const [name, advice, raw] of rows) {
  test(`${name} takes ${advice}, and for the value itself the table says: ${raw}`, async () => {
    const pass = new Function('Binary', `return (id) => ${advice.slice(1, -1)}`)(Binary);
    const [claim] = /Wrong data|Throws|Works/.exec(raw);
    for (const store of STORES[name]) {
      assert.equal(await verdictOn(store, pass), 'Works');
      assert.equal(await verdictOn(store, (id) => id), claim);
      if (raw.includes('`toBytes()` is also wrong'))
        assert.equal(await verdictOn(store, (id) => id.toBytes()), claim);
    }
  });
}

test('the table describes the wrong data correctly', async () => {
  const id = defineKind('Id', 4, { format: 'hex' }).from('00c0ffee');
  const heldBy = async (store, value) => (await empty(), String(await store(value)));
  const held = (name, value) => heldBy(STORES[name][0], value);
  const storingText = rows.filter(([, , raw]) => /:\*\* the id's text($|\.)/.test(raw));
  assert.ok(storingText.length > 0);
  for (const [name] of storingText) {
    for (const store of STORES[name]) assert.equal(await heldBy(store, id), '00c0ffee', name);
  }
  assert.equal(await held('`pg`, `text` column', id), '\\x00c0ffee');
  assert.equal(await held('Prisma', id), Buffer.from('00c0ffee', 'base64').toString());
  assert.equal(await held('Sequelize', id.toBytes()), '0,192,255,238');
  assert.equal(await held("mysql2's `execute`", id), '"00c0ffee"');
  assert.equal(await held('Mongoose, `String` path', id), '00c0ffee');
  assert.equal(await held('Mongoose, `String` path', FixedBytes.from(id)), '00 C0 FF EE');
});
