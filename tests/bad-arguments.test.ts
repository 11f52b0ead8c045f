// Calls every export as untyped JavaScript might. Each argument in turn is replaced by each invalid
// value in JUNK. The call must throw one of the library's own errors, unless that value is
// documented as valid for that parameter.

import * as library from 'fixed-bytes';
import { BYTES, NUMERIC, SIGNED, UNARY } from './support/oracle-table';

const { FixedBytes, FixedBytesIndex, FixedBytesMap, FixedBytesSet } = library;
const { bigEndian, byteArray, defineKind, littleEndian } = library;

const JUNK = {
  undefined: undefined,
  null: null,
  NaN: NaN,
  negative: -1,
  fraction: 1.5,
  infinite: Infinity,
  huge: 2 ** 40,
  unsafe: 1e300,
  negativeBigint: -1n,
  true: true,
  digit: '1?',
  symbol: Symbol('junk'),
  object: {},
  bare: Object.create(null),
  function: () => '00',
  list: ['1'],
  wide: Uint16Array.of(1),
};

/**
 * Describes a parameter: a valid argument, and the names of the JUNK values that it also accepts.
 */
const param = (good, ...takes) => ({ good, takes });
const optional = ({ good, takes }) => param(good, 'undefined', ...takes);

const bytes = param('01');
const operand = param(1, 'huge');
const signed = param(1, 'huge', 'negative', 'negativeBigint');
const small = param(1);
const shift = param(1, 'huge');
const length = param(16);
const format = optional(param('hc'));
const options = optional(param({}, 'object', 'bare', 'wide'));
const objectLiteral = param({}, 'object', 'bare');
const callback = param(() => 0, 'function');
const anything = param(1, ...Object.keys(JUNK));
const NUMBERS = ['NaN', 'negative', 'fraction', 'infinite', 'huge', 'unsafe'];
const bound = optional(param(1, ...NUMBERS));
const keys = param(['01']);
const id = param('00'.repeat(16));

const each = (names, ...params) =>
  Object.fromEntries(names.split(' ').map((name) => [name, params]));

/** A count of the oracle table. Whether it has an upper limit depends on the method. */
const count = { ...small, mayTake: 'huge' };

/**
 * Finds the parameters of the methods in one table of the oracle, by recording the arguments that each
 * row passes to its method. `second` describes the second operand of that table.
 */
function parametersIn(table, second?) {
  const found = {};
  for (const [name, [call]] of Object.entries(table)) {
    const arity = FixedBytes.prototype[name]?.length;
    const record = (...params) => (found[name] = params.slice(0, arity));
    if (arity > 0) call({ [name]: record }, second, count, count);
  }
  return found;
}

const ENDIAN = {
  ...each('and or xor compare add sub', bytes, bytes),
  ...each('trim effectiveLength', bytes),
  trySum: [bytes, signed],
  pad: [bytes, length, optional(small)],
  enumerate: [bytes, options],
  enumeratePair: [bytes, bytes, options],
};

const index = param(FixedBytesIndex.from([], 1));

const COLLECTION = { ...each('has delete', bytes), forEach: [callback, anything] };

const SURFACE = [
  [
    'FixedBytes',
    () => FixedBytes,
    {
      ...each('from fromLittleEndian', bytes, optional(length)),
      ...each('zero random', length),
      tryFrom: [anything, optional(length)],
      fromHex: [bytes],
      copyFrom: [param(new Uint8Array(20)), small, length],
      parse: [bytes, format, optional(length)],
      fromBigInt: [operand, optional(length), options],
      filled: [length, small],
      mask: [length, small, small],
      pack: [param([[1, 8]])],
      isFixedBytes: [anything],
      compare: [operand, operand],
      compareBytes: [bytes, bytes],
    },
  ],
  [
    'a value',
    () => FixedBytes.filled(16, 0x7f),
    {
      ...parametersIn(SIGNED, signed),
      ...parametersIn(NUMERIC, operand),
      ...parametersIn(BYTES, bytes),
      ...parametersIn(UNARY),
      // These entries are more exact than a row of the oracle table can be.
      ...each('shl checkedShl shr rotl rotr chunks', shift),
      ...each('byteAt getBit shlWithCarry shrWithCarry', small),
      ...each('equals exactly fantasy-land/equals', anything),
      copyTo: [param(new Uint8Array(20)), optional(small)],
      toBigInt: [options],
      toString: [format],
      withBit: [small, optional(param(false, 'true'))],
      getBits: [small, small],
      withBits: [small, param(64), operand],
      unpack: [param([128])],
      resize: [length],
      padEnd: [length, optional(param(0))],
      slice: [bound, bound],
    },
  ],
  ['bigEndian', () => bigEndian, ENDIAN],
  ['littleEndian', () => littleEndian, ENDIAN],
  [
    'byteArray',
    () => byteArray,
    {
      ...each('not reverse', bytes),
      ...each('shiftLeft shiftRight', bytes, shift),
      ...each('addressBit shiftLeftWithCarry shiftRightWithCarry', bytes, small),
      ...each('append prepend', bytes, length, optional(small)),
      ...each('appendShortest prependShortest', bytes, bytes),
      create: [length, optional(small)],
      format: [bytes, format],
    },
  ],
  [
    'a kind',
    () => defineKind('Id', 16),
    {
      from: [id],
      parse: [id, format],
      fromBigInt: [operand, options],
      ...each('tryFrom is', anything),
    },
  ],
  [
    'a kind with a format',
    () => defineKind('Id', 16, { format: 'hex' }),
    {
      from: [id],
      parse: [id, format],
      fromBigInt: [operand, options],
      copyFrom: [param(new Uint8Array(20)), small],
      ...each('tryFrom is', anything),
    },
  ],
  [
    'a set',
    () => new FixedBytesSet(['01']),
    {
      ...COLLECTION,
      add: [bytes],
      ...each('union intersection difference symmetricDifference', keys),
      ...each('isSubsetOf isSupersetOf isDisjointFrom', keys),
    },
  ],
  [
    'a map',
    () => new FixedBytesMap([['01', 1]]),
    {
      ...COLLECTION,
      get: [bytes],
      ...each('set getOrInsert', bytes, anything),
      getOrInsertComputed: [bytes, callback],
    },
  ],
  ['FixedBytesIndex', () => FixedBytesIndex, { from: [keys, small], fromBytes: [bytes, small] }],
  [
    'an index',
    () => FixedBytesIndex.from(['01'], 1),
    {
      ...each('has indexOf lowerBound upperBound', bytes),
      ...each('union intersection difference', index),
      at: [param(1, ...NUMBERS)],
      slice: [bound, bound],
      withPrefix: [bytes, optional(small)],
      abbreviate: [bytes, optional(shift)],
      nearest: [bytes, shift],
    },
  ],
  [
    'the package',
    () => ({
      ...library,
      FixedBytes: undefined,
      FixedBytesIndex: undefined,
      FixedBytesSet: (input) => new FixedBytesSet(input),
      FixedBytesMap: (input) => new FixedBytesMap(input),
    }),
    {
      defineKind: [param('Id', 'digit'), length, options],
      byteRange: [
        param(defineKind('Key', 1, { fields: { a: 8 } })),
        objectLiteral,
        optional(objectLiteral),
      ],
      sorted: [keys, options],
      splitRange: [bytes, bytes, small],
      ...each('lowerBound upperBound', param([]), operand, options),
      FixedBytesSet: [param([], 'undefined', 'null')],
      FixedBytesMap: [param([], 'undefined', 'null')],
    },
  ],
] as const;

/**
 * Matches the library's own errors, which say what was expected and what was received. No
 * JavaScript engine words its errors this way.
 */
const OURS = /^(Type|Range|Syntax)Error: .+( must be |: expected ).+, got .+/;

function verdict(call) {
  try {
    call();
    return 'taken';
  } catch (error) {
    return OURS.test(String(error)) ? 'refused' : String(error);
  }
}

describe.each(SURFACE)('invalid arguments to %s', (_, make, table) => {
  it('are tested for every function that takes an argument', () => {
    const subject = make();
    const prototype = Object.getPrototypeOf(subject);
    const owners = [Object.prototype, Function.prototype].includes(prototype)
      ? [subject]
      : [prototype];
    const missing = owners
      .flatMap((owner) => Object.getOwnPropertyNames(owner))
      .filter((name) => name !== 'constructor' && typeof subject[name] === 'function')
      // These return a rejected promise instead of throwing, and are tested with the index.
      .filter((name) => !['fromAsync', 'fromLines'].includes(name))
      .filter((name) => subject[name].length > 0 && !Object.hasOwn(table, name));
    expect(missing).toEqual([]);
  });

  it.each(Object.entries(table))(
    "make %s throw one of the library's own errors",
    (name, params) => {
      const good = params.map((parameter) => parameter.good);
      expect(verdict(() => make()[name](...good))).toBe('taken');
      params.forEach(({ takes, mayTake }, position) => {
        for (const [label, junk] of Object.entries(JUNK)) {
          const actual = verdict(() => make()[name](...good.with(position, junk)));
          const isValid = takes.includes(label) || (label === mayTake && actual === 'taken');
          const expected = isValid ? 'taken' : 'refused';
          expect(`${label} at ${position}: ${actual}`).toBe(`${label} at ${position}: ${expected}`);
        }
      });
    },
  );
});
