// Recognises the objects that `defineKind` returns. Only their public members are used, so a copy of a
// kind works too, and so does a kind from another copy of the package.

import { hasMethod, isObject } from '../../checks/types.js';
import type { RuntimeKind } from '../../value/runtime-kind.js';
import { resolveKind } from '../resolve-kind.js';
import type { FormattedKind, Kind } from '../types.js';
import type { KindWithFields } from './types.js';

export function isKind(input: unknown): input is Kind {
  return isObject(input) && (input as Partial<Kind>)['~standard']?.vendor === 'fixed-bytes';
}

export function hasFields(kind: Kind): kind is KindWithFields {
  return hasMethod(kind, 'unpack') && hasMethod(kind, 'range');
}

/** Returns `undefined` for a kind without a format. */
export function runtimeKindOf(kind: Kind): RuntimeKind | undefined {
  const { name, length, format } = kind as Kind & Partial<FormattedKind>;
  return resolveKind({ name, length, format });
}
