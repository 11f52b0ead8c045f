// The input of the fixtures of stored data. tests/support/stored-kinds.ts explains how a kind is
// described.

/** Plain values. Some differ only in width, and their order depends on how they are compared. */
export const VALUES = [
  'ff',
  '',
  '0100',
  '00',
  '00ff',
  '000000',
  '10203040',
  'fbefff0a',
  '0020000000000001',
  '6f1d2c3b4a594e689d770c1b2a394857',
  'ffffffffffffffffffffffffffffffff',
  '000102030405060708090a0b0c0d0e00',
];

/** The ids of kinds and indexes, by width. They are not in order. */
export const IDS = {
  3: ['fbefff', '000000', '100200', '00090a'],
  16: [
    'ffffffffffffffffffffffffffffffff',
    '000102030405060708090a0b0c0d0e00',
    '6f1d2c3b4a594e689d770c1b2a394857',
  ],
};

const UUID = { name: 'Uuid', width: 16, format: 'uuid' };
const TAG = { name: 'Tag', width: 2 };
const SERIAL = { name: 'Serial', width: 3, format: 'codec' };
const SNOWFLAKE = {
  name: 'Snowflake',
  width: 8,
  format: 'I',
  fields: { time: 42, worker: 10, sequence: 12 },
};

/** Every form of an integer field of one width. `head` makes the fields start inside a byte. */
const integersOf = (bits) => ({
  name: `Integers${bits}`,
  width: Math.ceil((6 * bits + 4) / 8),
  fields: {
    head: 3,
    plain: bits,
    down: { bits, descending: true },
    sortable: { bits, signed: 'sortable' },
    sortableDown: { bits, signed: 'sortable', descending: true },
    twos: { bits, signed: 'twosComplement' },
    twosDown: { bits, signed: 'twosComplement', descending: true },
    tail: { bits: 8 - ((6 * bits + 3) % 8) },
  },
});

/** Kinds with fields. */
export const LAYOUTS = [
  SNOWFLAKE,
  ...[1, 31, 32, 33, 52, 53, 54, 63, 64, 65].map(integersOf),
  {
    name: 'WholeBytes',
    width: 18,
    format: 'base64url',
    fields: {
      score: { bits: 32, signed: 'sortable', descending: true },
      time: 48,
      balance: { bits: 64, signed: 'twosComplement' },
    },
  },
  {
    name: 'Nested',
    width: 26,
    fields: { tenant: UUID, order: { kind: SNOWFLAKE, descending: true }, tag: { kind: TAG } },
  },
  {
    name: 'NestedInsideBytes',
    width: 14,
    format: '0x',
    fields: {
      head: 5,
      serial: SERIAL,
      tag: { kind: TAG, descending: true },
      order: SNOWFLAKE,
      tail: 3,
    },
  },
];
