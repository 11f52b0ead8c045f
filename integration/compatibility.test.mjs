// Checks that programs written for the previous release work with the working tree. The previous
// release is the last one in scripts/releases.json. tests/stored-data.test.ts checks stored data.

import assert from 'node:assert/strict';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { LATEST_RELEASE, build, copyRelease, copyWorkingTree } from '../scripts/checkouts.mjs';
import { EXPECTED_DIFFERENCES } from './compatibility/expected-differences.mjs';
import { IGNORED_FILES, runOldTests } from './compatibility/old-tests.mjs';
import { compileOldTypes } from './compatibility/old-types.mjs';
import { newProject } from './support.mjs';

/** A greater share means that a shared helper now uses an internal module, and hides other tests. */
const MAX_SHARE_LEFT_OUT = 0.1;
const LIBRARY_STACK_FRAME = /^ +at .*(node_modules|node:|\(<anonymous>\))/;

// Jest reports real paths, and the temporary folder may be behind a link.
const folder = realpathSync(newProject());
const [previous, current] = [join(folder, 'previous'), join(folder, 'current')];
copyRelease(LATEST_RELEASE, previous);
copyWorkingTree(current);
build(current);

const typeErrors = compileOldTypes(previous, current);
const { passed, failed, leftOut } = runOldTests(previous, current);

const matches = (difference, { file, name }) =>
  file === difference.file && name.includes(difference.name);

function describeFailure({ file, name, message }) {
  const lines = message.split('\n').filter((line) => !LIBRARY_STACK_FRAME.test(line));
  return [`${file}: ${name}`, ...lines].join('\n    ').trimEnd();
}

function assertAllExpected(failures) {
  const unexpected = failures
    .filter((failure) => !EXPECTED_DIFFERENCES.some((difference) => matches(difference, failure)))
    .map(describeFailure);
  if (unexpected.length === 0) return;
  assert.fail(
    `Unexpected differences from ${LATEST_RELEASE}: ${unexpected.length}. Fix the code, or list ` +
      `them in integration/compatibility/expected-differences.mjs.\n\n${unexpected.join('\n\n')}`,
  );
}

test(`runs nearly all the tests of ${LATEST_RELEASE}`, (t) => {
  const ran = passed.length + failed.length;
  t.diagnostic(`${ran} tests ran: ${passed.length} passed, and ${failed.length} failed.`);
  t.diagnostic(`${leftOut.length} tests were left out, because they use internal modules:`);
  for (const file of new Set(leftOut.map(({ file }) => file).sort())) {
    t.diagnostic(`  ${leftOut.filter((other) => other.file === file).length} in ${file}`);
  }
  t.diagnostic(`These files were not run: ${IGNORED_FILES.join(', ')}`);
  assert.ok(leftOut.length < MAX_SHARE_LEFT_OUT * (ran + leftOut.length), 'too few tests ran');
});

test(`passes the tests of ${LATEST_RELEASE}`, () => assertAllExpected(failed));

test(`compiles the consumer types of ${LATEST_RELEASE}`, () => assertAllExpected(typeErrors));

for (const difference of EXPECTED_DIFFERENCES) {
  const { file, name, count = 1, reason } = difference;
  test(`still differs as expected in ${file}: ${name}`, () => {
    assert.ok(reason, 'the entry needs a reason');
    const found = [...failed, ...typeErrors].filter((failure) => matches(difference, failure));
    assert.equal(
      found.length,
      count,
      `The entry matches ${found.length} failures, not ${count}. Update it or remove it.`,
    );
  });
}
