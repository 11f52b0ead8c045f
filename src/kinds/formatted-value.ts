// The values of all kinds with a format. They share this one subclass, so the class's methods meet two
// shapes of value however many kinds there are. It computes nothing of its own.

import { CONSTRUCTOR_TOKEN, FixedBytes, borrowMethodOperand, wrapBytes } from '../fixed-bytes.js';
import type { Operand } from '../input/operands.js';
import { internalBytes } from '../input/private-access.js';
import { INSPECT, previewText } from '../interop/console.js';
import type { Ordering } from '../kernels/compare.js';
import type { Format } from '../text/formats/registry.js';
import { type KindDefinition, type RuntimeKind, kindOf } from '../value/runtime-kind.js';
import { contentsOf } from './contents.js';

/**
 * Every copy of this package gives a kind's value this property, with its `Definition`. Neither can
 * ever change.
 */
export const KIND_DEFINITION = Symbol.for('fixed-bytes.kind');

/** The class's constructor is private to all but this file. */
const Value = FixedBytes as unknown as new (permit: symbol, bytes: Uint8Array) => FixedBytes;

class FormattedValue extends Value {
  declare readonly notCloneable: symbol;
  /** Data, though a getter would take no memory: only data outlives every way of copying properties. */
  declare readonly contents: string;

  constructor(permit: symbol, bytes: Uint8Array, mark: symbol) {
    super(permit, bytes);
    this.notCloneable = mark;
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

  /** A second shape of value would slow the class's `compareTo` by half, so this goes to its twin. */
  override compareTo(operand: Operand): Ordering {
    return FixedBytes.compare(
      this,
      operand instanceof FixedBytes ? operand : borrowMethodOperand(this, operand),
    );
  }

  get [KIND_DEFINITION](): KindDefinition | undefined {
    return kindOf(this)?.definition;
  }

  override [INSPECT](): string {
    return `${this[KIND_DEFINITION]?.name ?? ''} <${previewText(this.toString())}>`;
  }
}

// With no tag, other libraries take it for an ordinary object, and go by its own properties.
Object.defineProperty(FormattedValue.prototype, Symbol.toStringTag, { value: undefined });
Object.freeze(FormattedValue.prototype);
Object.freeze(FormattedValue);

/** As `adopt`, for a value of the kind, if there is one. The bytes have its width. */
export function wrapWithKind(kind: RuntimeKind | undefined, bytes: Uint8Array): FixedBytes {
  return kind ? new FormattedValue(CONSTRUCTOR_TOKEN, bytes, kind.tag) : wrapBytes(bytes);
}
