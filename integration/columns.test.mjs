// Checks what docs/databases.md says about column types, in each database. It needs Node 24.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import BetterSqlite from 'better-sqlite3';
import { defineKind } from '../dist/node.mjs';
import { FORMATS, isOf16Bytes } from '../tests/support/kinds.ts';
import { client, mysql } from './stores.mjs';
import { readTable } from './support.mjs';

// A database is a function that runs a statement with `?` parameters, and returns its rows.

async function postgres(sql, values) {
  let count = 0;
  const numbered = sql.replaceAll('?', () => `$${++count}`);
  return (await client.query(numbered, values)).rows;
}

const BIG_NUMBERS_AS_TEXT = { supportBigNumbers: true, bigNumberStrings: true };

const mariaDb = (method) => async (sql, values) =>
  (await mysql[method]({ sql, ...BIG_NUMBERS_AS_TEXT }, values))[0];

const sqliteDb = new BetterSqlite(':memory:');
function sqlite(sql, values = []) {
  const statement = sqliteDb.prepare(sql).safeIntegers();
  return statement.reader ? statement.all(values) : statement.run(values);
}

/** Each database, with the position of its column types in a row of the table. */
const DATABASES = [
  ['PostgreSQL', postgres, 0],
  ["MariaDB, through mysql2's query", mariaDb('query'), 1],
  ["MariaDB, through mysql2's execute", mariaDb('execute'), 1],
  ['SQLite', sqlite, 2],
];

/** Stores the values in a new column, and returns a function that selects from that column. */
async function columnOf(database, type, values) {
  await database('DROP TABLE IF EXISTS ids');
  await database(`CREATE TABLE ids (id ${type})`);
  for (const value of values) await database('INSERT INTO ids VALUES (?)', [value]);
  return async (clause, ...parameters) =>
    (await database(`SELECT id FROM ids ${clause}`, parameters)).map(({ id }) => id);
}

const evaluate = (cell, names) =>
  new Function(...Object.keys(names), `return ${cell.slice(1, -1)}`)(...Object.values(names));

/** These ids include neighbours that are the same number after rounding to a double. */
const NUMBERS = [0n, 0x10n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n, 2n ** 64n - 2n, 2n ** 64n - 1n];
const IDS_OF_8_BYTES = NUMBERS.map((number) => number.toString(16).padStart(16, '0'));

const IDS_OF_16_BYTES = [
  // In base64, these two differ only in case.
  ...['ABCD', 'abcd'].map((text) => Buffer.from(text.padEnd(22, 'A'), 'base64').toString('hex')),
  // This hex has no letters, so it is also a decimal number.
  '00213243546576879809102132435400',
  // This is not a standard UUID.
  '00112233445586770899aabbccddeeff',
];

const isBytes = (store) => store.startsWith('The bytes');

async function checkColumn(database, type, store, readBack) {
  const texts = store.includes("'I'") ? IDS_OF_8_BYTES : IDS_OF_16_BYTES;
  const width = texts[0].length / 2;
  const formats = FORMATS.filter((format) => width === 16 || !isOf16Bytes(format));
  for (const format of [...formats, undefined]) {
    const Kind =
      format === undefined ? defineKind('Id', width) : defineKind('Id', width, { format });
    const values = texts
      .map((text) => Buffer.from(text, 'hex'))
      .map((bytes) => (isBytes(store) ? bytes : evaluate(store, { id: Kind.from(bytes) })));
    const select = await columnOf(database, type, values);
    const found = async (...query) =>
      (await select(...query)).map((stored) => evaluate(readBack, { Kind, stored }).toHex()).sort();
    for (const [i, value] of values.entries()) {
      assert.deepEqual(await found('WHERE id = ?', value), [texts[i]]);
      const other = (i + 2) % values.length;
      assert.deepEqual(
        await found('WHERE id IN (?, ?)', value, values[other]),
        [texts[i], texts[other]].sort(),
      );
    }
  }
}

const rows = readTable('docs/databases.md', 'Store this');

for (const [name, database, position] of DATABASES) {
  describe(`in ${name}`, () => {
    for (const [store, readBack, ...types] of rows) {
      const type = types[position].slice(1, -1);
      test(`${readBack} reads exactly the matching ids from ${store} in ${type}`, () =>
        checkColumn(database, type, store, readBack));
    }

    test('the binary column sorts ids numerically, but numbers in a text column do not', async () => {
      const [, , ...types] = rows.find(([store]) => isBytes(store));
      const bytes = IDS_OF_8_BYTES.map((text) => Buffer.from(text, 'hex'));
      const binary = await columnOf(database, types[position].slice(1, -1), bytes.toReversed());
      assert.deepEqual(await binary('ORDER BY id'), bytes);
      const text = await columnOf(database, 'text', ['9', '10']);
      assert.deepEqual(await text('ORDER BY id'), ['10', '9']);
    });
  });
}

describe('other column types', () => {
  const LARGE = `${2n ** 64n - 2n}`;

  test("PostgreSQL's bigint rejects an id of 2^63 or more", async () => {
    const select = await columnOf(postgres, 'bigint', [`${2n ** 63n - 1n}`]);
    assert.deepEqual(await select(''), ['9223372036854775807']);
    await assert.rejects(columnOf(postgres, 'bigint', [`${2n ** 63n}`]), /out of range/);
  });

  test("SQLite's bigint and numeric round an id of 2^63 or more", async () => {
    for (const type of ['bigint', 'numeric']) {
      const select = await columnOf(sqlite, type, [`${2n ** 63n - 1n}`, LARGE]);
      assert.deepEqual(await select(''), [2n ** 63n - 1n, 2 ** 64]);
    }
  });

  test("MariaDB's numeric(20) matches neighbouring ids above 2^53 in a list", async () => {
    const neighbours = [`${2n ** 53n}`, `${2n ** 53n + 1n}`];
    for (const method of ['query', 'execute']) {
      const select = await columnOf(mariaDb(method), 'numeric(20)', neighbours);
      assert.deepEqual(await select('WHERE id IN (?, ?)', neighbours[1], '0'), neighbours);
    }
  });

  test("MariaDB's default collation ignores case", async () => {
    const select = await columnOf(mariaDb('query'), 'text', ['ABCD', 'abcd']);
    assert.deepEqual(await select('WHERE id = ?', 'ABCD'), ['ABCD', 'abcd']);
  });

  test("MariaDB's uuid rejects an id that is not a standard UUID", () =>
    assert.rejects(
      columnOf(mariaDb('query'), 'uuid', ['00112233-4455-8677-0899-aabbccddeeff']),
      /Incorrect uuid value/,
    ));

  test("without its options, mysql2 rounds MariaDB's bigint unsigned, and the kind rejects it", async () => {
    await columnOf(mariaDb('query'), 'bigint unsigned', [LARGE]);
    const [[{ id }]] = await mysql.query('SELECT id FROM ids');
    assert.equal(id, 2 ** 64);
    const Kind = defineKind('Id', 16);
    assert.throws(() => Kind.parse(id, 'I'), TypeError);
    assert.throws(() => Kind.fromBigInt(id), RangeError);
  });
});

test("a guid kind's own text in a uuid column must be read with from", async () => {
  const Kind = defineKind('Id', 16, { format: 'guid' });
  const text = '33221100-5544-7766-8899-aabbccddeeff';
  const select = await columnOf(postgres, 'uuid', [String(Kind.from(text))]);
  const [stored] = await select('');
  assert.equal(stored, text);
  assert.equal(Kind.from(stored).toHex(), '00112233445566778899aabbccddeeff');
  assert.equal(Kind.parse(stored, 'uuid').toHex(), '33221100554477668899aabbccddeeff');
});
