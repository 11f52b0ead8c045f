// Kinds with a format among the real libraries: frameworks, equality, copies and other writers.

import { createHash } from 'node:crypto';
import { Writable } from 'node:stream';
import { base58 } from '@scure/base';
import axios from 'axios';
import * as toolkit from 'es-toolkit';
import { copy, copyStrict } from 'fast-copy';
import Fastify from 'fastify';
import { produce } from 'immer';
import { klona } from 'klona';
import { klona as klonaFull } from 'klona/full';
import { klona as klonaLite } from 'klona/lite';
import _ from 'lodash';
import NodeCache from 'node-cache';
import pino from 'pino';
import * as R from 'ramda';
import rfdc from 'rfdc';
import { unstable_serialize as swrKey } from 'swr';
import { ulid, ulidToUUID } from 'ulid';
import * as uuid from 'uuid';
import { bytesToHex, encodeAbiParameters, encodePacked, isHex, numberToHex } from 'viem';
import { describe, expect, it } from 'vitest';
import { reactive } from 'vue';
import { FixedBytes, FixedBytesSet, defineKind, sorted } from '../dist/node.mjs';

const TEXT = '6f1d2c3b-4a59-4e68-9d77-0c1b2a394857';
const NEXT = '6f1d2c3b-4a59-4e68-9d77-0c1b2a394858';
const UserId = defineKind('UserId', 16, { format: 'uuid' });
const [id, twin, other] = [TEXT, TEXT, NEXT].map(UserId.from);

const seeded = (seed, length) =>
  createHash('shake256', { outputLength: length })
    .update(`${seed}`)
    .digest()
    .fill(0, 0, seed % 4);

describe.each([
  [16, 'uuid'],
  [16, 'ulid'],
  [32, '0x'],
  [8, 'I'],
  [32, base58],
])("a Fastify route on a kind's schemas (%#)", (width, format) => {
  it('accepts the text that it writes, and rejects other text', async () => {
    const Id = defineKind('Id', width, { format });
    const { input, output } = Id['~standard'].jsonSchema;
    const object = (of) => ({
      type: 'object',
      required: ['id'],
      properties: { id: of({ target: 'draft-07' }) },
    });
    const schema = { body: object(input), response: { 200: object(output) } };
    const app = Fastify().post('/', { schema }, ({ body }) => ({ id: Id.from(body.id).add(1) }));
    const post = (body) => app.inject({ method: 'POST', url: '/', body });
    const start = Id.from(seeded(4, width));
    const answer = (await post((await post({ id: start })).json())).json();
    expect(Id.from(answer.id).toBigInt()).toBe(start.toBigInt() + 2n);
    const bad = format === base58 ? '1'.repeat(1000) : start.toString('H');
    expect((await post({ id: bad })).statusCode).toBe(400);
  });
});

it("URLs, axios, forms and pino all write the kind's text", () => {
  const form = new FormData();
  form.append('id', id);
  let logged;
  pino(new Writable({ write: (line) => (logged = JSON.parse(line)) })).info({ id }, '%s', id);
  expect([form.get('id'), logged.id, logged.msg]).toEqual([TEXT, TEXT, TEXT]);
  expect([`?${new URLSearchParams({ id })}`, axios.getUri({ url: '', params: { id } })]).toEqual(
    Array(2).fill(`?id=${TEXT}`),
  );
});

const EQUALITIES = {
  lodash: _.isEqual,
  'es-toolkit': toolkit.isEqual,
  Ramda: R.equals,
  "Ramda's uniq": (a, b) => R.uniq([a, b]).length === 1,
  SWR: (a, b) => swrKey(['user', a]) === swrKey(['user', b]),
};

describe.each(Object.entries(EQUALITIES))('%s', (name, same) => {
  it('finds equal ids equal, and no others', () => {
    expect([same(id, twin), same({ ids: [id] }, { ids: [twin] })]).toEqual([true, true]);
    expect([same(id, other), same({ ids: [id] }, { ids: [other] })]).toEqual([false, false]);
  });

  it('never treats plain values of different widths as equal', () => {
    const [one, again, wider] = ['01', '01', '0001'].map(FixedBytes.fromHex);
    expect([same(one, wider), same(wider, one), same(one, again)]).toEqual([
      false,
      false,
      name.startsWith('Ramda'),
    ]);
  });
});

function throughNodeCache(value) {
  const cache = new NodeCache({ checkperiod: 0 });
  cache.set('key', value);
  return cache.get('key');
}

describe.each(
  Object.entries({
    "lodash's clone": _.clone,
    "lodash's cloneDeep": _.cloneDeep,
    "es-toolkit's clone": toolkit.clone,
    "es-toolkit's cloneDeep": toolkit.cloneDeep,
    Ramda: R.clone,
    'node-cache': throughNodeCache,
    'fast-copy': copy,
    "fast-copy's copyStrict": copyStrict,
    'klona/full': klonaFull,
  }),
)('a copy by %s', (_name, copyOf) => {
  it('works as the value', () => {
    for (const made of [
      copyOf(id),
      copyOf({ ids: [id] }).ids[0],
      copyOf(copyOf(id)),
      reactive(copyOf(id)),
    ]) {
      expect([
        `${made}`,
        `${made.add(1)}`,
        UserId.is(made),
        id.equals(made),
        _.isEqual(made, id),
      ]).toEqual([TEXT, NEXT, true, true, true]);
      expect(JSON.stringify([sorted([other, made]), new FixedBytesSet([made, id])])).toBe(
        JSON.stringify([[TEXT, NEXT], [TEXT]]),
      );
    }
  });

  it('of a plain value is that value, or throws when it is used', () => {
    const plain = FixedBytes.from(id);
    const made = copyOf({ plain }).plain;
    if (made !== plain) expect(() => made.toHex()).toThrow(TypeError);
    else expect(made.exactly(id)).toBe(true);
  });
});

describe('a tool that cannot copy a value', () => {
  it.each([klona, klonaLite, structuredClone])('throws (%#)', (copyOf) => {
    expect(() => copyOf({ id })).toThrow(/no public constructor|send toJSON/);
  });

  it('such as rfdc returns an object that has no methods and that no kind accepts', () => {
    const made = rfdc()(id);
    expect([made.contents, made.toHex, UserId.tryFrom(made)]).toEqual([
      id.toHex(),
      undefined,
      undefined,
    ]);
  });
});

it('a value keeps its kind in an Immer draft', () => {
  expect(produce({ id }, (draft) => void (draft.id = draft.id.add(1)))).toStrictEqual({
    id: other,
  });
});

it("viem's ABI encoder cannot pad a raw value, and takes its 0x text", () => {
  const hash = defineKind('Hash', 32, { format: '0x' }).from(seeded(4, 32));
  for (const value of [hash, FixedBytes.from(hash), hash.slice(12)]) {
    expect(() => encodeAbiParameters([{ type: `bytes${value.length}` }], [value])).toThrow(
      /fill must be/,
    );
  }
  expect(() => encodeAbiParameters([{ type: 'bytes' }], [hash.slice(12)])).toThrow(/fill must be/);
  expect(encodeAbiParameters([{ type: 'bytes32' }], [hash.toString('0x')])).toBe(`${hash}`);
  // Where it does not pad, it only slices and joins, and a value cannot tell.
  const garbled = [
    encodeAbiParameters([{ type: 'bytes' }], [hash]),
    encodePacked(['bytes'], [hash]),
  ];
  expect(garbled.map((text) => isHex(text))).toEqual([false, false]);
});

describe.each([
  ['uuid', 16, 'uuid', (i) => uuid.v7({ msecs: 1e12 + i, random: seeded(i, 16) }), uuid.parse],
  [
    'ulid',
    16,
    'ulid',
    (i) => ulid(1 + i * 1e10, () => seeded(i * 4, 1)[0] / 256),
    (text) => Buffer.from(ulidToUUID(text).replaceAll('-', ''), 'hex'),
  ],
  ["viem's hashes", 32, '0x', (i) => bytesToHex(seeded(i, 32)), (_text, i) => seeded(i, 32)],
  [
    "viem's numbers",
    8,
    'quantity',
    (i) => numberToHex(seeded(i, 8).readBigUInt64BE()),
    (_text, i) => seeded(i, 8),
  ],
  ['base58', 32, base58, (i) => base58.encode(seeded(i, 32)), (_text, i) => seeded(i, 32)],
])('beside %s', (_name, width, format, textFor, bytesOf) => {
  it('a kind reads and writes the same text', () => {
    const Id = defineKind('Id', width, { format });
    for (let i = 0; i < 200; i++) {
      const text = textFor(i);
      expect([Id.from(text).toBytes(), `${Id.from(bytesOf(text, i))}`]).toEqual([
        new Uint8Array(bytesOf(text, i)),
        text,
      ]);
    }
  });
});
