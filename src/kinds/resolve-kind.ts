// Finds or creates the `RuntimeKind` for a definition or for a value.
//
// Definitions with the same name, width, and format name or codec object share one `RuntimeKind`. Their
// values then have the same tag, so they are deep-equal, and defining a kind again uses no more memory.

import { orUndefined } from '../checks/failure.js';
import { isObject } from '../checks/types.js';
import { exact } from '../endian/overflow.js';
import { effectiveLength, lowBytes } from '../endian/width.js';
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
import { KIND_DEFINITION, createValue } from './formatted-value.js';
import { createKindText } from './kind-text.js';

/** Keyed by width and name, and then by format. */
const KINDS_BY_DEFINITION = new Map<string, Map<unknown, RuntimeKind>>();

/** Returns `undefined` for a kind without a format, which does not exist at run time. */
export function resolveKind(definition: KindDefinition): RuntimeKind | undefined {
  if (definition.format === undefined) return undefined;
  const key = `${definition.length} ${definition.name}`;
  const byFormat = KINDS_BY_DEFINITION.get(key) ?? new Map<unknown, RuntimeKind>();
  const kind = byFormat.get(definition.format) ?? createKind(definition);
  KINDS_BY_DEFINITION.set(key, byFormat.set(definition.format, kind));
  return kind;
}

function createKind({ name, length, format }: KindDefinition): RuntimeKind {
  const definition = Object.freeze({ name, length, format });
  const kind: RuntimeKind = {
    definition,
    // `structuredClone` shows this description in its error.
    tag: Symbol(`${name}: send toJSON() or toBytes() instead`),
    wrapResult(result, checkedMethod) {
      if (result.length > length && effectiveLength(result) > length)
        throw overflowError(definition, effectiveLength(result), checkedMethod);
      return createValue(kind, lowBytes(result, length));
    },
    exactPolicy: (result, carry) => exact(result, carry, length, name),
    bytesFromContents: (hex) =>
      typeof hex === 'string' && hex.length === length * 2
        ? decodeHexText(hex, 0, length)
        : undefined,
    ...createKindText(definition),
  };
  KINDS_BY_TAG.set(kind.tag, kind);
  return kind;
}

function overflowError(
  { name, length }: KindDefinition,
  neededLength: number,
  checkedMethod: string | undefined,
): RangeError {
  const advice = checkedMethod
    ? `; for a wider intermediate result, calculate with toBigInt(); to get undefined instead, use ${checkedMethod}`
    : '';
  return new RangeError(
    `the result does not fit in ${name}: it needs ${neededLength} bytes, and ${name} has ${length}${advice}`,
  );
}

/**
 * Returns the definition of the input's kind, if the input is a value of a kind with a format. This
 * also works for a clone, and for a value from another copy of the package.
 */
export function kindDefinitionOf(input: unknown): KindDefinition | undefined {
  if (!isObject(input) || ArrayBuffer.isView(input) || !isBranded(input)) return undefined;
  return (input as { [KIND_DEFINITION]?: KindDefinition })[KIND_DEFINITION];
}

/** Like `kindOf`, but takes any input, including a value from another copy of the package. */
export function kindOfInput(input: unknown): RuntimeKind | undefined {
  if (isLocalValue(input)) return kindOf(input);
  const definition = kindDefinitionOf(input);
  // The other copy may be a later release, with a format that this one does not have.
  return definition && orUndefined(() => resolveKind(definition));
}

/** Converts any bytes to a value of this copy of the package, keeping their kind if they have one. */
export function toValue(input: unknown, name: string): FixedBytes {
  return isLocalValue(input) ? input : createValue(kindOfInput(input), toOwnedBytes(input, name));
}
