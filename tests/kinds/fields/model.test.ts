import fc from 'fast-check';
import { sorted } from 'fixed-bytes';
import {
  OPERATORS,
  defineLayout,
  fromOutput,
  layouts,
  layoutsWithRows,
  limitsOf,
  storedHex,
  toOutput,
  toRecord,
} from '../../support/field-model';
import { order } from '../../support/plain';

const check = (property, numRuns = 400) => fc.assert(property, { seed: 6, numRuns });

/** Converts a field's value to the other types that `pack` takes. */
function otherInputs(output) {
  if (typeof output === 'object') return [output.toJSON(), output.toBytes(), [...output]];
  return [BigInt(output), Number.isSafeInteger(Number(output)) ? Number(output) : output];
}

describe('on random layouts', () => {
  it('pack writes the bytes of the model from every type of input, and unpack reads them', () =>
    check(
      fc.property(layoutsWithRows(3), fc.nat(), ([fields, rows], choice) => {
        const { pack, unpack } = defineLayout(fields);
        for (const row of rows) {
          const [record, hex] = [toRecord(fields, row), storedHex(fields, row)];
          const converted = Object.entries(record).map(([name, output]) => {
            const inputs = otherInputs(output);
            return [name, inputs[choice % inputs.length]];
          });
          expect(pack(record).toHex()).toBe(hex);
          expect(pack(Object.fromEntries(converted)).toHex()).toBe(hex);
          for (const input of [pack(record), hex, Buffer.from(hex, 'hex')])
            expect(Object.entries(unpack(input))).toStrictEqual(Object.entries(record));
        }
      }),
    ));

  it('pack rejects the integers just outside each field', () =>
    check(
      fc.property(layoutsWithRows(1), ([fields, [row]]) => {
        const { pack } = defineLayout(fields);
        fields.forEach((field, i) => {
          if (field.isKind) return;
          const { min, max } = limitsOf(field);
          for (const value of [min - 1n, max + 1n].flatMap(otherInputs)) {
            const record = { ...toRecord(fields, row), [`f${i}`]: value };
            expect(() => pack(record)).toThrow(`Key.f${i} must be an integer from`);
          }
        });
      }),
      100,
    ));

  it('keys sort as their records do, field by field', () =>
    check(
      fc.property(layoutsWithRows(12), ([anyFields, rows]) => {
        const fields = anyFields.map((field) => ({ ...field, signed: field.signed && 'sortable' }));
        const { pack, unpack } = defineLayout(fields);
        const compareRows = (a, b) =>
          fields.map((f, i) => order(a[i], b[i]) * (f.descending ? -1 : 1)).find(Boolean) ?? 0;
        const keys = sorted(rows.map((row) => pack(toRecord(fields, row))));
        expect(keys.map((key) => Object.values(unpack(key)).map(fromOutput))).toEqual(
          [...rows].sort(compareRows),
        );
      }),
      200,
    ));

  it('a range without bounds goes from the least to the greatest key with those fields', () =>
    check(
      fc.property(layoutsWithRows(1), ([fields, [row]]) => {
        const { range } = defineLayout(fields);
        for (let count = 0; count <= fields.length; count++) {
          const query = Object.entries(toRecord(fields, row.slice(0, count))).reverse();
          expect(range(Object.fromEntries(query)).map(String)).toEqual(
            endsOf(fields, [row.slice(0, count)]),
          );
        }
      }),
    ));

  it('a range with bounds holds exactly the keys that a filter keeps', () => {
    const offsets = fc.constantFrom(-1, 0, 1, -0.5, 0.5, Infinity, -Infinity, 2 ** 70, undefined);
    const anyBounds = fc.dictionary(
      fc.constantFrom(...Object.keys(OPERATORS)),
      fc.tuple(fc.nat(2), offsets),
      { noNullPrototype: true },
    );
    const outcomes = { empty: 0, pair: 0 };
    check(
      fc.property(layoutsWithRows(3), fc.nat(), anyBounds, ([fields, rows], choice, shifts) => {
        const index = choice % fields.length;
        const field = fields[index];
        fc.pre(field.signed !== 'twosComplement');
        const { min, max } = limitsOf(field);
        const bounds = Object.entries(shifts).map(([name, [rowIndex, shift]]) => {
          const value = rows[rowIndex][index];
          if (shift === undefined) return [name, undefined];
          if (field.isKind) return [name, value];
          return [name, Number.isInteger(shift) ? value + BigInt(shift) : Number(value) + shift];
        });

        // The extremes of a match are limits of the field, or next to a bound, so all are among these.
        const matching = [min, max, ...bounds.map(([, bound]) => bound)]
          .filter((bound) => typeof bound === 'bigint' || Number.isFinite(bound))
          .map((bound) => (typeof bound === 'bigint' ? bound : BigInt(Math.trunc(bound))))
          .flatMap((value) => [value - 1n, value, value + 1n])
          .filter((value) => value >= min && value <= max)
          .filter((value) => bounds.every(([op, x]) => x === undefined || OPERATORS[op](value, x)));

        const prefix = rows[0].slice(0, index);
        const toInput = (x) => (field.isKind && x !== undefined ? toOutput(field, x) : x);
        const result = defineLayout(fields).range({
          ...toRecord(fields, prefix),
          [`f${index}`]: Object.fromEntries(bounds.map(([name, bound]) => [name, toInput(bound)])),
        });
        const prefixes = matching.map((value) => [...prefix, value]);
        expect(result?.map(String)).toEqual(prefixes[0] && endsOf(fields, prefixes));
        outcomes[result ? 'pair' : 'empty']++;
      }),
      1500,
    );
    expect(Math.min(outcomes.empty, outcomes.pair)).toBeGreaterThan(300);
  });

  it('most layouts have a field that starts inside a byte', () => {
    const unaligned = fc
      .sample(layouts, { seed: 6, numRuns: 100 })
      .filter(([{ bits }]) => bits % 8);
    expect(unaligned.length).toBeGreaterThan(30);
  });
});

/** Returns the least and the greatest stored hex of all the rows that start with one of `prefixes`. */
function endsOf(fields, prefixes) {
  const extremes = (field) => {
    const { min, max } = limitsOf(field);
    const values = field.signed === 'twosComplement' ? [0n, -1n] : [min, max];
    return field.descending ? values.reverse() : values;
  };
  const keys = prefixes.flatMap((prefix) =>
    [0, 1].map((end) =>
      storedHex(fields, [...prefix, ...fields.slice(prefix.length).map((f) => extremes(f)[end])]),
    ),
  );
  return [keys.sort()[0], keys.at(-1)];
}

it('range agrees with a filter over every key of a small layout', () => {
  const fields = [
    { bits: 2, descending: true },
    { bits: 3, signed: 'sortable', descending: true },
    { bits: 3, signed: 'twosComplement' },
  ];
  const { range } = defineLayout(fields);
  const numbers = (start, count) => Array.from({ length: count }, (_, i) => BigInt(start + i));
  const rows = numbers(0, 4).flatMap((a) =>
    numbers(-4, 8).flatMap((b) => numbers(-4, 8).map((c) => [a, b, c])),
  );
  const limits = numbers(-11, 23).map((twice) => Number(twice) / 2);
  const hexOf = (row) => storedHex(fields, row);
  const keys = rows.map(hexOf);
  for (const [lower, upper] of [
    ['gt', 'lt'],
    ['gte', 'lte'],
  ])
    for (const low of limits)
      for (const high of limits) {
        const ends = range({ f0: 1, f1: { [lower]: low, [upper]: high } })?.map(String);
        const expected = rows.filter(
          ([a, b]) => a === 1n && OPERATORS[lower](b, low) && OPERATORS[upper](b, high),
        );
        const scanned = ends && keys.filter((key) => key >= ends[0] && key <= ends[1]);
        expect(scanned).toEqual(expected[0] && expected.map(hexOf));
      }
});
