// Reads back what each release wrote. fixtures/README.md describes the files.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  defineKind,
  sorted,
} from 'fixed-bytes';
import manifest from '../package.json';
import releases from '../scripts/releases.json';
import { defineStoredKind, expandField, mapValues, toPackable } from './support/stored-kinds';

const FOLDER = join(__dirname, 'fixtures');
const FORMATS_WITHOUT_WIDTH = ['I', 'IBE', 'ILE', 'quantity'];

const compareVersions = (a, b) => a.localeCompare(b, 'en', { numeric: true });
const VERSIONS = readdirSync(FOLDER)
  .flatMap((name) => /^stored-(.+)\.json$/.exec(name)?.[1] ?? [])
  .sort(compareVersions);
const versionsSince = (first) => VERSIONS.filter((version) => compareVersions(version, first) >= 0);
const fixtureOf = (version) =>
  JSON.parse(readFileSync(join(FOLDER, `stored-${version}.json`), 'utf8'));

const toBuffer = (hex) => Buffer.from(hex, 'hex');
const toNumber = (hex) => BigInt(`0x0${hex}`);
const hexOf = (valueOrIndex) => Buffer.from(valueOrIndex.toBytes()).toString('hex');
const compareBytes = (a, b) => Buffer.compare(toBuffer(a), toBuffer(b));
const compareNumbers = (a, b) => Math.sign(Number(toNumber(a) - toNumber(b)));

function expectCollectionsToHold(inputs, { set, map }, readKey) {
  const keys = new FixedBytesSet(set.map(readKey));
  expect(Array.from(keys, hexOf)).toEqual(inputs);
  expect(inputs.filter((input) => keys.has(toBuffer(input)))).toEqual(inputs);
  expect(keys.toJSON()).toEqual(set);

  const positions = new FixedBytesMap(map.map(([key, position]) => [readKey(key), position]));
  expect(Array.from(positions.keys(), hexOf)).toEqual(inputs);
  expect(inputs.map((input) => positions.get(toBuffer(input)))).toEqual([...inputs.keys()]);
  expect(positions.toJSON()).toEqual(map);
}

function expectIndexToHold(inputs, { bytes, json }, shape) {
  const ordered = [...inputs].sort(compareBytes);
  expect(bytes).toBe(ordered.join(''));
  for (const index of [
    FixedBytesIndex.fromBytes(toBuffer(bytes), shape),
    FixedBytesIndex.from(json, shape),
  ]) {
    expect(Array.from(index, hexOf)).toEqual(ordered);
    expect(ordered.map((id) => index.indexOf(toBuffer(id)))).toEqual([...ordered.keys()]);
    expect({ bytes: hexOf(index), json: index.toJSON() }).toEqual({ bytes, json });
  }
}

/** Returns the hex of a record's key, from the documented layout and `bigint` alone. */
function expectedKey({ width, fields }, record) {
  let key = 0n;
  for (const [name, field] of Object.entries(fields)) {
    const { bits, kind, signed, descending } = expandField(field);
    let stored = kind ? toNumber(record[name]) : BigInt(record[name]);
    if (signed === 'sortable') stored += 1n << BigInt(bits - 1);
    key = (key << BigInt(bits)) | BigInt.asUintN(bits, descending ? ~stored : stored);
  }
  return key.toString(16).padStart(width * 2, '0');
}

describe('the fixtures of stored data', () => {
  it('include the version in package.json (run scripts/write-stored-data.mjs)', () => {
    expect(VERSIONS).toContain(manifest.version);
  });

  it('are those of scripts/releases.json, and at most one newer version', () => {
    expect([VERSIONS, VERSIONS.slice(0, -1)]).toContainEqual(Object.keys(releases));
  });
});

describe.each(VERSIONS)('what %s wrote', (version) => {
  const stored = fixtureOf(version);
  const inputs = stored.values.map(({ input }) => input);

  it.each(stored.values)('is read back for the value "$input"', ({ input, bytes, json, texts }) => {
    const fromBytes = FixedBytes.from(toBuffer(bytes));
    expect([hexOf(fromBytes), hexOf(FixedBytes.from(json))]).toEqual([input, input]);
    const parsed = mapValues(texts, (text, format) => {
      const width = FORMATS_WITHOUT_WIDTH.includes(format) ? input.length / 2 : undefined;
      return hexOf(FixedBytes.parse(text, format, width));
    });
    expect(parsed).toEqual(mapValues(texts, () => input));
  });

  it.each(stored.values)('is still written for the value "$input"', ({ input, json, texts }) => {
    const value = FixedBytes.from(toBuffer(input));
    expect(value.toJSON()).toBe(json);
    expect(mapValues(texts, (_, format) => value.toString(format))).toEqual(texts);
  });

  it.each([
    ['value', compareNumbers, FixedBytes.compare],
    ['bytes', compareBytes, FixedBytes.compareBytes],
  ])('still sorts in the same order by %s', (order, expectedCompare, compare) => {
    const expected = [...inputs].sort(expectedCompare);
    const values = stored.values.map(({ json }) => FixedBytes.from(json));
    expect(stored.sorted[order]).toEqual(expected);
    expect(sorted(values, { order }).map(hexOf)).toEqual(expected);
    expect(values.sort(compare).map(hexOf)).toEqual(expected);
  });

  it('is read back for a set and a map', () => {
    expectCollectionsToHold(inputs, stored, (key) => key);
  });

  it.each(stored.kinds)('is read back for the kind $kind', (entry) => {
    const Kind = defineStoredKind(defineKind, entry.kind);
    for (const written of [entry.bytes.map(toBuffer), entry.json, entry.texts]) {
      const values = written.map(Kind.from);
      expect(values.map(hexOf)).toEqual(entry.inputs);
      expect(values.map((value) => value.toJSON())).toEqual(entry.json);
      expect(values.map((value) => value.toString())).toEqual(entry.texts);
      expect(sorted(values).map(hexOf)).toEqual([...entry.inputs].sort(compareBytes));
    }
    expectCollectionsToHold(entry.inputs, entry, Kind.from);
  });
});

describe.each(versionsSince('0.2.0'))('an index that %s wrote', (version) => {
  const { index, kinds } = fixtureOf(version);

  it('is read back in order', () => {
    expectIndexToHold(index.inputs, index, index.inputs[0].length / 2);
  });

  it.each(kinds)('is read back in order for the kind $kind', (entry) => {
    expectIndexToHold(entry.inputs, entry.index, defineStoredKind(defineKind, entry.kind));
  });
});

const INDEX_TEXTS = versionsSince('1.0.0').flatMap((version) => {
  const { index, kinds } = fixtureOf(version);
  return [
    { version, kind: undefined, ...index },
    ...kinds.map(({ kind, inputs, index }) => ({ version, kind, inputs, ...index })),
  ];
});

for (const { version, kind, inputs, json, text } of INDEX_TEXTS) {
  it(`the text that ${version} wrote for an index of ${JSON.stringify(kind ?? 'plain values')} is read back and still written`, async () => {
    expect(text).toBe(`${json.join('\n')}\n`);
    const shape = kind ? defineStoredKind(defineKind, kind) : inputs[0].length / 2;
    const index = await FixedBytesIndex.fromLines(Buffer.from(text), shape);
    expect(Array.from(index, hexOf)).toEqual([...inputs].sort(compareBytes));
    expect(Buffer.concat([...index.toTextChunks()]).toString()).toBe(text);
  });
}

const LAYOUTS = versionsSince('0.6.0').flatMap((version) =>
  fixtureOf(version).layouts.map((layout) => ({ version, ...layout })),
);

describe.each(LAYOUTS)(
  'the keys that $version packed for $kind.name',
  ({ kind, records, bytes, json, sorted: positions }) => {
    const Kind = defineStoredKind(defineKind, kind);
    const keys = records.map((record) => expectedKey(kind, record));

    it('are still packed in the documented layout', () => {
      const values = records.map((record) => Kind.pack(toPackable(kind.fields, record)));
      expect(bytes).toEqual(keys);
      expect(values.map(hexOf)).toEqual(keys);
      expect(values.map((value) => value.toJSON())).toEqual(json);
    });

    it('are unpacked from their bytes and from their JSON', () => {
      const unpack = (input) =>
        mapValues(Kind.unpack(input), (value) =>
          typeof value === 'object' ? hexOf(value) : String(value),
        );
      expect(bytes.map(toBuffer).map(unpack)).toEqual(records);
      expect(json.map(unpack)).toEqual(records);
    });

    it('still sort in the same order', () => {
      const expected = [...keys].sort(compareBytes);
      expect(positions.map((position) => keys[position])).toEqual(expected);
      expect(sorted(json.map(Kind.from)).map(hexOf)).toEqual(expected);
    });

    it('are found by a range over their first field', () => {
      const [name] = Object.keys(kind.fields);
      for (const { [name]: wanted } of records) {
        const [first, last] = Kind.range(toPackable(kind.fields, { [name]: wanted })).map(hexOf);
        expect(bytes.filter((key) => first <= key && key <= last)).toEqual(
          keys.filter((_, row) => records[row][name] === wanted),
        );
      }
    });
  },
);
