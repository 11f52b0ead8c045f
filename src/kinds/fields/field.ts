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

/**
 * Reads and writes one field in its natural form: unsigned, two's complement, or the bytes of a kind.
 * The layout applies `descending` and `'sortable'` to all its fields at once. See `layout.ts`.
 */
export interface FieldCodec {
  /** Checks the caller's input, and writes it to the field's bits, which must all be zero. */
  readonly write: (out: Bytes, input: unknown) => void;
  readonly read: (bytes: Uint8Array) => unknown;
  /** Returns the least and the greatest value within all the bounds, or `undefined` if there is none. */
  readonly extremesWithin: (bounds: readonly Bound[]) => [unknown, unknown] | undefined;
}

export interface Field extends FieldPosition, FieldCodec {
  readonly signed: 'sortable' | 'twosComplement' | undefined;
  readonly descending: boolean;
}
