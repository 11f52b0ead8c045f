// What the class needs to know about a kind with a format. The kinds themselves are created in
// `kinds/`, a higher layer that programs without kinds do not bundle.
//
// A value records its kind in its `notCloneable` property. The property has that name because it holds
// a symbol, which makes `structuredClone` throw, and released versions expose the name. But the symbol
// is also the kind's tag: each kind has its own. Reusing the property costs no extra field, and the tag
// survives when another library clones a value by copying its own properties.

import type { Failure } from '../checks/failure.js';
import type { OverflowPolicy } from '../endian/overflow.js';
import type { StrictFormat, TextReader } from '../text/formats/types.js';
import { PLAIN_VALUE_TAG } from './interop.js';

/** The arguments of `defineKind`. */
export interface KindDefinition {
  readonly name: string;
  readonly length: number;
  readonly format: unknown;
}

/** How a kind writes and reads its text. Each reader returns owned bytes. */
export interface KindText {
  readonly write: (bytes: Uint8Array) => string;
  /** Accepts only the kind's own text, and returns bytes of the kind's width. */
  readonly tryReadStrict: (text: string, name: string) => Uint8Array | Failure;
  /** Reads a string that is passed to a method of the kind's values, or to an index of them. */
  readonly tryReadArgument: TextReader;
  /** Like `tryReadArgument`, but never pads hex that is not the kind's own text, because `concat` stores every byte. */
  readonly tryReadConcatPart: TextReader;
  /** Whether `tryReadArgument` is simply the lenient hex reader. */
  readonly readsTextAsHex: boolean;
  /**
   * Whether the text is a number. If `tryReadArgument` accepts such text and returns more bytes than the
   * kind's width, as it does for `quantity`, the number is greater than every value of the kind.
   */
  readonly isNumber: boolean;
  /** Sets any bits that the format requires in a random id. */
  readonly adjustRandomBytes: StrictFormat['adjustRandomBytes'];
}

export interface RuntimeKind extends KindText {
  readonly definition: KindDefinition;
  /** The value of `notCloneable` on the kind's values. */
  readonly tag: symbol;
  /**
   * Wraps the owned result of an operation as a value of the kind. If the result does not fit the
   * width, throws an error that recommends `checkedMethod`.
   */
  readonly wrapResult: (result: Uint8Array, checkedMethod?: string) => object;
  /** The overflow policy of `add` and `sub`, with the kind's name in its error message. */
  readonly exactPolicy: OverflowPolicy<Uint8Array>;
  /** Decodes the `contents` property of a clone. Returns `undefined` unless it is hex of the kind's width. */
  readonly bytesFromContents: (contents: unknown) => Uint8Array | undefined;
}

interface OwnProperties {
  readonly notCloneable?: unknown;
  readonly contents?: unknown;
}

export const KINDS_BY_TAG = new Map<unknown, RuntimeKind>();

/** Returns the kind of a value or of a clone, or `undefined` for a plain value. */
export function kindOf({ notCloneable: tag }: OwnProperties): RuntimeKind | undefined {
  // Despite its name, `notCloneable` is read here as the kind's tag. See the top of this file.
  return tag === PLAIN_VALUE_TAG ? undefined : KINDS_BY_TAG.get(tag);
}

/** A clone has no private fields, so its bytes are decoded from `contents` each time they are needed. */
export function bytesOfClone(clone: OwnProperties): Uint8Array {
  const bytes = kindOf(clone)?.bytesFromContents(clone.contents);
  if (bytes) return bytes;
  throw new TypeError('this must be a FixedBytes, got a copy without its bytes');
}
