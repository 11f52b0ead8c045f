// Runs the docs' examples that import a library from this folder, and checks what the text around
// them says about those libraries.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { hashKey } from '@tanstack/query-core';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import Ajv from 'ajv/dist/2020.js';
import { ObjectId, UUID, serialize } from 'bson';
import * as chai from 'chai';
import deepmerge from 'deepmerge';
import { dequal } from 'dequal';
import * as toolkit from 'es-toolkit';
import fastDeepEqual from 'fast-deep-equal';
import { klona } from 'klona';
import _ from 'lodash';
import * as R from 'ramda';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as remeda from 'remeda';
import rfdc from 'rfdc';
import { unstable_serialize as swrKey } from 'swr';
import { expect } from 'vitest';
import { RUNNERS, examplesRunBy, runExample } from '../tests/support/doc-examples.ts';
import { ROOT, run, tool } from './support.mjs';

const requireHere = createRequire(import.meta.url);
const requireFromRoot = createRequire(new URL('../package.json', import.meta.url));
const require = (name) => (name.startsWith('fixed-bytes') ? requireFromRoot : requireHere)(name);
const library = require('fixed-bytes');
const { FixedBytes, defineKind } = library;

const examples = examplesRunBy(RUNNERS.libraries);
const runCode = (code, names) =>
  runExample(code, { ...library, require, ...names }, assert.deepEqual);

/** Runs the example that contains `text`, and returns one of its variables. */
async function variableOfExample(text, variable) {
  const { code } = examples.find((example) => example.code.includes(text));
  const result = {};
  await runCode(`${code}\nresult.value = ${variable};`, { result });
  return result.value;
}

const TEXT = '6f1d2c3b-4a59-4e68-9d77-0c1b2a394857';
const UserId = defineKind('UserId', 16, { format: 'uuid' });
const id = UserId.from(TEXT);

describe('an example in the docs', () => {
  for (const { file, line, code } of examples) {
    test(`shows its true result in ${file}, line ${line}`, () => runCode(code));
  }
});

test('the JSON Schema of the zod recipe accepts only the text of an id', async () => {
  const schema = await variableOfExample('z.codec', "z.toJSONSchema(User, { io: 'input' })");
  const accepts = new Ajv({ strict: true }).compile(schema);
  assert.deepEqual(
    [TEXT, id.toHex(), 'c0', 5].map((input) => accepts({ id: input })),
    [true, false, false, false],
  );
});

describe('a tRPC client', () => {
  /** A client whose requests go directly to a server in this process. */
  function clientWith(transformer) {
    const t = initTRPC.create({ transformer });
    const router = t.router({
      user: t.procedure.query(() => ({ id })),
      checkedByFrom: t.procedure.input(UserId.from).query(({ input }) => input),
      checkedByKind: t.procedure.input(UserId).query(({ input }) => input),
    });
    const fetch = (url, init) =>
      fetchRequestHandler({ endpoint: '', router, req: new Request(url, init) });
    return createTRPCClient({ links: [httpLink({ url: 'http://127.0.0.1', fetch, transformer })] });
  }

  test('receives a string if superjson does not know the kind', async () => {
    const { SuperJSON } = require('superjson');
    assert.deepEqual(await clientWith(new SuperJSON()).user.query(), { id: TEXT });
  });

  test('receives an id after the recipe has registered the kind', async () => {
    const superjson = await variableOfExample('registerCustom', 'superjson');
    assert.deepEqual(await clientWith(superjson).user.query(), { id });
  });

  test("can send an id to a procedure whose input is the kind's from, but not the kind", async () => {
    const client = clientWith(await variableOfExample('registerCustom', 'superjson'));
    assert.deepEqual(await client.checkedByFrom.query(id), id);
    await assert.rejects(client.checkedByFrom.query(id.toHex()), /expected 'uuid' text/);
    await assert.rejects(client.checkedByKind.query(id), /must be a string/);
    assert.deepEqual(await client.checkedByKind.query(id.toHex()), id);
  });
});

test('React shows a value as decimal bytes, and String(id) as its text', () => {
  const render = (child) => renderToStaticMarkup(createElement('p', null, child));
  assert.equal(render(FixedBytes.from('00c0ffee')), '<p>0192255238</p>');
  assert.equal(render(id), `<p>${id.toBytes().join('')}</p>`);
  assert.equal(render(String(id)), `<p>${TEXT}</p>`);
});

test('a value has the BSON of a UUID or an ObjectId only after it is converted', () => {
  const postId = FixedBytes.from('507f1f77bcf86cd799439011');
  const hasSameBson = (a, b) => isDeepStrictEqual(serialize({ id: a }), serialize({ id: b }));
  for (const [value, Type] of [
    [id, UUID],
    [postId, ObjectId],
  ]) {
    const stored = new Type(value.toJSON());
    assert.equal(hasSameBson(value, stored), false);
    assert.equal(hasSameBson(new Type(value.toBytes()), stored), true);
  }
});

describe('deep equality', () => {
  const Tag = defineKind('Tag', 2, { format: 'hex' });
  const [plain, formatted] = [() => FixedBytes.from('c0ff'), () => Tag.from('c0ff')];
  /** Whether two plain values match, whether two formatted values do, and whether a mix does. */
  const matches = (same) => [
    same(plain(), plain()),
    same(formatted(), formatted()),
    same(plain(), formatted()) || same(formatted(), plain()),
  ];
  const passes = (check) => (a, b) => !_.isError(_.attempt(() => void check(a, b)));

  for (const [name, same, expected = [true, true, false]] of [
    ['Vitest', passes((a, b) => expect(a).toEqual(b))],
    ['Chai', passes((a, b) => chai.expect(a).to.eql(b))],
    ['node:assert', passes((a, b) => assert.deepEqual(a, b))],
    ['fast-deep-equal', fastDeepEqual],
    ['dequal', dequal],
    ['Remeda', remeda.isDeepEqual],
    ['Ramda', R.equals],
    ["lodash's isMatch", _.isMatch],
    ['TanStack Query', (a, b) => hashKey([a]) === hashKey([b]), [true, true, true]],
    ["lodash's isEqual", _.isEqual, [false, true, false]],
    ["es-toolkit's isEqual", toolkit.isEqual, [false, true, false]],
    ['SWR', (a, b) => swrKey([a]) === swrKey([b]), [false, true, false]],
  ]) {
    test(`is as documented in ${name}`, () => assert.deepEqual(matches(same), expected));
  }

  test('is as documented in Bun', () => {
    const script = `
      const { expect } = require('bun:test');
      const { FixedBytes, defineKind } = require('./dist/cjs/index.js');
      const Tag = defineKind('Tag', 2, { format: 'hex' });
      expect(FixedBytes.from('c0ff')).toEqual(FixedBytes.from('c0ff'));
      expect(Tag.from('c0ff')).toEqual(Tag.from('c0ff'));
      expect(Tag.from('c0ff')).not.toEqual(FixedBytes.from('c0ff'));
      console.log('passed');`;
    assert.equal(run(tool('.bin/bun'), ['--no-install', '-e', script], ROOT), 'passed\n');
  });
});

test('klona reuses a plain value, and throws for a formatted value', () => {
  const plain = FixedBytes.from(id);
  assert.equal(klona({ plain }).plain, plain);
  assert.throws(() => klona({ id }), TypeError);
});

test('rfdc, deepmerge and structuredClone cannot clone a plain or a formatted value', () => {
  for (const value of [FixedBytes.from(id), id]) {
    assert.throws(() => structuredClone({ value }), { name: 'DataCloneError' });
    assert.equal(rfdc()({ value }).value.toHex, undefined);
    assert.equal(deepmerge({}, { value }).value.toHex, undefined);
  }
});

test("lodash's cloneDeep returns an empty object for a plain value", () => {
  assert.deepEqual(_.cloneDeep(FixedBytes.from(id)), {});
});

test('the option for deepmerge keeps values, and still merges objects and arrays', async () => {
  const isMergeableObject = await variableOfExample('deepmerge', 'isMergeableObject');
  for (const older of [FixedBytes.from(id), id]) {
    const newer = older.not();
    const [left, right] = [
      { id: older, nested: { older, list: [older] } },
      { id: newer, nested: { newer, list: [newer] } },
    ];
    assert.deepEqual(deepmerge(left, right, { isMergeableObject }), {
      id: newer,
      nested: { older, newer, list: [older, newer] },
    });
  }
});
