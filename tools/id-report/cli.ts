// The command line of the id report. See docs/id-report.md.

import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FixedBytes, type FixedBytesIndex } from 'fixed-bytes';
import { formatDemo } from './demo.js';
import { decodeToUtf8 } from './encoding.js';
import { type Layout, chooseLayout } from './layout.js';
import { type Join, type LoadedIds, loadIds } from './load.js';
import { hasHexLetter, idWidth, isLikelyId } from './parse-id.js';
import { showStatus, withProgress } from './progress.js';
import { countOf, formatReport } from './report.js';
import { LIST } from './row.js';
import { sampleFile } from './sample.js';

const USAGE = `usage: npm start [-- FILE [TARGET] [--column NAME|NUMBER]]
FILE has a hex id on each line: alone, in a table, or as sha256sum and git print it. TARGET is hex.`;
const NO_LETTERS = 'no id has a letter; if they are decimal, this report is wrong';
const TAB_ADVICE = 'put tabs between all the columns, then choose one with --column';
const OPTIONS = { column: { type: 'string' }, help: { type: 'boolean', short: 'h' } } as const;

/** The directory in which a relative FILE is found, and the function that prints to standard error. */
type Shell = Readonly<{ directory: string; warn: (message: string) => void }>;

/** Returns the text to print on standard output. */
export async function run(args: string[], shell: Shell): Promise<string> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return USAGE;
  if (positionals.length > 2) throw new Error(USAGE);
  const [file, targetText] = [positionals.at(0), positionals.at(1)];
  if (file === undefined) {
    if (values.column !== undefined) shell.warn('--column is ignored, because no FILE was given');
    return formatDemo();
  }
  const target = targetText === undefined ? undefined : parseTarget(targetText);
  try {
    return formatReport(file, await loadFile(shell, file, values.column), target);
  } catch (cause) {
    throw new Error(`${file}, ${(cause as Error).message}`, { cause });
  }
}

function parseTarget(text: string): FixedBytes {
  try {
    return FixedBytes.from(text);
  } catch (cause) {
    throw new Error(`TARGET: ${(cause as Error).message}`, { cause });
  }
}

async function loadFile(shell: Shell, file: string, column?: string): Promise<LoadedIds> {
  const stream = createReadStream(resolve(shell.directory, file));
  const { samples, chunks } = await sampleFile(decodeToUtf8(stream));
  const layout = chooseLayout(samples, column);
  shell.warn(`${file}: ${describeLayout(layout)}`);
  const ids = await loadIds(withProgress(chunks, stream), layout).finally(showStatus);
  if (ids.firstJoin) shell.warn(`${file}, ${describeJoin(ids.firstJoin, layout)}`);
  if (!ids.indexes.some(hasIdWithLetter)) shell.warn(`${file}: ${NO_LETTERS}`);
  return ids;
}

function describeLayout({ delimiter, column, width, header }: Layout): string {
  const split = delimiter && `, split by ${JSON.stringify(delimiter)}`;
  const skipped = header.cells.join('') && `; rows skipped as a header: ${header.rowCount}`;
  return `ids of ${countOf(width, 'byte')} in column ${column + 1}${split}${skipped}`;
}

export function describeJoin({ text, lineNumber }: Join, { delimiter, rows }: Layout): string {
  const wordsIn = (line: string): string[] => (idWidth(line) > 0 ? line.trim().split(/ +/) : []);
  const words = wordsIn(text);
  // `--column` counts the words of a line, so it is enough only if each line has just these words.
  const isAlike = rows.every(({ cells }) => wordsIn(cells[0]).length === words.length);
  const column = delimiter === LIST && isAlike ? words.findIndex(isLikelyId) + 1 : 0;
  const advice = column > 0 ? `choose one, such as --column ${column}` : TAB_ADVICE;
  const join = `${JSON.stringify(text.trim())} into ${FixedBytes.from(text).toHex()}`;
  return `line ${lineNumber}: joined groups of different sizes, ${join}; if they are columns, ${advice}`;
}

function hasIdWithLetter(index: FixedBytesIndex): boolean {
  for (const id of index) if (hasHexLetter(id.toHex())) return true;
  return false;
}
