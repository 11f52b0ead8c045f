// The runtime class of every value whose kind has a format. Users see the interface of the same name in
// `types.ts`, and see this class's name only in a debugger or in the output of a test runner.
//
// All kinds share this one subclass, so V8 sees only two hidden classes in the methods of `FixedBytes`,
// however many kinds a program defines. The subclass changes how a value is printed, and which text it
// equals. All arithmetic is inherited.

import { orUndefined } from '../checks/failure.js';
import { CONSTRUCTOR_TOKEN, FixedBytes, InternalConstructor, wrapBytes } from '../fixed-bytes.js';
import type { Operand } from '../input/operands.js';
import { internalBytes } from '../input/private-access.js';
import type { Ordering } from '../kernels/compare.js';
import type { Format } from '../text/formats/registry.js';
import { trimWhitespace } from '../text/whitespace.js';
import { CHECK_COMPARED_TEXT, type ComparisonOrder } from '../value/compared-text.js';
import { INSPECT, previewText } from '../value/console.js';
import { borrowMethodOperand } from '../value/method-arguments.js';
import { type KindDefinition, type RuntimeKind, kindOf } from '../value/runtime-kind.js';
import { checkUnambiguous } from './ambiguous-text.js';
import { contentsOf } from './contents.js';

/**
 * Every copy of this package exposes a value's `KindDefinition` under this symbol. Released versions
 * rely on the symbol and on the fields of the definition, so neither can ever change.
 */
export const KIND_DEFINITION = Symbol.for('fixed-bytes.kind');

class FormattedValue extends InternalConstructor {
  /** The tag of the value's kind. See `value/runtime-kind.ts`. */
  declare readonly notCloneable: symbol;
  /**
   * The value's hex. A getter would use less memory, but only a data property survives every way in
   * which other libraries copy an object.
   */
  declare readonly contents: string;

  constructor(token: symbol, bytes: Uint8Array, tag: symbol) {
    super(token, bytes);
    this.notCloneable = tag;
    this.contents = contentsOf(bytes);
    Object.freeze(this);
  }

  override toString(format: '0x' | 'quantity'): `0x${string}`;
  override toString(format?: Format): string;
  override toString(format?: Format): string {
    const kind = format === undefined ? kindOf(this) : undefined;
    return kind ? kind.write(internalBytes(this)) : super.toString(format);
  }

  override toJSON(): string {
    return this.toString();
  }

  /**
   * Uses the static `compare`, so that `FixedBytes#compareTo` only ever sees plain values as `this`.
   * A second hidden class would make that method 50% slower (benchmark: `compareTo`).
   */
  override compareTo(operand: Operand): Ordering {
    return FixedBytes.compare(
      this,
      operand instanceof FixedBytes ? operand : borrowMethodOperand(this, operand),
    );
  }

  override equals(other: unknown): boolean {
    return !isMissingId(other, this) && super.equals(other);
  }

  override exactly(other: unknown): boolean {
    return !isMissingId(other, this) && super.exactly(other);
  }

  [CHECK_COMPARED_TEXT](text: string, name: string, order: ComparisonOrder): void {
    checkUnambiguous(kindOf(this), text, name, order);
  }

  get [KIND_DEFINITION](): KindDefinition | undefined {
    return kindOf(this)?.definition;
  }

  override [INSPECT](): string {
    return `${this[KIND_DEFINITION]?.name ?? ''} <${previewText(this.toString())}>`;
  }
}

/** Blank text stands for a missing id, unless it is the text of `value`. Hex, and some codecs, read it as zero. */
function isMissingId(input: unknown, value: FormattedValue): boolean {
  if (typeof input !== 'string' || trimWhitespace(input) !== '') return false;
  return input !== orUndefined(() => value.toString());
}

// Without a `toStringTag`, libraries such as lodash treat the value as an ordinary object, and compare
// and copy its own properties.
Object.defineProperty(FormattedValue.prototype, Symbol.toStringTag, { value: undefined });
Object.freeze(FormattedValue.prototype);
Object.freeze(FormattedValue);

/** Like `wrapBytes`, but returns a value of `kind` if one is given. The bytes must have the kind's width. */
export function createValue(kind: RuntimeKind | undefined, bytes: Uint8Array): FixedBytes {
  return kind ? new FormattedValue(CONSTRUCTOR_TOKEN, bytes, kind.tag) : wrapBytes(bytes);
}
