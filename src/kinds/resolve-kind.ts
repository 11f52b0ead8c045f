// Finds the kind for a definition or a value. Equal definitions share one, so that their values are
// deep-equal, and so that defining a kind again holds no more memory.

import { isObject } from '../checks/arguments.js';
import { exact } from '../endian/overflow.js';
import { resize } from '../endian/width.js';
import { type FixedBytes, isOwnValue } from '../fixed-bytes.js';
import { isBranded, ownBytes } from '../input/bytes.js';
import { attempt } from '../checks/failure.js';
import { decodeAllHex } from '../text/hex/digits.js';
import { type Definition, KINDS, type ValueKind, kindOf } from '../value/runtime-kind.js';
import { DEFINITION, adoptAs } from './formatted-value.js';
import { kindText } from './kind-text.js';

/** By width and name, and then by format. */
const KNOWN = new Map<string, Map<unknown, ValueKind>>();

export function valueKind(definition: Definition): ValueKind {
  const key = `${definition.length} ${definition.name}`;
  const byFormat = KNOWN.get(key) ?? new Map<unknown, ValueKind>();
  const kind = byFormat.get(definition.format) ?? newKind(definition);
  KNOWN.set(key, byFormat.set(definition.format, kind));
  return kind;
}

function newKind({ name, length, format }: Definition): ValueKind {
  const kind: ValueKind = {
    definition: Object.freeze({ name, length, format }),
    mark: Symbol(`${name}: send toJSON() or toBytes() instead`),
    fit: (result) =>
      adoptAs(kind, result.length === length ? result : resize(result, length, name)),
    exact: (result, carry) => exact(result, carry, length, name),
    revive: (hex) =>
      typeof hex === 'string' && hex.length === length * 2
        ? decodeAllHex(hex, 0, length)
        : undefined,
    ...kindText(name, length, format),
  };
  KINDS.set(kind.mark, kind);
  return kind;
}

/** That of any value of a kind with a format: also a copy, or one from another copy of the package. */
export function definitionOf(input: unknown): Definition | undefined {
  if (!isObject(input) || ArrayBuffer.isView(input) || !isBranded(input)) return undefined;
  return (input as { [DEFINITION]?: Definition })[DEFINITION];
}

/** The kind of any such value. Other input has none. */
export function kindOfInput(input: unknown): ValueKind | undefined {
  if (isOwnValue(input)) return kindOf(input);
  const definition = definitionOf(input);
  // A later release may have formats that this one lacks.
  return definition && attempt(() => valueKind(definition));
}

/** A value of this copy of the package as it is, or one made from other bytes, of their kind if any. */
export function toValue(input: unknown, name: string): FixedBytes {
  return isOwnValue(input) ? input : adoptAs(kindOfInput(input), ownBytes(input, name));
}
