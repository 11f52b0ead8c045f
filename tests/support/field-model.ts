// A model of kinds with fields that uses only `bigint`, and generators of random layouts for it.
// In the model, every field's value is a `bigint`, including the value of a kind.

import fc from 'fast-check';
import { defineKind } from 'fixed-bytes';
import { big, fit, unhex } from './plain';

const FORMATS = [undefined, 'hex', 'I', 'base64url'];

export const OPERATORS = {
  gt: (value, bound) => value > bound,
  gte: (value, bound) => value >= bound,
  lt: (value, bound) => value < bound,
  lte: (value, bound) => value <= bound,
};

const integerField = fc.record({
  bits: fc.oneof(
    fc.integer({ min: 1, max: 20 }),
    fc.constantFrom(31, 32, 33, 52, 53, 54, 63, 64, 65, 128, 530),
  ),
  signed: fc.constantFrom(undefined, 'sortable', 'twosComplement'),
  descending: fc.boolean(),
});
const kindField = fc
  .tuple(fc.constantFrom(0, 1, 2, 16, 70), fc.constantFrom(...FORMATS), fc.boolean())
  .map(([length, format, descending]) => ({ bits: length * 8, isKind: true, format, descending }));

/** Generates a list of fields. The last one fills the last byte, if that is necessary. */
export const layouts = fc
  .array(fc.oneof(integerField, integerField, kindField), { minLength: 1, maxLength: 5 })
  .map((fields) => {
    const spareBits = -totalBits(fields) & 7;
    return spareBits ? [...fields, { bits: spareBits, descending: false }] : fields;
  });

const totalBits = (fields) => fields.reduce((total, { bits }) => total + bits, 0);

export function limitsOf({ bits, signed }) {
  const size = 2n ** BigInt(bits);
  return signed ? { min: -size / 2n, max: size / 2n - 1n } : { min: 0n, max: size - 1n };
}

/** Generates the values of a field, often at its limits. */
export function valuesOf(field) {
  const { min, max } = limitsOf(field);
  const edges = [min, min + 1n, -1n, 0n, 1n, max - 1n, max].filter((x) => x >= min && x <= max);
  return fc.oneof(fc.constantFrom(...edges), fc.bigInt({ min, max }));
}

/** Generates a layout together with rows, each of which has a value for every field. */
export const layoutsWithRows = (count) =>
  layouts.chain((fields) =>
    fc.tuple(
      fc.constant(fields),
      fc.array(fc.tuple(...fields.map(valuesOf)), { minLength: count, maxLength: count }),
    ),
  );

/** Returns the hex that a row must be stored as. */
export function storedHex(fields, row) {
  const number = fields.reduce((high, { bits, signed, descending }, i) => {
    const size = 2n ** BigInt(bits);
    const stored = signed === 'sortable' ? row[i] + size / 2n : (row[i] + size) % size;
    return high * size + (descending ? size - 1n - stored : stored);
  }, 0n);
  return fit(number, totalBits(fields) / 8);
}

const kindFor = ({ bits, format, inner }) =>
  inner ? defineLayout(inner) : defineKind('Part', bits / 8, format && { format });

export function defineLayout(fields) {
  const definitions = fields.map((field, i) => {
    const { isKind, inner, bits, signed, descending } = field;
    return [
      `f${i}`,
      isKind || inner ? { kind: kindFor(field), descending } : { bits, signed, descending },
    ];
  });
  return defineKind('Key', totalBits(fields) / 8, { fields: Object.fromEntries(definitions) });
}

/** Converts a value of the model to what `unpack` must return. */
export function toOutput(field, value) {
  if (field.isKind) return kindFor(field).from(unhex(fit(value, field.bits / 8)));
  return field.bits <= 53 ? Number(value) : value;
}

export const fromOutput = (output) =>
  typeof output === 'object' ? big(output.toHex()) : BigInt(output);

export const toRecord = (fields, row) =>
  Object.fromEntries(row.map((value, i) => [`f${i}`, toOutput(fields[i], value)]));
