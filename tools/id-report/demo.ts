// What `npm start` prints when it is given no file: the core calls, then a report on the lock file.

import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { FixedBytes, FixedBytesIndex } from 'fixed-bytes';
import type { LoadedIds } from './load.js';
import { formatReport } from './report.js';

/** Matches an id of more than 40 digits, which would not fit in 80 columns. */
const LONG_ID = /([\da-f]{40})[\da-f]+$/gm;

const a = FixedBytes.from('12f0');

/** A test evaluates the code in each printed line, and compares it with the printed result. */
const CALLS: [code: string, result: string | number | boolean][] = [
  ['FixedBytes.from([0, 255]).toHex()', FixedBytes.from([0, 255]).toHex()],
  ["a.or('000f').toHex()", a.or('000f').toHex()],
  ["a.and('00ff').toHex()", a.and('00ff').toHex()],
  ["a.xor('ff00').toHex()", a.xor('ff00').toHex()],
  ['a.not().toHex()', a.not().toHex()],
  ['a.shl(4).toHex()', a.shl(4).toHex()],
  ['a.shr(4).toHex()', a.shr(4).toHex()],
  ['a.add(16).toHex()', a.add(16).toHex()],
  ["a.sub('1200').toHex()", a.sub('1200').toHex()],
  ["a.compareTo('1300')", a.compareTo('1300')],
  ['a.equals([0x12, 0xf0])', a.equals([0x12, 0xf0])],
  ["a.toString('base64')", a.toString('base64')],
  ["a.toString('I')", a.toString('I')],
];

export function formatDemo(): string {
  const report = formatReport('package-lock.json (SHA-512 integrity hashes)', loadLockFileHashes());
  return [
    formatCalls(),
    'A report on the hashes in the lock file. Long ids are shortened.',
    report.replace(LONG_ID, '$1...'),
    'To report on your own file of ids, run: npm start -- FILE',
  ].join('\n\n');
}

function formatCalls(): string {
  const width = Math.max(...CALLS.map(([code]) => code.length)) + 1;
  const lines = CALLS.map(([code, value]) => `${`${code};`.padEnd(width)} // => ${inspect(value)}`);
  return [`const a = FixedBytes.from('${a.toHex()}');`, ...lines].join('\n');
}

/** Loads the base64 digest from each line such as `"integrity": "sha512-z4PhNX…=="`. */
function loadLockFileHashes(): LoadedIds {
  const lockFile = readFileSync('package-lock.json', 'utf8');
  const hashes = lockFile.match(/(?<="integrity": "sha512-)[^" ]+/g) ?? [];
  const ids = hashes.map((base64) => FixedBytes.parse(base64, 'base64'));
  return { indexes: [FixedBytesIndex.from(ids, 64)], readCount: ids.length };
}
