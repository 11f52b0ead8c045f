// Finds the lowest and the highest value that match a query. Both start with the fields that the
// query gives. All the remaining bits are zero in the lowest value, and one in the highest.
//
// A query gives each field a value or a condition. A condition is either bounds or a nested query.

import { clearBits, combine } from '../../endian/operations.js';
import { isBufferJson } from '../../input/bytes.js';
import { type Bytes, copy } from '../../kernels/bytes.js';
import { mask } from '../../value/bit-fields.js';
import { BOUND_NAMES, type Bound, type Extremes, type Field } from './field.js';
import { type Layout, toStoredForm } from './layout.js';
import { checkPlainObject, isPlainObject, readProperties } from './plain-objects.js';

/** Returns the stored bytes of both ends, or `undefined` if no value matches. */
export function findRange(layout: Layout, query: unknown): [Bytes, Bytes] | undefined {
  const terms = readQuery(layout, query);
  const first = new Uint8Array(layout.length);
  for (const [field, term] of terms) if (!isCondition(term)) field.write(first, term);
  const last = copy(first);

  const [lastField, lastTerm] = terms.pop() ?? [];
  if (lastField && isCondition(lastTerm)) {
    const extremes = findExtremes(lastField, lastTerm);
    if (extremes === undefined) return undefined;
    const [least, greatest] = extremes;
    lastField.write(first, lastField.descending ? greatest : least);
    lastField.write(last, lastField.descending ? least : greatest);
  }
  const freeBits = mask(layout.length, 0, lastField?.offset ?? layout.length * 8);
  return [
    clearBits(toStoredForm(layout, first), freeBits),
    combine('|', toStoredForm(layout, last), freeBits),
  ];
}

/** Returns the leading fields that the query names, in order, each with its value or its condition. */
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
    if (i < terms.size - 1 && isCondition(term)) {
      throw new TypeError(
        `${field.label} must be a single value, got an object literal; only the last field of a query may have bounds or a nested query`,
      );
    }
    return [field, term];
  });
}

/** Any other object is read as a value, so a `Date` is an error instead of an empty set of bounds. */
function isCondition(term: unknown): term is object {
  return isPlainObject(term) && !isBufferJson(term);
}

function isBoundName(name: string): boolean {
  return BOUND_NAMES.some((each) => each === name);
}

function findExtremes(field: Field, condition: object): Extremes {
  const { label, signed, nested } = field;
  if (signed === 'twosComplement') {
    throw new TypeError(
      `${label} must be a single value, got bounds; 'twosComplement' does not sort in numeric order, but 'sortable' does`,
    );
  }
  const innerNames = nested?.fieldNames() ?? [];
  const subject = nested ? `the bounds or the query of ${label}` : `the bounds of ${label}`;
  const properties = readProperties(condition, [...BOUND_NAMES, ...innerNames], subject);
  const names = [...properties.keys()];
  if (nested === undefined || names.every(isBoundName)) {
    const bounds = BOUND_NAMES.map((name): Bound => [name, properties.get(name)]);
    return field.extremesWithin(bounds.filter(([, value]) => value !== undefined));
  }
  // An inner field may have the name of a bound.
  if (names.some((name) => isBoundName(name) && !innerNames.includes(name))) {
    throw new TypeError(
      `${label} must have either bounds or a nested query, got both; to continue after a key, pass a cursor to byteRange`,
    );
  }
  return nested.range(Object.fromEntries(properties));
}
