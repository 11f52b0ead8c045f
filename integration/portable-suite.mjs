// What every runtime must pass. It is bundled with the fixtures, and imports the built package.

import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  MAX_INTEGER_LENGTH,
  sorted,
} from 'fixed-bytes';
import gulliver from '../tests/fixtures/gulliver.jsonl';
import fieldText from '../tests/fixtures/field-text.json';
import hexText from '../tests/fixtures/hex-text.json';
import { HEX_LENGTHS, checkLongHex } from '../tests/support/long-hex.ts';
import { EDGE_CASES, ROWS, checkRow, sampleCases } from '../tests/support/oracle.ts';
import { hex, mustMatch, outcome } from '../tests/support/plain.ts';
import { checkGulliverCase, checkHexCase, readLines } from '../tests/support/vectors.ts';

const same = (actual, expected, what) => mustMatch(actual, expected, () => what);

function checkCollections(ids) {
  const texts = [...new Set(ids.map(hex))].sort();
  same(texts.length, 3500, 'distinct ids');
  same(sorted(new FixedBytesSet([...ids, ...ids])).map(hex), texts, 'sorted');
  same(new FixedBytesMap(ids.map((id, i) => [id, i])).get(ids[7].toBytes()), 7, 'a map');
  // So many repeats make more bytes than one bucket holds.
  const index = FixedBytesIndex.from(Array(16).fill(ids).flat(), 20);
  same([index.toJSON(), index.indexOf(texts[7])], [texts, 7], 'an index');
}

function checkLargestIntegers(length) {
  const largest = FixedBytes.filled(length, 0xff);
  same(largest.wrappingMul(largest).toNumber(), 1, 'the largest product');
  same(FixedBytes.parse(largest.toString('I'), 'I').exactly(largest), true, 'the longest number');
  const past = () => FixedBytes.filled(length * 3, 0xff).toBigInt();
  same(outcome(past), 'RangeError', 'past the integer limit');
}

function checkOwnProperties() {
  const value = FixedBytes.from('00c0');
  same(Object.keys(value), ['notCloneable', 'contents'], 'own properties');
  same([value.contents, Object.isFrozen(value)], ['00c0', true], 'contents');
  if ('Bun' in globalThis) {
    const equal = (a, b) => globalThis.Bun.deepEquals(FixedBytes.from(a), FixedBytes.from(b));
    same(
      [equal('01', '01'), equal('01', '02'), equal('01', '0001')],
      [true, false, false],
      "Bun's toEqual",
    );
  }
}

function checkCloning() {
  const bytes = Uint8Array.of(1, 2);
  same(hex(FixedBytes.from(bytes.buffer)), '0102', 'an ArrayBuffer');
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  same(
    outcome(() => FixedBytes.from(bytes)),
    'TypeError',
    'a detached array',
  );
  same(
    outcome(() => structuredClone(FixedBytes.EMPTY)),
    'DataCloneError',
    'structuredClone',
  );
}

/** Bare Hermes has no Web Crypto and no structuredClone, and a bigint there holds 8 KiB. */
function checkHermes() {
  checkCollections(
    Array.from({ length: 3500 }, (_, i) => FixedBytes.fromBigInt(i * 7919, 20).reverse()),
  );
  checkLargestIntegers(4000);
  same(
    outcome(() => FixedBytes.random(1)),
    'TypeError',
    'random',
  );
  // In place of the polyfill that an app loads.
  globalThis.crypto = {
    getRandomValues: (bytes) => bytes.set(bytes.map(() => Math.random() * 256)),
  };
}

export function runSuite() {
  if ('HermesInternal' in globalThis) {
    checkHermes();
  } else {
    checkLargestIntegers(MAX_INTEGER_LENGTH);
    checkCloning();
  }
  checkCollections(FixedBytes.random(70_000).chunks(20));
  const gulliverCases = readLines(gulliver);
  gulliverCases.forEach(checkGulliverCase);
  const hexCases = [...hexText, ...fieldText];
  hexCases.forEach(checkHexCase);
  HEX_LENGTHS.forEach(checkLongHex);
  // Products, bigints and hex change their way above 64 bytes, and numbers as operands above one.
  const cases = [
    ...sampleCases(100),
    ...EDGE_CASES.filter(({ p }) => [1, 64, 65].includes(p.length / 2)),
  ];
  for (const name of Object.keys(ROWS)) for (const oneCase of cases) checkRow(name, oneCase);
  checkOwnProperties();
  return `passed ${gulliverCases.length} + ${hexCases.length} vectors and ${cases.length} cases a row`;
}
