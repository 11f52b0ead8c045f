// Turns the `fields` option of `defineKind` into a layout. Layouts are stored data, and can never change.
//
// Each field is first written in its natural form. `descending` then inverts all the field's bits. And
// `'sortable'` inverts its top bit, which is the same as adding 2^(bits - 1). A layout collects those
// bits in one mask, so a single XOR converts a whole value in either direction.

import { checkBoolean, checkInteger } from '../../checks/arguments.js';
import {
  mustBeMessage,
  outOfRangeError,
  unknownChoiceError,
  wrongTypeError,
} from '../../checks/errors.js';
import { MAX_INTEGER_LENGTH } from '../../checks/limits.js';
import { xorBit, xorField } from '../../kernels/bits.js';
import { bitwise } from '../../kernels/bitwise.js';
import type { Bytes } from '../../kernels/bytes.js';
import { mask } from '../../value/bit-fields.js';
import type { Kind } from '../types.js';
import type { Field, FieldCodec } from './field.js';
import { createIntegerCodec } from './integer-field.js';
import { createKindCodec } from './kind-field.js';
import { isKind } from './kind-objects.js';
import { checkPlainObject, readProperties } from './plain-objects.js';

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

/** A field whose options have been checked, but whose position is not known yet. */
interface FieldDefinition extends Omit<Field, 'offset' | keyof FieldCodec> {
  /** The kind that the field holds, or `undefined` for an integer. */
  readonly kind: Kind | undefined;
}

export function createLayout(kindName: string, length: number, option: unknown): Layout {
  const definitions = Object.entries(checkPlainObject(option, 'fields', 'an object literal')).map(
    ([name, definition]) => readDefinition(kindName, name, definition),
  );
  // A codec takes memory in proportion to its width, so the total is checked first.
  let offset = checkTotalBits(kindName, length, definitions);
  const fields = definitions.map(({ name, label, bits, signed, descending, kind }): Field => {
    offset -= bits;
    const position = { name, label, offset, bits };
    const codec = kind
      ? createKindCodec(position, kind)
      : createIntegerCodec(position, signed !== undefined);
    return { ...position, signed, descending, ...codec };
  });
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

function checkTotalBits(kindName: string, length: number, fields: FieldDefinition[]): number {
  const total = fields.reduce((sum, { bits }) => sum + bits, 0);
  if (total === length * 8) return total;
  const advice = total < length * 8 ? '; unused bits need a field of their own' : '';
  throw outOfRangeError(
    `the fields of ${kindName}`,
    `${length * 8} bits in total`,
    `${total}${advice}`,
  );
}

function readDefinition(kindName: string, name: string, definition: unknown): FieldDefinition {
  if (ARRAY_INDEX.test(name) || name === '__proto__') {
    const expected = "a name that JavaScript keeps in order, so not an integer or '__proto__'";
    throw outOfRangeError(`the name of a field of ${kindName}`, expected, `'${name}'`);
  }
  const label = `${kindName}.${name}`;
  const expected = 'a number of bits, a kind, or an object with bits or kind';
  const object = checkPlainObject(expandShorthand(definition), label, expected);
  const holdsKind = Object.keys(object).includes('kind');
  const known = holdsKind ? ['kind', 'descending'] : ['bits', 'signed', 'descending'];
  const options = readProperties(object, known, label);
  const { kind, bits, signed, descending = false } = Object.fromEntries(options);
  const field = {
    name,
    label,
    signed: checkSigned(signed, `${label}: signed`),
    descending: checkBoolean(descending, `${label}: descending`),
  };
  if (!holdsKind) {
    const count = checkInteger(bits, `${label}: bits`, MAX_INTEGER_LENGTH * 8, 1);
    return { ...field, bits: count, kind: undefined };
  }
  if (!isKind(kind)) throw wrongTypeError(`${label}: kind`, 'a kind from defineKind', kind);
  checkNoIgnoredOrder(kind, field);
  return { ...field, bits: kind.length * 8, kind };
}

/** A copy of a kind may have other properties, unless they ask for an order that the field lacks. */
function checkNoIgnoredOrder(
  kind: Kind & { descending?: unknown; signed?: unknown },
  { label, descending }: Pick<Field, 'label' | 'descending'>,
): void {
  if (kind.descending && !descending) {
    const actual = 'a copy of a kind with the property descending';
    throw new TypeError(mustBeMessage(label, 'written as { kind, descending }', actual));
  }
  if (kind.signed === 'sortable') {
    const actual = 'a copy of a kind with the property signed';
    throw new TypeError(mustBeMessage(label, 'written as { bits, signed }', actual));
  }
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
