import { readFileSync } from 'node:fs';
import { checkGulliverCase, readLines } from './support/vectors';

const cases = readLines(readFileSync(`${__dirname}/fixtures/gulliver.jsonl`, 'utf8'));

describe('the results recorded from the Gulliver library', () => {
  it('include all 1,100 cases', () => {
    expect(cases).toHaveLength(1100);
  });

  it.each([...new Set(cases.map(({ op }) => op))])('match the results of %s', (name) => {
    cases.filter(({ op }) => op === name).forEach(checkGulliverCase);
  });

  it('are checked by a function that throws on a wrong result', () => {
    const wrong = { op: 'bigEndian.add', args: ['01', '01'], result: '03', throws: false };
    expect(() => checkGulliverCase(wrong)).toThrow('expected "03", got "02"');
  });
});
