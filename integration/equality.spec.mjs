// Checks each cell of the table of deep equality in docs/other-libraries.md, and the text below it.

import assert from 'node:assert';
import { createRequire } from 'node:module';
import { hashKey } from '@tanstack/query-core';
import * as chai from 'chai';
import { dequal } from 'dequal';
import * as toolkit from 'es-toolkit';
import fastDeepEqual from 'fast-deep-equal';
import _ from 'lodash';
import * as R from 'ramda';
import * as remeda from 'remeda';
import { unstable_serialize as swrKey } from 'swr';
import { describe, expect, it } from 'vitest';
import * as library from '../dist/node.mjs';
import { allExamples, runExample } from '../tests/support/doc-examples.ts';
import { ROOT, readTable, run, tool } from './support.mjs';

const { expect: jestExpect } = createRequire(new URL('../package.json', import.meta.url))('expect');

/** Functions that create an object from some hex. They are source code, so that Bun can run them. */
const SUBJECTS = {
  formatted: ['(hex) => Tag.from(hex)'],
  plain: ['(hex) => FixedBytes.from(hex)'],
  collections: [
    '(hex) => new FixedBytesSet([hex])',
    '(hex) => new FixedBytesSet([Tag.from(hex)])',
    '(hex) => new FixedBytesMap([[hex, 1]])',
    '(hex) => FixedBytesIndex.from([hex], 2)',
    '(hex) => FixedBytesIndex.from([hex], Tag)',
  ],
};

/** Returns code for a function of `same`, which tries an equal pair and an unequal pair of each. */
const comparison = (subjects) => `(library, same) => {
  const { FixedBytes, FixedBytesIndex, FixedBytesMap, FixedBytesSet, defineKind } = library;
  const Tag = defineKind('Tag', 2, { format: 'hex' });
  return [${subjects}].map((make) =>
    ['00c0', '00c1'].map((hex) => same({ id: make('00c0') }, { id: make(hex) })));
}`;

const here = (same) => (subjects) =>
  new Function(`return ${comparison(subjects)}`)()(library, same);

function inBun(subjects) {
  const script = `
    const { expect } = require('bun:test');
    const same = (a, b) => { try { expect(a).toEqual(b); return true; } catch { return false; } };
    console.log(JSON.stringify((${comparison(subjects)})(require('./dist/cjs/index.js'), same)));`;
  return JSON.parse(run(tool('.bin/bun'), ['--no-install', '-e', script], ROOT));
}

const passes = (check) => (a, b) => !_.isError(_.attempt(() => void check(a, b)));
const inJest = passes((a, b) => jestExpect(a).toEqual(b));
const inVitest = passes((a, b) => expect(a).toEqual(b));
const inTanStack = (a, b) => hashKey([a]) === hashKey([b]);

const LIBRARIES = {
  Jest: [here(inJest)],
  Vitest: [here(inVitest)],
  Chai: [here(chai.util.eql)],
  '`node:assert`': [here(passes(assert.deepStrictEqual))],
  "Bun's `toEqual`": [inBun],
  'fast-deep-equal': [here(fastDeepEqual)],
  dequal: [here(dequal)],
  Remeda: [here(remeda.isDeepEqual)],
  "TanStack Query's keys": [here(inTanStack)],
  Ramda: [here(R.equals)],
  lodash: [here(_.isEqual), here(_.isMatch), here((a, b) => _.some([a], b))],
  'es-toolkit': [here(toolkit.isEqual)],
  "SWR's keys": [here((a, b) => swrKey([a]) === swrKey([b]))],
};
const MATCHES = { Match: true, '**Do not match**': false };

// This is the page's first table with this heading.
const rows = readTable('docs/other-libraries.md', 'Library').flatMap(([names, ...cells]) =>
  names.split(', ').map((name) => [name, ...cells]),
);

it('the table names every library', () => {
  expect(rows.map(([name]) => name)).toEqual(Object.keys(LIBRARIES));
});

describe.each(rows)('%s', (name, plain, collections) => {
  it.each([
    ['formatted', 'Match'],
    ['plain', plain],
    ['collections', collections],
  ])('tells unequal objects apart, and treats equal ones as documented (%s: %s)', (type, cell) => {
    for (const compare of LIBRARIES[name]) {
      expect(compare(SUBJECTS[type])).toEqual(SUBJECTS[type].map(() => [MATCHES[cell], false]));
    }
  });
});

it.each([
  ['Jest', inJest],
  ['Vitest', inVitest],
  ['TanStack Query', inTanStack],
])('%s requires the same insertion order of sets and maps', (_name, same) => {
  const { FixedBytesMap, FixedBytesSet } = library;
  const set = (...keys) => new FixedBytesSet(keys);
  const map = (...keys) => new FixedBytesMap(keys.map((key) => [key, 1]));
  for (const make of [set, map]) {
    expect(same(make('01', '02'), make('01', '02'))).toBe(true);
    expect(same(make('01', '02'), make('02', '01'))).toBe(false);
  }
});

it("lodash compares nested values exactly with the page's customizer", async () => {
  const { code } = allExamples().find((example) => example.code.includes('const byBytes'));
  const result = {};
  const require = (name) => (name === 'fixed-bytes' ? library : _);
  await runExample(`${code}\nresult.byBytes = byBytes;`, { require, result }, assert.deepEqual);

  const row = (hex) => ({ ids: [library.FixedBytes.from(hex)] });
  for (const same of [_.isEqualWith, _.isMatchWith]) {
    const found = ['01', '0001', '02'].filter((hex) => same(row('01'), row(hex), result.byBytes));
    expect(found).toEqual(['01']);
  }
});
