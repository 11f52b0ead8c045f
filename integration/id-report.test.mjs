// Tests the parts of `npm start` that need a Unix shell: pipes, and the commands that it suggests.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ENV, ROOT, newProject, run } from './support.mjs';

const digest = (seed) => createHash('sha256').update(`${seed}`).digest('hex');
const LIST = `${digest(1)}\n${digest(2)}\n`;
const START = `npm start --silent --prefix '${ROOT}'`;
const folder = newProject();

const shell = (command, input) => run('sh', ['-ec', command], folder, input);

/** Returns the error for a file, with a heap of 512 MB. */
function errorFor(file) {
  const { status, stderr } = spawnSync('sh', ['-c', `${START} -- ${file}`], {
    cwd: folder,
    env: { ...ENV, NODE_OPTIONS: '--max-old-space-size=512' },
    encoding: 'utf8',
  });
  assert.equal(status, 1, stderr);
  return stderr;
}

test('reads UTF-16 with a very long start from a pipe', () => {
  const input = Buffer.from('# a comment\n'.repeat(200_000) + LIST, 'utf16le');
  assert.match(shell(`cat | ${START} -- /dev/stdin`, input), /2 distinct ids \(2 read\)/);
});

for (const compress of ['gzip', 'bzip2', 'xz', 'zstd', 'zip -q']) {
  test(`suggests a command that reads the output of ${compress}`, () => {
    shell(`${compress} >packed`, LIST);
    const [, command] = /is compressed with \w+; run: (.+)/.exec(errorFor('packed'));
    const report = shell(command.replace('FILE', 'packed').replace('npm start', START));
    assert.match(report, /2 distinct ids \(2 read\)/);
  });
}

test('rejects a line of a million hashes in a heap of 512 MB', () => {
  const hashes = Array.from({ length: 1_000_000 }, (_, i) => digest(i));
  writeFileSync(join(folder, 'long'), hashes.join(' '));
  assert.match(errorFor('long'), /^long, line 1: .* limit of 8,000,000 characters/);
});

test('samples many long lines of short cells in a heap of 512 MB', () => {
  writeFileSync(join(folder, 'wide'), `${'12,'.repeat(2_600_000)}z\n`.repeat(20));
  assert.match(errorFor('wide --column id'), /expected hex ids in column id/);
});
