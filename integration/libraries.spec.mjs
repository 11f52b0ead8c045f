// Checks the built package with real libraries, under Vitest. The checks for Jest are in tests/.

import assert from 'node:assert';
import { runInNewContext } from 'node:vm';
import { sValidator } from '@hono/standard-validator';
import * as chai from 'chai';
import { dequal } from 'dequal';
import fc from 'fast-check';
import fastDeepEqual from 'fast-deep-equal';
import { Hono } from 'hono';
import { produce } from 'immer';
import Immutable from 'immutable';
import _ from 'lodash';
import { describe, expect, it } from 'vitest';
import { reactive, ref } from 'vue';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  defineKind,
  lowerBound,
  sorted,
} from '../dist/node.mjs';
import * as secondCopy from '../dist/esm/index.js';

const passes = (check) => (a, b) => {
  try {
    check(a, b);
    return true;
  } catch (error) {
    if (error.name !== 'AssertionError') throw error;
    return false;
  }
};

/** The line that docs/other-libraries.md gives for lodash. */
const byBytes = (a, b) =>
  FixedBytes.isFixedBytes(a) ? FixedBytes.isFixedBytes(b) && a.exactly(b) : undefined;

const EXACT = {
  toEqual: passes((a, b) => expect(a).toEqual(b)),
  toStrictEqual: passes((a, b) => expect(a).toStrictEqual(b)),
  toContainEqual: passes((a, b) => expect([a]).toContainEqual(b)),
  toMatchObject: passes((a, b) => expect({ id: a }).toMatchObject({ id: b })),
  'Chai eql': passes((a, b) => chai.expect(a).to.eql(b)),
  'Chai deep.include': passes((a, b) => chai.expect([a]).to.deep.include(b)),
  'assert.deepEqual': passes(assert.deepEqual),
  'assert.deepStrictEqual': passes(assert.deepStrictEqual),
  'fast-deep-equal': fastDeepEqual,
  dequal,
};

const long = 'ab'.repeat(5000);
const value = (hex) => () => FixedBytes.from(hex);
const set =
  (...keys) =>
  () =>
    new FixedBytesSet(keys);
const map = (key, item) => () => new FixedBytesMap([[key, item]]);

const VALUES = [
  ['short values', value('01'), value('02')],
  ['two widths of one number', value('01'), value('0001')],
  ['empty and zero', value(''), value('00')],
  ['long values that differ in the last byte', value(`${long}01`), value(`${long}02`)],
  ['long values that differ in the middle', value(`${long}01${long}`), value(`${long}02${long}`)],
];
const COLLECTIONS = [
  ['sets', set('01', '02'), set('01', '03')],
  ['a set and its subset', set('01', '02'), set('01')],
  [
    'indexes',
    () => FixedBytesIndex.fromBytes('0102', 1),
    () => FixedBytesIndex.fromBytes('0103', 1),
  ],
  ['maps that differ in a key', map('01', 1), map('0001', 1)],
  ['maps that differ in a value', map('01', { n: 1 }), map('01', { n: 2 })],
];

describe.each([...VALUES, ...COLLECTIONS])('%s', (_name, make, makeOther) => {
  it.each(Object.entries(EXACT))(
    'are told apart by %s, which finds equal ones equal',
    (_tool, same) => {
      expect([same(make(), makeOther()), same(makeOther(), make())]).toEqual([false, false]);
      expect([same(make(), make()), same([make()], [make()])]).toEqual([true, true]);
    },
  );

  it('are told apart by lodash', () => {
    expect(_.isEqual(make(), makeOther())).toBe(false);
    expect(_.isMatch({ id: make() }, { id: makeOther() })).toBe(false);
  });
});

describe('a value', () => {
  const id = FixedBytes.from('00c0ff');

  it.each(VALUES)(
    'is compared exactly by the documented line for lodash: %s',
    (_name, make, makeOther) => {
      expect(_.isEqualWith({ id: make() }, { id: make() }, byBytes)).toBe(true);
      expect(_.isEqualWith({ id: make() }, { id: makeOther() }, byBytes)).toBe(false);
    },
  );

  it('is shown in hex by a failing toEqual', () => {
    expect(() => expect(id).toEqual(FixedBytes.from('decaf0'))).toThrow(/00c0ff.*decaf0/);
  });

  it("survives Vue's reactive and ref, as a set does", () => {
    const state = reactive({ ids: [id], seen: new FixedBytesSet([id]) });
    expect(state.ids[0]).toBe(id);
    expect(ref(id).value.add(1).toHex()).toBe('00c100');
    expect(state.seen.has(id)).toBe(true);
  });

  it('survives Immer', () => {
    const next = produce({ id, old: [] }, (draft) => {
      draft.old.push(draft.id);
      draft.id = draft.id.add(1);
    });
    expect([next.old[0].toHex(), next.id.toHex()]).toEqual(['00c0ff', '00c100']);
  });

  it('survives cloneDeep and merge inside an object or array', () => {
    expect(_.cloneDeep({ ids: [id] }).ids[0]).toBe(id);
    expect(_.merge({}, { id }).id).toBe(id);
  });

  it('is never opened by cloneDeepWith, whose customizer may not expect a symbol', () => {
    const doubled = _.cloneDeepWith({ id, n: 2 }, (item) =>
      _.isObject(item) ? undefined : item * 2,
    );
    expect(doubled.id).toBe(id);
    expect(doubled.n).toBe(4);
  });

  it('keys an Immutable.js map by value, also one from a second copy', () => {
    // Up to eight entries, that map does not hash.
    const byId = Immutable.Map(_.range(100).map((i) => [FixedBytes.fromBigInt(i, 4), i]));
    expect([byId.get(FixedBytes.from('07')), byId.get(secondCopy.FixedBytes.from('08'))]).toEqual([
      7, 8,
    ]);
    expect(byId.has(id)).toBe(false);
  });

  it('is the same Immutable.js key as a value with more leading zeros', () => {
    expect(Immutable.Set(['01', '0001'].map(FixedBytes.fromHex)).size).toBe(1);
  });
});

describe.each([
  ['a value from a second copy', secondCopy.FixedBytes.from('00c0')],
  ['a Uint8Array from a vm context', runInNewContext('Uint8Array.of(0, 0xc0)')],
])('%s', (_name, foreign) => {
  it('works wherever ours do', () => {
    const ours = FixedBytes.from('00c0');
    expect([foreign instanceof FixedBytes, foreign instanceof Uint8Array]).toEqual([false, false]);
    const made = [
      FixedBytes.from(foreign),
      defineKind('Id', 2).from(foreign),
      ours.and(foreign),
      FixedBytes.pack([[foreign, 16]]),
    ];
    expect(made.map(String)).toEqual(Array(4).fill('00 C0'));
    expect([
      ours.exactly(foreign),
      ours.equals(foreign),
      FixedBytes.compare(foreign, ours),
    ]).toEqual([true, true, 0]);
    expect([
      new FixedBytesSet([foreign]).has(ours),
      new FixedBytesMap([[ours, 1]]).get(foreign),
    ]).toEqual([true, 1]);
    expect(sorted(['ff', foreign, '01']).indexOf(foreign)).toBe(1);
    expect(lowerBound(['01', ours], foreign)).toBe(1);
  });
});

describe('a kind', () => {
  it('validates the body of a request in Hono', async () => {
    const app = new Hono().post('/', sValidator('json', defineKind('Tag', 2)), (c) =>
      c.json(c.req.valid('json').add(1)),
    );
    const post = (id) =>
      app.request('/', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(id),
      });
    expect(await (await post('00:FF')).json()).toBe('0100');
    const rejected = await post('ff');
    expect(rejected.status).toBe(400);
    expect(await rejected.text()).toContain('Tag must be 2 bytes, got 1');
  });
});

const SET_METHODS_ON_ARRAYS = {
  union: (a, b) => _.union(a, b),
  intersection: (a, b) => _.intersection(a, b),
  difference: (a, b) => _.difference(a, b),
  symmetricDifference: (a, b) => _.xor(a, b),
  isSubsetOf: (a, b) => a.every((key) => b.includes(key)),
  isSupersetOf: (a, b) => b.every((key) => a.includes(key)),
  isDisjointFrom: (a, b) => !a.some((key) => b.includes(key)),
};

describe.each([
  ['list', Immutable.List],
  ['set', Immutable.Set],
])('a set method whose argument is an Immutable.js %s', (_name, make) => {
  it.each(Object.entries(SET_METHODS_ON_ARRAYS))(
    '%s returns the same result as the equivalent operation on arrays',
    (method, onArrays) => {
      const keys = fc.array(
        fc.nat(5).map((n) => `0${n}`),
        { maxLength: 7 },
      );
      const property = fc.property(keys, keys, (a, b) => {
        const ours = new FixedBytesSet(a);
        const result = ours[method](make(b));
        expect(result.toJSON?.() ?? result).toEqual(onArrays(_.uniq(a), [...make(b)]));
        expect(ours.toJSON()).toEqual(_.uniq(a));
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    },
  );
});
