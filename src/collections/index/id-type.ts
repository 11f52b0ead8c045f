// The type of the ids in an index: their width, and their kind if they have one. Loading and
// searching both read their input through this file, so they accept the same forms of an id.

import { checkInteger } from '../../checks/arguments.js';
import { wrongTypeError } from '../../checks/errors.js';
import type { Failure } from '../../checks/failure.js';
import { MAX_LENGTH } from '../../checks/limits.js';
import { isObject } from '../../checks/types.js';
import { tryExactWidth } from '../../endian/width.js';
import { borrowBytes, bytesWithoutCopy, tryToOwnedBytes } from '../../input/bytes.js';
import { resolveKind } from '../../kinds/resolve-kind.js';
import type { FormattedKind } from '../../kinds/types.js';
import { encodeHex } from '../../text/hex/digits.js';
import type { RuntimeKind } from '../../value/runtime-kind.js';

export interface IdType {
  /** The number of bytes in each id. */
  readonly width: number;
  /** The kind, if it has a format. A kind without a format affects only the static types. */
  readonly kind: RuntimeKind | undefined;
}

/** Validates the `shape` argument of the public methods, which is either a width or a kind. */
export function resolveIdType(shape: unknown): IdType {
  const publicKind =
    isObject(shape) && '~standard' in shape ? (shape as Partial<FormattedKind>) : undefined;
  const length = publicKind ? publicKind.length : shape;
  if (typeof length !== 'number') throw wrongTypeError('shape', 'a width or a kind', shape);
  const width = checkInteger(length, 'shape', MAX_LENGTH, 1);
  const { name = '', format } = publicKind ?? {};
  return { width, kind: resolveKind({ name, length, format }) };
}

/**
 * Reads bytes of any width to search for. A string is read in the kind's format, or else as hex.
 * Bad text returns a `Failure`, but an object that is not bytes throws.
 */
export function tryBorrowQuery(
  { width, kind }: IdType,
  input: unknown,
  name: string,
): Uint8Array | Failure {
  if (isObject(input)) return bytesWithoutCopy(input) ?? borrowBytes(input, name);
  return kind && typeof input === 'string'
    ? kind.tryReadArgument(input, name, 'reject', width)
    : tryToOwnedBytes(input, name, 'reject', width);
}

/** Like `tryBorrowQuery`, but also fails unless the bytes have exactly the width of an id. */
export function tryBorrowId(idType: IdType, input: unknown, name: string): Uint8Array | Failure {
  return tryExactWidth(tryBorrowQuery(idType, input, name), idType.width, name);
}

/**
 * Returns whether an id's hex digits, or its UUID form at 16 bytes, always mean that id. This is
 * false for a decimal kind, for example, where the same digits are a different number.
 */
export function readsTextAsHex({ kind }: IdType): boolean {
  return kind === undefined || kind.readsTextAsHex;
}

/** Returns the function that writes an id: in the kind's format if there is one, and otherwise in hex. */
export function textWriterOf({ kind }: IdType): (id: Uint8Array) => string {
  return kind?.write ?? encodeHex;
}

/** Returns whether the ids' text comes from the user's codec, instead of from a built-in format. */
export function hasCodec({ kind }: IdType): boolean {
  return isObject(kind?.definition.format);
}
