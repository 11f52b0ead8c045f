// What the class knows of a kind with a format. A value names its kind by its own symbol, which a
// copy made property by property keeps, and which costs a value no further field.

import type { Failure } from '../checks/failure.js';
import type { OverflowPolicy } from '../endian/overflow.js';
import { PLAIN_VALUE_TAG } from '../interop/value.js';
import type { OddDigitPolicy } from '../text/hex/rules.js';

/** What `defineKind` was given. */
export interface KindDefinition {
  readonly name: string;
  readonly length: number;
  readonly format: unknown;
}

/** Text to bytes that nobody else holds. `odd` and `length` say what pasted hex may leave out. */
export type TextReader = (
  text: string,
  name: string,
  odd?: OddDigitPolicy,
  length?: number,
) => Uint8Array | Failure;

export interface RuntimeKind {
  readonly definition: KindDefinition;
  /** The `notCloneable` of its values. */
  readonly tag: symbol;
  /** A value of the kind from a result of any width, which nobody else holds. */
  readonly wrapResult: (result: Uint8Array) => object;
  /** The policy of `add` and `sub`, with an error that names the kind. */
  readonly exactPolicy: OverflowPolicy<Uint8Array>;
  /** The bytes that a copy's `contents` spell, unless they are not of the kind. */
  readonly bytesFromContents: (contents: unknown) => Uint8Array | undefined;
  readonly write: (bytes: Uint8Array) => string;
  /** Takes only the kind's own text, and gives bytes of its width. */
  readonly tryReadStrict: (text: string, name: string) => Uint8Array | Failure;
  /** Reads text that is given to one of its values, or to an index of them. */
  readonly tryReadArgument: TextReader;
}

interface OwnProperties {
  readonly notCloneable?: unknown;
  readonly contents?: unknown;
}

/** Every kind with a format, by its mark. */
export const KINDS_BY_TAG = new Map<unknown, RuntimeKind>();

/** The kind of a value, or of a copy of one. A plain value has none. */
export function kindOf({ notCloneable }: OwnProperties): RuntimeKind | undefined {
  return notCloneable === PLAIN_VALUE_TAG ? undefined : KINDS_BY_TAG.get(notCloneable);
}

/** A copy has no private fields, so its bytes are read from its `contents` at each use. */
export function bytesOfClone(copy: OwnProperties): Uint8Array {
  const bytes = kindOf(copy)?.bytesFromContents(copy.contents);
  if (bytes) return bytes;
  throw new TypeError('this must be a FixedBytes, got a copy without its bytes');
}
