// What every runtime must pass. It is bundled with the fixtures, and imports the built package.

import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  MAX_INTEGER_LENGTH,
  byteRange,
  defineKind,
  sorted,
} from 'fixed-bytes';
import gulliver from '../tests/fixtures/gulliver.jsonl';
import fieldText from '../tests/fixtures/field-text.json';
import hexText from '../tests/fixtures/hex-text.json';
import idFiles from '../tests/fixtures/id-files.json';
import { inPieces, sortedIds, withIds } from '../tests/support/id-files.ts';
import {
  CODEC,
  COPIERS,
  FORMATS,
  KIND_ROWS,
  checkKindRow,
  checkKindRules,
} from '../tests/support/kinds.ts';
import { HEX_LENGTHS, checkLongHex } from '../tests/support/long-hex.ts';
import { EDGE_CASES, ROWS, checkRow, sampleCases } from '../tests/support/oracle.ts';
import { hex, mustMatch, outcome, unhex } from '../tests/support/plain.ts';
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

/** Bun changes the bits of a double that is a NaN, so such bytes must not be copied as one. */
function checkNaNs() {
  const ids = Array.from({ length: 4000 }, (_, i) => {
    const nan = `${(i * 7919).toString(16).padStart(12, '0')}f${i % 16 > 7 ? 0 : 8}${i % 2 ? 7 : 'f'}f`;
    return i % 3 ? nan + '00'.repeat(8) : '00'.repeat(8) + nan;
  });
  const index = FixedBytesIndex.fromBytes(unhex(ids.join('')), 16);
  same(index.toJSON().join() === [...ids].sort().join(), true, 'NaNs in an index');
  same(new FixedBytesSet(ids).toJSON().join() === ids.join(), true, 'NaNs in a set');
}

function checkKinds(cases) {
  for (const format of FORMATS) checkKindRules(format, '00c0ffee'.repeat(4));
  for (const oneCase of cases.slice(0, 30)) {
    for (const name of KIND_ROWS) {
      checkKindRow(name, oneCase, 'I');
      checkKindRow(name, oneCase, CODEC, COPIERS[0]);
    }
  }
}

async function checkLoading() {
  for (const { name, text, width = 20, options, ids } of idFiles.fromLines) {
    const whole = withIds(text);
    const bytes = Uint8Array.from(whole, (character) => character.charCodeAt(0));
    for (const source of [whole, bytes, inPieces(bytes, 7)]) {
      const loaded = FixedBytesIndex.fromLines(source, width, options);
      same(
        await loaded.then(
          (index) => index.toJSON(),
          (error) => error.name,
        ),
        ids ? sortedIds(ids) : 'SyntaxError',
        name,
      );
    }
  }
  async function* ids() {
    yield* ['02', '01'];
  }
  same((await FixedBytesIndex.fromAsync(ids(), 1)).toJSON(), ['01', '02'], 'fromAsync');
  // Bare Hermes has no streams.
  if ('HermesInternal' in globalThis) return;
  same(
    (await FixedBytesIndex.fromLines(new Response('02\n01').body, 1)).toJSON(),
    ['01', '02'],
    'a body',
  );
}

async function checkWriting() {
  const codec = { encode: ([byte]) => `é€😀${byte}`, decode: (text) => [Number(text.slice(4))] };
  for (const [shape, ids, expected] of [
    [5, ['c0ffee0123', '000000009a'], '000000009a%0Ac0ffee0123%0A'],
    [defineKind('Id', 1, { format: 'I' }), [[10], [9]], '9%0A10%0A'],
    [defineKind('Id', 1, { format: codec }), [[7]], '%C3%A9%E2%82%AC%F0%9F%98%807%0A'],
  ]) {
    const index = FixedBytesIndex.from(ids, shape);
    const chunks = index.toTextChunks();
    same(escape(String.fromCharCode(...[...chunks][0])), expected, 'toTextChunks');
    same((await FixedBytesIndex.fromLines(chunks, shape)).toJSON(), index.toJSON(), 'its text');
  }
  const Broken = defineKind('Id', 1, { format: { encode: () => '\ud800', decode: () => [0] } });
  same(
    outcome(() => [...FixedBytesIndex.from([[0]], Broken).toTextChunks()]),
    'RangeError',
    'a lone surrogate',
  );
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
    const { from } = defineKind('Id', 1, { format: 'I' });
    same(
      ['1', '2'].map((text) => globalThis.Bun.deepEquals(from('1'), from(text))),
      [true, false],
      'of a kind',
    );
  }
}

function checkFields() {
  const Key = defineKind('Key', 11, {
    fields: {
      flags: 4,
      tag: defineKind('Tag', 1, { format: 'I' }),
      score: { bits: 12, signed: 'sortable', descending: true },
      delta: { bits: 64, signed: 'twosComplement' },
    },
  });
  const key = Key.pack({ flags: 1, tag: '35', score: -1n, delta: -2 });
  same(key.toHex(), '123800fffffffffffffffe', 'pack');
  same(
    outcome(() => Key.unpack(key)),
    { flags: 1, tag: '23', score: -1, delta: '-2n' },
    'unpack',
  );
  same(
    outcome(() => Key.range({ flags: 1, tag: '35', score: { gt: -1.5, lt: Infinity } })),
    ['1230000000000000000000', '123800ffffffffffffffff'],
    'range',
  );
  const Outer = defineKind('Outer', 11, { fields: { key: Key } });
  same(
    outcome(() => byteRange(Outer, { key: { flags: 1 } }, { after: key.toBytes() })),
    { gte: '123800fffffffffffffffe00', lt: '20' },
    'byteRange',
  );
}

function checkCloning() {
  same(
    outcome(() => structuredClone(defineKind('Id', 1, { format: 'I' }).zero())),
    'DataCloneError',
    'a kind',
  );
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

export async function runSuite() {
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
  checkNaNs();
  checkKinds(cases);
  checkFields();
  await checkLoading();
  await checkWriting();
  return `passed ${gulliverCases.length} + ${hexCases.length} vectors and ${cases.length} cases a row`;
}
