// Finds the kind for a definition or a value. Equal definitions share one, so that their values are
// deep-equal, and so that defining a kind again holds no more memory.

import { orUndefined } from '../checks/failure.js';
import { isObject } from '../checks/types.js';
import { exact } from '../endian/overflow.js';
import { resize } from '../endian/width.js';
import { type FixedBytes, isLocalValue } from '../fixed-bytes.js';
import { isBranded } from '../input/brand.js';
import { toOwnedBytes } from '../input/bytes.js';
import { decodeHexText } from '../text/hex/digits.js';
import {
  KINDS_BY_TAG,
  type KindDefinition,
  type RuntimeKind,
  kindOf,
} from '../value/runtime-kind.js';
import { KIND_DEFINITION, wrapWithKind } from './formatted-value.js';
import { kindText } from './kind-text.js';

/** By width and name, and then by format. */
const KNOWN = new Map<string, Map<unknown, RuntimeKind>>();

export function resolveKind(definition: KindDefinition): RuntimeKind {
  const key = `${definition.length} ${definition.name}`;
  const byFormat = KNOWN.get(key) ?? new Map<unknown, RuntimeKind>();
  const kind = byFormat.get(definition.format) ?? newKind(definition);
  KNOWN.set(key, byFormat.set(definition.format, kind));
  return kind;
}

function newKind({ name, length, format }: KindDefinition): RuntimeKind {
  const kind: RuntimeKind = {
    definition: Object.freeze({ name, length, format }),
    tag: Symbol(`${name}: send toJSON() or toBytes() instead`),
    wrapResult: (result) =>
      wrapWithKind(kind, result.length === length ? result : resize(result, length, name)),
    exactPolicy: (result, carry) => exact(result, carry, length, name),
    bytesFromContents: (hex) =>
      typeof hex === 'string' && hex.length === length * 2
        ? decodeHexText(hex, 0, length)
        : undefined,
    ...kindText(name, length, format),
  };
  KINDS_BY_TAG.set(kind.tag, kind);
  return kind;
}

/** That of any value of a kind with a format: also a copy, or one from another copy of the package. */
export function definitionOf(input: unknown): KindDefinition | undefined {
  if (!isObject(input) || ArrayBuffer.isView(input) || !isBranded(input)) return undefined;
  return (input as { [KIND_DEFINITION]?: KindDefinition })[KIND_DEFINITION];
}

/** The kind of any such value. Other input has none. */
export function kindOfInput(input: unknown): RuntimeKind | undefined {
  if (isLocalValue(input)) return kindOf(input);
  const definition = definitionOf(input);
  // A later release may have formats that this one lacks.
  return definition && orUndefined(() => resolveKind(definition));
}

/** A value of this copy of the package as it is, or one made from other bytes, of their kind if any. */
export function toValue(input: unknown, name: string): FixedBytes {
  return isLocalValue(input) ? input : wrapWithKind(kindOfInput(input), toOwnedBytes(input, name));
}
