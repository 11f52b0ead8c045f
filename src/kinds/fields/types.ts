// The public types of a kind with fields. This file contains no runtime code.
//
// The helper types are aliases, and are not exported. TypeScript then writes them out in a user's
// declaration file, instead of referring to this file, which users cannot import.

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

type Bounds<Field> = Field extends { readonly signed: 'twosComplement' }
  ? never
  : { readonly [Name in BoundName]?: FieldInput<Content<Field>> | undefined };

/** A query without bounds. */
type ExactQuery<Fields> = { readonly [Name in keyof Fields]?: FieldInput<Content<Fields[Name]>> };

/** A query in which any field may have a value or bounds. */
type RangeQuery<Fields> = {
  readonly [Name in keyof Fields]?: FieldInput<Content<Fields[Name]>> | Bounds<Fields[Name]>;
};

/** Rejects what `RangeQuery` alone would allow: an unknown name, an unknown bound, and `undefined`. */
type KnownNames<Q, Fields> = {
  readonly [Name in keyof Q]: Name extends keyof Fields
    ? | FieldInput<Content<Fields[Name]>>
      | (Bounds<Fields[Name]> & { readonly [_ in Exclude<keyof Q[Name], BoundName>]?: never })
    : never;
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
   * Returns the lowest and the highest value that match `query`. Both are included in the range.
   *
   * The query is an object literal that gives the leading fields, and `{}` matches every value. The last
   * of those fields may have the bounds `gt`, `gte`, `lt` and `lte` instead of a value. If nothing is
   * within the bounds, the result is `undefined`. A bound that is `undefined` is ignored.
   *
   * @throws TypeError if the query has an unknown name, skips a field, has a field that is `undefined`,
   * or has bounds on an earlier field or on a `'twosComplement'` field.
   * @throws RangeError if a value does not fit its field, or a bound is `NaN`.
   * @example
   * const Version = defineKind('Version', 2, { fields: { major: 4, minor: 12 } });
   * Version.range({ major: 1 }).map(String); // => ['1000', '1fff']
   * Version.range({ major: 1, minor: { lt: 16 } })?.map(String); // => ['1000', '100f']
   */
  range<Q extends object>(
    this: void,
    query: Q & RangeQuery<Fields> & KnownNames<Q, Fields>,
  ):
    | [first: FormattedValue<Name, N>, last: FormattedValue<Name, N>]
    | (Q extends ExactQuery<Fields> ? never : undefined);
}
