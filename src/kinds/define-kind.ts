import { checkLength, checkString, readBooleanOption, readOption } from '../checks/arguments.js';
import { describeType, mustBeMessage, outOfRangeError } from '../checks/errors.js';
import { Failure, orUndefined, unwrapOrThrow } from '../checks/failure.js';
import { isNumeric, isObject } from '../checks/types.js';
import { checkNumeric, fromInteger } from '../endian/integers.js';
import { tryExactWidth } from '../endian/width.js';
import { FixedBytes, isLocalValue } from '../fixed-bytes.js';
import { copyByteRange, tryToImmutableBytes } from '../input/bytes.js';
import { randomBytes } from '../kernels/random.js';
import { type Format, readText } from '../text/formats/registry.js';
import { type RuntimeKind, kindOf } from '../value/runtime-kind.js';
import { wrapWithKind } from './formatted-value.js';
import { jsonSchemas } from './json-schema.js';
import { type TextCodec, refuseLongText } from './kind-text.js';
import { definitionOf, resolveKind } from './resolve-kind.js';
import type { FormattedKind, Kind } from './types.js';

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
  if (checkString(name, 'name') === '')
    throw outOfRangeError('name', 'some text', 'an empty string');
  checkLength(length);
  const format = readOption(options, 'format');
  const kind = format === undefined ? undefined : resolveKind({ name, length, format });
  const make = (bytes: Uint8Array): FixedBytes => wrapWithKind(kind, bytes);

  function read(input: unknown): FixedBytes | Failure {
    if (isLocalValue(input) && kindOf(input) === kind && input.length === length) return input;
    const bytes = kind
      ? readStrictly(kind, input)
      : tryToImmutableBytes(input, name, 'refused', length);
    const exact = tryExactWidth(bytes, length, name);
    return exact instanceof Failure ? exact : make(exact);
  }

  function parse(text: unknown, textFormat: unknown): FixedBytes {
    if (kind) unwrapOrThrow(refuseLongText(checkString(text, name), length, name));
    // Text in no named format is never taken for hex by a kind that writes something else.
    const chosen = textFormat === undefined ? format : textFormat;
    if (isObject(chosen) && chosen === format) return unwrapOrThrow(read(text));
    return make(
      unwrapOrThrow(tryExactWidth(readText(text, chosen, length, name, true), length, name)),
    );
  }

  return Object.freeze({
    name,
    length,
    from: (input: unknown) => unwrapOrThrow(read(input)),
    tryFrom: (input: unknown) => orUndefined(() => read(input)),
    parse,
    fromBigInt: (value: unknown, how: unknown) =>
      make(
        fromInteger(
          checkNumeric(value, name),
          length,
          readBooleanOption(how, 'signed', false),
          name,
        ),
      ),
    zero: () => make(new Uint8Array(length)),
    random: () => make(randomBytes(length)),
    is: (value: unknown) =>
      kind ? isOfKind(kind, value) : FixedBytes.isFixedBytes(value) && value.length === length,
    ...(kind && {
      format,
      copyFrom: (source: unknown, offset: unknown) =>
        make(copyByteRange(source, offset, length, `${name}: source`)),
    }),
    '~standard': Object.freeze({
      version: 1,
      vendor: 'fixed-bytes',
      jsonSchema: jsonSchemas(name, length, format),
      validate: (input: unknown) => verdict(read, input),
    }),
  });
}

function isOfKind({ definition }: RuntimeKind, value: unknown): boolean {
  const other = definitionOf(value);
  return other?.name === definition.name && other.length === definition.length;
}

function readStrictly(kind: RuntimeKind, input: unknown): Uint8Array | Failure {
  const { name, length } = kind.definition;
  if (typeof input === 'string') return kind.tryReadStrict(input, name);
  if (!isObject(input)) {
    const hint = isNumeric(input) ? `; use ${name}.fromBigInt` : '';
    return new Failure(
      TypeError,
      () => mustBeMessage(name, 'its text or bytes', describeType(input)) + hint,
    );
  }
  const other = definitionOf(input);
  if (other === undefined || isOfKind(kind, input)) return tryToImmutableBytes(input, name);
  const got = `a value of the kind ${other.name}, of ${other.length} bytes; to convert it, pass FixedBytes.from(value)`;
  return new Failure(TypeError, () =>
    mustBeMessage(name, `of its own kind, or ${length} plain bytes`, got),
  );
}

function verdict(read: (input: unknown) => FixedBytes | Failure, input: unknown): object {
  try {
    const value = read(input);
    return value instanceof Failure ? { issues: [{ message: value.buildMessage() }] } : { value };
  } catch (error) {
    return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
  }
}
