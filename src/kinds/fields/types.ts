// The public types of a kind with fields. This file contains no runtime code.
//
// A user's declaration file cannot refer to a type that the package does not export. TypeScript writes
// out an alias instead, but fails to do so for a recursive one. So the helper types are aliases, and
// the package exports the two that are recursive.

import type { FixedBytes } from '../../fixed-bytes.js';
import type { BytesLike } from '../../input/bytes.js';
import type { FormattedKind, FormattedValue, Infer, Kind, KindValue } from '../types.js';

/** The `fields` option of `defineKind`. */
export type FieldDefinitions = Readonly<
  Record<
    string,
    | number
    | Kind
    | {
        readonly bits: number;
        readonly signed?: 'sortable' | 'twosComplement' | undefined;
        readonly descending?: boolean | undefined;
      }
    | { readonly kind: Kind; readonly descending?: boolean | undefined }
  >
>;

/** What a field holds: a kind, or a number of bits. */
type Content<Field> = Field extends { readonly kind: infer K }
  ? K
  : Field extends { readonly bits: infer Bits }
    ? Bits
    : Field;

/** Matches the widths from 1 to 53, as text. */
type NumberBits =
  `${'' | 1 | 2 | 3 | 4}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` | `5${0 | 1 | 2 | 3}`;

type IntegerOf<Bits extends number> = number extends Bits
  ? number | bigint
  : `${Bits}` extends NumberBits
    ? number
    : bigint;

/** What `unpack` returns for a field's content. */
type FieldOutput<C> = C extends number ? IntegerOf<C> : C extends Kind ? Infer<C> : never;

/** What `pack` takes for a field's content. A value of another kind is excluded. */
type FieldInput<C> = C extends { readonly name: infer Name extends string }
  ? BytesLike & Partial<Omit<KindValue<Name, number>, keyof FixedBytes>>
  : number | bigint;

type BoundName = 'gt' | 'gte' | 'lt' | 'lte';

/** Rejects a property whose name is unknown, and shows that name in the compiler's error. */
type UnknownName<Name, Value> = 0 extends 1 & Value ? never : { readonly unknownName: Name };

/** Matches a kind with these fields. Unlike `KindWithFields`, it lets them be inferred from a copy of a kind. */
export type HasFields<Fields> = { range(query: RangeQuery<Fields>): unknown };

/** The bounds of a field. `Given` is the type of the caller's object, whose other names are rejected. */
type Bounds<Field, Given> = Field extends { readonly signed: 'twosComplement' }
  ? never
  : { readonly [Name in BoundName]?: FieldInput<Content<Field>> | undefined } & {
      readonly [Name in Exclude<keyof Given, BoundName>]?: UnknownName<Name, Given[Name]>;
    };

/** What a query may give for one field: a value, bounds or a nested query. */
type Term<Field, Given> =
  | FieldInput<Content<Field>>
  | Bounds<Field, Given>
  | (Content<Field> extends HasFields<infer Inner> ? object & RangeQuery<Inner, Given> : never);

/**
 * A query for {@link KindWithFields.range} or {@link byteRange}. `Q` is the type of the caller's object,
 * in which unknown names and fields that may be `undefined` are rejected.
 *
 * This type is exported for declaration files. To name the queries of a kind `Key`, write
 * `Parameters<typeof Key.range>[0]`.
 */
export type RangeQuery<Fields, Q = object> = Q & {
  readonly [Name in keyof Fields]?: Term<Fields[Name], object>;
} & {
  readonly [Name in keyof Q]: Name extends keyof Fields
    ? Term<Fields[Name], Q[Name]>
    : UnknownName<Name, Q[Name]>;
};

/** Matches an object that names a field. Without one, a nested object is read as bounds. */
type NamesAField<Fields> = {
  [Name in keyof Fields]: string extends Name ? never : { readonly [_ in Name]: unknown };
}[Exclude<keyof Fields, BoundName>];

/**
 * A query that has no bounds at any depth, so that {@link KindWithFields.range} always finds a range for
 * it. This type is exported for declaration files.
 */
export type ExactQuery<Fields> = {
  readonly [Name in keyof Fields]?:
    | FieldInput<Content<Fields[Name]>>
    | (Content<Fields[Name]> extends HasFields<infer Inner>
        ? ExactQuery<Inner> & NamesAField<Inner>
        : never);
};

/**
 * A kind whose values consist of named fields, as {@link defineKind} returns it for the `fields` option.
 * You can pass `pack`, `unpack` and `range` as callbacks.
 */
export interface KindWithFields<
  Name extends string = string,
  N extends number = number,
  Fields extends FieldDefinitions = FieldDefinitions,
> extends FormattedKind<Name, N> {
  /**
   * Creates a value from a record that has every field. An integer field takes a safe integer or a
   * `bigint`. A field of a kind takes whatever that kind's `from` takes. Other properties are ignored.
   *
   * @throws TypeError if a field is missing, or has the wrong type.
   * @throws RangeError if a number does not fit its field.
   * @example
   * const Version = defineKind('Version', 2, { fields: { major: 4, minor: 12 } });
   * Version.pack({ major: 1, minor: 35 }).toHex(); // => '1023'
   */
  pack(
    this: void,
    record: { readonly [Field in keyof Fields]: FieldInput<Content<Fields[Field]>> },
  ): FormattedValue<Name, N>;
  /**
   * Returns the fields of `input` as a new object. It takes whatever `from` takes, and throws the same
   * errors. An integer of up to 53 bits is a `number`, and a wider one is a `bigint`.
   *
   * @example
   * const Version = defineKind('Version', 2, { fields: { major: 4, minor: 12 } });
   * Version.unpack('1023'); // => { major: 1, minor: 35 }
   */
  unpack(
    this: void,
    input: BytesLike & Partial<Omit<KindValue<Name, N>, keyof FixedBytes>>,
  ): { -readonly [Field in keyof Fields]: FieldOutput<Content<Fields[Field]>> };
  /**
   * Returns the lowest and the highest value that match `query`. Both are included in the range. To scan
   * a store, use {@link byteRange} instead.
   *
   * The query is an object literal that gives the leading fields, and `{}` matches every value. The last
   * of those fields may have the bounds `gt`, `gte`, `lt` and `lte` instead of a value. If nothing is
   * within the bounds, the result is `undefined`. A bound that is `undefined` is ignored. If the last
   * field is a kind with fields, it may have a query of that kind instead of bounds.
   *
   * @throws TypeError if the query has an unknown name, skips a field, has a field that is `undefined`,
   * has bounds on a `'twosComplement'` field, has bounds or a nested query on an earlier field, or mixes
   * bounds with a nested query.
   * @throws RangeError if a value does not fit its field, or a bound is `NaN`.
   * @example
   * const Version = defineKind('Version', 2, { fields: { major: 4, minor: 12 } });
   * Version.range({ major: 1 }).map(String); // => ['1000', '1fff']
   * Version.range({ major: 1, minor: { lt: 16 } })?.map(String); // => ['1000', '100f']
   */
  range<Q extends object>(
    this: void,
    query: RangeQuery<Fields, Q>,
  ):
    | [first: FormattedValue<Name, N>, last: FormattedValue<Name, N>]
    | (Q extends ExactQuery<Fields> ? never : undefined);
}
