// A quick run of the generated tables. scripts/compare-id-report.mjs compares releases on more.

import { generateTable } from '../support/id-tables';
import { readFile } from './read-ids';

const TABLES = Array.from({ length: 400 }, (_, seed) => generateTable(seed));

describe('a generated table', () => {
  it('is the same for the same seed', () => {
    expect(generateTable(7)).toEqual(TABLES[7]);
  });

  it('is read correctly if a delimiter separates its cells', async () => {
    for (const { text, ids } of TABLES.filter(({ delimiter }) => /[^ ]/.test(delimiter))) {
      expect([text, (await readFile(text)).texts]).toEqual([text, ids]);
    }
  });
});
