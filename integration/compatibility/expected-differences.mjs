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
    file: 'tests/tools/id-report.test.ts',
    name: 'reads a short id beside a date',
    reason:
      'The id report prints "1 distinct id" instead of "1 distinct ids". It reads the same id.',
  },
  {
    file: 'tests/index.test.ts',
    name: 'exports exactly these names',
    reason: 'byteRange is a new export.',
  },
  {
    file: 'tests/bad-arguments.test.ts',
    name: 'the package are tested for every function that takes an argument',
    reason: 'byteRange is a new export.',
  },
  {
    file: 'tests/stored-data.test.ts',
    name: 'include the version in package.json',
    reason: 'The previous release has no fixture for a later version.',
  },
  ...[16, 17].map((row) => ({
    file: 'tests/kinds/fields/functions.test.ts',
    name: `rejects a query that could scan too much (${row})`,
    reason: 'The message now names Date. The wording of errors is not promised.',
  })),
];
