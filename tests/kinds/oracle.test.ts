import { FixedBytes, defineKind } from 'fixed-bytes';
import {
  CLOSED,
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

describe('against bigint, a kind with a format', () => {
  it.each(FORMATS.map((format, i) => [format, i] as const))(
    '%j gives each answer, and the kind just where it is closed',
    (format, i) => {
      // Each format takes another share of the widths.
      const cases = isOf16Bytes(format) ? of16 : short.filter((_, at) => at % 13 === i % 13);
      for (const oneCase of cases) {
        for (const name of KIND_ROWS) checkKindRow(name, oneCase, format);
        checkKindRules(format, oneCase.p);
      }
    },
  );

  it.each(COPIERS)('gives them from a copy made property by property (%#)', (copier) => {
    for (const oneCase of of16)
      for (const name of KIND_ROWS) checkKindRow(name, oneCase, CODEC, copier);
  });
});

/** The members that give no value, or one of another width. */
const PLAIN =
  `constructor 0 length effectiveLength bitLength byteAt toBytes toBytesLittleEndian copyTo
  toHex toJSON toBigInt toNumber toString getBit getBits unpack popCount leadingZeros trailingZeros
  oneBits compareTo lt lte gt gte isZero equals exactly timingSafeEquals hashCode startsWith
  commonPrefixBits prefixEnd trim resize padEnd slice concat chunks toPostgres toSqlString toBSON
  fantasy-land/equals`.split(/\s+/);

describe('the class', () => {
  it('has no method that is neither closed nor listed as plain', () => {
    expect(Object.getOwnPropertyNames(FixedBytes.prototype).sort()).toEqual(
      [...CLOSED, ...PLAIN].sort(),
    );
    expect(CLOSED.filter((name) => !KIND_ROWS.includes(name))).toEqual([]);
  });

  it('holds every operation that a kind has, and all kinds share one prototype', () => {
    const [a, b] = ['hex', CODEC].map((format) =>
      Object.getPrototypeOf(defineKind('Id', 1, { format }).zero()),
    );
    expect(a).toBe(b);
    expect(Object.getOwnPropertyNames(a)).toEqual([
      'constructor',
      'toString',
      'toJSON',
      'compareTo',
    ]);
    expect([a, a.constructor].map(Object.isFrozen)).toEqual([true, true]);
  });
});
