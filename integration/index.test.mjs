// FixedBytesIndex beside git's own index of ids, an Arrow column and a worker.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { FixedSizeBinary, Table, tableFromIPC, tableToIPC, vectorFromArray } from 'apache-arrow';
import { FixedBytesIndex } from '../dist/node.mjs';
import { ROOT, newProject, run } from './support.mjs';

const digests = Array.from({ length: 1000 }, (_, i) =>
  createHash('sha256')
    .update(`${i % 900}`)
    .digest(),
);
const texts = [...new Set(digests.map((digest) => digest.toString('hex')))].sort();

test("agrees with git on a pack's offsets and on short ids", () => {
  const count = 3000;
  const folder = newProject();
  const git = (args, input) => run('git', args, folder, input).trim().split('\n');
  git(['init', '--quiet', '--object-format=sha1']);
  git(
    ['fast-import', '--quiet'],
    Array.from({ length: count }, (_, i) => `blob\ndata <<END\n${i}\nEND\n`).join(''),
  );
  const packs = join(folder, '.git/objects/pack');
  const path = join(
    packs,
    readdirSync(packs).find((name) => name.endsWith('.idx')),
  );

  // Version 2: a header, 256 running counts, then the ids, their checksums and their offsets.
  const file = readFileSync(path);
  const idsAt = 8 + 256 * 4;
  const index = FixedBytesIndex.fromBytes(file.subarray(idsAt, idsAt + count * 20), 20);
  const offsetOf = (id) => file.readUInt32BE(idsAt + count * 24 + index.indexOf(id) * 4);

  const objects = git(['verify-pack', '--verbose', path])
    .map((line) => line.split(/ +/))
    .filter(([, type]) => type === 'blob');
  assert.deepEqual([index.size, objects.length], [count, count]);
  for (const [id, , , , offset] of objects) assert.equal(offsetOf(id), Number(offset));

  // rev-parse shortens one id a call, so it gets every id that needs more than four digits.
  const ids = objects.map(([id]) => id);
  const isCrowded = (id) => ids.some((other) => other !== id && other.startsWith(id.slice(0, 4)));
  const crowded = ids.filter(isCrowded);
  assert.ok(crowded.length > 50);
  for (const id of [...crowded, ...ids.slice(0, 100)]) {
    const [short] = git(['rev-parse', '--short=4', id]);
    assert.equal(index.abbreviate(id), short);
    assert.deepEqual(index.withPrefix(short).toJSON(), [id]);
  }
});

test('npm start reports alike on what git and sha256sum print, and shows progress on a terminal', () => {
  const folder = newProject();
  const shell = (command) => run('bash', ['-ec', command], folder);
  const start = `npm start --silent --prefix '${ROOT}' -- ids`;
  const reportOn = (command) => shell(`${command} >ids; ${start}`);
  shell(`git init --quiet; for word in db fade 'add 00ff'; do
    git -c user.name=test -c user.email=test@example.com commit --quiet --allow-empty -m "$word"
    git tag "\${word// /-}"; echo "$word" >"$word"; done`);
  const clean = reportOn('git log --format=%H');
  assert.match(clean, /3 distinct ids/);
  assert.equal(reportOn("git log --format='%H %s'"), clean);
  assert.equal(reportOn('git show-ref --tags'), clean);
  assert.equal(reportOn('sha256sum db fade add*'), reportOn('sha256sum db fade add* | cut -c1-64'));
  const onTerminal = run(
    'python3',
    ['-c', 'import pty, sys; pty.spawn(["bash", "-c", sys.argv[1]])', start],
    folder,
  );
  assert.match(onTerminal, /Reading: 100%[^]*Sorting[^]*3 distinct ids/);
});

test("loads an Arrow FixedSizeBinary column, without its buffer's padding", () => {
  const table = new Table({ id: vectorFromArray(digests, new FixedSizeBinary(32)) });
  const [{ values, length }] = tableFromIPC(tableToIPC(table)).getChild('id').data;
  assert.deepEqual(FixedBytesIndex.fromBytes(values.subarray(0, length * 32), 32).toJSON(), texts);
});

test('goes to a worker as its bytes', async () => {
  const index = FixedBytesIndex.from(digests, 32);
  const worker = new Worker(
    `const { parentPort } = require('node:worker_threads');
    const { FixedBytesIndex } = require(${JSON.stringify(ROOT)});
    parentPort.once('message', (bytes) => parentPort.postMessage(FixedBytesIndex.fromBytes(bytes, 32).toJSON()));`,
    { eval: true },
  );
  assert.throws(() => worker.postMessage(index), { name: 'DataCloneError' });
  const bytes = index.toBytes();
  worker.postMessage(bytes, [bytes.buffer]);
  assert.deepEqual(await once(worker, 'message'), [texts]);
  assert.deepEqual(index.toJSON(), texts);
});
