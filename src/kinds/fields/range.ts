// Finds the lowest and the highest value that match a query. Both start with the fields that the
// query gives. All the remaining bits are zero in the lowest value, and one in the highest.

import { clearBits, combine } from '../../endian/operations.js';
import { isBufferJson } from '../../input/bytes.js';
import { type Bytes, copy } from '../../kernels/bytes.js';
import { mask } from '../../value/bit-fields.js';
import { BOUND_NAMES, type Bound, type Field } from './field.js';
import { type Layout, toStoredForm } from './layout.js';
import { checkPlainObject, isPlainObject, readProperties } from './plain-objects.js';

/** Returns the stored bytes of both ends, or `undefined` if no value matches. */
export function findRange(layout: Layout, query: unknown): [Bytes, Bytes] | undefined {
  const terms = readQuery(layout, query);
  const freeBits = mask(layout.length, 0, terms.at(-1)?.[0].offset ?? layout.length * 8);
  const bounded = isBounds(terms.at(-1)?.[1]) ? terms.pop() : undefined;

  const first = new Uint8Array(layout.length);
  for (const [field, value] of terms) field.write(first, value);
  const last = copy(first);
  if (bounded) {
    const [field, bounds] = bounded;
    const extremes = field.extremesWithin(readBounds(field, bounds as object));
    if (extremes === undefined) return undefined;
    if (field.descending) extremes.reverse();
    field.write(first, extremes[0]);
    field.write(last, extremes[1]);
  }
  return [
    clearBits(toStoredForm(layout, first), freeBits),
    combine('|', toStoredForm(layout, last), freeBits),
  ];
}

/** Returns the leading fields that the query names, in order, each with its value or its bounds. */
function readQuery({ kindName, fields }: Layout, query: unknown): [Field, unknown][] {
  const name = `a query of ${kindName}`;
  const terms = readProperties(
    checkPlainObject(query, name, 'an object literal with leading fields'),
    fields.map((field) => field.name),
    name,
  );
  return fields.slice(0, terms.size).map((field, i) => {
    if (!terms.has(field.name))
      throw new TypeError(`${field.label} must be in the query, because a later field is`);
    const term = terms.get(field.name);
    if (i < terms.size - 1 && isBounds(term)) {
      throw new TypeError(
        `${field.label} must be a single value, got bounds; only the last field of a query may have bounds`,
      );
    }
    return [field, term];
  });
}

/** Any other object is read as a value, so a `Date` is an error instead of an empty set of bounds. */
function isBounds(term: unknown): boolean {
  return isPlainObject(term) && !isBufferJson(term);
}

function readBounds({ label, signed }: Field, input: object): Bound[] {
  if (signed === 'twosComplement') {
    throw new TypeError(
      `${label} must be a single value, got bounds; 'twosComplement' does not sort in numeric order, but 'sortable' does`,
    );
  }
  const bounds = readProperties(input, BOUND_NAMES, `the bounds of ${label}`);
  return BOUND_NAMES.map((name): Bound => [name, bounds.get(name)]).filter(
    ([, value]) => value !== undefined,
  );
}
