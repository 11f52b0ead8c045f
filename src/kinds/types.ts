// Kinds and their values, as the compiler sees them.

import type { FixedBytes, Signedness } from '../fixed-bytes.js';
import type { BytesLike } from '../input/bytes.js';
import type { Operand } from '../input/operands.js';
import type { Ordering } from '../kernels/compare.js';
import type { Format } from '../text/formats/registry.js';
import type { JsonSchemas } from './json-schema.js';
import type { TextCodec } from './kind-text.js';

declare const KIND: unique symbol;
declare const FORMATTED: unique symbol;

/** A `FixedBytes<N>` that no other kind is assignable to. The brand exists only in the types. */
export type KindValue<Name extends string, N extends number> = FixedBytes<N> & {
  readonly [KIND]: Name;
};

/** Any bytes but a value of a kind with another name. */
export type NotOfAnotherKind<Name> = BytesLike & { readonly [KIND]?: Name };

/** The type of a kind's values: `type Sha256 = Infer<typeof Sha256>`. */
export type Infer<K extends { zero: () => FixedBytes }> = ReturnType<K['zero']>;

/** What version 1 of Standard Schema, and of Standard JSON Schema, asks for. */
interface StandardSchemaProps<Output> {
  /** The version of the standard. */
  readonly version: 1;
  /** This package's name. */
  readonly vendor: 'fixed-bytes';
  /** The value that `from` gives, or its error message as the one issue. */
  readonly validate: (
    input: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string }[] };
  /** Describes the kind's JSON, as for OpenAPI. */
  readonly jsonSchema: JsonSchemas;
  /** For inference only: absent at run time. */
  readonly types?: { readonly input: BytesLike; readonly output: Output } | undefined;
}

/** A named width, from `defineKind`. Its functions work unbound, and its errors give its name. */
export interface Kind<Name extends string = string, N extends number = number> {
  /** The name it was given. */
  readonly name: Name;
  /** The width in bytes. */
  readonly length: N;
  /** Takes exactly `length` bytes, and never pads. Any other width is a `RangeError`. */
  readonly from: (input: BytesLike) => KindValue<Name, N>;
  /** As `from`, but `undefined` where that would refuse the input. */
  readonly tryFrom: (input: unknown) => KindValue<Name, N> | undefined;
  /** The inverse of `toString(format)`. It pads only the numbers, `I`, `ILE` and `quantity`. */
  readonly parse: (text: string, format: Format) => KindValue<Name, N>;
  /** The number at this width. What does not fit is a `RangeError`. */
  readonly fromBigInt: (value: bigint | number, options?: Signedness) => KindValue<Name, N>;
  /** The value whose bytes are all zero. */
  readonly zero: () => KindValue<Name, N>;
  /** A value from Web Crypto, drawn afresh as by `FixedBytes.random`. */
  readonly random: () => KindValue<Name, N>;
  /** Whether this is a `FixedBytes` of this width. It cannot tell two kinds of one width apart. */
  readonly is: (value: unknown) => value is KindValue<Name, N>;
  /**
   * Makes the kind a Standard Schema and a Standard JSON Schema. What accepts any such schema takes
   * it as it is, as Hono's `sValidator` and the AI SDK do. zod and valibot objects do not: they take
   * only their own schemas as fields, so wrap `tryFrom` in one.
   */
  readonly '~standard': StandardSchemaProps<KindValue<Name, N>>;
}

/** An operand, but not a value of a kind with another name. */
type OperandOf<Name> = Operand & { readonly [KIND]?: Name };

/** `never` where `T` may be a value of a kind with another name. */
type UnlessOfAnotherKind<T, Name> = [Extract<T, { readonly [KIND]: string }>] extends [
  { readonly [KIND]: Name },
]
  ? unknown
  : never;

/** The brand of a value whose kind has a format. It exists only in the types. */
export interface Formatted {
  /** Absent at run time. */
  readonly [FORMATTED]: true;
}

/**
 * A value of a kind with a format. `toString()`, `${id}` and `toJSON()` write that format. The bitwise
 * operations, shifts, rotations, `withBit`, `withBits`, `extractBits`, `depositBits`, `reverse` and all
 * arithmetic give the kind again, and what does not fit it is a `RangeError`. What changes the width is
 * plain. The compiler refuses another kind as an operand, and in a comparison.
 */
export interface FormattedValue<Name extends string = string, N extends number = number>
  extends FixedBytes<N>, Formatted {
  /** Absent at run time. */
  readonly [KIND]: Name;
  /* eslint-disable @typescript-eslint/unified-signatures --
     Where the class has two, one would have `N` inferred from the length of a string. */
  and(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  and(operand: OperandOf<Name>): FormattedValue<Name, N>;
  or(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  or(operand: OperandOf<Name>): FormattedValue<Name, N>;
  xor(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  xor(operand: OperandOf<Name>): FormattedValue<Name, N>;
  add(operand: OperandOf<Name>): FormattedValue<Name, N>;
  sub(operand: OperandOf<Name>): FormattedValue<Name, N>;
  mul(operand: OperandOf<Name>): FormattedValue<Name, N>;
  div(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  div(operand: OperandOf<Name>): FormattedValue<Name, N>;
  mod(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  mod(operand: OperandOf<Name>): FormattedValue<Name, N>;
  /* eslint-enable @typescript-eslint/unified-signatures */
  wrappingAdd(operand: OperandOf<Name>): FormattedValue<Name, N>;
  wrappingSub(operand: OperandOf<Name>): FormattedValue<Name, N>;
  wrappingMul(operand: OperandOf<Name>): FormattedValue<Name, N>;
  saturatingAdd(operand: OperandOf<Name>): FormattedValue<Name, N>;
  saturatingSub(operand: OperandOf<Name>): FormattedValue<Name, N>;
  checkedAdd(operand: OperandOf<Name>): FormattedValue<Name, N> | undefined;
  checkedSub(operand: OperandOf<Name>): FormattedValue<Name, N> | undefined;
  checkedMul(operand: OperandOf<Name>): FormattedValue<Name, N> | undefined;
  not(): FormattedValue<Name, N>;
  reverse(): FormattedValue<Name, N>;
  shl(count: number): FormattedValue<Name, N>;
  shr(count: number): FormattedValue<Name, N>;
  rotl(count: number): FormattedValue<Name, N>;
  rotr(count: number): FormattedValue<Name, N>;
  shlWithCarry(count: number): { value: FormattedValue<Name, N>; carry: FixedBytes };
  shrWithCarry(count: number): { value: FormattedValue<Name, N>; carry: FixedBytes };
  withBit(index: number, on?: boolean): FormattedValue<Name, N>;
  withBits(offset: number, count: number, value: OperandOf<Name>): FormattedValue<Name, N>;
  extractBits(mask: OperandOf<Name>): FormattedValue<Name, N>;
  depositBits(mask: OperandOf<Name>): FormattedValue<Name, N>;
  compareTo(operand: OperandOf<Name>): Ordering;
  lt(operand: OperandOf<Name>): boolean;
  lte(operand: OperandOf<Name>): boolean;
  gt(operand: OperandOf<Name>): boolean;
  gte(operand: OperandOf<Name>): boolean;
  equals<T>(other: T & UnlessOfAnotherKind<T, Name>): boolean;
  exactly<T>(other: T & UnlessOfAnotherKind<T, Name>): boolean;
  timingSafeEquals(bytes: NotOfAnotherKind<Name>): boolean;
  commonPrefixBits(bytes: NotOfAnotherKind<Name>): number;
}

/** A kind with a format, from `defineKind`. Its values know their kind at run time. */
export interface FormattedKind<
  Name extends string = string,
  N extends number = number,
> extends Kind<Name, N> {
  /** The format's name, or the codec, that it was given. */
  readonly format: Format | TextCodec;
  /**
   * Takes only text that the kind writes, in either case where case means nothing, or exactly `length`
   * bytes. A value of another kind with a format is a `TypeError`.
   */
  // The brand is spelled by exported types, so that a user's declarations can name this function.
  from(
    this: void,
    input: BytesLike & Partial<Omit<KindValue<Name, N>, keyof FixedBytes>>,
  ): FormattedValue<Name, N>;
  readonly tryFrom: (input: unknown) => FormattedValue<Name, N> | undefined;
  /** Reads any format, as people paste it. */
  readonly parse: (text: string, format: Format) => FormattedValue<Name, N>;
  readonly fromBigInt: (value: bigint | number, options?: Signedness) => FormattedValue<Name, N>;
  /** Copies `length` bytes, from `offset` on. A source that ends too soon is a `RangeError`. */
  readonly copyFrom: (source: Uint8Array, offset: number) => FormattedValue<Name, N>;
  readonly zero: () => FormattedValue<Name, N>;
  readonly random: () => FormattedValue<Name, N>;
  /** Whether this is a value of a kind with a format, of this name and this width. */
  readonly is: (value: unknown) => value is FormattedValue<Name, N>;
  readonly '~standard': StandardSchemaProps<FormattedValue<Name, N>>;
}
