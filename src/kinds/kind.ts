import { checkLength, checkString, flag, outOfRange } from '../checks.js';
import { checkWhole, fromInteger } from '../endian/whole-numbers.js';
import { FixedBytes, type Signedness, adopt, toValue } from '../fixed-bytes.js';
import type { BytesLike } from '../input.js';
import { type JsonSchemas, jsonSchemas } from './json-schema.js';
import { attempt } from '../refusal.js';
import { type Format, readText } from '../text/formats.js';

declare const KIND: unique symbol;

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
  /** A value from Web Crypto. */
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

/**
 * Names a kind of id, so that the compiler keeps it apart from other ids and a wrong width is
 * refused by name. Its values are plain `FixedBytes`.
 *
 * @example
 * const Sha256 = defineKind('Sha256', 32);
 * Sha256.from('c0ffee'); // throws RangeError: Sha256 must be 32 bytes, got 3
 */
export function defineKind<Name extends string, N extends number>(
  name: Name,
  length: N,
): Kind<Name, N> {
  type Value = KindValue<Name, N>;
  if (checkString(name, 'name') === '') throw outOfRange('name', 'some text', 'an empty string');
  checkLength(length);

  const exactly = (value: FixedBytes): Value => {
    if (value.length !== length) throw outOfRange(name, `${length} bytes`, value.length);
    return value as Value;
  };
  const from = (input: unknown): Value => exactly(toValue(input, name, length));

  return Object.freeze<Kind<Name, N>>({
    name,
    length,
    from,
    tryFrom: (input) => attempt(() => from(input)),
    parse: (text, format) => exactly(adopt(readText(text, format, length, name, true))),
    fromBigInt: (value, options) =>
      adopt(
        fromInteger(checkWhole(value, name), length, flag(options, 'signed', false), name),
      ) as Value,
    zero: () => FixedBytes.zero(length) as Value,
    random: () => FixedBytes.random(length) as Value,
    is: (value): value is Value => FixedBytes.isFixedBytes(value) && value.length === length,
    '~standard': Object.freeze<StandardSchemaProps<Value>>({
      version: 1,
      vendor: 'fixed-bytes',
      jsonSchema: jsonSchemas(name, length),
      validate(input) {
        try {
          return { value: from(input) };
        } catch (error) {
          return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
        }
      },
    }),
  });
}
