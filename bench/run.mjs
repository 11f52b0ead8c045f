// npm run bench [-- NAME...] [--quick]
//
// Prints a Markdown table of the chosen rows. A NAME is a file in sections/, without its extension, or
// part of a row's name. Each row runs in its own process, so its result does not depend on which other
// rows run. --quick only checks that the rows work.

import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measure } from './measure.mjs';
import { warmUp } from './pools.mjs';
import { KINDS_WITH_A_FORMAT } from './sections/kinds-with-a-format.mjs';
import { KINDS_WITH_FIELDS } from './sections/kinds-with-fields.mjs';
import { LARGE_VALUES } from './sections/large-values.mjs';
import { LOADING_A_FILE } from './sections/loading-a-file.mjs';
import { MEMORY } from './sections/memory.mjs';
import { READING_AND_WRITING_TEXT } from './sections/reading-and-writing-text.mjs';
import { SETS_AND_LOOKUPS } from './sections/sets-and-lookups.mjs';
import { SINGLE_VALUES } from './sections/single-values.mjs';
import { SORTING } from './sections/sorting.mjs';

const SECTIONS = {
  'loading-a-file': LOADING_A_FILE,
  sorting: SORTING,
  'sets-and-lookups': SETS_AND_LOOKUPS,
  'single-values': SINGLE_VALUES,
  'reading-and-writing-text': READING_AND_WRITING_TEXT,
  'kinds-with-a-format': KINDS_WITH_A_FORMAT,
  'kinds-with-fields': KINDS_WITH_FIELDS,
  'large-values': LARGE_VALUES,
  memory: MEMORY,
};
const ROWS = Object.values(SECTIONS).flat();

const { values: flags, positionals: filters } = parseArgs({
  options: { quick: { type: 'boolean' }, row: { type: 'string' } },
  allowPositionals: true,
});

function printRow(row) {
  warmUp(flags.quick ? 1 : 300);
  for (const { ours, peer = '', ratio = '', target = '' } of measure(row, flags.quick)) {
    console.log(`| ${[row.name, ours, peer, ratio, target].join(' | ')} |`);
  }
}

function printTable(rows) {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
  console.log(
    flags.quick ? 'Quick mode: the figures mean nothing.\n' : 'Above 1x, we are faster.\n',
  );
  console.log('| Row | Ours | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |');
  // Flags such as --cpu-prof and --trace-deopt are passed on.
  const node = [...process.execArgv, '--expose-gc', '--max-old-space-size=4096', process.argv[1]];
  for (const { name } of rows) {
    const args = [...node, '--row', name, ...(flags.quick ? ['--quick'] : [])];
    execFileSync(process.execPath, args, { stdio: 'inherit' });
  }
}

const matches = (row, filter) => row.name.includes(filter) || SECTIONS[filter]?.includes(row);
const chosen = ROWS.filter(
  (row) => filters.length === 0 || filters.some((filter) => matches(row, filter)),
);

if (flags.row !== undefined) {
  printRow(ROWS.find(({ name }) => name === flags.row));
} else if (chosen.length > 0) {
  printTable(chosen);
} else {
  console.error(`No row matches. The rows are:\n${ROWS.map(({ name }) => name).join('\n')}`);
  process.exitCode = 1;
}
