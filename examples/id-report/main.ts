// npm start [-- FILE [TARGET]]

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { FixedBytes, FixedBytesIndex } from 'fixed-bytes';
import { piecesOf } from './pieces.js';
import { type Ids, Piles } from './piles.js';
import { Reader } from './reader.js';
import { report } from './report.js';

const USAGE = `usage: npm start [-- FILE [TARGET]]
FILE has a hex id first on each line: alone, in a CSV, or as sha256sum and git print it.
TARGET is hex.`;

function run(args: string[]): string {
  const [file, targetText] = [args.at(0), args.at(1)];
  if (file === '--help' || file === '-h') return USAGE;
  if (args.length > 2) throw new Error(USAGE);
  if (file === undefined)
    return report('package-lock.json (SHA-512 integrity hashes)', idsInLockFile());
  const target = targetText === undefined ? undefined : readTarget(targetText);
  try {
    return report(file, idsInFile(file), target);
  } finally {
    showProgress('');
  }
}

function idsInLockFile(): Ids {
  const hashes = readFileSync('package-lock.json', 'utf8').matchAll(
    /"integrity": "sha512-([^" ]+)/g,
  );
  const ids = Array.from(hashes, ([, base64]) => FixedBytes.parse(base64, 'base64'));
  return { indexes: [FixedBytesIndex.from(ids, 64)], read: ids.length };
}

function idsInFile(file: string): Ids {
  const piles = new Piles();
  // npm moves to the project's root; INIT_CWD is where the user was.
  const pieces = piecesOf(resolve(process.env.INIT_CWD ?? '.', file), (done, size) => {
    piles.expected = Math.floor(size / 2);
    showProgress(
      `Reading: ${size > 0 ? `${Math.floor((done * 100) / size)}%` : `${Math.floor(done / 1e6)} MB`}`,
    );
  });
  new Reader(file, piles, (note) => {
    showProgress('');
    console.error(note);
  }).read(pieces);
  showProgress('Sorting');
  return piles.toIds();
}

/** Rewrites the terminal's last line. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function readTarget(text: string): FixedBytes {
  try {
    return FixedBytes.from(text);
  } catch (error) {
    throw new Error(`TARGET: ${(error as Error).message}`, { cause: error });
  }
}

try {
  console.log(run(process.argv.slice(2)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
