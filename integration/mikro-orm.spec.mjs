// Checks what docs/databases.md says about MikroORM, with the `Type` from that page's example.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as mikro7 from '@mikro-orm/postgresql';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import * as library from '../dist/node.mjs';
import { allExamples, runExample } from '../tests/support/doc-examples.ts';
import { startPostgres } from './servers.mjs';

// PGlite takes several seconds to start.
vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 });

const mikro6 = createRequire(new URL('mikro-orm-6/', import.meta.url))('@mikro-orm/postgresql');

/** These are valid base64url ids. As SQL, `id--` is the name of a column followed by a comment. */
const [TARGET, OTHER, NEW] = ['id--', 'AAAA', 'new-'].map((text) => text.padEnd(22, 'A'));
const bytesOf = (text) => Buffer.from(text, 'base64url');

let server, databaseUrl, client;

beforeAll(async () => {
  server = await startPostgres();
  databaseUrl = `postgres://postgres@${server.host}:${server.port}/postgres`;
  client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query('CREATE TABLE items (id bytea PRIMARY KEY, alias bytea, parent_id bytea)');
});
afterAll(async () => {
  await client.end();
  await server.stop();
});

beforeEach(async () => {
  await client.query('DELETE FROM items');
  const insert = 'INSERT INTO items (id, parent_id) VALUES ($1, NULL), ($2, $1)';
  await client.query(insert, [TARGET, OTHER].map(bytesOf));
});

/** Reads a column without MikroORM, in the order of the rows' ids. */
async function stored(column) {
  const { rows } = await client.query(`SELECT ${column} FROM items ORDER BY id`);
  return rows.map((row) => row[column]?.toString('base64url'));
}

/** Runs the page's example with one version of MikroORM, and returns its kind and its `Type`. */
async function runDocumentedExample(mikro) {
  const { code } = allExamples().find((example) => example.code.includes('class ItemIdType'));
  const result = {};
  const require = (name) => (name === 'fixed-bytes' ? library : mikro);
  const program = `${code}\nObject.assign(result, { ItemId, ItemIdType });`;
  await runExample(program, { databaseUrl, require, result }, assert.deepEqual);
  return result;
}

async function connect({ EntitySchema, MikroORM }, type) {
  const Item = new EntitySchema({
    name: 'items',
    properties: {
      id: { type, primary: true },
      alias: { type, nullable: true },
      parent: { kind: 'm:1', entity: () => Item, nullable: true },
    },
  });
  return { Item, orm: await MikroORM.init({ clientUrl: databaseUrl, entities: [Item] }) };
}

describe('MikroORM 7 without the Type', () => {
  const id = library.defineKind('Id', 3, { format: 'base64url' }).from('id--');
  let Item, orm;
  beforeAll(async () => ({ Item, orm } = await connect(mikro7, 'blob')));
  afterAll(() => orm.close());

  it('returns every row from find and from the query builder', async () => {
    expect(await orm.em.fork().find(Item, { id })).toHaveLength(2);
    const query = orm.em.fork().createQueryBuilder(Item).where({ id });
    expect(await query.getResultList()).toHaveLength(2);
  });

  it('deletes every row in nativeDelete', async () => {
    await orm.em.fork().nativeDelete(Item, { id });
    expect(await stored('id')).toEqual([]);
  });

  it('changes every row in flush', async () => {
    const em = orm.em.fork();
    (await em.findOneOrFail(Item, { id: bytesOf(TARGET) })).alias = id;
    await em.flush();
    expect(await stored('alias')).toEqual([OTHER, TARGET]);
  });
});

describe.each([
  [6, mikro6],
  [7, mikro7],
])('MikroORM %i with the documented Type', (version, mikro) => {
  let ItemId, Item, orm, em, id;
  beforeAll(async () => {
    const example = await runDocumentedExample(mikro);
    ({ ItemId } = example);
    ({ Item, orm } = await connect(mikro, example.ItemIdType));
    id = ItemId.from(TARGET);
  });
  beforeEach(() => {
    em = orm.em.fork();
  });
  afterAll(() => orm.close());

  const idsOf = (items) => items.map((item) => item.id);

  it.each([
    ['a property', () => ({ id })],
    ['a primary key', () => [id]],
    ['$in', () => ({ id: { $in: [id, ItemId.from(NEW)] } })],
    ['$gt', () => ({ id: { $gt: ItemId.from(OTHER) } })],
    ['$or', () => ({ $or: [{ id }, { alias: id }] })],
  ])('matches one row by %s, in find and in the query builder', async (_name, filter) => {
    expect(idsOf(await em.find(Item, filter()))).toStrictEqual([id]);
    const query = em.fork().createQueryBuilder(Item).where(filter());
    expect(idsOf(await query.getResultList())).toStrictEqual([id]);
  });

  it.each([
    ['text', () => ItemId, [TARGET, OTHER]],
    [
      'numeric(20)',
      () => library.defineKind('Id', 8, { format: 'I' }),
      [`${2n ** 64n - 1n}`, `${2n ** 64n - 2n}`],
    ],
  ])('can convert to toJSON() instead, for a %s column', async (column, kind, texts) => {
    const name = `ids_as_${column.replace(/\W/g, '')}`;
    await client.query(`CREATE TABLE IF NOT EXISTS ${name} (id ${column}); DELETE FROM ${name}`);
    await client.query(`INSERT INTO ${name} VALUES ($1), ($2)`, texts);
    const Kind = kind();
    const type = Object.assign(new mikro.Type(), {
      convertToDatabaseValue: (value) => value && Kind.from(value).toJSON(),
      convertToJSValue: (value) => value && Kind.from(value),
      getColumnType: () => column,
    });
    const Text = new mikro.EntitySchema({
      name,
      properties: { id: { type, primary: true } },
    });
    orm.discoverEntity(Text);
    const [first, second] = texts.map(Kind.from);
    expect(await em.execute(`SELECT id FROM ${name} WHERE id = ?`, [first.toJSON()])).toHaveLength(
      1,
    );
    expect(await em.nativeDelete(Text, { id: first })).toBe(1);
    expect(idsOf(await em.find(Text, {}))).toStrictEqual([second]);
  });

  it('filters by a relation, and populates it', async () => {
    const items = await em.find(Item, { parent: id }, { populate: ['parent'] });
    expect(items.map((item) => [item.id, item.alias, item.parent.id])).toStrictEqual([
      [ItemId.from(OTHER), null, id],
    ]);
  });

  it.each([
    ['nativeDelete', () => em.nativeDelete(Item, { id })],
    ['the query builder', () => em.createQueryBuilder(Item).delete().where({ id }).execute()],
    ['flush', () => em.remove(em.getReference(Item, id)).flush()],
  ])('deletes one row in %s', async (_name, remove) => {
    await remove();
    expect(await stored('id')).toEqual([OTHER]);
  });

  it('inserts a row, and sets and clears a property, in flush', async () => {
    await em.persist(em.create(Item, { id: ItemId.from(NEW) })).flush();
    expect(await stored('id')).toEqual([OTHER, TARGET, NEW]);
    const item = await em.findOneOrFail(Item, id);
    item.alias = id;
    await em.flush();
    expect(await stored('alias')).toEqual([undefined, TARGET, undefined]);
    item.alias = null;
    await em.flush();
    expect(await stored('alias')).toEqual([undefined, undefined, undefined]);
  });

  it('returns the same entity for an equal id, and does not see an equal id as a change', async () => {
    await em.nativeUpdate(Item, { id }, { alias: id });
    const item = await em.findOneOrFail(Item, id);
    expect(await em.findOneOrFail(Item, ItemId.from(TARGET))).toBe(item);
    item.alias = ItemId.from(TARGET);
    em.getUnitOfWork().computeChangeSets();
    expect(em.getUnitOfWork().getChangeSets()).toEqual([]);
  });

  it.each([
    ['execute', (value) => em.execute('SELECT id FROM items WHERE id = ?', [value])],
    ['raw', (value) => em.find(Item, { id: mikro.raw('?', [value]) })],
    ['where', (value) => em.createQueryBuilder(Item).where('id = ?', [value]).execute()],
  ])('converts no parameter of %s, which needs a Buffer', async (name, select) => {
    expect(await select(Buffer.from(id.toBytes()))).toHaveLength(1);
    // Version 6 sends bits. In version 7, the comment also hides the parenthesis that `where` adds.
    if (version === 6) await expect(select(id)).rejects.toThrow(/bytea = bit/);
    else if (name === 'where') await expect(select(id)).rejects.toThrow(/syntax error/);
    else expect(await select(id)).toHaveLength(2);
  });
});
