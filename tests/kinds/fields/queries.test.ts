// Compares nested queries and byteRange with a plain filter, on random layouts.

import fc from 'fast-check';
import { byteRange, defineKind } from 'fixed-bytes';
import {
  OPERATORS,
  defineLayout,
  layouts,
  limitsOf,
  storedHex,
  toOutput,
  valuesOf,
} from '../../support/field-model';
import { big, fit, hex } from '../../support/plain';

/** A layout is a list of fields. A field with `inner` holds a kind that has those fields. */
function nestedLayouts(depth) {
  if (depth === 0) return layouts;
  return fc
    .tuple(layouts, nestedLayouts(depth - 1), fc.boolean(), fc.nat())
    .map(([fields, inner, descending, position]) => {
      const bits = inner.reduce((total, field) => total + field.bits, 0);
      return fields.toSpliced(position % fields.length, 0, { bits, inner, descending });
    });
}

/** A row has a `bigint` for each field, or an inner row for a nested field. */
const rowsOf = (fields) =>
  fc.tuple(...fields.map((field) => (field.inner ? rowsOf(field.inner) : valuesOf(field))));

const numberOf = (field, value) => (field.inner ? big(keyOf(field.inner, value)) : value);

const keyOf = (fields, row) =>
  storedHex(
    fields,
    row.map((value, i) => numberOf(fields[i], value)),
  );

/** Reads a key back with `bigint`, so that the filter can be applied to any key. */
function rowOf(fields, key) {
  let offset = BigInt(key.length * 4);
  return fields.map(({ bits, inner, signed, descending }) => {
    offset -= BigInt(bits);
    const stored = BigInt.asUintN(bits, (descending ? ~big(key) : big(key)) >> offset);
    if (inner) return rowOf(inner, fit(stored, bits / 8));
    if (signed === 'sortable') return stored - 2n ** BigInt(bits - 1);
    return signed ? BigInt.asIntN(bits, stored) : stored;
  });
}

const toInput = (field, value) =>
  field.inner ? keyOf(field.inner, value) : toOutput(field, value);

/** Returns a query whose values come from `rows`, and a filter that says which rows match it. */
function queryFor(fields, rows, choices, operators) {
  const [choice, ...laterChoices] = choices;
  const nestedIndex = fields.findIndex((field) => field.inner);
  const index = nestedIndex >= 0 && choice % 4 > 0 ? nestedIndex : (choice >> 2) % fields.length;
  const field = fields[index];
  const values = rows.map((row) => row[index]);

  let term = toInput(field, values[0]);
  let matches = (value) => numberOf(field, value) === numberOf(field, values[0]);
  if (field.inner && choice % 4 > 0) {
    ({ query: term, matches } = queryFor(field.inner, values, laterChoices, operators));
  } else if (field.signed !== 'twosComplement' && choice % 5 > 0) {
    term = Object.fromEntries(operators.map((name, i) => [name, toInput(field, values[i])]));
    matches = (value) =>
      operators.every((name, i) =>
        OPERATORS[name](numberOf(field, value), numberOf(field, values[i])),
      );
  }
  const leading = fields.slice(0, index).map((each, i) => [`f${i}`, toInput(each, rows[0][i])]);
  return {
    query: { ...Object.fromEntries(leading), [`f${index}`]: term },
    matches: (row) =>
      leading.every((_, i) => numberOf(fields[i], row[i]) === numberOf(fields[i], rows[0][i])) &&
      matches(row[index]),
  };
}

const scenarios = fc
  .integer({ min: 0, max: 2 })
  .chain(nestedLayouts)
  .chain((fields) =>
    fc.record({
      fields: fc.constant(fields),
      rows: fc.array(rowsOf(fields), { minLength: 4, maxLength: 4 }),
      choices: fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
      operators: fc.shuffledSubarray(Object.keys(OPERATORS), { maxLength: 3 }),
    }),
  )
  .map(({ fields, rows, choices, operators }) => {
    const Key = defineLayout(fields);
    const { query, matches } = queryFor(fields, rows, choices, operators);
    const ends = Key.range(query)?.map(String);
    // Rows that share leading fields with the first row, and the neighbours of all of them and of the ends.
    const [first, ...others] = rows.map((row) => keyOf(fields, row));
    const { max } = limitsOf({ bits: Key.length * 8, signed: undefined });
    const mixed = others.flatMap((key) =>
      [0, 1, 2, 3].map((quarters) => {
        const cut = (key.length * quarters) >> 2;
        return big(first.slice(0, cut) + key.slice(cut));
      }),
    );
    const keys = [0n, max, big(first), ...mixed, ...(ends ?? []).map(big)]
      .flatMap((key) => [key - 1n, key, key + 1n])
      .filter((key) => key >= 0n && key <= max)
      .map((key) => fit(key, Key.length));
    const matching = keys.filter((key) => matches(rowOf(fields, key)));
    return { Key, query, ends, keys, matching };
  });

const SCENARIOS = fc.sample(scenarios, { seed: 35, numRuns: 300 });
const isObjectLiteral = (term) => Object.getPrototypeOf(term) === Object.prototype;
const depthOf = (query) =>
  1 + Math.max(0, ...Object.values(query).filter(isObjectLiteral).map(depthOf));

/** Lowercase hex sorts as its bytes do. */
const SUFFIXES = ['', '\0', 'a', '\u{10ffff}'].map((text) => Buffer.from(text).toString('hex'));
const withSuffixes = (keys) => keys.flatMap((key) => SUFFIXES.map((suffix) => key + suffix));

describe('on random nested layouts', () => {
  it('the queries include empty ranges, and bounds at every depth', () => {
    expect(SCENARIOS.filter(({ ends }) => !ends).length).toBeGreaterThan(30);
    for (const depth of [1, 2, 3, 4])
      expect(SCENARIOS.filter(({ query }) => depthOf(query) === depth).length).toBeGreaterThan(15);
  });

  it('a range holds exactly the keys that a filter keeps', () => {
    for (const { ends, keys, matching } of SCENARIOS)
      expect(ends ? keys.filter((key) => key >= ends[0] && key <= ends[1]) : []).toEqual(matching);
  });

  it('a byte range holds those keys with any suffix, between its cursors', () => {
    SCENARIOS.forEach(({ Key, query, ends, keys, matching }, i) => {
      const stored = withSuffixes(keys);
      const cursors = [undefined, ...withSuffixes(ends ?? []), stored[i % stored.length]];
      cursors.forEach((cursor, j) => {
        const other = j % 2 ? undefined : stored[(i * 31 + j * 7) % stored.length];
        const [after, before] = i % 2 ? [cursor, other] : [other, cursor];
        const toBytes = (key) => (key === undefined ? key : Buffer.from(key, 'hex'));
        const range = byteRange(Key, query, { after: toBytes(after), before: toBytes(before) });
        const [gte, lt] = [hex(range.gte), hex(range.lt)];
        const expected = withSuffixes(matching).filter(
          (key) => (after === undefined || key > after) && (before === undefined || key < before),
        );
        expect(stored.filter((key) => key >= gte && key < lt).join()).toBe(expected.join());
        expect(gte <= lt && lt !== '').toBe(true);
      });
    });
  });
});

it('a nested query agrees with a filter over every key of a small layout', () => {
  const Inner = defineKind('Inner', 1, { fields: { a: { bits: 3, descending: true }, b: 5 } });
  const keys = Array.from({ length: 2 ** 16 }, (_, key) => key);
  for (const descending of [false, true]) {
    const Key = defineKind('Key', 2, {
      fields: { head: 5, inner: { kind: Inner, descending }, tail: 3 },
    });
    const expected = keys.filter((key) => {
      const inner = ((descending ? ~key : key) >> 3) & 0xff;
      return key >> 11 === 9 && 7 - (inner >> 5) === 2 && (inner & 31) > 20;
    });
    const [first, last] = Key.range({ head: 9, inner: { a: 2, b: { gt: 20 } } });
    expect(keys.slice(first.toNumber(), last.toNumber() + 1)).toEqual(expected);
  }
});
