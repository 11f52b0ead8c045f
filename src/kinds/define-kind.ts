import { checkLength, checkString, readBooleanOption, readOption } from '../checks/arguments.js';
import { outOfRangeError } from '../checks/errors.js';
import { Failure, orUndefined, unwrapOrThrow } from '../checks/failure.js';
import { isObject } from '../checks/types.js';
import { checkNumeric, fromInteger } from '../endian/integers.js';
import { tryExactWidth } from '../endian/width.js';
import { FixedBytes } from '../fixed-bytes.js';
import { copyByteRange } from '../input/memory.js';
import { randomBytes } from '../kernels/random.js';
import { type Format, readText } from '../text/formats/registry.js';
import { createFieldFunctions } from './fields/functions.js';
import type { FieldDefinitions, KindWithFields } from './fields/types.js';
import { createValue } from './formatted-value.js';
import { createJsonSchemas } from './json-schema.js';
import { isLocalValueOf, isOfKind, tryToKindBytes } from './kind-input.js';
import { type TextCodec, textTooLongFailure } from './kind-text.js';
import { resolveKind } from './resolve-kind.js';
import type { FormattedKind, Kind } from './types.js';

/**
 * Defines a kind: a named type of id with a fixed width. The compiler keeps different kinds apart, and
 * the kind rejects input of the wrong width. Define each kind once, at module level.
 *
 * With a `format`, the kind's values read and write that text format, and keep their kind through
 * arithmetic. Without one, the values are plain `FixedBytes`, and only the compiler knows their kind.
 *
 * With `fields`, the kind also has `pack`, `unpack` and `range`, and its format defaults to `'hex'`. List
 * the fields from the most significant to the least. Each is one of these:
 *
 * - A number of bits, or `{ bits, signed, descending }`. `signed` is `'sortable'` or `'twosComplement'`.
 * - A kind, or `{ kind, descending }`.
 *
 * @param name The name that appears in error messages and in the type.
 * @param length The width in bytes.
 * @throws RangeError if the name is empty, the length is invalid, the format is unknown, the format
 * cannot write this width, or the fields do not add up to this width.
 * @throws TypeError if a field has an unknown option.
 * @example
 * const Sha256 = defineKind('Sha256', 32);
 * Sha256.from('c0ffee'); // throws RangeError: Sha256 must be 32 bytes, got 3
 * const Nonce = defineKind('Nonce', 8, { format: 'I' });
 * `${Nonce.from('41').add(1)}`; // => '42'
 * const Version = defineKind('Version', 2, { fields: { major: 4, minor: 12 } });
 * Version.unpack('1023').minor; // => 35
 */
export function defineKind<
  Name extends string,
  N extends number,
  const Fields extends FieldDefinitions,
>(
  name: Name,
  length: N,
  options: { readonly format?: Format | TextCodec | undefined; readonly fields: Fields },
): KindWithFields<Name, N, Fields>;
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
    throw outOfRangeError('name', 'at least one character', 'an empty string');
  checkLength(length);
  const fields = readOption(options, 'fields');
  const formatOption = readOption(options, 'format');
  const format = formatOption === undefined && fields !== undefined ? 'hex' : formatOption;
  const kind = resolveKind({ name, length, format });
  const wrap = (bytes: Uint8Array): FixedBytes => createValue(kind, bytes);

  function tryRead(input: unknown): FixedBytes | Failure {
    if (isLocalValueOf(kind, length, input)) return input;
    const bytes = tryToKindBytes(kind, length, input, name);
    return bytes instanceof Failure ? bytes : wrap(bytes);
  }

  function parse(text: unknown, givenFormat: unknown): FixedBytes {
    if (kind) unwrapOrThrow(textTooLongFailure(checkString(text, name), length, name));
    // JavaScript callers can omit the format. Then use the kind's own, and do not assume hex.
    const textFormat = givenFormat === undefined ? format : givenFormat;
    const isOwnCodec = isObject(textFormat) && textFormat === format;
    if (isOwnCodec) return unwrapOrThrow(tryRead(text));
    return wrap(
      unwrapOrThrow(tryExactWidth(readText(text, textFormat, length, name, true), length, name)),
    );
  }

  return Object.freeze({
    name,
    length,
    from: (input: unknown) => unwrapOrThrow(tryRead(input)),
    tryFrom: (input: unknown) => orUndefined(() => tryRead(input)),
    parse,
    fromBigInt: (value: unknown, signedness: unknown) =>
      wrap(
        fromInteger(
          checkNumeric(value, name),
          length,
          readBooleanOption(signedness, 'signed', false),
          name,
        ),
      ),
    zero: () => wrap(new Uint8Array(length)),
    random() {
      const bytes = randomBytes(length);
      kind?.adjustRandomBytes?.(bytes);
      return wrap(bytes);
    },
    is: (value: unknown) =>
      kind ? isOfKind(kind, value) : FixedBytes.isFixedBytes(value) && value.length === length,
    ...(kind && {
      format,
      copyFrom: (source: unknown, offset: unknown) =>
        wrap(copyByteRange(source, offset, length, `${name}: source`)),
    }),
    ...(kind && fields !== undefined && createFieldFunctions(kind, fields)),
    '~standard': Object.freeze({
      version: 1,
      vendor: 'fixed-bytes',
      jsonSchema: createJsonSchemas(name, length, format),
      validate: (input: unknown) => toValidationResult(tryRead, input),
    }),
  });
}

/** Returns the result in the form that Standard Schema requires. Never throws. */
function toValidationResult(
  tryRead: (input: unknown) => FixedBytes | Failure,
  input: unknown,
): object {
  try {
    const value = tryRead(input);
    return value instanceof Failure ? { issues: [{ message: value.buildMessage() }] } : { value };
  } catch (error) {
    return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
  }
}
