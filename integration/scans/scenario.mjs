// Scans, pages and deletes in one store, and compares each result with a plain filter. Node, Deno and
// Chromium all load this file.
//
// A store has three methods: `put(keys)`, `scan({ gte, lt, limit, reverse })`, which returns keys, and
// `remove({ gte, lt })`.

import { byteRange, defineKind } from '../../dist/esm/index.js';

const Rank = defineKind('Rank', 2, {
  fields: { score: { bits: 12, signed: 'sortable', descending: true }, player: 4 },
});
const Key = defineKind('Key', 3, { fields: { board: 8, rank: Rank } });

/** Every record, in the order that its key must have. The first key is all 00, and the last all FF. */
const RECORDS = [0, 1, 254, 255].flatMap((board) =>
  [2047, 16, 15, 0, -1, -2048].flatMap((score) =>
    [0, 15].flatMap((player) =>
      ['', '\0', 'é\u{10ffff}'].map((suffix) => ({ board, score, player, suffix })),
    ),
  ),
);

/** Each query, with a filter for the records that match it. */
const QUERIES = [
  [{ board: 2 }, () => false],
  [{ board: { lt: 0 } }, () => false],
  [{ board: 255, rank: { score: { gt: 15, lt: 16 } } }, () => false],
  [
    { board: 0, rank: { score: 2047, player: 0 } },
    (r) => !r.board && r.score === 2047 && !r.player,
  ],
  [{ board: 255, rank: { score: { lt: 0 } } }, (r) => r.board === 255 && r.score < 0],
  // Stored keys are exactly at both ends of the next two ranges.
  [{ board: 1, rank: { score: 16 } }, (r) => r.board === 1 && r.score === 16],
  [
    { board: 1, rank: { score: { gte: 0, lt: 16 } } },
    (r) => r.board === 1 && [0, 15].includes(r.score),
  ],
  [{ board: 0 }, (r) => r.board === 0],
  [{ board: 254 }, (r) => r.board === 254],
  [{}, () => true],
];

const PAGE_SIZE = 4;

function toKey({ board, score, player, suffix }) {
  const key = Key.pack({ board, rank: Rank.pack({ score, player }) });
  return key.concat(new TextEncoder().encode(suffix)).toBytes();
}

function toRecord(stored) {
  const bytes = new Uint8Array(stored);
  const { board, rank } = Key.unpack(bytes.subarray(0, Key.length));
  const suffix = new TextDecoder().decode(bytes.subarray(Key.length));
  return { board, ...Rank.unpack(rank), suffix };
}

/** Runs code from the manual, with the properties of `scope` as variables. */
export const evaluate = (code, scope) =>
  new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));

/** Returns the names of the steps whose results were wrong. */
export async function findFaults(store) {
  const faults = [];
  function compare(step, keys, records) {
    if (JSON.stringify(keys.map(toRecord)) !== JSON.stringify(records)) faults.push(step);
  }
  const scan = (query, cursors, reverse, limit = RECORDS.length + 1) =>
    store.scan({ ...byteRange(Key, query, cursors), limit, reverse });

  async function readPages(query, reverse) {
    const keys = [];
    while (keys.length <= RECORDS.length) {
      const cursors = { [reverse ? 'before' : 'after']: keys.at(-1) };
      const page = await scan(query, cursors, reverse, PAGE_SIZE);
      if (page.length === 0) break;
      keys.push(...page);
    }
    return keys;
  }

  await store.put(RECORDS.toReversed().map(toKey));
  for (const reverse of [false, true]) {
    const direction = reverse ? 'reverse' : 'forward';
    for (const [query, matches] of QUERIES) {
      const records = (reverse ? RECORDS.toReversed() : RECORDS).filter(matches);
      const name = `${direction} ${JSON.stringify(query)}`;
      compare(`scan ${name}`, await scan(query, {}, reverse), records);
      compare(`page ${name}`, await readPages(query, reverse), records);
    }
    const [lowest, highest] = [RECORDS[0], RECORDS.at(-1)].map(toKey);
    const widened = await scan({ board: 1 }, { after: lowest, before: highest }, reverse);
    const ofBoard = (reverse ? RECORDS.toReversed() : RECORDS).filter((r) => r.board === 1);
    compare(`${direction} with cursors outside the range`, widened, ofBoard);
    compare(
      `${direction} past the range`,
      await scan({ board: 1 }, { after: highest }, reverse),
      [],
    );
  }

  let remaining = RECORDS;
  for (const [query, matches] of QUERIES) {
    await store.remove(byteRange(Key, query));
    remaining = remaining.filter((record) => !matches(record));
    compare(`delete ${JSON.stringify(query)}`, await scan({}, {}, false), remaining);
  }
  return faults;
}
