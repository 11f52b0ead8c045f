import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COLUMN_RULES, DELIMITER_RULES } from '../../tools/id-report/layout';
import { ROOT } from '../support/examples';
import { readTable } from '../support/markdown.cjs';
import { readFile } from './read-ids';

const RULE_NAMES = Object.keys({ ...COLUMN_RULES, ...DELIMITER_RULES });

/** The ids in each rule's example file, which is in tests/fixtures/id-report-rules/. */
const EXAMPLES = {
  'First word': ['9f86d081884c7d65', 'a1b2c3d4e5f60718'],
  'Short numbers': ['1badb002', 'c0ffee01'],
  'Free text': ['1badb002', 'c0ffee01'],
  'Grouped ids': ['1badb0021badb020', 'c0ffee01c0ffee10'],
  'File names': ['9f86d081884c7d65', 'a1b2c3d4e5f60718'],
  'Stray equals signs': ['c0ffee01', 'c0ffee02'],
  'Sparse columns': ['c0ffee01', 'c0ffee02', 'c0ffee03'],
  'Ids beside numbers': ['1badb002', 'c0ffee01'],
  Tables: ['9f86d081884c7d65', 'a1b2c3d4e5f60718'],
  'Named cells': ['1badb002', 'c0ffee01'],
  Assignments: ['1badb002', 'c0ffee01'],
};

async function readExample(rule) {
  const name = `${rule.toLowerCase().replaceAll(' ', '-')}.txt`;
  return (await readFile(readFileSync(join(ROOT, 'tests/fixtures/id-report-rules', name)))).texts;
}

afterEach(() => jest.restoreAllMocks());

describe.each(Object.entries(EXAMPLES))('the example of the rule %j', (rule, ids) => {
  it('is read correctly', async () => {
    expect(await readExample(rule)).toEqual(ids);
  });

  it('is misread without that rule', async () => {
    const rules = rule in COLUMN_RULES ? COLUMN_RULES : DELIMITER_RULES;
    jest.spyOn(rules, rule).mockImplementation((columns) => columns);
    expect(await readExample(rule)).not.toEqual(ids);
  });
});

describe('the rules', () => {
  it('each have an example', () => {
    expect(RULE_NAMES).toEqual(Object.keys(EXAMPLES));
  });

  it('are listed in the manual, in the same order', () => {
    expect(readTable('docs/id-report.md', 'Rule').map(([name]) => name)).toEqual(RULE_NAMES);
  });
});
