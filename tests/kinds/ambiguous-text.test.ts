import {
  FixedBytes,
  FixedBytesMap,
  FixedBytesSet,
  defineKind,
  lowerBound,
  splitRange,
  upperBound,
} from 'fixed-bytes';
import { freshCopy } from '../support/globals';
import { CODEC, COPIERS } from '../support/kinds';

const Order = defineKind('Order', 8, { format: 'I' });
const TEXT = '912345678901234567';
const HEX = BigInt(TEXT).toString(16).padStart(16, '0');
const order = Order.from(TEXT);

const setOf = (value) => new FixedBytesSet([value]);
const mapOf = (value) => new FixedBytesMap([[value, 1]]);
const SET_OPERATIONS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

/** Each call compares a value with a key. */
const CALLS = Object.entries({
  'the set constructor': (value, key) => new FixedBytesSet([value, key]).size,
  'set.add': (value, key) => setOf(value).add(key).size,
  'set.has': (value, key) => setOf(value).has(key),
  'set.delete': (value, key) => setOf(value).delete(key),
  ...Object.fromEntries(
    SET_OPERATIONS.map((name) => [`set.${name}`, (value, key) => setOf(value)[name]([key])]),
  ),
  'map.get': (value, key) => mapOf(value).get(key),
  'map.set': (value, key) => mapOf(value).set(key, 2).size,
  'map.has': (value, key) => mapOf(value).has(key),
  'map.delete': (value, key) => mapOf(value).delete(key),
  'map.getOrInsert': (value, key) => mapOf(value).getOrInsert(key, 2),
  'map.getOrInsertComputed': (value, key) => mapOf(value).getOrInsertComputed(key, () => 2),
  compare: (value, key) => FixedBytes.compare(value, key),
  'compare, text first': (value, key) => FixedBytes.compare(key, value),
  compareBytes: (value, key) => FixedBytes.compareBytes(value, key),
  'compareBytes, text first': (value, key) => FixedBytes.compareBytes(key, value),
  lowerBound: (value, key) => lowerBound([value], key),
  'lowerBound in a list of text': (value, key) => lowerBound([key], value),
  'upperBound with a key function': (id, key) =>
    upperBound([{ id }], key, { key: (row) => row.id, order: 'bytes' }),
  splitRange: (value, key) => splitRange(value, key, 1).length,
  'splitRange, text first': (value, key) => splitRange(key, value, 1).length,
});

describe.each(CALLS)('%s', (_, call) => {
  it.each([
    ['decimal that is also hex', order],
    ['decimal with an odd number of digits', Order.from('123')],
    [
      'a GUID',
      defineKind('Row', 16, { format: 'guid' }).from('6f1d2c3b-4a59-4e68-9d77-0c1b2a394857'),
    ],
    ['base64', defineKind('Token', 3, { format: 'base64' }).from('beef')],
    ['the text of a codec', defineKind('Custom', 2, { format: CODEC }).from([1, 2])],
    ['the text of a cloned value', COPIERS[0](order)],
  ])('rejects %s, and says how to convert it', (_, value) => {
    expect(() => call(value, String(value))).toThrow(TypeError);
    expect(() => call(value, String(value))).toThrow(
      /pass (Order|Row|Token|Custom)\.from\(text\)$/,
    );
  });

  it('reads hex of the full width, and text that the kind rejects, as hex', () => {
    const expected = JSON.stringify(call(order, Buffer.from(HEX, 'hex')));
    for (const text of [HEX, HEX.toUpperCase(), `0x${HEX}`])
      expect(JSON.stringify(call(order, text))).toBe(expected);
  });

  it('reads decimal digits as hex if there are exactly two for each byte', () => {
    const digits = '1234567890123456';
    const value = Order.from(Buffer.from(digits, 'hex'));
    expect(JSON.stringify(call(value, digits))).toBe(JSON.stringify(call(value, value.toBytes())));
  });

  it.each(['uuid', 'guid'])('accepts %s text that means the same id as hex', (format) => {
    const text = '11111111-2222-3333-9d77-0c1b2a394857';
    const value = defineKind('Id', 16, { format }).from(text);
    expect(JSON.stringify(call(value, text))).toBe(JSON.stringify(call(value, value)));
  });

  it('also rejects the text of a value from another copy of the package', async () => {
    const foreign = (await freshCopy()).defineKind('Order', 8, { format: 'I' }).from(TEXT);
    expect(() => call(foreign, TEXT)).toThrow('pass Order.from(text)');
  });
});

describe('a set', () => {
  it('reads the text as hex unless all its keys have the kind', () => {
    const Other = defineKind('Other', 8, { format: 'I' });
    const emptied = setOf(order);
    emptied.delete(order);
    for (const set of [
      new FixedBytesSet(),
      emptied,
      new FixedBytesSet([order, '01']),
      new FixedBytesSet([order, Other.zero()]),
    ]) {
      expect(set.add(TEXT).has(Buffer.from(TEXT, 'hex'))).toBe(true);
    }
  });

  it.each([1, 200])(
    'rejects the text again once the %i keys of other kinds are deleted',
    (count) => {
      const plainKeys = Array.from({ length: count }, (_, i) => [i]);
      const set = new FixedBytesSet([...plainKeys, order, Order.zero()]);
      set.delete(Order.zero());
      for (const key of plainKeys) {
        expect(set.has(TEXT)).toBe(false);
        set.delete(key);
      }
      expect(() => set.add(TEXT)).toThrow(TypeError);
      expect(set.toJSON()).toEqual([TEXT]);
    },
  );

  it.each(SET_OPERATIONS.slice(0, 5))('%s rejects the text even after a hex key', (name) => {
    expect(() => setOf(order)[name](['01', TEXT])).toThrow(TypeError);
  });
});

it('a quantity is the same number as hex, so only comparisons of bytes reject it', () => {
  const height = defineKind('Height', 8, { format: 'quantity' }).from('0x1b4');
  expect([
    FixedBytes.compare(height, '0x1b4'),
    FixedBytes.compare(height, '0xff'),
    upperBound([height], '0x1b4'),
  ]).toEqual([0, 1, 1]);
  expect(() => FixedBytes.compareBytes(height, '0xff')).toThrow(TypeError);
  expect(() => setOf(height).has('0xff')).toThrow(TypeError);
});
