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
];
