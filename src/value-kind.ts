// What the class knows of a kind with a format. A value names its kind by its own symbol, which a
// copy made property by property keeps, and which costs a value no further field.

import { NOT_CLONEABLE } from './interop/value.js';
import type { Refusal } from './refusal.js';
import type { Odd } from './text/hex-rules.js';
import { readCleanHex } from './text/hex-readers.js';

/**
 * Every copy of this package gives a kind's value this property, with its `Definition`. Neither can
 * ever change.
 */
export const DEFINITION = Symbol.for('fixed-bytes.kind');

/** What `defineKind` was given. */
export interface Definition {
  readonly name: string;
  readonly length: number;
  readonly format: unknown;
}

/** Text to bytes that nobody else holds. `odd` and `length` say what pasted hex may leave out. */
export type TextReader = (
  text: string,
  name: string,
  odd?: Odd,
  length?: number,
) => Uint8Array | Refusal;

export interface ValueKind {
  readonly definition: Definition;
  /** The `notCloneable` of its values. */
  readonly mark: symbol;
  readonly write: (bytes: Uint8Array) => string;
  /** Takes only the kind's own text, and gives bytes of its width. */
  readonly read: (text: string, name: string) => Uint8Array | Refusal;
  /** Reads text that is given to one of its values, or to an index of them. */
  readonly readGiven: TextReader;
}

interface OwnProperties {
  readonly notCloneable?: unknown;
  readonly contents?: unknown;
}

const KINDS = new Map<unknown, ValueKind>();

export function register(kind: ValueKind): ValueKind {
  KINDS.set(kind.mark, kind);
  return kind;
}

/** The kind of a value, or of a copy of one. A plain value has none. */
export function kindOf({ notCloneable }: OwnProperties): ValueKind | undefined {
  return notCloneable === NOT_CLONEABLE ? undefined : KINDS.get(notCloneable);
}

/** A copy has no private fields, so its bytes are read from its `contents` at each use. */
export function bytesOfCopy(copy: OwnProperties): Uint8Array {
  const kind = kindOf(copy);
  // A plain value's getter would call back here.
  const hex = kind && copy.contents;
  const bytes = typeof hex === 'string' ? readCleanHex(hex) : undefined;
  if (bytes !== undefined && bytes.length === kind?.definition.length) return bytes;
  throw new TypeError(
    'this must be a FixedBytes, got a copy without its bytes; share the value, which never changes',
  );
}
