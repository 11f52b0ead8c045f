// Checks what docs/databases.md says about MikroORM, with the setup from that page's example.

import assert from 'node:assert/strict';
import * as mikro7 from '@mikro-orm/postgresql';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import * as library from '../dist/node.mjs';
import { allExamples, runExample } from '../tests/support/doc-examples.ts';
import * as mikro6 from './mikro-orm-6/index.mjs';
import { startPostgres } from './servers.mjs';

// PostgreSQL takes several seconds to start.
vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 });

const VERSIONS = [
  [6, mikro6],
  [7, mikro7],
];
const IGNORE = { onConflictAction: 'ignore' };

/** These are valid base64url ids. As SQL, `id--` is the name of a column followed by a comment. */
const BASE64URL = ['AAAA', 'id--', 'new-'].map((text) => text.padEnd(22, 'A'));
const BYTES = BASE64URL.map((text) => Buffer.from(text, 'base64url'));
const UUIDS = ['0', '8', '9'].map((digit) => `${digit}f1d2c3b-4a59-4e68-9d77-0c1b2a394857`);
const DECIMALS = [3n, 2n, 1n].map((n) => `${2n ** 128n - n}`);

/** For each column type: the kind's format, and three ids in order, as the column holds them. */
const COLUMNS = {
  bytea: ['base64url', BYTES],
  text: ['base64url', BASE64URL],
  uuid: ['uuid', UUIDS],
  numeric: ['I', DECIMALS],
};

let server, databaseUrl, client;

beforeAll(async () => {
  server = await startPostgres();
  databaseUrl = `postgres://postgres@${server.host}:${server.port}/postgres`;
  client = new pg.Client(databaseUrl);
  await client.connect();
});
afterAll(async () => {
  await client.end();
  await server.stop();
});

/** Creates the example's table, and a table in which `id` is the parent of `child`. */
async function createTables(column) {
  await client.query(`
    DROP TABLE IF EXISTS items, nodes, links, pairs;
    CREATE TABLE items (id ${column} PRIMARY KEY);
    CREATE TABLE nodes (id ${column} PRIMARY KEY, alias ${column}, parent_id ${column}, name text, data jsonb);
    CREATE TABLE pairs (a ${column}, b ${column}, name text, PRIMARY KEY (a, b));
    CREATE TABLE links (nodes_1_id ${column}, nodes_2_id ${column})`);
  const insert = "INSERT INTO nodes VALUES ($1, NULL, $2, 'child'), ($2, NULL, NULL, 'parent')";
  await client.query(insert, COLUMNS[column][1].slice(0, 2));
}

/** Reads a column without MikroORM, in the order of the rows' ids. */
async function stored(column) {
  const { rows } = await client.query(`SELECT ${column} FROM nodes ORDER BY id`);
  return rows.map((row) => row[column]);
}

function defineNode({ EntitySchema }, idOptions) {
  const entity = () => Node;
  const Node = new EntitySchema({
    name: 'nodes',
    properties: {
      id: { ...idOptions, primary: true },
      alias: { ...idOptions, nullable: true },
      name: { type: 'text', nullable: true },
      data: { type: 'json', nullable: true },
      parent: { kind: 'm:1', entity, nullable: true },
      children: { kind: '1:m', entity, mappedBy: 'parent' },
      links: { kind: 'm:n', entity, owner: true, pivotTable: 'links' },
    },
    filters: { byId: { cond: ({ id }) => ({ id }) } },
  });
  return Node;
}

function definePair({ EntitySchema }, idOptions) {
  const key = () => ({ ...idOptions, primary: true });
  const properties = { a: key(), b: key(), name: { type: 'text' } };
  return new EntitySchema({ name: 'pairs', properties });
}

// Each edit is the text to find in the example, and its replacement.
const TO_STORED = 'Buffer.from(id.toBytes())';
const FOR_TESTS = [
  ['entities: [Item]', 'entities: [Item, ...entitiesLike(Item)]'],
  ['await orm.close();', 'Object.assign(result, { orm, ItemId, toStored });'],
];
const NO_ESCAPE = ['await orm.close();', 'delete platform.escape; await orm.close();'];
const NO_RUNTIME_TYPE = ["runtimeType: 'FixedBytes',", ''];
const NO_FORMAT = [", { format: 'base64url' }", ''];

/** The edits that the page asks a reader to make for a column that holds the kind's text. */
const editsFor = (column) =>
  column === 'bytea'
    ? []
    : [
        [TO_STORED, 'id.toJSON()'],
        ["'bytea'", `'${column}'`],
        ["'base64url'", `'${COLUMNS[column][0]}'`],
      ];

/** Runs the page's example without closing its ORM, and adds entities with the same `Type`. */
async function runDocumentedSetup(mikro, column, edits = editsFor(column)) {
  let { code } = allExamples().find((example) => example.code.includes('class ItemIdType'));
  for (const [text, replacement] of [...edits, ...FOR_TESTS]) {
    expect(code).toContain(text);
    code = code.replace(text, replacement);
  }
  await createTables(column);
  const result = {};
  const require = (name) => (name === 'fixed-bytes' ? library : mikro);
  function entitiesLike(Item) {
    const { type, runtimeType } = Item.meta.properties.id;
    result.Node = defineNode(mikro, { type, runtimeType });
    result.Pair = definePair(mikro, { type, runtimeType });
    return [result.Node, result.Pair];
  }
  await runExample(code, { databaseUrl, require, result, entitiesLike }, assert.deepEqual);

  const [childId, id, newId] = COLUMNS[column][1].map((value) => result.ItemId.from(value));
  return { ...result, em: result.orm.em.fork(), childId, id, newId };
}

/** Returns a setup for one test. */
async function setUpWith(mikro, column, ...edits) {
  const setup = await runDocumentedSetup(mikro, column, edits);
  onTestFinished(() => setup.orm.close());
  return setup;
}

const namesOf = (rows) => [rows].flat().map((row) => row.name);

/** Calls that do not convert their parameter with the `Type`. Each selects the row of `id`. */
const SKIPPING_THE_TYPE = {
  having: ({ em, Node, id }) => em.qb(Node).select('*').groupBy('id').having({ id }).execute(),
  'upsert that ignores a conflict': ({ em, Node, id }) => em.upsert(Node, { id }, IGNORE),
  execute: ({ em, id }) => em.execute('SELECT name FROM nodes WHERE id = ?', [id]),
  'execute in a transaction': ({ em, id }) =>
    em.transactional((inner) => inner.execute('SELECT name FROM nodes WHERE id = ?', [id])),
  raw: ({ em, Node, id }, { raw }) => em.find(Node, { id: raw('?', [id]) }),
  'raw with a named parameter': ({ em, Node, id }, { raw }) =>
    em.find(Node, { id: raw(':id', { id }) }),
  'the sql tag': ({ em, Node, id }, { sql }) => em.find(Node, { id: sql`${id}` }),
  '$eq on a raw key': ({ em, Node, id }, { raw }) =>
    em.find(Node, { [raw('coalesce(id)')]: { $eq: id } }),
};

const mergeAlias = ({ em, Node, id, childId }) =>
  em.qb(Node).insert({ id: childId }).onConflict('id').merge({ alias: id }).execute();

async function populateChild({ em, Node, id }, childId) {
  const populateWhere = { children: { id: childId } };
  const options = { populate: ['children'], strategy: 'joined', populateWhere };
  return (await em.findOneOrFail(Node, id, options)).children.getItems();
}

/** Returns the names on the first two pages, of one row each. */
async function twoPages({ em, Node }, version, direction) {
  const page = (after) => {
    const options = { first: 1, after, orderBy: { id: direction } };
    return version === 6 ? em.findByCursor(Node, {}, options) : em.findByCursor(Node, options);
  };
  const first = await page();
  return [first, await page(first.endCursor)].map(({ items }) => namesOf(items));
}

describe.each(VERSIONS)('MikroORM %i with the documented setup', (version, mikro) => {
  describe.each(Object.keys(COLUMNS))('on a %s column', (column) => {
    const [CHILD, PARENT, NEW] = COLUMNS[column][1];
    let setup, em, Node, childId, id, newId;
    beforeAll(async () => {
      setup = await runDocumentedSetup(mikro, column);
      ({ Node, childId, id, newId } = setup);
    });
    beforeEach(async () => {
      await createTables(column);
      em = setup.em = setup.orm.em.fork();
    });
    afterAll(() => setup.orm.close());

    it.each([
      ['a property', () => ({ id })],
      ['a primary key', () => [id]],
      ['$in', () => ({ id: { $in: [id, newId] } })],
      ['$gt', () => ({ id: { $gt: childId } })],
      ['$not', () => ({ $not: { id: childId } })],
      ['$or', () => ({ $or: [{ id }, { alias: id }] })],
      ['a collection', () => ({ children: { id: childId } })],
    ])('matches one row by %s, in find and in the query builder', async (_name, filter) => {
      expect((await em.find(Node, filter())).map((node) => node.id)).toStrictEqual([id]);
      expect(namesOf(await em.fork().qb(Node).where(filter()).getResultList())).toEqual(['parent']);
    });

    it.each([
      ...Object.entries(SKIPPING_THE_TYPE),
      ['a raw where', () => em.qb(Node).where('id = ?', [id]).execute()],
      ['a raw list', () => em.execute('SELECT name FROM nodes WHERE id IN (?)', [[id, newId]])],
      ['a named filter', () => em.find(Node, {}, { filters: { byId: { id } } })],
      ['$some', () => em.find(Node, { children: { $some: { id: childId } } })],
      [
        'a join',
        () => em.qb(Node).select('*').join('children', 'c', { 'c.id': childId }).execute(),
      ],
    ])('selects one row in %s', async (_name, select) => {
      expect(namesOf(await select(setup, mikro))).toEqual(['parent']);
    });

    it('filters a joined collection with populateWhere', async () => {
      expect(namesOf(await populateChild(setup, childId))).toEqual(['child']);
      expect(await populateChild({ ...setup, em: em.fork() }, id)).toEqual([]);
    });

    it('filters by a relation, and populates it', async () => {
      const nodes = await em.find(Node, { parent: id }, { populate: ['parent'] });
      expect(nodes.map((node) => [node.id, node.alias, node.parent.id])).toStrictEqual([
        [childId, null, id],
      ]);
    });

    it.each([
      ['nativeDelete', () => em.nativeDelete(Node, { id })],
      ['the query builder', () => em.qb(Node).delete().where({ id }).execute()],
      ['flush', () => em.remove(em.getReference(Node, id)).flush()],
    ])('deletes one row in %s', async (_name, remove) => {
      await remove();
      expect(await stored('id')).toEqual([CHILD]);
    });

    it.each([
      ['onConflict().merge', () => mergeAlias(setup)],
      ['nativeUpdate', () => em.nativeUpdate(Node, { id: childId }, { alias: id })],
      ['upsert', () => em.upsert(Node, { id: childId, alias: id })],
      ['upsertMany', () => em.upsertMany(Node, [{ id: childId, alias: id }])],
      ['assign', async () => em.assign(await em.findOneOrFail(Node, childId), { alias: id })],
    ])('changes one row in %s', async (_name, change) => {
      await change();
      await em.flush();
      expect(await stored('alias')).toEqual([PARENT, null]);
    });

    it.each([
      ['flush', () => em.persist(em.create(Node, { id: newId })).flush()],
      ['insertMany', () => em.insertMany(Node, [{ id: newId }])],
      ['upsert that would ignore a conflict', () => em.upsert(Node, { id: newId }, IGNORE)],
    ])('inserts a row in %s', async (_name, insert) => {
      await insert();
      expect(await stored('id')).toEqual([CHILD, PARENT, NEW]);
    });

    it('sets and clears a property of several rows in flush', async () => {
      const [child, parent] = await em.find(Node, {}, { orderBy: { id: 'asc' } });
      [child.alias, parent.alias] = [id, newId];
      await em.flush();
      expect(await stored('alias')).toEqual([PARENT, NEW]);
      child.alias = null;
      await em.flush();
      expect(await stored('alias')).toEqual([null, NEW]);
    });

    it('finds, changes and deletes one row by a composite key', async () => {
      const { Pair } = setup;
      await em.insertMany(Pair, [
        { a: id, b: childId, name: 'first' },
        { a: id, b: id, name: 'second' },
      ]);
      const pair = await em.findOneOrFail(Pair, { a: id, b: id });
      pair.name = 'changed';
      await em.flush();
      expect(namesOf(await em.fork().find(Pair, [[id, id]]))).toEqual(['changed']);
      await em.remove(pair).flush();
      expect((await client.query('SELECT * FROM pairs')).rows).toEqual([
        { a: PARENT, b: CHILD, name: 'first' },
      ]);
    });

    it('links two rows through a pivot table', async () => {
      const child = await em.findOneOrFail(Node, childId, { populate: ['links'] });
      child.links.add(em.getReference(Node, id));
      await em.flush();
      const { rows } = await client.query('SELECT * FROM links');
      expect(rows).toEqual([{ nodes_1_id: CHILD, nodes_2_id: PARENT }]);
    });

    it('returns the same entity for an equal id, and does not see an equal id as a change', async () => {
      await em.nativeUpdate(Node, { id }, { alias: id });
      const node = await em.findOneOrFail(Node, id);
      expect(await em.findOneOrFail(Node, setup.ItemId.from(PARENT))).toBe(node);
      node.alias = setup.ItemId.from(PARENT);
      em.getUnitOfWork().computeChangeSets();
      expect(em.getUnitOfWork().getChangeSets()).toEqual([]);
    });

    it('throws after writing, or returns unconverted ids, if upsertMany ignores conflicts', async () => {
      const rows = [{ id }, { id: newId }];
      await expect(em.upsertMany(Node, rows, IGNORE)).rejects.toThrow(
        /Cannot find matching entity/,
      );
      expect(await stored('id')).toEqual([CHILD, PARENT, NEW]);

      const fork = em.fork();
      const entities = rows.map((row) => fork.create(Node, row, { persist: false }));
      const returned = await fork.upsertMany(Node, entities, IGNORE);
      expect(returned.map((node) => node.id)).toEqual([PARENT, NEW]);
    });

    it('matches a raw key by the stored form, and a JSON path by the text', async () => {
      await em.nativeUpdate(Node, { id }, { data: { owner: id } });
      const byRawKey = { [mikro.raw('coalesce(id)')]: setup.toStored(id) };
      expect(namesOf(await em.find(Node, byRawKey))).toEqual(['parent']);
      expect(namesOf(await em.find(Node, { data: { owner: id.toJSON() } }))).toEqual(['parent']);
    });

    it("compares a raw key or a JSON path with the id's first byte", () => {
      for (const filter of [{ [mikro.raw('coalesce(id)')]: id }, { data: { owner: id } }]) {
        const query = em.qb(Node).where(filter).getFormattedQuery();
        expect(query.split(' = ').at(-1)).toBe(`${id.toBytes()[0]}`);
      }
    });

    it('pages with findByCursor, except on a binary column in version 6', async () => {
      // These ids start with bytes above 0x7f, so in a binary column their text sorts below both.
      await client.query('UPDATE nodes SET id = $1 WHERE id = $2', [NEW, PARENT]);
      await client.query("UPDATE nodes SET id = $1 WHERE name = 'child'", [PARENT]);
      const pages = [await twoPages(setup, version, 'asc'), await twoPages(setup, version, 'desc')];
      const isBroken = version === 6 && column === 'bytea';
      expect(pages).toEqual([
        [['child'], isBroken ? ['child'] : ['parent']],
        [['parent'], isBroken ? [] : ['child']],
      ]);
    });
  });

  it('converts each kind for its own column type, if toStored chooses by kind', async () => {
    const byKind = `(ItemId.is(id) ? ${TO_STORED} : id.toJSON())`;
    const { em, id } = await setUpWith(mikro, 'bytea', [TO_STORED, byKind]);
    const userId = library.defineKind('UserId', 16, { format: 'uuid' }).from(UUIDS[0]);
    expect(await em.execute('SELECT ?::bytea AS id, ?::uuid AS owner', [id, userId])).toEqual([
      { id: BYTES[1], owner: UUIDS[0] },
    ]);
  });
});

describe.each(VERSIONS)('MikroORM %i with part of the setup', (version, mikro) => {
  it.each(Object.entries(SKIPPING_THE_TYPE))(
    'fails in %s without escape',
    async (_name, select) => {
      const selected = select(await setUpWith(mikro, 'bytea', NO_ESCAPE), mikro);
      if (version === 6) await expect(selected).rejects.toThrow(/bytea = bit/);
      else expect(namesOf(await selected)).toContain('child');
    },
  );

  it('fails in onConflict().merge without escape', async () => {
    await expect(mergeAlias(await setUpWith(mikro, 'bytea', NO_ESCAPE))).rejects.toThrow(
      version === 6 ? /is of type bit/ : /column reference "id" is ambiguous/,
    );
  });

  it('throws in assign without runtimeType', async () => {
    const { em, Node, id } = await setUpWith(mikro, 'bytea', NO_RUNTIME_TYPE);
    const node = await em.findOneOrFail(Node, id);
    expect(() => em.assign(node, { alias: id })).toThrow(/Trying to set nodes.alias of type/);
  });

  it('throws in upsert and populateWhere if the kind has no format', async () => {
    const setup = await setUpWith(mikro, 'bytea', NO_FORMAT);
    const { em, Node, id, childId } = setup;
    await expect(em.upsert(Node, { id })).rejects.toThrow(/this must be a FixedBytes/);
    await expect(populateChild(setup, childId)).rejects.toThrow(/this must be a FixedBytes/);
  });

  it('silently writes bytes to a text column if toStored is left unchanged', async () => {
    const { em, id } = await setUpWith(mikro, 'bytea');
    await em.execute('UPDATE nodes SET name = ? WHERE id = ?', [id, id]);
    expect(await stored('name')).toEqual(['child', `\\x${BYTES[1].toString('hex')}`]);
  });
});

it("MikroORM 7 runs an id's text as SQL in a joined populateWhere without escape", async () => {
  const setup = await setUpWith(mikro7, 'bytea', NO_ESCAPE);
  await expect(populateChild(setup, setup.childId)).rejects.toThrow(/column "a+" does not exist/);
});

describe('without the setup', () => {
  const id = library.defineKind('Id', 3, { format: 'base64url' }).from('id--');

  async function connect(mikro) {
    await createTables('bytea');
    const Node = defineNode(mikro, { type: 'blob' });
    const orm = await mikro.MikroORM.init({ clientUrl: databaseUrl, entities: [Node] });
    onTestFinished(() => orm.close());
    return { Node, em: orm.em.fork() };
  }

  it('MikroORM 7 returns every row from find and from the query builder', async () => {
    const { em, Node } = await connect(mikro7);
    expect(await em.find(Node, { id })).toHaveLength(2);
    expect(await em.qb(Node).where({ id }).getResultList()).toHaveLength(2);
  });

  it('MikroORM 7 deletes every row in nativeDelete', async () => {
    const { em, Node } = await connect(mikro7);
    await em.nativeDelete(Node, { id });
    expect(await stored('id')).toEqual([]);
  });

  it('MikroORM 7 changes every row in flush', async () => {
    const { em, Node } = await connect(mikro7);
    (await em.findOneOrFail(Node, { id: BYTES[1] })).alias = id;
    await em.flush();
    expect(await stored('alias')).toEqual(BYTES.slice(0, 2));
  });

  it('MikroORM 6 writes bits to a text column', async () => {
    const { em } = await connect(mikro6);
    await em.execute('UPDATE nodes SET name = ?', [id]);
    expect(await stored('name')).toEqual(Array(2).fill((0x89dfbe).toString(2)));
  });
});
