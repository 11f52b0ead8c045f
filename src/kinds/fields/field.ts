// What the integer fields and the fields of a kind have in common.

import type { Bytes } from '../../kernels/bytes.js';

/** Where a field is, and what error messages call it. */
export interface FieldPosition {
  /** The field's property name. */
  readonly name: string;
  /** The names of the kind and the field, such as `OrderId.worker`. */
  readonly label: string;
  /** The index of the field's least significant bit. */
  readonly offset: number;
  readonly bits: number;
}

export const BOUND_NAMES = ['gt', 'gte', 'lt', 'lte'] as const;

/** One bound of a query. Its value has not been checked yet. */
export type Bound = readonly [name: (typeof BOUND_NAMES)[number], value: unknown];

/** The least and the greatest value of a field that match, or `undefined` if no value does. */
export type Extremes = readonly [least: unknown, greatest: unknown] | undefined;

/** What a nested query needs from a kind with fields. */
export interface NestedKind {
  readonly fieldNames: () => readonly string[];
  readonly range: (query: object) => Extremes;
}

/**
 * Reads and writes one field in its natural form: unsigned, two's complement, or the bytes of a kind.
 * The layout applies `descending` and `'sortable'` to all its fields at once. See `layout.ts`.
 */
export interface FieldCodec {
  /** Checks the caller's input, and writes it to the field's bits, which must all be zero. */
  readonly write: (out: Bytes, input: unknown) => void;
  readonly read: (bytes: Uint8Array) => unknown;
  readonly extremesWithin: (bounds: readonly Bound[]) => Extremes;
  /** Set if the field holds a kind with fields. It is not optional, so that all fields have one hidden class. */
  readonly nested: NestedKind | undefined;
}

export interface Field extends FieldPosition, FieldCodec {
  readonly signed: 'sortable' | 'twosComplement' | undefined;
  readonly descending: boolean;
}
