import { FixedBytes, defineKind } from 'fixed-bytes';
import {
  CODEC,
  COPIERS,
  FORMATS,
  KIND_ROWS,
  checkKindRow,
  checkKindRules,
  isOf16Bytes,
} from '../support/kinds';
import { EDGE_CASES, sampleCases } from '../support/oracle';

const short = [...EDGE_CASES, ...sampleCases(300)].filter(({ p }) => p.length <= 66 * 2);
const of16 = [
  ...short.filter(({ p }) => p.length === 32),
  ...sampleCases(20).map((each) => ({ ...each, p: each.p.padStart(32, '7').slice(-32) })),
];

describe('a kind with a format, compared with bigint arithmetic', () => {
  it.each(FORMATS.map((format, i) => [format, i] as const))(
    'returns the same results in the format %j, and keeps the kind only in kind-preserving methods',
    (format, i) => {
      // To keep the test quick, each format is tested on a different subset of the cases.
      const cases = isOf16Bytes(format) ? of16 : short.filter((_, at) => at % 13 === i % 13);
      for (const oneCase of cases) {
        for (const name of KIND_ROWS) checkKindRow(name, oneCase, format);
        checkKindRules(format, oneCase.p);
      }
    },
  );

  it.each(COPIERS)(
    'returns the same results for a copy that was made property by property (case %#)',
    (copier) => {
      for (const oneCase of of16)
        for (const name of KIND_ROWS) checkKindRow(name, oneCase, CODEC, copier);
    },
  );
});

/** The members that have no row of their own name in the oracle table. Other rows or files test them. */
const WITHOUT_A_ROW =
  `constructor 0 length effectiveLength bitLength toJSON toString copyTo toPostgres toSqlString
  toBSON fantasy-land/equals`.split(/\s+/);

describe('the FixedBytes class', () => {
  it('has a row in the oracle table for every method', () => {
    const names = Object.getOwnPropertyNames(FixedBytes.prototype);
    expect(names.filter((name) => !KIND_ROWS.includes(name)).sort()).toEqual(WITHOUT_A_ROW.sort());
  });

  it('implements every operation, so all kinds share one small prototype', () => {
    const [a, b] = ['hex', CODEC].map((format) =>
      Object.getPrototypeOf(defineKind('Id', 1, { format }).zero()),
    );
    expect(a).toBe(b);
    expect(Object.getOwnPropertyNames(a)).toEqual([
      'constructor',
      'toString',
      'toJSON',
      'compareTo',
      'equals',
      'exactly',
    ]);
    expect([a, a.constructor].map(Object.isFrozen)).toEqual([true, true]);
  });
});
