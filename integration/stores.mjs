// Starts PostgreSQL, MariaDB and Redis once for a test file, and empties them before each test.

import { after, beforeEach } from 'node:test';
import { Redis } from 'ioredis';
import mysql2 from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import { startMariaDb, startPostgres, startRedis } from './servers.mjs';

const stops = [];

/** Registers a function to call after the tests. The functions are called in reverse order. */
export const stopping = (stop) => stops.unshift(stop);

async function started(start) {
  const { stop, ...where } = await start();
  stopping(stop);
  return where;
}

export const address = {
  ...(await started(startPostgres)),
  user: 'postgres',
  database: 'postgres',
};
export const url = `postgres://postgres@${address.host}:${address.port}/postgres`;
export const client = new pg.Client(address);
await client.connect();
stopping(() => client.end());
export const sql = postgres({ ...address, max: 1 });
stopping(() => sql.end());
export const mysql = await mysql2.createConnection({
  ...(await started(startMariaDb)),
  user: 'root',
  database: 'test',
});
stopping(() => mysql.end());
export const redis = new Redis(await started(startRedis));
stopping(() => redis.quit());

await client.query('CREATE TABLE items (id bytea, uuid uuid, text text)');
await mysql.query('CREATE TABLE items (id VARBINARY(64))');

export async function empty() {
  await client.query('DELETE FROM items');
  await mysql.query('DELETE FROM items');
  await redis.flushall();
}

beforeEach(empty);

after(async () => {
  for (const stop of stops) await stop();
});
