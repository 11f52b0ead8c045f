// Checks what docs/large-id-sets.md says about Node's streams, on each supported version of Node.
// Each case runs in its own process, because some of them end the process.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { NODES, ROOT, newProject } from './support.mjs';

const folder = newProject();
const hashes = Array.from({ length: 50_000 }, (_, i) =>
  createHash('sha256').update(`${i}`).digest('hex'),
);
const badText = hashes.with(1, 'oops').join('\n');
const compressed = gzipSync(hashes.join('\n'));
writeFileSync(join(folder, 'bad.txt'), badText);
writeFileSync(join(folder, 'bad.gz'), gzipSync(badText));
writeFileSync(join(folder, 'truncated.gz'), compressed.subarray(0, compressed.length >> 1));

/**
 * Runs a load that must fail, and returns its error and whether it closed the file. The expression
 * `load` can call `stream(name)` or `lines(name)` to open a file.
 */
function failedLoad(node, load) {
  const program = `
    const { createReadStream, promises } = require('node:fs');
    const { pipeline } = require('node:stream');
    const { setTimeout } = require('node:timers/promises');
    const { createGunzip } = require('node:zlib');
    const { FixedBytesIndex: Index } = require(${JSON.stringify(join(ROOT, 'dist/cjs/index.js'))});

    let closed = false;
    const watch = (file) => file.on('close', () => (closed = true));
    const stream = (name) => watch(createReadStream(name));
    const lines = async (name) => watch(await promises.open(name)).readLines();

    (async () => ${load})().catch(async (error) => {
      for (let tries = 0; tries < 20 && !closed; tries++) await setTimeout(50);
      // Node 26 ends the process when it collects a FileHandle that is still open.
      gc();
      await setTimeout(50);
      console.log(closed ? 'closed:' : 'open:', error.message);
    });`;
  const { status, stdout, stderr } = spawnSync(node, ['--expose-gc', '--eval', program], {
    cwd: folder,
    encoding: 'utf8',
  });
  return status === 0 ? stdout : `crashed: ${stderr}`;
}

const gunzip = (name) =>
  `Index.fromLines(pipeline(stream('${name}'), createGunzip(), () => {}), 32)`;

for (const [version, node] of Object.entries({
  [parseInt(process.versions.node)]: process.execPath,
  ...NODES,
})) {
  describe(`on Node ${version}`, () => {
    test('pipeline rejects a truncated, invalid or missing gzip file, and closes it', () => {
      assert.match(failedLoad(node, gunzip('truncated.gz')), /^closed: unexpected end of file/);
      assert.match(failedLoad(node, gunzip('bad.gz')), /^closed: line 2/);
      assert.match(failedLoad(node, gunzip('missing.gz')), /^closed: ENOENT/);
    });

    test('compose crashes on a truncated gzip file', () => {
      const load = "Index.fromLines(stream('truncated.gz').compose(createGunzip()), 32)";
      assert.match(failedLoad(node, load), /^crashed: [^]*(unexpected end of file|AbortError)/);
    });

    test('pipe leaves the file open', () => {
      const load = "Index.fromLines(stream('bad.gz').pipe(createGunzip()), 32)";
      assert.match(failedLoad(node, load), /^open: line 2/);
    });

    test('a generator closes the file through pipeline, but on Node 20 not through compose', () => {
      const generator = 'async function* (chunks) { yield* chunks; }';
      const load = (source) => failedLoad(node, `Index.fromLines(${source}, 32)`);
      assert.match(load(`pipeline(stream('bad.txt'), ${generator}, () => {})`), /^closed: line 2/);
      assert.match(
        load(`stream('bad.txt').compose(${generator})`),
        version === '20' ? /^open: line 2/ : /^closed: line 2/,
      );
    });

    test('a failed load closes the handle behind readLines', () => {
      assert.match(
        failedLoad(node, "Index.fromAsync(await lines('bad.txt'), 32)"),
        /^closed: ids\[1\]/,
      );
    });
  });
}
