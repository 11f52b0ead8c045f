import { runInNewContext } from 'node:vm';
import { FixedBytes, defineKind, lowerBound, upperBound } from 'fixed-bytes';
import { freshCopy } from '../../support/globals';
import { COPIERS } from '../../support/kinds';

const Tenant = defineKind('Tenant', 1, { format: 'I' });
const Other = defineKind('Other', 1, { format: 'I' });
const Key = defineKind('Key', 3, {
  fields: { tenant: Tenant, day: 12, delta: { bits: 4, signed: 'twosComplement' } },
});
const { pack, unpack, range } = Key;
const tenant = Tenant.from('17');
const record = { tenant, day: 0x234, delta: -1 };

const hidden = (name, value, object = {}) => Object.defineProperty(object, name, { value });
const withoutPrototype = (object) => Object.assign(Object.create(null), object);

function expectError(call, type, message) {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
}

describe('pack', () => {
  it('works as a callback, reads getters, and ignores other properties', () => {
    const records = [record, { ...record, note: 'x' }, Object.create(record)];
    expect(records.map(pack).map(String)).toEqual(['11234f', '11234f', '11234f']);
  });

  it("takes what the field's kind takes", () => {
    const json = Buffer.of(17).toJSON();
    for (const input of ['17', [17], json, FixedBytes.from('11'), COPIERS[0](tenant)])
      expect(pack({ ...record, tenant: input }).toHex()).toBe('11234f');
  });

  it('is not disturbed by a getter that packs another key', () => {
    const other = () => pack({ tenant: '255', day: 1n, delta: 1 }).length;
    const reentrant = Object.defineProperty({ ...record }, 'day', { get: other });
    expect(pack(reentrant).toHex()).toBe('11003f');
  });

  it.each([
    [{ day: undefined }, TypeError, 'Key.day must be a safe integer or a bigint, got undefined'],
    [{ tenant: undefined }, TypeError, 'Key.tenant must be its text or bytes, got undefined'],
    [{ day: '1' }, TypeError, 'Key.day must be a safe integer or a bigint, got a string'],
    [{ day: new Date(0) }, TypeError, /^Key\.day .* a Date; .*getTime\(\)/],
    [{ day: tenant }, TypeError, 'Key.day must be'],
    [{ day: 4096 }, RangeError, 'Key.day must be an integer from 0 to 4095, got a greater number'],
    [{ delta: -9 }, RangeError, 'Key.delta must be an integer from -8 to 7, got a smaller number'],
    [{ day: 1.5 }, RangeError, 'Key.day must be a safe integer or a bigint, got a fraction'],
    [{ day: NaN }, RangeError, 'Key.day'],
    [{ tenant: 17 }, TypeError, /^Key\.tenant .* use Tenant\.fromBigInt$/],
    [{ tenant: Other.from('17') }, TypeError, /^Key\.tenant .* the kind Other/],
    [{ tenant: [0, 17] }, RangeError, 'Key.tenant must be 1 bytes, got 2'],
    [{ tenant: 'c0' }, SyntaxError, /^Key\.tenant/],
  ])('names the field that is wrong (%#)', (change, type, message) => {
    expectError(() => pack({ ...record, ...change }), type, message);
  });

  it('rejects a record that is not an object, and a number that may have been rounded', () => {
    expectError(() => pack(null), TypeError, 'a record of Key must be an object, got null');
    const Wide = defineKind('Wide', 8, { fields: { n: 64 } });
    expectError(() => Wide.pack({ n: 2 ** 53 }), RangeError, /^Wide\.n .* beyond 2\^53 - 1$/);
    expectError(() => Wide.pack({ n: -1n }), RangeError, 'from 0 to 2^64 - 1');
  });
});

describe('unpack', () => {
  it('works as a callback, takes what from takes, and returns a new plain object', () => {
    const key = Key.from('11234f');
    const records = [key, '11234F', key.toBytes(), [...key], COPIERS[1](key)].map(unpack);
    for (const each of records) expect(each).toStrictEqual(record);
    records[0].day = 0;
    expect(unpack(key).day).toBe(0x234);
  });

  it('neither modifies its input nor shares memory with it', () => {
    const Reversed = defineKind('Reversed', 1, {
      fields: { a: { kind: Tenant, descending: true } },
    });
    const Whole = defineKind('Whole', 1, { fields: { a: Tenant } });
    const [bytes, key] = [Uint8Array.of(1), Reversed.from('01')];
    const values = [Reversed.unpack(bytes).a, Reversed.unpack(key).a, Whole.unpack(bytes).a];
    expect([bytes[0], key.byteAt(0)]).toEqual([1, 1]);
    bytes[0] = 9;
    expect(values.map(String)).toEqual(['254', '254', '1']);
  });

  it.each([
    [Uint8Array.of(1, 2), RangeError],
    [Buffer.alloc(4), RangeError],
    ['0x11234f', SyntaxError],
    [defineKind('Wrong', 3, { format: 'hex' }).zero(), TypeError],
    [5, TypeError],
  ])('rejects what from rejects (%#)', (input, type) => {
    for (const read of [unpack, Key.from]) expectError(() => read(input), type, /^Key\b/);
  });
});

describe('range', () => {
  it('works as a callback, and returns values of the kind', () => {
    const ranges = [{}, { tenant }, { day: { gt: 1, lte: undefined }, tenant }].map(range);
    expect(ranges.map(String)).toEqual(['000000,ffffff', '110000,11ffff', '110020,11ffff']);
    expect(ranges.flat().every(Key.is)).toBe(true);
  });

  it('finds the matching keys of a sorted array, with lowerBound and upperBound', () => {
    const keys = ['10ffff', '110000', '11ffff', '120000'].map(Key.from);
    const [first, last] = range({ tenant });
    expect(`${keys.slice(lowerBound(keys, first), upperBound(keys, last))}`).toBe('110000,11ffff');
  });

  it('reads every form of bytes as a value, and not as bounds', () => {
    const iterable = { [Symbol.iterator]: () => [17].values() };
    const inputs = [
      '17',
      [17],
      Buffer.of(17).toJSON(),
      iterable,
      [17].values(),
      tenant.toBytes().buffer,
    ];
    for (const input of inputs) expect(`${range({ tenant: input })}`).toBe('110000,11ffff');
  });

  it('takes objects of another realm, and objects with no prototype', () => {
    for (const query of [
      runInNewContext("({ tenant: { lt: '2' } })"),
      withoutPrototype({ tenant: withoutPrototype({ lt: '2' }) }),
    ])
      expect(`${range(query)}`).toBe('000000,01ffff');
  });

  it.each([
    [undefined, 'a query of Key must be an object literal'],
    [[], 'got an array'],
    [tenant, 'got an object that is not an object literal'],
    [new Date(0), 'not an object literal'],
    [Object.create({ tenant }), 'not an object literal'],
    [hidden('tenant', tenant), "in which 'tenant' is an own, enumerable property"],
    [hidden('day', 1, { tenant }), "'day' is an own, enumerable property"],
    [Object.create(withoutPrototype({ tenant })), "'tenant' is an own, enumerable property"],
    [{ tenant, day: hidden('lt', 1) }, "'lt' is an own, enumerable property"],
    [{ tennant: tenant }, "only the properties tenant, day, delta, got 'tennant'"],
    [{ tenant, other: undefined }, "got 'other'"],
    [{ ['c0ffee01'.repeat(4)]: 1 }, /got another property$/],
    [{ tenant: undefined }, 'Key.tenant must be its text or bytes, got undefined'],
    [{ tenant, day: undefined }, 'Key.day must be a safe integer or a bigint, got undefined'],
    [{ tenant, day: null }, 'got null'],
    [{ day: 1 }, 'Key.tenant must be in the query, because a later field is'],
    [{ tenant, delta: 1 }, 'Key.day must be in the query'],
    [{ tenant: { gt: '255' }, day: 1 }, 'only the last field of a query may have bounds'],
    [{ tenant: {}, day: {} }, 'Key.tenant must be a single value'],
    [{ tenant, day: { ge: 1 } }, 'the bounds of Key.day may have only the properties gt, gte, lt'],
    [{ tenant, day: new Date(0) }, /^Key\.day must be a safe integer .* a Date; .*getTime\(\)/],
    [{ tenant: new Date(0) }, /^Key\.tenant must be a value of Tenant, got a Date; .*getTime/],
    [{ tenant: { lt: new Date(0) } }, /^Key\.tenant\.lt .* a Date; .*getTime\(\)/],
    [{ tenant, day: { lt: runInNewContext('new Date(0)') } }, 'got a Date'],
    [
      { tenant, day: { gt: new Date(0) } },
      /^Key\.day\.gt must be a number .* a Date; .*getTime\(\)/,
    ],
    [{ tenant, day: { gt: Infinity, lt: null } }, 'Key.day.lt must be a number or a bigint'],
    [{ tenant: { gt: '255', lt: Other.zero() } }, /^Key\.tenant\.lt .* the kind Other/],
    [{ tenant, day: 1, delta: { gt: 0 } }, "'twosComplement' does not sort"],
  ])('rejects a query that could scan too much (%#)', (query, message) => {
    expectError(() => range(query), TypeError, message);
  });

  it('ignores a non-enumerable property that is not a field, such as those that Vue 2 adds', () => {
    expect(`${range(hidden('__ob__', {}, { tenant }))}`).toBe('110000,11ffff');
  });

  it('reads a query of 100,000 fields, and lists only a few names in an error', () => {
    const entries = (value) => Array.from({ length: 100_000 }, (_, i) => [`f${i}`, value]);
    const Wide = defineKind('Wide', 100_000, { fields: Object.fromEntries(entries(8)) });
    const ends = Wide.range(Object.fromEntries(entries(7)));
    expect(ends.map((end) => end.toHex() === '07'.repeat(100_000))).toEqual([true, true]);
    expectError(
      () => Wide.range({ f: 1 }),
      TypeError,
      /properties f0, .{30,40} and 99990 more, got 'f'$/,
    );
  });

  it('rejects NaN as a bound, and a value that does not fit', () => {
    expectError(() => range({ tenant, day: { lt: NaN } }), RangeError, 'Key.day.lt must be');
    expectError(() => range({ tenant, day: 4096 }), RangeError, 'Key.day must be an integer');
  });
});

describe('a nested query', () => {
  const Outer = defineKind('Outer', 5, { fields: { shard: 8, key: Key, tail: 8 } });
  const nested = (key) => Outer.range({ shard: 1, key })?.map(String);

  it('matches the range of the inner kind, or nothing', () => {
    expect(nested({ tenant, day: { lt: 2 } })).toEqual(['0111000000', '0111001fff']);
    expect(nested({ tenant, day: { lt: 0 } })).toBeUndefined();
  });

  it('works on a copy of a kind, and on a kind from another copy of the package', async () => {
    const Inner = (await freshCopy()).defineKind('Inner', 1, { fields: { x: 4, y: 4 } });
    const Copies = defineKind('Copies', 1, { fields: { inner: { ...Inner, table: 'a' } } });
    expect(`${Copies.range({ inner: { x: 2 } })}`).toBe('20,2f');
  });

  it('is bounds if it has only the names of bounds, even if inner fields have those names', () => {
    const Inner = defineKind('Inner', 1, { fields: { lt: 4, y: 4 } });
    const { range } = defineKind('Names', 1, { fields: { inner: Inner } });
    const ranges = [{}, { lt: '20' }, { lt: 2, y: 3 }].map((inner) => `${range({ inner })}`);
    expect(ranges).toEqual(['00,ff', '00,1f', '23,23']);
  });

  it.each([
    [{ key: { tenant, gt: '000000' } }, 'Outer.key must have either bounds or a nested query'],
    [{ key: { tenant, gt: undefined } }, 'either bounds or a nested query'],
    [{ key: { tenant }, tail: 1 }, 'only the last field of a query may have bounds or a nested'],
    [{ key: { tennant: tenant } }, "gt, gte, lt, lte, tenant, day, delta, got 'tennant'"],
    [{ key: { day: 1 } }, 'Key.tenant must be in the query'],
    [{ key: { tenant: undefined } }, 'Key.tenant must be its text or bytes'],
    [{ key: { tenant: { x: 1 } } }, 'the bounds of Key.tenant may have only'],
    [{ key: hidden('tenant', tenant) }, "'tenant' is an own, enumerable property"],
  ])('is rejected if it could scan too much (%#)', (query, message) => {
    expectError(() => Outer.range({ shard: 1, ...query }), TypeError, message);
  });
});
