// node bench/count-ids.mjs LOADER FILE WIDTH: loads a file of ids, and prints the distinct count.

import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { FixedBytesIndex } from 'fixed-bytes';

const [loader, file, width] = process.argv.slice(2);

const LOADERS = {
  async fromLines() {
    return (await FixedBytesIndex.fromLines(createReadStream(file), Number(width))).size;
  },
  async fromAsync() {
    const lines = createInterface({ input: createReadStream(file) });
    return (await FixedBytesIndex.fromAsync(lines, Number(width))).size;
  },
  async duckdb() {
    // DuckDB is too large for the main install. `npm run check:setup` installs it in integration/.
    const require = createRequire(new URL('../integration/', import.meta.url));
    const connection = await (await require('@duckdb/node-api').DuckDBInstance.create()).connect();
    const lines = `read_csv($file, header = false, auto_detect = false, columns = { id: 'VARCHAR' })`;
    return (await connection.run(`SELECT DISTINCT id FROM ${lines} ORDER BY id`, { file }))
      .rowCount;
  },
};

console.log(`${await LOADERS[loader]()} distinct`);
