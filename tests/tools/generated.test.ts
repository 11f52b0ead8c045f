// A quick run of the generated tables. scripts/compare-id-report.mjs compares releases on more.

import { HEX_TITLE, generateTable } from '../support/id-tables';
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

  it('is read correctly or flagged if spaces separate cells that have no groups', async () => {
    for (const { text, ids, delimiter, hasGroupsAmongWords, title } of TABLES) {
      if (/[^ ]/.test(delimiter) || hasGroupsAmongWords || title === HEX_TITLE) continue;
      const { texts, warning } = await readFile(text);
      if (!warning) expect([text, texts]).toEqual([text, ids]);
    }
  });

  it('is read correctly after following the warning about joined columns', async () => {
    const followed = new Set();
    for (const { text, textWithTabs, ids, idColumn, hasGroupsAmongWords, title } of TABLES) {
      if (title === HEX_TITLE) continue;
      const { texts, warning } = await readFile(text).catch(() => ({
        texts: [],
        warning: undefined,
      }));
      if (!warning || texts.join() === ids.join()) continue;
      const needsTabs = warning.includes('put tabs');
      if (!needsTabs && hasGroupsAmongWords) continue;
      const column = needsTabs ? `${idColumn}` : /\d+$/.exec(warning)?.[0];
      expect([text, (await readFile(needsTabs ? textWithTabs : text, column)).texts]).toEqual([
        text,
        ids,
      ]);
      followed.add(needsTabs);
    }
    expect(followed).toContain(true);
  });
});
