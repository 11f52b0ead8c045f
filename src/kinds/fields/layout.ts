// Turns the `fields` option of `defineKind` into a layout. Layouts are stored data, and can never change.
//
// Each field is first written in its natural form. `descending` then inverts all the field's bits. And
// `'sortable'` inverts its top bit, which is the same as adding 2^(bits - 1). A layout collects those
// bits in one mask, so a single XOR converts a whole value in either direction.

import { checkBoolean, checkInteger } from '../../checks/arguments.js';
import { outOfRangeError, unknownChoiceError, wrongTypeError } from '../../checks/errors.js';
import { MAX_INTEGER_LENGTH } from '../../checks/limits.js';
import { isObject } from '../../checks/types.js';
import { xorBit, xorField } from '../../kernels/bits.js';
import { bitwise } from '../../kernels/bitwise.js';
import type { Bytes } from '../../kernels/bytes.js';
import { mask } from '../../value/bit-fields.js';
import { resolveKind } from '../resolve-kind.js';
import type { FormattedKind, Kind } from '../types.js';
import type { Field, FieldPosition } from './field.js';
import { createIntegerCodec } from './integer-field.js';
import { createKindCodec } from './kind-field.js';
import { checkPropertyNames, readProperties } from './plain-objects.js';

export interface Layout {
  readonly kindName: string;
  /** The width of the kind, in bytes. */
  readonly length: number;
  /** From the most significant field to the least. */
  readonly fields: readonly Field[];
  /** The bits that are stored inverted, or `undefined` if there are none. */
  readonly invertedBits: Uint8Array | undefined;
}

const SIGNED_CHOICES = ['sortable', 'twosComplement'] as const;

/** JavaScript lists these names first, in numeric order, wherever they were written. */
const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;

export function createLayout(kindName: string, length: number, definitions: unknown): Layout {
  const fields: Field[] = [];
  let freeBits = length * 8;
  for (const [name, definition] of readProperties(definitions, 'fields', 'an object literal')) {
    if (ARRAY_INDEX.test(name) || name === '__proto__') {
      const expected = "a name that JavaScript keeps in order, so not an integer or '__proto__'";
      throw outOfRangeError(`the name of a field of ${kindName}`, expected, `'${name}'`);
    }
    const field = createField(name, `${kindName}.${name}`, definition, freeBits);
    fields.push(field);
    freeBits = field.offset;
  }
  if (freeBits !== 0) {
    const advice = freeBits > 0 ? '; unused bits need a field of their own' : '';
    const actual = `${length * 8 - freeBits}${advice}`;
    throw outOfRangeError(`the fields of ${kindName}`, `${length * 8} bits in total`, actual);
  }
  return { kindName, length, fields, invertedBits: findInvertedBits(fields, length) };
}

/** Converts natural bytes to stored bytes, in place. */
export function toStoredForm({ invertedBits }: Layout, bytes: Bytes): Bytes {
  return invertedBits ? bitwise('^', bytes, bytes, invertedBits) : bytes;
}

/** Converts stored bytes to natural bytes, without modifying them. */
export function toNaturalForm({ invertedBits, length }: Layout, bytes: Uint8Array): Uint8Array {
  return invertedBits ? bitwise('^', new Uint8Array(length), bytes, invertedBits) : bytes;
}

function isKind(input: unknown): input is Kind & Partial<FormattedKind> {
  return isObject(input) && (input as Partial<Kind>)['~standard']?.vendor === 'fixed-bytes';
}

/** Creates the field that takes the most significant of the remaining `freeBits`. */
function createField(name: string, label: string, definition: unknown, freeBits: number): Field {
  const options = readProperties(
    expandShorthand(definition),
    label,
    'a number of bits, a kind, or an object with bits or kind',
  );
  const holdsKind = options.has('kind');
  checkPropertyNames(
    options,
    holdsKind ? ['kind', 'descending'] : ['bits', 'signed', 'descending'],
    label,
  );
  const { kind, bits, signed, descending = false } = Object.fromEntries(options);
  const order = {
    signed: checkSigned(signed, `${label}: signed`),
    descending: checkBoolean(descending, `${label}: descending`),
  };
  const positionFor = (count: number): FieldPosition => ({
    name,
    label,
    offset: freeBits - count,
    bits: count,
  });

  if (!holdsKind) {
    const position = positionFor(checkInteger(bits, `${label}: bits`, MAX_INTEGER_LENGTH * 8, 1));
    return { ...position, ...order, ...createIntegerCodec(position, signed !== undefined) };
  }
  if (!isKind(kind)) throw wrongTypeError(`${label}: kind`, 'a kind from defineKind', kind);
  const { length, format } = kind;
  const runtimeKind = resolveKind({ name: kind.name, length, format });
  const position = positionFor(length * 8);
  return { ...position, ...order, ...createKindCodec(position, runtimeKind) };
}

function expandShorthand(definition: unknown): unknown {
  if (typeof definition === 'number') return { bits: definition };
  return isKind(definition) ? { kind: definition } : definition;
}

function checkSigned(input: unknown, name: string): Field['signed'] {
  const choice = SIGNED_CHOICES.find((each) => each === input);
  if (choice !== input) throw unknownChoiceError(name, SIGNED_CHOICES, input);
  return choice;
}

function findInvertedBits(fields: readonly Field[], length: number): Uint8Array | undefined {
  if (!fields.some(({ signed, descending }) => descending || signed === 'sortable'))
    return undefined;
  const out = new Uint8Array(length);
  for (const { offset, bits, signed, descending } of fields) {
    if (descending) xorField(out, offset, mask(Math.ceil(bits / 8), 0, bits));
    if (signed === 'sortable') xorBit(out, offset + bits - 1, 1);
  }
  return out;
}
