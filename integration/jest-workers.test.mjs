// Runs failing assertions in real Jest workers. Jest copies the arguments of a failed assertion, and
// sends the copies to its main process. If that throws, the worker crashes and no result is reported.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, tool } from './support.mjs';

/** Expressions that create each type of object from some hex. */
const SUBJECTS = [
  'FixedBytes.from(hex)',
  '{ ids: [FixedBytes.from(hex)] }',
  "defineKind('Tag', 3).from(hex)",
  'Id.from(hex)',
  "defineKind(hex, 3, { format: 'hex' })",
  'new FixedBytesSet([hex])',
  'new FixedBytesSet([Id.from(hex)])',
  'new FixedBytesMap([[hex, FixedBytes.from(hex)]])',
  'FixedBytesIndex.from([hex], 3)',
  'FixedBytesIndex.from([hex], Id)',
];
const ASSERTIONS = [
  'expect(actual).toBe(expected)',
  'expect(actual).toEqual(expected)',
  'expect(actual).toStrictEqual(expected)',
  'expect({ actual }).toMatchObject({ actual: expected })',
  'expect([actual]).toContainEqual(expected)',
  'assert.deepStrictEqual(actual, expected)',
];

const failingTests = SUBJECTS.flatMap((subject) =>
  ASSERTIONS.map(
    (assertion) => `test(${JSON.stringify(`${subject}: ${assertion}`)}, () => {
      const [actual, expected] = ['c0ffee', 'decaf0'].map((hex) => (${subject}));
      ${assertion};
    });`,
  ),
);

const testFile = (isInWorker) => `
  const assert = require('node:assert');
  const { FixedBytes, FixedBytesIndex, FixedBytesMap, FixedBytesSet, defineKind } =
    require(${JSON.stringify(join(ROOT, 'dist/cjs/index.js'))});
  const Id = defineKind('Id', 3, { format: 'hex' });
  test('runs in a worker', () => expect(${isInWorker}).toBe(true));
  ${failingTests.join('\n')}`;

const JESTS = { 29: tool('jest-29/bin/jest.js'), 30: join(ROOT, 'node_modules/jest/bin/jest.js') };
const IS_IN_WORKER = {
  processes: "typeof process.send === 'function'",
  threads: "!require('node:worker_threads').isMainThread",
};

/** Runs two files of the failing tests in Jest's workers, and returns Jest's report. */
function runJest(t, version, workers) {
  const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-jest-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const name of ['a.test.js', 'b.test.js'])
    writeFileSync(join(folder, name), testFile(IS_IN_WORKER[workers]));

  // Jest uses no workers for tests that its cache knows to be fast, so the cache is a new one.
  const config = {
    rootDir: folder,
    cacheDirectory: join(folder, 'cache'),
    transform: {},
    workerThreads: workers === 'threads',
  };
  const { stdout, error } = spawnSync(
    process.execPath,
    [JESTS[version], '--config', JSON.stringify(config), '-w', '2', '--json'],
    { cwd: folder, encoding: 'utf8', timeout: 120_000, maxBuffer: 2 ** 26 },
  );
  assert.ifError(error);
  return JSON.parse(stdout);
}

for (const [version, workers] of [
  [30, 'processes'],
  [30, 'threads'],
  [29, 'processes'],
]) {
  test(`Jest ${version} reports each failure from its ${workers}`, (t) => {
    const { numPassedTests, numFailedTests, testResults } = runJest(t, version, workers);
    assert.deepEqual([numPassedTests, numFailedTests], [2, failingTests.length * 2]);
    for (const { title, failureMessages } of testResults[0].assertionResults.slice(1)) {
      assert.match(failureMessages[0], /c0ffee/, title);
      assert.match(failureMessages[0], /decaf0/, title);
    }
  });
}

test('Jest 29 reports no test from its threads, as docs/other-libraries.md warns', (t) => {
  const { numTotalTests, numRuntimeErrorTestSuites, testResults } = runJest(t, 29, 'threads');
  assert.deepEqual([numTotalTests, numRuntimeErrorTestSuites], [0, 2]);
  assert.match(testResults[0].message, /FixedBytes.*could not be cloned/);
});
