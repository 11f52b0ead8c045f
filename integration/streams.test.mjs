// Checks what docs/large-id-sets.md says about Node's streams, on each supported version of Node.
// Each case runs in its own process, because some of them end the process.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { fencesIn, readPage } from '../tests/support/markdown.cjs';
import { NODES, ROOT, newProject } from './support.mjs';

const folder = newProject();
const hashes = Array.from({ length: 50_000 }, (_, i) =>
  createHash('sha256').update(`${i}`).digest('hex'),
);
const badText = hashes.with(1, 'oops').join('\n');
const compressed = gzipSync(hashes.join('\n'));
writeFileSync(join(folder, 'good.txt'), hashes.join('\n'));
writeFileSync(join(folder, 'bad.txt'), badText);
writeFileSync(join(folder, 'bad.gz'), gzipSync(badText));
writeFileSync(join(folder, 'truncated.gz'), compressed.subarray(0, compressed.length >> 1));

/** Runs a program in the folder of files, and returns what it printed or how it crashed. */
function outputOf(node, program) {
  const imports = `
    const { once } = require('node:events');
    const { createReadStream, createWriteStream, promises } = require('node:fs');
    const { createInterface } = require('node:readline');
    const { pipeline } = require('node:stream');
    const { setTimeout } = require('node:timers/promises');
    const { createGunzip, createGzip } = require('node:zlib');
    const { FixedBytesIndex: Index, defineKind } = require(${JSON.stringify(join(ROOT, 'dist/cjs/index.js'))});`;
  const args = ['--expose-gc', '--eval', `${imports} (async () => { ${program} })();`];
  const { status, stdout, stderr } = spawnSync(node, args, { cwd: folder, encoding: 'utf8' });
  return status === 0 ? stdout : `crashed: ${stderr}`;
}

/**
 * Runs a load that must fail, and returns its error and whether it closed the file. The expression
 * `load` can call `stream(name)` or `lines(name)` to open a file.
 */
function failedLoad(node, load) {
  const program = `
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
  return outputOf(node, program);
}

/** Loads the valid file from `source`, after running the statement `before`, and returns the number of ids. */
function loadedSize(node, loader, source, before = '') {
  const program = `
    const source = ${source};
    ${before};
    console.log(String((await Index.${loader}(source, 32)).size));`;
  return parseInt(outputOf(node, program));
}

/** Fails to load from a stream that a method of a `FileHandle` returns, and then closes the handle. */
function closeAfterFailedLoad(node, method) {
  const program = `
    const handle = await promises.open('bad.txt');
    const error = await Index.fromLines(handle.${method}(), 32).catch((error) => error);
    await handle.close();
    console.log('closed:', error.message);`;
  return outputOf(node, program);
}

const sortedText = `${hashes.toSorted().join('\n')}\n`;
const GOOD_INDEX = "await Index.fromLines(createReadStream('good.txt'), 32)";
/** Its codec writes a comment for the last id, after several chunks have been written. */
const UNWRITABLE_INDEX = `await Index.fromLines(createReadStream('good.txt'), defineKind('Id', 32, {
  format: {
    encode: (bytes) => Buffer.from(bytes).toString('hex').replace('${hashes.toSorted().at(-1)}', '# $&'),
    decode: (text) => Buffer.from(text, 'hex'),
  },
}))`;
const UNWRITABLE_ERROR = /^failed: .* at position 49999 /;

/** Runs `statements` with `index` in scope. Returns what they printed, or their error. */
function save(node, index, statements) {
  const program = `
    const index = ${index};
    try { ${statements} } catch (error) { console.log('failed:', error.message); }`;
  return outputOf(node, program);
}

const readOutput = (name) => readFileSync(join(folder, name));

/** The manual's example that writes `ids.txt` through a temporary file. */
const SAVE_AND_RENAME = fencesIn(readPage('docs/large-id-sets.md'))
  .find(({ code }) => code.includes('rename('))
  .code.replace(/import (.*) from (.*);/, 'const $1 = require($2);');

const gunzip = (name) =>
  `Index.fromLines(pipeline(stream('${name}'), createGunzip(), () => {}), 32)`;

for (const [version, node] of Object.entries(NODES)) {
  describe(`on Node ${version}`, () => {
    test('pipeline rejects a truncated, invalid or missing gzip file, and closes it', () => {
      assert.match(failedLoad(node, gunzip('truncated.gz')), /^closed: unexpected end of file/);
      assert.match(failedLoad(node, gunzip('bad.gz')), /^closed: line 2/);
      assert.match(failedLoad(node, gunzip('missing.gz')), /^closed: ENOENT/);
    });

    test("the manual's example replaces a file with the text of an index", () => {
      writeFileSync(join(folder, 'ids.txt'), 'old\n');
      assert.equal(save(node, GOOD_INDEX, SAVE_AND_RENAME), '');
      assert.ok(readOutput('ids.txt').toString() === sortedText);
    });

    test("the manual's example keeps the old file, and leaves no other, if writing fails", () => {
      writeFileSync(join(folder, 'ids.txt'), 'old\n');
      const files = readdirSync(folder);
      assert.match(save(node, UNWRITABLE_INDEX, SAVE_AND_RENAME), UNWRITABLE_ERROR);
      assert.deepEqual([readOutput('ids.txt').toString(), readdirSync(folder)], ['old\n', files]);
    });

    test('pipeline writes an index through gzip, or rejects with the error for a line', () => {
      const write = `await require('node:stream/promises')
        .pipeline(index.toTextChunks(), createGzip(), createWriteStream('${version}.gz'))`;
      assert.equal(save(node, GOOD_INDEX, write), '');
      assert.ok(gunzipSync(readOutput(`${version}.gz`)).toString() === sortedText);
      assert.match(save(node, UNWRITABLE_INDEX, write), UNWRITABLE_ERROR);
    });

    test('a web stream carries the text of an index, or the error for a line', () => {
      const write = `const response = new Response(ReadableStream.from(index.toTextChunks()));
        await promises.writeFile('${version}.txt', await response.text())`;
      assert.equal(save(node, GOOD_INDEX, write), '');
      assert.ok(readOutput(`${version}.txt`).toString() === sortedText);
      assert.match(save(node, UNWRITABLE_INDEX, write), UNWRITABLE_ERROR);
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

    test('a readline interface silently loses lines during an await', () => {
      for (const source of [
        "(await promises.open('good.txt')).readLines()",
        "createInterface({ input: createReadStream('good.txt') })",
      ]) {
        assert.equal(loadedSize(node, 'fromAsync', source), hashes.length);
        const size = loadedSize(node, 'fromAsync', source, "await once(source, 'line')");
        assert.ok(size < hashes.length, `loaded ${size} ids`);
      }
    });

    test('a load never finishes if its readline interface ended during an await', () => {
      const program = `
        const lines = (await promises.open('good.txt')).readLines();
        await once(lines, 'close');
        let state = 'pending';
        process.on('exit', () => console.log(state));
        await Index.fromAsync(lines, 32).finally(() => (state = 'settled'));`;
      assert.equal(outputOf(node, program), 'pending\n');
    });

    test('createReadStream loses no lines during an await', () => {
      const [source, wait] = ["createReadStream('good.txt')", "await once(source, 'readable')"];
      assert.equal(loadedSize(node, 'fromLines', source, wait), hashes.length);
    });

    test("a stream's error rejects the load, but crashes the process during an earlier await", () => {
      assert.match(
        failedLoad(node, "Index.fromLines(stream('missing.txt'), 32)"),
        /^closed: ENOENT/,
      );
      const late = `{
        const file = stream('missing.txt');
        await new Promise((resolve) => file.on('close', resolve));
        return Index.fromLines(file, 32);
      }`;
      assert.match(failedLoad(node, late), /^crashed: [^]*Unhandled 'error' event[^]*ENOENT/);
    });

    test('a handle closes after createReadStream fails, but on Node 20 not after readableWebStream', () => {
      assert.match(closeAfterFailedLoad(node, 'createReadStream'), /^closed: line 2/);
      assert.match(
        closeAfterFailedLoad(node, 'readableWebStream'),
        version === '20' ? /^crashed: [^]*Assertion failed/ : /^closed: line 2/,
      );
    });
  });
}
