// Generates files for the id report, in which the column of ids is known. The same seed always
// produces the same file. This module does not use the library or the report.

import { createHash } from 'node:crypto';

/** Returns a source of random choices that depends only on `seed`. */
function randomSource(seed: number) {
  let calls = 0;
  const bytes = () => createHash('sha512').update(`${seed} ${calls++}`).digest();
  const below = (limit: number) => bytes().readUInt32BE() % limit;
  return {
    below,
    hex: (width: number) => bytes().toString('hex', 0, width),
    pick: <T>(items: readonly T[]): T => items[below(items.length)],
  };
}

type Random = ReturnType<typeof randomSource>;

/** Cuts `hex` into groups with these numbers of bytes. The last size repeats. */
function inGroups(hex: string, sizes: number[], separator = ' '): string {
  const groups: string[] = [];
  for (let start = 0; start < hex.length; start += groups[groups.length - 1].length) {
    const size = sizes[Math.min(groups.length, sizes.length - 1)];
    groups.push(hex.slice(start, start + size * 2));
  }
  return groups.join(separator);
}

/** The ways to write an id, each with the widths that it is used for. */
const SPELLINGS: Record<string, [widths: number[], write: (hex: string) => string]> = {
  'short id': [[4, 6, 8, 12], (hex) => hex],
  digest: [[16, 20, 32, 64], (hex) => hex],
  '0x id': [[4, 8, 20], (hex) => `0x${hex}`],
  UUID: [[16], (hex) => inGroups(hex, [4, 2, 2, 2, 6], '-')],
  'MAC address': [[6, 8], (hex) => inGroups(hex, [1], ':')],
  'MAC address with dashes': [[6], (hex) => inGroups(hex, [1], '-').toUpperCase()],
  'MAC address with dots': [[6], (hex) => inGroups(hex, [2], '.')],
  'spaced bytes': [[4, 6, 16], (hex) => inGroups(hex, [1])],
  'groups of 2 bytes': [[6, 7, 8, 20], (hex) => inGroups(hex, [2])],
  'groups of 4 bytes': [[10, 16, 18], (hex) => inGroups(hex, [4])],
  'spaced UUID': [[16], (hex) => inGroups(hex, [4, 2, 2, 2, 6])],
  'VMware UUID': [
    [16],
    (hex) => `${inGroups(hex.slice(0, 16), [1])}-${inGroups(hex.slice(16), [1])}`,
  ],
  'GUID fields': [[16], (hex) => inGroups(hex, [4, 2, 2, 8])],
  'short first group': [[7, 9], (hex) => inGroups(hex, [1, hex.length === 14 ? 2 : 4])],
  'short uneven groups': [[4, 6], (hex) => inGroups(hex, [1, 1, 2])],
};

const pad = (number: number) => `${number}`.padStart(2, '0');
const clock = (random: Random) => [24, 60, 60].map((limit) => pad(random.below(limit))).join(':');
const TEXTS = ['ok', 'disk full', 'add a feed', 'be dead beef', 'retry 12 of 20', 'see page=19'];

/** The columns that do not hold the ids, by their names in a header. */
const OTHER_COLUMNS: Record<string, (random: Random, row: number) => string> = {
  logged: (random, row) => `2024-01-${10 + (row % 19)} ${clock(random)}`,
  stamp: (random) => `2024-01-10T${clock(random)}Z`,
  time: clock,
  epoch: (random) => `${1_700_000_000 + random.below(1_000_000)}`,
  row: (_, row) => pad((row + 1) % 100),
  count: (random) => `${10 + random.below(90)}`,
  size: (random) => `${random.below(100_000)}`,
  vlan: (_, row) => `${1001 + row}`,
  flags: (random) => random.hex(1),
  status: (random) => random.hex(1).toUpperCase(),
  port: (random) => random.hex(2),
  level: (random) => random.pick(['INFO', 'WARN', 'ERROR']),
  file: (_, row) => `img/photo${row}.png`,
  note: (random) => random.pick(TEXTS),
};

const HEX_COLUMNS = ['flags', 'status', 'port'];

/** Short numbers are listed again, because they are the columns that most resemble groups. */
const COLUMN_NAMES = [...Object.keys(OTHER_COLUMNS), 'row', 'count', ...HEX_COLUMNS];
const DELIMITERS = [' ', ' ', ' ', ' ', '  ', '  ', ',', ';', '\t', '|', ' | '];
/** A title that is also valid hex, and is read as an id or as a row of some files. */
export const HEX_TITLE = '24 12 2024';
const TITLES = ['Device ID', 'Weekly export of all keys', '# exported 2024-01-10', HEX_TITLE];

/** Returns the lines of a table, with the cells of `rows` separated by `delimiter`. */
function writeTable(titles: string[], rows: string[][], delimiter: string, lineEnd: string) {
  return [...titles, ...rows.map((cells) => cells.join(delimiter)), ''].join(lineEnd);
}

export function generateTable(seed: number) {
  const random = randomSource(seed);
  const { below, pick } = random;
  const spelling = pick([...Object.keys(SPELLINGS), 'short id', 'short id', 'digest']);
  const [widths, write] = SPELLINGS[spelling];
  const width = pick(widths);
  const someNames = () => Array.from({ length: pick([0, 0, 1, 2, 3]) }, () => pick(COLUMN_NAMES));
  const delimiter = pick(DELIMITERS);
  const isSplitBySpaces = /^ +$/.test(delimiter);
  // Between spaces, free text before the ids would move them to another column in each row.
  const before = someNames().filter((name) => !isSplitBySpaces || name !== 'note');
  // Where cells are delimited, hex of any width in the first column is a column of ids too.
  if (!isSplitBySpaces && HEX_COLUMNS.includes(before[0])) before[0] = 'row';
  const names = [...before, 'id', ...someNames()];
  // A few files are longer than the report's sample of 200 rows.
  const ids = Array.from({ length: below(40) === 0 ? 230 : pick([3, 12, 12]) }, () =>
    random.hex(width),
  );
  const rows = ids.map((id, row) =>
    names.map((name) => (name === 'id' ? write(id) : OTHER_COLUMNS[name](random, row))),
  );
  const hasHeader = below(3) === 0;
  const lines = hasHeader ? [names, ...rows] : rows;
  const titles = below(5) === 0 ? [pick(TITLES)] : [];
  const lineEnd = pick(['\n', '\n', '\r\n']);
  return {
    text: writeTable(titles, lines, delimiter, lineEnd),
    /** The same table with tabs between its columns. */
    textWithTabs: writeTable(titles, lines, '\t', lineEnd),
    /** The distinct ids, sorted, in lowercase hex. */
    ids: [...new Set(ids)].sort(),
    /** Counted from 1. */
    idColumn: before.length + 1,
    title: titles.at(0),
    delimiter,
    /** Whether spaces separate the columns and also the groups of each id. */
    hasGroupsAmongWords: names.length > 1 && isSplitBySpaces && write(ids[0]).includes(' '),
  };
}
