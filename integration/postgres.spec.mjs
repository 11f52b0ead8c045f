// The built package and examples/postgres.mts, against PostgreSQL in the form of PGlite.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { FixedBytes, sorted } from '../dist/node.mjs';
import { ENV, ROOT } from './support.mjs';

// PGlite takes several seconds to start.
vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 });

const hex = (bytes) => Buffer.from(bytes).toString('hex');

const sample = (arbitrary, numRuns) => [
  ...new Set(fc.sample(arbitrary, { numRuns, seed: 5 }).map(hex)),
];
const texts = sample(
  fc.array(fc.constantFrom(0, 1, 0x7f, 0x80, 0xfe, 0xff), { maxLength: 5 }),
  600,
);
const keys = texts.map((text) => FixedBytes.from(text));
const toHex = (value) => value.toHex();

let db;
const column = async (sql, ...params) =>
  (await db.query(sql, params, { rowMode: 'array' })).rows.map(([value]) => value);

beforeAll(async () => {
  db = await PGlite.create();
  await db.exec('CREATE TABLE keys (at serial, key bytea); CREATE TABLE ids (id uuid)');
  for (const key of keys) await column('INSERT INTO keys (key) VALUES ($1)', key.toBytes());
});
afterAll(() => db.close());

describe('in PostgreSQL', () => {
  it('values round-trip through bytea, as bytes and as text', async () => {
    expect(await column("SELECT encode(key, 'hex') FROM keys ORDER BY at")).toEqual(texts);
    for (const form of ['key', 'key::text']) {
      const stored = await column(`SELECT ${form} FROM keys ORDER BY at`);
      expect(stored.map((value) => FixedBytes.from(value).toHex())).toEqual(texts);
    }
  });

  it('ORDER BY agrees with compareBytes and sorted', async () => {
    const ordered = await column("SELECT encode(key, 'hex') FROM keys ORDER BY key");
    expect([...keys].sort(FixedBytes.compareBytes).map(toHex)).toEqual(ordered);
    expect(sorted(keys, { order: 'bytes' }).map(toHex)).toEqual(ordered);
  });

  it('values round-trip through uuid, and sort the same', async () => {
    const ids = sample(fc.uint8Array({ minLength: 16, maxLength: 16 }), 100).map(
      FixedBytes.fromHex,
    );
    for (const id of ids) await column('INSERT INTO ids VALUES ($1)', id.toString('uuid'));
    const expected = ids.sort(FixedBytes.compareBytes).map(toHex);
    const stored = await column('SELECT id FROM ids ORDER BY id');
    expect(stored.map((text) => FixedBytes.parse(text, 'uuid').toHex())).toEqual(expected);
    expect(await column("SELECT encode(uuid_send(id), 'hex') FROM ids ORDER BY id")).toEqual(
      expected,
    );
  });

  it('prefixEnd bounds exactly the keys with a prefix', async () => {
    const prefixes = [
      '',
      'ff',
      'ffff',
      '01ff',
      'feffff',
      ...texts.filter((text) => text.length <= 4),
    ];
    for (const text of prefixes) {
      const prefix = FixedBytes.from(text);
      const selected = await column(
        "SELECT encode(key, 'hex') FROM keys WHERE key >= $1 AND ($2::bytea IS NULL OR key < $2) ORDER BY at",
        prefix.toBytes(),
        prefix.prefixEnd()?.toBytes() ?? null,
      );
      expect(selected).toEqual(texts.filter((key) => key.startsWith(text)));
    }
  });
});

describe('examples/postgres.mts', () => {
  it('scans a table by prefix and in even ranges', () => {
    const keys = Array.from({ length: 1000 }, (_, i) =>
      createHash('sha256').update(`${i}`).digest('hex').slice(0, 8),
    ).sort();
    const bounds = ['00000000', '55555555', 'aaaaaaaa', 'g'];
    const within = (i) => keys.filter((key) => key >= bounds[i] && key < bounds[i + 1]).length;
    const command = 'npm run --silent example examples/postgres.mts';
    const options = { cwd: ROOT, env: ENV, shell: true, encoding: 'utf8' };
    const { stdout, stderr, status } = spawnSync(command, options);
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
    expect(stdout.trimEnd().split('\n')).toEqual([
      ...['c0', 'ff'].map(
        (p) => `prefix ${p}: ${keys.filter((key) => key.startsWith(p)).join(' ')}`,
      ),
      ...[0, 1, 2].map((i) => `worker ${i} from ${bounds[i]}: ${within(i)} keys`),
    ]);
  });
});
