import { createReadStream, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FixedBytes, FixedBytesIndex } from 'fixed-bytes';
import { lookAhead } from './input.js';
import { chooseLayout } from './layout.js';
import { load } from './load.js';
import { type Ids, report } from './report.js';

const USAGE = `usage: npm start [-- FILE [TARGET] [--column NAME|NUMBER]]
FILE has a hex id on each line: alone, in a table, or as sha256sum and git print it. TARGET is hex.`;

/** What a message is about. */
let subject = '';

async function run(): Promise<string> {
  const options = { column: { type: 'string' }, help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [file, targetText] = [positionals.at(0), positionals.at(1)];
  if (values.help) return USAGE;
  if (positionals.length > 2) throw new Error(USAGE);
  if (file === undefined) return report('package-lock.json (SHA-512 integrity hashes)', locked());
  subject = 'TARGET: ';
  const target = targetText === undefined ? undefined : FixedBytes.from(targetText);
  subject = `${file}, `;
  return report(file, await idsIn(file, values.column), target);
}

function locked(): Ids {
  const lock = readFileSync('package-lock.json', 'utf8');
  const hashes = lock.match(/(?<="integrity": "sha512-)[^" ]+/g) ?? [];
  const ids = hashes.map((base64) => FixedBytes.parse(base64, 'base64'));
  return { indexes: [FixedBytesIndex.from(ids, 64)], read: ids.length };
}

async function idsIn(file: string, wanted: string | undefined): Promise<Ids> {
  // npm moves to the project's root; INIT_CWD is where the user was.
  const stream = createReadStream(resolve(process.env.INIT_CWD ?? '.', file));
  const { head, pieces } = await lookAhead(stream);
  const layout = chooseLayout(head, wanted);
  const { delimiter, column, width, above } = layout;
  const split = delimiter && `, split by ${JSON.stringify(delimiter)}`;
  const header = above.some(Boolean) ? `; rows skipped as a header: ${above.length}` : '';
  console.error(`${file}: ids of ${width} bytes in column ${column + 1}${split}${header}`);

  const { size } = statSync(stream.path);
  const showRead = (): void => {
    const done = stream.bytesRead;
    show(`Reading: ${size > 0 ? `${Math.floor((done * 100) / size)}%` : `${done} bytes`}`);
  };
  const timer = setInterval(showRead, 200).unref();
  pieces.once('end', () => {
    clearInterval(timer);
    showRead();
    show('Sorting');
  });
  const ids = await load(pieces, layout);
  show('');
  if (!ids.indexes.some(hasLetter))
    console.error(`${file}: no id has a letter; if they are decimal, this report is wrong`);
  return ids;
}

function hasLetter(index: FixedBytesIndex): boolean {
  for (const id of index) if (/[a-f]/.test(id.toHex())) return true;
  return false;
}

/** Rewrites the terminal's last line. */
function show(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

run().then(console.log, (error: unknown) => {
  show('');
  console.error(subject + (error as Error).message);
  process.exitCode = 1;
});
