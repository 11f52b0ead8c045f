// Values in an application's caches, stores, validators and test runners.

import { asSchema } from '@ai-sdk/provider-utils';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { QueryClient } from '@tanstack/query-core';
import Ajv from 'ajv';
import * as chai6 from 'chai';
import chai4 from 'chai-4';
import * as chai5 from 'chai-5';
import { instanceToPlain } from 'class-transformer';
import _ from 'lodash';
import { observable } from 'mobx';
import qs from 'qs';
import * as remeda from 'remeda';
import * as valibot from 'valibot';
import { describe, expect, it } from 'vitest';
import { inspect as inspectInVitest3 } from 'vitest-3-utils';
import { z } from 'zod';
import { FixedBytes, FixedBytesMap, FixedBytesSet, defineKind } from '../dist/node.mjs';
import { readTable } from './support.mjs';

const [a, twin, b] = ['00c0ffee', '00c0ffee', 'decaf000'].map(FixedBytes.fromHex);

describe('libraries that read own properties', () => {
  it("changes one id's entry in TanStack Query", () => {
    const cache = new QueryClient();
    cache.setQueryData(['user', a], 'a');
    cache.setQueryData(['user', b], 'b');
    cache.setQueriesData({ queryKey: ['user', twin] }, 'changed');
    expect([a, b].map((id) => cache.getQueryData(['user', id]))).toEqual(['changed', 'b']);
    cache.clear();
  });

  it('keeps distinct rows in Remeda', () => {
    const rows = [a, b, twin].map((id, at) => ({ id, at }));
    const unique = remeda.uniqueWith(rows, (x, y) => remeda.isDeepEqual(x.id, y.id));
    expect(unique.map((row) => row.at)).toEqual([0, 1]);
  });

  it('matches by the bytes in lodash, at the top level', () => {
    expect([_.isMatch(a, b), _.isMatch(a, twin), _.findIndex([b, a], twin)]).toEqual([
      false,
      true,
      1,
    ]);
  });

  it('keeps the bytes in class-transformer', () => {
    expect(JSON.stringify(instanceToPlain({ id: a }))).toBe('{"id":{"contents":"00c0ffee"}}');
  });
});

/** Evaluates the last piece of code in a library's row in docs/other-libraries.md. */
function adviceFor(library, value) {
  const rows = readTable('docs/other-libraries.md', 'Tool');
  const [, advice] = rows.find(([name]) => name === library);
  return new Function('value', `return ${advice.split('`').at(-2)}`)(value);
}

describe.each([
  ['a plain value', FixedBytes],
  ['a formatted value', defineKind('Id', 4, { format: 'base64' })],
])('%s', (_name, Kind) => {
  const [id, equal, other] = ['fbffbf00', 'fbffbf00', '00c0ffee'].map((hex) =>
    Kind.parse(hex, 'hex'),
  );

  it('survives a query string from qs only as the documented text', () => {
    const sent = (value) => qs.parse(qs.stringify({ id: value })).id;
    expect(Object.keys(sent(id))).toEqual(['notCloneable', 'contents']);
    expect(Kind.from(sent(adviceFor('qs', id))).toHex()).toBe('fbffbf00');
  });

  it("is found in the cache of lodash's memoize only with the documented resolver", () => {
    const callNumbers = (resolver) => {
      let calls = 0;
      const memoized = _.memoize(() => ++calls, resolver);
      return [id, equal, other].map((value) => memoized(value));
    };
    expect(callNumbers()).toEqual([1, 2, 3]);
    expect(callNumbers(adviceFor("lodash's `memoize`"))).toEqual([1, 1, 2]);
  });

  it("is found in MobX's maps and sets only by the documented key", () => {
    const found = (keyOf) =>
      [observable.map([[keyOf(id), 1]]), observable.set([keyOf(id)])].flatMap((collection) =>
        [equal, other].map((value) => collection.has(keyOf(value))),
      );
    expect(found((value) => value)).toEqual([false, false, false, false]);
    expect(found((value) => adviceFor('MobX', value))).toEqual([true, false, true, false]);
  });
});

describe.each([
  [4, chai4],
  [5, chai5],
  [6, chai6],
])('Chai %i', (_version, chai) => {
  it('tells values apart', () => {
    chai.expect(a).to.eql(twin);
    expect(() => chai.expect(a).to.eql(b)).toThrow(/00c0ffee.*decaf000/);
  });

  it.each([new FixedBytesSet([a]), new FixedBytesMap([[a, 1]])])('prints a collection', (held) => {
    chai.expect([held]).to.include(held);
    expect(chai.util.inspect(held)).toMatch(/^FixedBytes...\(1\) .*00c0ffee/);
  });

  it('prints a map in a cycle', () => {
    const map = new FixedBytesMap();
    expect(chai.util.inspect(map.set('', map))).toContain('[Circular]');
  });
});

it('Vitest 3 prints a collection', () => {
  expect(inspectInVitest3(new FixedBytesSet([a]))).toBe(
    'FixedBytesSet(1) [ FixedBytes(4) <00c0ffee> ]',
  );
});

it('a Redux Toolkit reducer moves values about its draft', () => {
  const { reducer, actions } = createSlice({
    name: 'ids',
    initialState: { id: a, old: [] },
    reducers: {
      next(state) {
        state.old.push(state.id);
        state.id = state.id.add(1);
      },
    },
  });
  const store = configureStore({ reducer, middleware: () => [] });
  store.dispatch(actions.next());
  expect(JSON.stringify(store.getState())).toBe('{"id":"00c0ffef","old":["00c0ffee"]}');
});

describe('a kind', () => {
  const UserId = defineKind('UserId', 16);
  const uuid = '6f1d2c3b-4a59-4e68-9d77-0c1b2a394857';
  const digits = uuid.replaceAll('-', '');

  it('is described and checked by the AI SDK, in a schema that Ajv compiles', async () => {
    const schema = asSchema(UserId);
    const accepts = new Ajv({ strict: true }).compile(await schema.jsonSchema);
    const good = [uuid, digits, `0x${digits.toUpperCase()}`];
    for (const input of [...good, digits.slice(2), `${digits}00`, uuid.slice(1), 5]) {
      const { success } = await schema.validate(input);
      expect([accepts(input), success]).toEqual(Array(2).fill(good.includes(input)));
    }
  });

  it('is no field of a zod or valibot object', () => {
    expect(() => z.object({ id: UserId }).parse({ id: uuid })).toThrow(/expected a Zod schema/);
    expect(() => valibot.parse(valibot.object({ id: UserId }), { id: uuid })).toThrow(TypeError);
  });
});
