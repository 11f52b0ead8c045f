import {
  checkLength,
  checkString,
  describe,
  flag,
  isObject,
  mustBe,
  option,
  outOfRange,
} from '../checks/arguments.js';
import { checkWhole, fromInteger } from '../endian/integers.js';
import { ofWidth } from '../endian/width.js';
import { FixedBytes, isOwnValue, tryKeptBytes } from '../fixed-bytes.js';
import { copyPart, isNumeric } from '../input/bytes.js';
import { randomBytes } from '../kernels/random.js';
import { Refusal, accepted, attempt } from '../checks/failure.js';
import { type Format, readText } from '../text/formats/registry.js';
import { type ValueKind, kindOf } from '../value/runtime-kind.js';
import { adoptAs } from './formatted-value.js';
import { jsonSchemas } from './json-schema.js';
import { type TextCodec, refuseLongText } from './kind-text.js';
import type { FormattedKind, Kind } from './types.js';
import { definitionOf, valueKind } from './resolve-kind.js';

/**
 * Names a kind of id, so that it is kept apart from other ids and a wrong width is refused by name.
 * With a `format`, its values write and read that one text, and keep their kind through arithmetic.
 * Without, they are plain `FixedBytes`, and only the compiler knows their kind.
 *
 * @example
 * const Sha256 = defineKind('Sha256', 32);
 * Sha256.from('c0ffee'); // throws RangeError: Sha256 must be 32 bytes, got 3
 * const Nonce = defineKind('Nonce', 8, { format: 'I' });
 * `${Nonce.from('41').add(1)}`; // => '42'
 */
export function defineKind<Name extends string, N extends number>(
  name: Name,
  length: N,
  options: { readonly format: Format | TextCodec },
): FormattedKind<Name, N>;
export function defineKind<Name extends string, N extends number>(
  name: Name,
  length: N,
): Kind<Name, N>;
export function defineKind(name: string, length: number, options?: unknown): object {
  if (checkString(name, 'name') === '') throw outOfRange('name', 'some text', 'an empty string');
  checkLength(length);
  const format = option(options, 'format');
  const kind = format === undefined ? undefined : valueKind({ name, length, format });
  const make = (bytes: Uint8Array): FixedBytes => adoptAs(kind, bytes);

  function read(input: unknown): FixedBytes | Refusal {
    if (isOwnValue(input) && kindOf(input) === kind && input.length === length) return input;
    const bytes = kind ? readStrictly(kind, input) : tryKeptBytes(input, name, 'refused', length);
    const exact = ofWidth(bytes, length, name);
    return exact instanceof Refusal ? exact : make(exact);
  }

  function parse(text: unknown, textFormat: unknown): FixedBytes {
    if (kind) accepted(refuseLongText(checkString(text, name), length, name));
    // Text in no named format is never taken for hex by a kind that writes something else.
    const chosen = textFormat === undefined ? format : textFormat;
    if (isObject(chosen) && chosen === format) return accepted(read(text));
    return make(accepted(ofWidth(readText(text, chosen, length, name, true), length, name)));
  }

  return Object.freeze({
    name,
    length,
    from: (input: unknown) => accepted(read(input)),
    tryFrom: (input: unknown) => attempt(() => read(input)),
    parse,
    fromBigInt: (value: unknown, how: unknown) =>
      make(fromInteger(checkWhole(value, name), length, flag(how, 'signed', false), name)),
    zero: () => make(new Uint8Array(length)),
    random: () => make(randomBytes(length)),
    is: (value: unknown) =>
      kind ? isOfKind(kind, value) : FixedBytes.isFixedBytes(value) && value.length === length,
    ...(kind && {
      format,
      copyFrom: (source: unknown, offset: unknown) =>
        make(copyPart(source, offset, length, `${name}: source`)),
    }),
    '~standard': Object.freeze({
      version: 1,
      vendor: 'fixed-bytes',
      jsonSchema: jsonSchemas(name, length, format),
      validate: (input: unknown) => verdict(read, input),
    }),
  });
}

function isOfKind({ definition }: ValueKind, value: unknown): boolean {
  const other = definitionOf(value);
  return other?.name === definition.name && other.length === definition.length;
}

function readStrictly(kind: ValueKind, input: unknown): Uint8Array | Refusal {
  const { name, length } = kind.definition;
  if (typeof input === 'string') return kind.read(input, name);
  if (!isObject(input)) {
    const hint = isNumeric(input) ? `; use ${name}.fromBigInt` : '';
    return new Refusal(TypeError, () => mustBe(name, 'its text or bytes', describe(input)) + hint);
  }
  const other = definitionOf(input);
  if (other === undefined || isOfKind(kind, input)) return tryKeptBytes(input, name);
  const got = `a value of the kind ${other.name}, of ${other.length} bytes; to convert it, pass FixedBytes.from(value)`;
  return new Refusal(TypeError, () =>
    mustBe(name, `of its own kind, or ${length} plain bytes`, got),
  );
}

function verdict(read: (input: unknown) => FixedBytes | Refusal, input: unknown): object {
  try {
    const value = read(input);
    return value instanceof Refusal ? { issues: [{ message: value.explain() }] } : { value };
  } catch (error) {
    return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
  }
}
