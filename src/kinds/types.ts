// The public types of kinds and their values. This file contains no runtime code.
//
// A user's declaration file cannot refer to an interface that the package does not export. The helper types
// of a kind's members are therefore local aliases, which TypeScript writes out.

import type { FixedBytes } from '../fixed-bytes.js';
import type { BytesLike } from '../input/bytes.js';
import type { Operand } from '../input/operands.js';
import type { Ordering } from '../kernels/compare.js';
import type { Format } from '../text/formats/registry.js';
import type { TextCodec } from './kind-text.js';

declare const KIND: unique symbol;
declare const FORMATTED: unique symbol;

/**
 * A value of the kind `Name`. At run time it is an ordinary `FixedBytes` of `N` bytes, but the
 * compiler does not let you assign a value of another kind to it.
 */
export type KindValue<Name extends string, N extends number> = FixedBytes<N> & {
  readonly [KIND]: Name;
};

/** The options of a kind's `fromBigInt`. */
type FromBigIntOptions = {
  /** If `true`, the bytes hold a signed number in two's complement. The default is `false`. */
  readonly signed?: boolean | undefined;
};

/** Any bytes, except for a value of a kind with a different name. */
export type NotOfAnotherKind<Name> = BytesLike & { readonly [KIND]?: Name };

/**
 * Gets the type of a kind's values.
 *
 * @example
 * const Sha256 = defineKind('Sha256', 32);
 * type Sha256 = Infer<typeof Sha256>;
 * const hash: Sha256 = Sha256.zero();
 * hash.length; // => 32
 */
export type Infer<K extends { zero: () => FixedBytes }> = ReturnType<K['zero']>;

/**
 * Functions that return a new JSON Schema for a kind. `target` must be `'draft-2020-12'`, `'draft-07'`,
 * `'draft-04'` or `'openapi-3.0'`.
 */
type JsonSchemas = {
  /**
   * Returns the schema of the text that a client should send, which is the kind's format. For a kind
   * without a format it is hex with an optional `0x`, or also a UUID if the kind has 16 bytes.
   */
  readonly input: (options: { readonly target: string }) => Record<string, unknown>;
  /** Returns the schema of the text that `toJSON` writes. */
  readonly output: (options: { readonly target: string }) => Record<string, unknown>;
};

/** The properties that version 1 of Standard Schema and of Standard JSON Schema require. */
type StandardSchemaProps<Output> = {
  /** The version of the standard. */
  readonly version: 1;
  /** The name of this package. */
  readonly vendor: 'fixed-bytes';
  /** Returns the value that `from` would return, or else its error message as a single issue. */
  readonly validate: (
    input: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string }[] };
  /** Describes the kind's JSON, for example for an OpenAPI document. */
  readonly jsonSchema: JsonSchemas;
  /** Used only for type inference. It does not exist at run time. */
  readonly types?: { readonly input: BytesLike; readonly output: Output } | undefined;
};

/**
 * A named type of id with a fixed width, as {@link defineKind} returns it. Its functions do not use
 * `this`, so you can pass those that take one argument, such as `from`, as callbacks. The others, such as
 * `fromBigInt`, would receive the index from `map`. Its error messages include its name.
 */
export interface Kind<Name extends string = string, N extends number = number> {
  /** The name that was passed to `defineKind`. */
  readonly name: Name;
  /** The width in bytes. */
  readonly length: N;
  /**
   * Creates a value from bytes or hex of exactly `length` bytes. It never pads.
   *
   * @throws RangeError if the input has any other width.
   * @throws SyntaxError if a string is not valid hex.
   */
  readonly from: (input: BytesLike) => KindValue<Name, N>;
  /** Creates a value as `from` does, but returns `undefined` instead of throwing. */
  readonly tryFrom: (input: unknown) => KindValue<Name, N> | undefined;
  /**
   * Reads text in the given format. Only the number formats (`I`, `IBE`, `ILE` and `quantity`) are
   * padded to the kind's width.
   *
   * @throws SyntaxError if the text is not valid in that format.
   * @throws RangeError if the result has the wrong width. A UUID, GUID or ULID of the wrong length is a
   * `SyntaxError`.
   */
  readonly parse: (text: string, format: Format) => KindValue<Name, N>;
  /**
   * Creates a value of the kind's width from a number. Pass `{ signed: true }` for two's complement.
   *
   * @throws RangeError if the number does not fit.
   */
  readonly fromBigInt: (value: bigint | number, options?: FromBigIntOptions) => KindValue<Name, N>;
  /** Returns the value whose bytes are all zero. */
  readonly zero: () => KindValue<Name, N>;
  /**
   * Returns a random value from Web Crypto.
   *
   * @throws TypeError if the runtime has no `crypto.getRandomValues`.
   */
  readonly random: () => KindValue<Name, N>;
  /**
   * Tests whether `value` is a `FixedBytes` of this width. A kind without a format is not recorded at
   * run time, so this cannot distinguish two such kinds of the same width.
   */
  readonly is: (value: unknown) => value is KindValue<Name, N>;
  /**
   * Makes the kind a Standard Schema and a Standard JSON Schema, so you can pass it directly to tools
   * such as Hono's `sValidator` and the AI SDK. zod and valibot objects accept only their own schemas
   * as fields, so for those, wrap `tryFrom` in a schema.
   */
  readonly '~standard': StandardSchemaProps<KindValue<Name, N>>;
}

/** Any operand, except for a value of a kind with a different name. */
type OperandOf<Name> = Operand & { readonly [KIND]?: Name };

/** Any operand, except for a value of a kind. */
type OperandWithoutKind = Operand & { readonly [KIND]?: never };

/** Resolves to `never` if `T` could be a value of a kind with a different name. */
type UnlessOfAnotherKind<T, Name> = [Extract<T, { readonly [KIND]: string }>] extends [
  { readonly [KIND]: Name },
]
  ? unknown
  : never;

/** Marks a value whose kind has a format. The marker exists only in the types. */
export interface Formatted {
  /** Does not exist at run time. */
  readonly [FORMATTED]: true;
}

/**
 * A value of a kind that has a format. It has every method of {@link FixedBytes}, with these differences:
 *
 * - `toString()`, `toJSON()` and template literals use the kind's format.
 * - A string argument is read as the kind's text, except in `startsWith`, which reads hex.
 * - `equals` and `exactly` return `false` for blank text, unless that is the value's own text.
 * - Arithmetic, bitwise operations, shifts, rotations, `withBit`, `withBits`, `extractBits`,
 *   `depositBits`, `reverse` and `reverseBits` return the same kind. Where a plain value would become
 *   wider, as in `add` or `mul`, the operation throws a `RangeError` instead.
 * - Methods that change the width, such as `slice`, return a plain `FixedBytes` with no kind.
 * - The compiler rejects a value of another kind as the argument of these methods. Functions such
 *   as `FixedBytes.compare` and `lowerBound` accept any kind.
 */
export interface FormattedValue<Name extends string = string, N extends number = number>
  extends FixedBytes<N>, Formatted {
  /** Does not exist at run time. */
  readonly [KIND]: Name;
  /* eslint-disable @typescript-eslint/unified-signatures --
     The last two overloads of each method mirror those of the class. With only one, TypeScript would
     infer `N` from the `length` of a string operand. The first overload is the same for every kind,
     because TypeScript can call an overloaded method on a union only through such an overload. */
  and(operand: OperandWithoutKind): FormattedValue<Name, N>;
  and(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  and(operand: OperandOf<Name>): FormattedValue<Name, N>;
  or(operand: OperandWithoutKind): FormattedValue<Name, N>;
  or(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  or(operand: OperandOf<Name>): FormattedValue<Name, N>;
  xor(operand: OperandWithoutKind): FormattedValue<Name, N>;
  xor(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  xor(operand: OperandOf<Name>): FormattedValue<Name, N>;
  add(operand: OperandOf<Name>): FormattedValue<Name, N>;
  sub(operand: OperandOf<Name>): FormattedValue<Name, N>;
  mul(operand: OperandOf<Name>): FormattedValue<Name, N>;
  div(operand: OperandWithoutKind): FormattedValue<Name, N>;
  div(operand: OperandOf<Name> & FixedBytes<N>): FormattedValue<Name, N>;
  div(operand: OperandOf<Name>): FormattedValue<Name, N>;
  mod(operand: OperandWithoutKind): FormattedValue<Name, N>;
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
  andNot(operand: OperandOf<Name>): FormattedValue<Name, N>;
  not(): FormattedValue<Name, N>;
  reverse(): FormattedValue<Name, N>;
  reverseBits(): FormattedValue<Name, N>;
  shl(count: number): FormattedValue<Name, N>;
  checkedShl(count: number): FormattedValue<Name, N> | undefined;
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

/** A kind with a text format, as {@link defineKind} returns it. Its values know their kind at run time. */
export interface FormattedKind<
  Name extends string = string,
  N extends number = number,
> extends Kind<Name, N> {
  /** The format name or the codec that was passed to `defineKind`. */
  readonly format: Format | TextCodec;
  /**
   * Creates a value from the kind's own text, or from exactly `length` bytes. If case has no meaning in
   * the format, the text may be in upper or lower case.
   *
   * @throws SyntaxError if a string is not in the kind's format.
   * @throws RangeError if the input has the wrong width, or is a decimal number that does not fit. A
   * number with more digits than the width could ever need is a `SyntaxError`.
   * @throws TypeError if the input is a value of another kind with a format.
   */
  // The parameter's type uses only exported types, so that users' declaration files can refer to it.
  from(
    this: void,
    input: BytesLike & Partial<Omit<KindValue<Name, N>, keyof FixedBytes>>,
  ): FormattedValue<Name, N>;
  /** Creates a value as `from` does, but returns `undefined` instead of throwing. */
  readonly tryFrom: (input: unknown) => FormattedValue<Name, N> | undefined;
  /**
   * Reads text in any built-in format, leniently. Only the number formats (`I`, `IBE`, `ILE` and
   * `quantity`) are padded to the kind's width.
   *
   * @throws SyntaxError if the text is not valid in that format.
   * @throws RangeError if the result has the wrong width. A UUID, GUID or ULID of the wrong length is a
   * `SyntaxError`.
   */
  readonly parse: (text: string, format: Format) => FormattedValue<Name, N>;
  /**
   * Creates a value of the kind's width from a number. Pass `{ signed: true }` for two's complement.
   *
   * @throws RangeError if the number does not fit.
   */
  readonly fromBigInt: (
    value: bigint | number,
    options?: FromBigIntOptions,
  ) => FormattedValue<Name, N>;
  /**
   * Copies `length` bytes from `source`, starting at `offset`.
   *
   * @throws RangeError if the source ends too soon.
   */
  readonly copyFrom: (source: Uint8Array, offset: number) => FormattedValue<Name, N>;
  /** Returns the value whose bytes are all zero. */
  readonly zero: () => FormattedValue<Name, N>;
  /**
   * Returns a random value from Web Crypto. If the format is `uuid` or `guid`, the value is a version 4
   * UUID. With any other format every bit is random, so a `ulid` has a meaningless timestamp.
   *
   * @throws TypeError if the runtime has no `crypto.getRandomValues`.
   */
  readonly random: () => FormattedValue<Name, N>;
  /** Tests whether `value` belongs to a kind with a format that has this name and this width. */
  readonly is: (value: unknown) => value is FormattedValue<Name, N>;
  /** Makes the kind a Standard Schema and a Standard JSON Schema, as for {@link Kind}. */
  readonly '~standard': StandardSchemaProps<FormattedValue<Name, N>>;
}
