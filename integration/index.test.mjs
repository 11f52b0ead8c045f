// Checks FixedBytesIndex against git's pack index, `sort -u`, an Arrow column and a worker thread.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { FixedSizeBinary, Table, tableFromIPC, tableToIPC, vectorFromArray } from 'apache-arrow';
import { FixedBytesIndex, defineKind } from '../dist/node.mjs';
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

  // A version 2 pack index has a header, 256 cumulative counts, the ids, checksums and offsets.
  const file = readFileSync(path);
  const idsOffset = 8 + 256 * 4;
  const index = FixedBytesIndex.fromBytes(file.subarray(idsOffset, idsOffset + count * 20), 20);
  const offsetOf = (id) => file.readUInt32BE(idsOffset + count * 24 + index.indexOf(id) * 4);

  const objects = git(['verify-pack', '--verbose', path])
    .map((line) => line.split(/ +/))
    .filter(([, type]) => type === 'blob');
  assert.deepEqual([index.size, objects.length], [count, count]);
  for (const [id, , , , offset] of objects) assert.equal(offsetOf(id), Number(offset));

  // rev-parse shortens one id per call, so check only the ids that need more than four digits,
  // and a sample of the others.
  const ids = objects.map(([id]) => id);
  const sharesPrefix = (id) =>
    ids.some((other) => other !== id && other.startsWith(id.slice(0, 4)));
  const ambiguous = ids.filter(sharesPrefix);
  assert.ok(ambiguous.length > 50);
  for (const id of [...ambiguous, ...ids.slice(0, 100)]) {
    const [short] = git(['rev-parse', '--short=4', id]);
    assert.equal(index.abbreviate(id), short);
    assert.deepEqual(index.withPrefix(short).toJSON(), [id]);
  }
});

test('npm start reads the output of git and sha256sum like a plain list, and shows progress on a terminal', () => {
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

for (const [name, shape, lineFor] of [
  ...[1, 3, 20, 32].map((width) => [`${width}-byte ids`, width, (hex) => hex.slice(0, width * 2)]),
  [
    'UUIDs',
    defineKind('Uuid', 16, { format: 'uuid' }),
    (hex) => hex.slice(0, 32).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  ],
]) {
  test(`writes the same bytes as sort -u for a file of ${name}`, async () => {
    const folder = newProject();
    const [input, output] = ['in', 'out'].map((file) => join(folder, file));
    const lines = Array.from({ length: 100_000 }, (_, i) =>
      lineFor(
        createHash('sha256')
          .update(`${i % 90_000}`)
          .digest('hex'),
      ),
    );
    writeFileSync(input, lines.join('\n'));
    const index = await FixedBytesIndex.fromLines(createReadStream(input), shape);
    await writeFile(output, index.toTextChunks());
    const expected = run('sh', ['-c', 'LC_ALL=C sort -u in'], folder);
    assert.ok(readFileSync(output).equals(Buffer.from(expected)));
  });
}

test("loads an Arrow FixedSizeBinary column, without its buffer's padding", () => {
  const table = new Table({ id: vectorFromArray(digests, new FixedSizeBinary(32)) });
  const [{ values, length }] = tableFromIPC(tableToIPC(table)).getChild('id').data;
  assert.deepEqual(FixedBytesIndex.fromBytes(values.subarray(0, length * 32), 32).toJSON(), texts);
});

test('can be sent to a worker as bytes, but not directly', async () => {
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
