// Scans a table of hashes by prefix, and then splits it into even ranges for parallel workers.
//
// It needs PGlite: run `npm run check:setup` once, and then `npm run example examples/postgres.mts`.

import { createHash } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { FixedBytes, splitRange } from 'fixed-bytes';

const db = new PGlite();
await db.exec('CREATE TABLE blobs (key bytea PRIMARY KEY)');
for (let i = 0; i < 1000; i++) {
  await db.query('INSERT INTO blobs VALUES ($1)', [createHash('sha256').update(`${i}`).digest()]);
}

/** Returns the keys from `start` up to but not including `end`. Without `end`, there is no limit. */
async function scan(start: FixedBytes, end: FixedBytes | undefined): Promise<FixedBytes[]> {
  const { rows } = await db.query<{ key: Uint8Array }>(
    'SELECT key FROM blobs WHERE key >= $1 AND ($2::bytea IS NULL OR key < $2) ORDER BY key',
    [start.toBytes(), end?.toBytes() ?? null],
  );
  return rows.map((row) => FixedBytes.from(row.key));
}

for (const prefix of [FixedBytes.from('c0'), FixedBytes.from('ff')]) {
  const keys = await scan(prefix, prefix.prefixEnd());
  console.log(`prefix ${prefix.toHex()}:`, keys.map((key) => key.slice(0, 4).toHex()).join(' '));
}

const ranges = splitRange(FixedBytes.zero(32), FixedBytes.filled(32, 0xff), 3);
for (const [worker, [first, last]] of ranges.entries()) {
  const { rows } = await db.query('SELECT key FROM blobs WHERE key BETWEEN $1 AND $2', [
    first.toBytes(),
    last.toBytes(),
  ]);
  console.log(`worker ${worker} from ${first.slice(0, 4).toHex()}: ${rows.length} keys`);
}

await db.close();
