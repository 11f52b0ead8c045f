// What an index holds: ids of one width, and perhaps of one kind. It reads every id by this.

import { checkInteger } from '../../checks/arguments.js';
import { wrongTypeError } from '../../checks/errors.js';
import type { Failure } from '../../checks/failure.js';
import { MAX_LENGTH } from '../../checks/limits.js';
import { isObject } from '../../checks/types.js';
import { borrowBytes, bytesWithoutCopy, tryToOwnedBytes } from '../../input/bytes.js';
import { resolveKind } from '../../kinds/resolve-kind.js';
import type { FormattedKind } from '../../kinds/types.js';
import { tryReadHex } from '../../text/hex/readers.js';
import type { RuntimeKind } from '../../value/runtime-kind.js';

export interface Shape {
  readonly width: number;
  /** Only a kind with a format matters at run time. */
  readonly kind: RuntimeKind | undefined;
}

export function checkShape(shape: unknown): Shape {
  const given =
    isObject(shape) && '~standard' in shape ? (shape as Partial<FormattedKind>) : undefined;
  const length = given ? given.length : shape;
  if (typeof length !== 'number') throw wrongTypeError('shape', 'a width or a kind', shape);
  const width = checkInteger(length, 'shape', MAX_LENGTH, 1);
  const { name = '', format } = given ?? {};
  return { width, kind: format === undefined ? undefined : resolveKind({ name, length, format }) };
}

/** Bytes of any width, to be looked up or copied at once. */
export function readId({ width, kind }: Shape, id: unknown, name: string): Uint8Array | Failure {
  if (isObject(id)) return bytesWithoutCopy(id) ?? borrowBytes(id, name);
  return kind && typeof id === 'string'
    ? kind.tryReadArgument(id, name, 'refused', width)
    : tryToOwnedBytes(id, name, 'refused', width);
}

/** Whether text that is the hex of an id, or for 16 bytes a UUID, always stands for that id. */
export function readsHex({ kind }: Shape): boolean {
  return kind === undefined || kind.tryReadArgument === tryReadHex;
}
