// The tests and types of the previous release that the current code fails on purpose. Each entry has:
//
// - `file`: the file's path in the previous release
// - `name`: part of the name that the check prints for the failure
// - `count`: the number of failures that match, if there is more than one
// - `reason`: why the difference does not break a promise in docs/guarantees-and-limits.md
//
// The check fails if an entry matches any other number of failures. Empty the list after a release.

export const EXPECTED_DIFFERENCES = [
  {
    file: 'tests/collections/index/lines.test.ts',
    name: 'is not joined into one id if it is "c0ff ee01 12"',
    reason: 'Rejecting an id in three or more uneven groups was a wrong result. 0.4.0 read it.',
  },
  {
    file: 'tests/kinds/oracle.test.ts',
    name: 'all kinds share one small prototype',
    reason: 'It lists the properties of an internal prototype, which now has equals and exactly.',
  },
  {
    file: 'tests/kinds/formatted-value.test.ts',
    name: 'names its kind in the error when a result is out of range',
    reason: 'The message now also mentions toBigInt. The wording of errors is not promised.',
  },
  {
    file: 'tests/tools/structure.test.ts',
    name: 'do not make the first group of "de ad beef" an id',
    reason: 'The id report rejected this id in uneven groups, which 0.4.0 read.',
  },
  {
    file: 'tests/tools/structure.test.ts',
    name: 'are an error far down a list of ids like c0 ff ee 01: c0 ff ee0102',
    reason: 'Uneven groups are an id again, so this line gets the warning about mixed widths.',
  },
  {
    file: 'tests/tools/id-report.test.ts',
    name: 'reports on the hashes in package-lock.json when it is given no file',
    reason: 'The demo shortens its ids. The output for a file is unchanged.',
  },
  {
    file: 'tests/eslint/plugin.test.ts',
    name: 'reports exactly the marked lines of implicit-widths.ts',
    reason: 'The strict rule missed shl on a value from FixedBytes.from with no length.',
  },
];
