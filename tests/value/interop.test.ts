import assert from 'node:assert';
import { inspect } from 'node:util';
import { FixedBytes, FixedBytesIndex, FixedBytesMap, FixedBytesSet } from 'fixed-bytes';

const { from, filled } = FixedBytes;

describe('using values with other libraries', () => {
  it.each([
    ['01', '02'],
    ['01', '0001'],
    [`${'ab'.repeat(999)}01`, `${'ab'.repeat(999)}02`],
  ])('values are deep-equal only when they have the same bytes (case %#)', (left, right) => {
    const [a, same, b] = [from(left), from(left), from(right)];
    for (const matcher of ['toEqual', 'toStrictEqual', 'toMatchObject']) {
      expect({ id: a })[matcher]({ id: same });
      expect({ id: a }).not[matcher]({ id: b });
    }
    expect([a]).toContainEqual(same);
    expect([a]).not.toContainEqual(b);
    assert.deepStrictEqual(a, same);
    assert.notDeepEqual(a, b);
  });

  it('a failing toEqual shows both values in hex', () => {
    expect(() => expect(from('c0ffee')).toEqual(from('decaf0'))).toThrow(/decaf0[^]*c0ffee/);
  });

  it('functions that read array-like objects throw instead of silently copying zeros', () => {
    expect(() => Buffer.from(from('c0ff'))).toThrow('use toBytes()');
    expect(() => new Uint8Array(2).set(from('c0ff'))).toThrow('use toBytes()');
    expect([...new Uint8Array(from('c0ff'))]).toEqual([0xc0, 0xff]);
  });

  it('a loop that compares by index reports values as equal only when they are equal', () => {
    const sameByIndex = (a, b) => {
      for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
      return a.length === b.length;
    };
    const texts = ['0001', '0002', '0101', '01', ''];
    for (const p of texts)
      for (const q of texts) expect(sameByIndex(from(p), from(q))).toBe(p === q);
  });

  it('the hex is in the own property "contents", and not in the toString tag', () => {
    expect({ ...from('00c0') }.contents).toBe('00c0');
    expect(Object.prototype.toString.call(from('00c0'))).toBe('[object FixedBytes]');
    expect('contents' in FixedBytes.prototype).toBe(false);
  });

  it('fantasy-land/equals compares the bytes, including leading zeros', () => {
    expect(['01', '0001'].map((text) => from('01')['fantasy-land/equals'](from(text)))).toEqual([
      true,
      false,
    ]);
  });

  it('padEnd rejects any fill except 0, in case a library mistakes the value for a string', () => {
    expect(() => from('c0').padEnd(4, '0')).toThrow(TypeError);
    expect(() => from('c0').padEnd(4, 0xff)).toThrow(TypeError);
    expect(from('c0').padEnd(2, 0).toHex()).toBe('c000');
  });

  it('structuredClone throws an error that says what to send instead', () => {
    expect(() => structuredClone({ id: from('01') })).toThrow('send toBytes() or toHex()');
  });

  it('console.log shows the width and the hex, and shortens long hex', () => {
    expect(inspect(from('00c0'))).toBe('FixedBytes(2) <00c0>');
    expect(inspect(filled(999, 0xab).concat('01'))).toBe(
      `FixedBytes(1000) <${'ab'.repeat(16)}...${'ab'.repeat(15)}01>`,
    );
    expect(() => inspect(FixedBytes.prototype)).not.toThrow();
  });
});

describe.each([
  ['no prototype', () => null],
  ["Object's prototype", () => Object.prototype],
  ['the original prototype', Object.getPrototypeOf],
])('a copy of the own properties, with %s', (_, prototypeFor) => {
  const copyOf = (original) =>
    Object.create(prototypeFor(original), Object.getOwnPropertyDescriptors(original));

  it.each([
    ['value', (ids) => from(ids.join(''))],
    ['set', (ids) => new FixedBytesSet(ids)],
    ['map', (ids) => new FixedBytesMap(ids.map((id) => [id, 1]))],
    ['index', (ids) => FixedBytesIndex.from(ids, 1)],
  ])('of a %s can be read, and matches no other object', (_, create) => {
    const copy = copyOf(create(['01']));
    expect(typeof copy.contents).toBe('symbol');
    for (const other of [create(['01']), create([]), copyOf(create(['02']))])
      assert.notDeepStrictEqual({ ...copy }, { ...other });
    expect([FixedBytes.isFixedBytes(copy), from('01').equals(copy)]).toEqual([false, false]);
    expect(() => from(copy)).toThrow(TypeError);
  });
});
