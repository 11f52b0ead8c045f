// Reads what a kind's `from` accepts. `unpack` and the fields of other kinds accept the same input.

import { describeType, mustBeMessage } from '../checks/errors.js';
import { Failure, unwrapOrThrow } from '../checks/failure.js';
import { isNumeric, isObject } from '../checks/types.js';
import { tryExactWidth } from '../endian/width.js';
import { type FixedBytes, isLocalValue } from '../fixed-bytes.js';
import { tryToImmutableBytes } from '../input/bytes.js';
import { internalBytes } from '../input/private-access.js';
import { type RuntimeKind, kindOf } from '../value/runtime-kind.js';
import { kindDefinitionOf } from './resolve-kind.js';

/**
 * Returns exactly `length` bytes. `kind` is `undefined` for a kind without a format. `name` is what an
 * error message calls the input.
 */
export function tryToKindBytes(
  kind: RuntimeKind | undefined,
  length: number,
  input: unknown,
  name: string,
): Uint8Array | Failure {
  const anyWidth = kind
    ? tryReadStrictInput(kind, input, name)
    : tryToImmutableBytes(input, name, 'reject', length);
  return tryExactWidth(anyWidth, length, name);
}

/** Like `tryToKindBytes`, but throws, and is faster for a value that already has the kind. */
export function readKindBytes(
  kind: RuntimeKind | undefined,
  length: number,
  input: unknown,
  name: string,
): Uint8Array {
  // Comparing tags is much faster than comparing definitions (benchmark: `fields: unpack a snowflake`).
  if (isLocalValueOf(kind, length, input)) return internalBytes(input);
  return unwrapOrThrow(tryToKindBytes(kind, length, input, name));
}

/** Returns whether `input` is already what the kind's `from` would create. */
export function isLocalValueOf(
  kind: RuntimeKind | undefined,
  length: number,
  input: unknown,
): input is FixedBytes {
  return isLocalValue(input) && kindOf(input) === kind && input.length === length;
}

/** Compares names and widths instead of tags, so that it also works across copies of the package. */
export function isOfKind({ definition }: RuntimeKind, value: unknown): boolean {
  const other = kindDefinitionOf(value);
  return other?.name === definition.name && other.length === definition.length;
}

/** Reads the kind's own text, or any bytes that are not a value of a different kind. */
function tryReadStrictInput(kind: RuntimeKind, input: unknown, name: string): Uint8Array | Failure {
  const { name: kindName, length } = kind.definition;
  if (typeof input === 'string') return kind.tryReadStrict(input, name);
  if (!isObject(input)) {
    const advice = isNumeric(input) ? `; use ${kindName}.fromBigInt` : '';
    return new Failure(
      TypeError,
      () => mustBeMessage(name, 'its text or bytes', describeType(input)) + advice,
    );
  }
  const other = kindDefinitionOf(input);
  if (other === undefined || isOfKind(kind, input)) return tryToImmutableBytes(input, name);
  const conversion = other.length === length ? 'FixedBytes.from(value)' : `value.resize(${length})`;
  const actual = `a value of the kind ${other.name}, of ${other.length} bytes; to convert it, pass ${conversion}`;
  return new Failure(TypeError, () =>
    mustBeMessage(name, `of its own kind, or ${length} plain bytes`, actual),
  );
}
