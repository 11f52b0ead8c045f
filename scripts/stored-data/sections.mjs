// Writes the samples with one release's build. tests/fixtures/README.md describes the result.

import { createHash } from 'node:crypto';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { IDS, LAYOUTS, VALUES } from './samples.mjs';

const { defineStoredKind, expandField, mapValues, toPackable } = requireTypeScript(
  '../../tests/support/stored-kinds.ts',
  import.meta.url,
);

const FORMATS_OF_16_BYTES = ['uuid', 'guid', 'ulid'];
const RECORDS_PER_LAYOUT = 6;

const toBuffer = (hex) => Buffer.from(hex, 'hex');
const bytesOf = (valueOrIndex) => Buffer.from(valueOrIndex.toBytes()).toString('hex');

export const isAtLeast = (version, minimum) =>
  version.localeCompare(minimum, 'en', { numeric: true }) >= 0;

function writeValue({ FixedBytes }, formats, input) {
  const value = FixedBytes.from(toBuffer(input));
  const texts = formats
    .filter((format) => value.length === 16 || !FORMATS_OF_16_BYTES.includes(format))
    .map((format) => [format, value.toString(format)]);
  return { input, bytes: bytesOf(value), json: value.toJSON(), texts: Object.fromEntries(texts) };
}

function writeCollections({ FixedBytesSet, FixedBytesMap }, values) {
  return {
    set: new FixedBytesSet(values).toJSON(),
    map: new FixedBytesMap(values.map((value, position) => [value, position])).toJSON(),
  };
}

function writeIndex({ FixedBytesIndex }, inputs, shape) {
  const index = FixedBytesIndex.from(inputs.map(toBuffer), shape);
  const text = index.toTextChunks && Buffer.concat([...index.toTextChunks()]).toString();
  return { bytes: bytesOf(index), json: index.toJSON(), text };
}

function writeKind(library, format) {
  const kind = { name: 'Id', width: FORMATS_OF_16_BYTES.includes(format) ? 16 : 3, format };
  const Kind = defineStoredKind(library.defineKind, kind);
  const inputs = IDS[kind.width];
  const values = inputs.map((input) => Kind.from(toBuffer(input)));
  return {
    kind,
    inputs,
    bytes: values.map(bytesOf),
    json: values.map((value) => value.toJSON()),
    texts: values.map((value) => value.toString()),
    ...writeCollections(library, values),
    index: library.FixedBytesIndex && writeIndex(library, inputs, Kind),
  };
}

/** Returns an edge value or a pseudorandom value for a field, as a stored record has it. */
function sampleField(field, choice, seed) {
  const { bits, kind, signed } = expandField(field);
  const count = 1n << BigInt(bits);
  const digest = createHash('sha256').update(seed).digest('hex');
  const offset =
    [0n, count - 1n, count / 2n, count / 2n - 1n][choice] ?? BigInt(`0x${digest}`) % count;
  if (kind) return offset.toString(16).padStart(bits / 4, '0');
  return String(signed ? offset - count / 2n : offset);
}

function writeLayout(library, kind) {
  const Kind = defineStoredKind(library.defineKind, kind);
  const names = Object.keys(kind.fields);
  // Each field takes each choice once, and adjacent fields take different choices.
  const records = Array.from({ length: RECORDS_PER_LAYOUT }, (_, row) =>
    mapValues(kind.fields, (field, name) =>
      sampleField(field, (row + names.indexOf(name)) % RECORDS_PER_LAYOUT, `${name} ${row}`),
    ),
  );
  const values = records.map((record) => Kind.pack(toPackable(kind.fields, record)));
  return {
    kind,
    records,
    bytes: values.map(bytesOf),
    json: values.map((value) => value.toJSON()),
    sorted: library.sorted(values).map((value) => values.indexOf(value)),
  };
}

/** Returns the fixture of a release. A section is `undefined` if the release lacks the feature. */
export function writeSections(library, version, formats) {
  const values = VALUES.map((input) => library.FixedBytes.from(toBuffer(input)));
  const kindFormats = isAtLeast(version, '0.3.0') ? [...formats, 'codec'] : [];
  return {
    values: VALUES.map((input) => writeValue(library, formats, input)),
    sorted: {
      value: library.sorted(values).map(bytesOf),
      bytes: library.sorted(values, { order: 'bytes' }).map(bytesOf),
    },
    ...writeCollections(library, values),
    index: library.FixedBytesIndex && { inputs: IDS[16], ...writeIndex(library, IDS[16], 16) },
    kinds: [undefined, ...kindFormats].map((format) => writeKind(library, format)),
    layouts: isAtLeast(version, '0.6.0')
      ? LAYOUTS.map((layout) => writeLayout(library, layout))
      : undefined,
  };
}
