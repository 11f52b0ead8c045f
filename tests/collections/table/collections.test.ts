import assert from 'node:assert';
import { inspect } from 'node:util';
import { FixedBytes, FixedBytesMap, FixedBytesSet } from 'fixed-bytes';

describe('FixedBytesSet and FixedBytesMap', () => {
  it('copy their keys, and return them as FixedBytes values', () => {
    const key = Buffer.from([0, 1]);
    const [set, map] = [new FixedBytesSet([key]), new FixedBytesMap([[key, 'a']])];
    key.fill(9);
    expect([...set, ...map.keys()]).toStrictEqual([
      FixedBytes.from('0001'),
      FixedBytes.from('0001'),
    ]);
    expect([set.has('00 01'), set.has('01'), map.get([0, 1])]).toEqual([true, false, 'a']);
  });

  it.each([['zz'], [[1, 256]], [5], [null]])(
    'are unchanged after rejecting the invalid key %j',
    (key) => {
      const [set, map] = [new FixedBytesSet(['01']), new FixedBytesMap([['01', 1]])];
      for (const call of [
        () => set.add(key),
        () => set.delete(key),
        () => map.set(key, 2),
        () => map.get(key),
      ]) {
        expect(call).toThrow(/^key/);
      }
      expect([set.toJSON(), map.toJSON()]).toEqual([['01'], [['01', 1]]]);
    },
  );

  it('reject a single key where a list is expected', () => {
    expect(() => new FixedBytesSet('c0ff')).toThrow(TypeError);
    expect(() => new FixedBytesMap(['c0ff'])).toThrow('each entry must be an array');
    expect(() => new FixedBytesSet().union('c0ff')).toThrow(/^other/);
  });

  it('call a forEach callback with the same arguments as the native collections', () => {
    const [set, map] = [new FixedBytesSet(['01']), new FixedBytesMap([['01', 'a']])];
    const [callback, self, key] = [jest.fn(), {}, FixedBytes.from('01')];
    set.forEach(callback, self);
    map.forEach(callback, self);
    expect(callback.mock.calls).toEqual([
      [key, key, set],
      ['a', key, map],
    ]);
    expect(callback.mock.contexts.map((context) => context === self)).toEqual([true, true]);
  });

  it('return iterators that can be resumed after a loop exits early', () => {
    const keys = new FixedBytesSet(['01', '02']).keys();
    const [first] = keys;
    expect([first, ...keys].map(String)).toEqual(['01', '02']);
  });

  it('keep the right entries when they grow to many keys and shrink again', () => {
    const keys = Array.from({ length: 50_000 }, (_, i) => FixedBytes.fromBigInt(i, 32));
    const map = new FixedBytesMap(keys.map((key, i) => [key, i]));
    keys.forEach((key, i) => i % 100 !== 0 && map.delete(key));
    expect(keys.every((key, i) => map.get(key) === (i % 100 === 0 ? i : undefined))).toBe(true);
    expect([...map.values()]).toEqual(Array.from({ length: 500 }, (_, i) => i * 100));
  });

  it.each([
    ['a set', new FixedBytesSet(['03', '0001', '02'])],
    [
      'a map',
      new FixedBytesMap([
        ['03', 1],
        ['0001', 1],
        ['02', 1],
      ]),
    ],
    ['a native set', new Set(['03', '0001', '02'])],
    ['an array', ['03', '0001', '02']],
  ])('combine with %s into a new set, leaving the original unchanged', (_, other) => {
    const set = new FixedBytesSet(['01', '02', '03']);
    expect(set.union(other).toJSON()).toEqual(['01', '02', '03', '0001']);
    expect(set.intersection(other).toJSON()).toEqual(['02', '03']);
    expect(set.difference(other).toJSON()).toEqual(['01']);
    expect(set.toJSON()).toEqual(['01', '02', '03']);
  });

  it.each([
    [() => new FixedBytesSet(['01']), new FixedBytesSet(['0001'])],
    [() => new FixedBytesSet(), new FixedBytesMap()],
    [() => new FixedBytesMap([['01', 1]]), new FixedBytesMap([['02', 1]])],
    [() => new FixedBytesMap([['01', { n: 1 }]]), new FixedBytesMap([['01', { n: 2 }]])],
  ])('are deep-equal only to a collection with the same contents (case %#)', (make, other) => {
    expect(make()).toStrictEqual(make());
    expect(make()).not.toEqual(other);
    assert.deepStrictEqual(make(), make());
    assert.notDeepEqual(make(), other);
  });

  it('are equal under node:assert in any insertion order, like the native collections', () => {
    assert.deepStrictEqual(new FixedBytesSet(['01', '02']), new FixedBytesSet(['02', '01']));
    const entries = [
      ['01', 1],
      ['02', 2],
    ];
    assert.deepStrictEqual(new FixedBytesMap(entries), new FixedBytesMap(entries.toReversed()));
  });

  it('round-trip through JSON, and make structuredClone throw instead of returning {}', () => {
    const [set, map] = [new FixedBytesSet(['02', '0001']), new FixedBytesMap([['0001', [1]]])];
    expect(JSON.stringify([set, map])).toBe('[["02","0001"],[["0001",[1]]]]');
    expect(new FixedBytesSet(JSON.parse('["02","0001"]'))).toEqual(set);
    expect(new FixedBytesMap(JSON.parse('[["0001",[1]]]'))).toEqual(map);
    expect(() => structuredClone(set)).toThrow('send toJSON()');
    expect(() => structuredClone(map)).toThrow('send toJSON()');
  });

  it('print a cycle as [Circular], but print a repeated map in full', () => {
    const map = new FixedBytesMap();
    const shown = 'FixedBytesMap(1) [ [ FixedBytes(1) <01>, { map: [Circular] } ] ]';
    map.set('01', { map });
    expect(inspect([map, map], { depth: null, breakLength: Infinity, compact: true })).toBe(
      `[ ${shown}, ${shown} ]`,
    );
  });

  it('print nested values to the same depth as a native Map', () => {
    const entries = [['01', { a: { b: { c: 1 } } }]];
    for (const map of [new Map(entries), new FixedBytesMap(entries)]) {
      expect(inspect(map)).toContain('{ a: { b: [Object] } }');
    }
  });

  it('print their name and size when the inspect hook is not given an inspect function', () => {
    expect(new FixedBytesSet(['01'])[inspect.custom](2, {})).toBe('FixedBytesSet(1)');
  });

  it('show their first 100 items in the console', () => {
    expect(inspect(new FixedBytesMap([['01', 'a']]))).toBe(
      "FixedBytesMap(1) [ [ FixedBytes(1) <01>, 'a' ] ]",
    );
    const many = new FixedBytesSet(Array.from({ length: 103 }, (_, i) => [i]));
    expect(inspect(many)).toMatch(/^FixedBytesSet\(103\)[^]*<63>\s*\] and 3 more$/);
  });
});
