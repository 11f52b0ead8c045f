import { FixedBytes, byteRange, defineKind } from 'fixed-bytes';
import { freshCopy } from '../../support/globals';
import { COPIERS } from '../../support/kinds';
import { plain } from '../../support/plain';

const Key = defineKind('Key', 2, { format: 'I', fields: { tenant: 8, day: 8 } });
const endsOf = (query, options?) => Object.values(plain(byteRange(Key, query, options)));
const NOTHING = { tenant: { lt: 0 } };

describe('byteRange', () => {
  it.each([
    [{ tenant: 7 }, '0700', '08'],
    [{ tenant: 7, day: 9 }, '0709', '070a'],
    [{ tenant: 7, day: { gt: 1, lt: 16 } }, '0702', '0710'],
    [{ tenant: 0, day: 0 }, '0000', '0001'],
    [{ tenant: 255 }, 'ff00', 'ffffff'],
    [{}, '0000', 'ffffff'],
  ])('ends at the first prefix that does not match %j', (query, gte, lt) => {
    expect(endsOf(query)).toEqual([gte, lt]);
  });

  it.each([
    [{ after: [7, 5] }, '070500', '08'],
    [{ after: [7, 0] }, '070000', '08'],
    [{ after: [7, 255] }, '07ff00', '08'],
    [{ after: [7, 5, 0x61] }, '07056100', '08'],
    [{ before: [7, 5] }, '0700', '0705'],
    [{ before: [7, 0, 0x61] }, '0700', '070061'],
    [{ after: [7, 1], before: [7, 5] }, '070100', '0705'],
    [{ after: [6, 255, 0x61], before: [8, 0] }, '0700', '08'],
    [{ after: undefined, before: null }, '0700', '08'],
  ])('is only narrowed by the cursors %j', (options, gte, lt) => {
    expect(endsOf({ tenant: 7 }, options)).toEqual([gte, lt]);
  });

  it.each([
    [NOTHING, undefined],
    [NOTHING, { after: [0, 0], before: [9, 9] }],
    [{ tenant: 7 }, { after: [8, 0] }],
    [{ tenant: 7 }, { before: [7, 0] }],
    [{ tenant: 7 }, { after: [7, 5], before: [7, 5] }],
    [{ tenant: 7 }, { after: [7, 5], before: [7, 5, 0] }],
    [{}, { before: [0, 0] }],
    [{}, { after: [255, 255, 255] }],
  ])('has equal ends, above every key, if nothing can match (%#)', (query, options) => {
    expect(endsOf(query, options)).toEqual(['ffffff', 'ffffff']);
  });

  it('returns exactly two new arrays', () => {
    const before = Uint8Array.of(7, 5);
    for (const query of [{ tenant: 7 }, NOTHING]) {
      const range = byteRange(Key, query, { before });
      expect(Reflect.ownKeys(range)).toEqual(['gte', 'lt']);
      expect(new Set([range.gte.buffer, range.lt.buffer, before.buffer]).size).toBe(3);
      expect([range.gte.constructor, range.lt.constructor]).toEqual([Uint8Array, Uint8Array]);
    }
    const key = Key.from([7, 5]);
    byteRange(Key, {}, { before: key }).lt.fill(0);
    expect(key.toHex()).toBe('0705');
  });

  it('takes whatever from takes as a cursor', () => {
    const key = Key.from([7, 5]);
    const bytes = Buffer.of(7, 5);
    const cursors = [key, '1797', bytes, bytes.toJSON(), bytes.values(), key.toBytes().buffer];
    for (const after of [...cursors, FixedBytes.from(bytes), COPIERS[0](key)])
      expect(endsOf({ tenant: 7 }, { after })).toEqual(['070500', '08']);
  });

  it('takes a copy of a kind, a kind of another copy of the package, and a kind of no bytes', async () => {
    const Other = (await freshCopy()).defineKind('Key', 2, { fields: { tenant: 8, day: 8 } });
    for (const kind of [{ ...Key }, Other]) {
      const range = byteRange(kind, { tenant: 7 }, { after: kind.from([7, 5]) });
      expect(plain(range)).toEqual({ gte: '070500', lt: '08' });
    }
    const Empty = defineKind('Empty', 0, { fields: {} });
    expect(plain(byteRange(Empty, {}))).toEqual({ gte: '', lt: 'ff' });
  });

  it.each([
    [{ after: [7] }, RangeError, 'after must be a key of at least 2 bytes, got 1'],
    [{ before: '' }, SyntaxError, /^before/],
    [{ after: '0x0705' }, SyntaxError, /^after/],
    [{ after: 0 }, TypeError, /^after/],
    [{ after: {} }, TypeError, /^after/],
    [{ after: defineKind('Longer', 3, { format: 'hex' }).zero() }, TypeError, 'the kind Longer'],
    [{ limit: 20 }, TypeError, "options may have only the properties after, before, got 'limit'"],
    [Object.defineProperty({}, 'after', { value: [7, 5] }), TypeError, 'own, enumerable'],
    [Uint8Array.of(7, 5), TypeError, 'options must be an object literal'],
    [null, TypeError, 'options must be an object literal, got null'],
  ])('rejects bad options, even if nothing can match (%#)', (options, type, message) => {
    for (const query of [{}, NOTHING]) {
      expect(() => byteRange(Key, query, options)).toThrow(type);
      expect(() => byteRange(Key, query, options)).toThrow(message);
    }
  });

  it.each([
    [defineKind('Id', 2, { format: 'hex' }), 'Id, which has none'],
    [defineKind('Id', 2), 'Id, which has none'],
    [{ ...defineKind('Id', 2), range: () => [] }, 'Id, which has none'],
    [Key.zero(), 'an object'],
    [undefined, 'undefined'],
  ])('rejects anything but a kind with fields (%#)', (kind, actual) => {
    const error = new TypeError(`kind must be a kind with fields, got ${actual}`);
    expect(() => byteRange(kind, {})).toThrow(error);
    expect(() => byteRange(kind, {})).toThrow(TypeError);
  });

  it('rejects the queries that range rejects', () => {
    expect(() => byteRange(Key)).toThrow('a query of Key must be an object literal');
    expect(() => byteRange(Key, { tenant: undefined })).toThrow(/^Key\.tenant must be/);
  });
});
