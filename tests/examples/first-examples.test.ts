import { readFileSync } from 'node:fs';
import { FixedBytes } from 'fixed-bytes';
import { ROOT, npmRun } from '../support/examples';
import { codeIn, readTable } from '../support/markdown.cjs';

const read = (file) => readFileSync(`${ROOT}/${file}`, 'utf8');

function outputOf(file) {
  const { stdout, stderr, status } = npmRun('example', [file]);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  return stdout.trimEnd().split('\n');
}

it('examples/basics.ts prints the results that its comments show', () => {
  const logCalls = read('examples/basics.ts').matchAll(
    /^console\.log\((?:'(.+?)', )?.*; \/\/ ([^:,\n]+)/gm,
  );
  const expected = Array.from(logCalls, ([, label, result]) =>
    label ? `${label} ${result}` : result,
  );
  expect(outputOf('examples/basics.ts')).toEqual(expected);
});

it('examples/sort-ids.ts sorts its records and pages through every distinct id', () => {
  const ids = [...new Set(read('examples/hashes.txt').trim().split('\n'))]
    .sort()
    .map((id) => id.slice(0, 8));
  expect(outputOf('examples/sort-ids.ts')).toEqual([
    'sorted: b.txt, a.txt, copy of a.txt',
    'distinct ids: 3',
    `page: ${ids[0]} ${ids[1]}`,
    `page: ${ids[2]}`,
  ]);
});

it("the README's table of core methods shows their true results", () => {
  const rows = readTable('README.md', 'Method').map((cells) => cells.flatMap(codeIn));
  expect(rows).toHaveLength(12);
  for (const [, example, shown] of rows) {
    const result = new Function('FixedBytes', 'a', `return ${example}`)(
      FixedBytes,
      FixedBytes.from('12f0'),
    );
    expect([example, result.toHex?.() ?? String(result)]).toEqual([example, shown]);
  }
});
