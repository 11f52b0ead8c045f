// Checks what docs/other-libraries.md says about binary encoders.

import * as msgpack from '@msgpack/msgpack';
import * as cborX from 'cbor-x';
import * as cborg from 'cborg';
import { open } from 'lmdb';
import * as msgpackr from 'msgpackr';
import protobuf from 'protobufjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { FixedBytes, defineKind } from '../dist/node.mjs';
import { readTable } from './support.mjs';

/** Without a path, lmdb opens a temporary database, which it deletes on closing. */
function openLmdb(options) {
  const db = open(options);
  onTestFinished(() => db.close());
  return db;
}

const through = (encoder) => (data) => encoder.decode(encoder.encode(data));

const ROUND_TRIPS = {
  'cbor-x': through(cborX),
  msgpackr: through(msgpackr),
  lmdb(data) {
    const db = openLmdb({});
    db.putSync('key', data);
    return db.get('key');
  },
  '`@msgpack/msgpack`': through(msgpack),
  cborg: through(cborg),
};

/** Each claim in the table, as a check of a function that returns the decoded value. */
const CLAIMS = {
  'Silently writes an array of numbers': (decode) => expect(decode()).toEqual([0, 0xc0]),
  'Silently writes the text of `toJSON()`': (decode, text) => expect(decode()).toBe(text),
  'Throws an error about a symbol': (decode) => expect(decode).toThrow(/symbol/i),
};

const rows = readTable('docs/other-libraries.md', 'Encoder').flatMap(([names, claim]) =>
  names.split(', ').map((name) => [name, claim]),
);

it('the table names every encoder', () => {
  expect(rows.map(([name]) => name)).toEqual(Object.keys(ROUND_TRIPS));
});

describe.each([
  ['a plain value', FixedBytes, '00c0'],
  ['a formatted value', defineKind('Id', 2, { format: 'I' }), '192'],
])('%s', (_name, Kind, text) => {
  const value = Kind.from(text);

  it.each(rows)('survives %s as bytes', (name) => {
    const { id } = ROUND_TRIPS[name]({ id: value.toBytes() });
    expect(id).toBeInstanceOf(Uint8Array);
    expect(Kind.from(id).toHex()).toBe('00c0');
  });

  it.each(rows)('is not written as bytes by %s: %s', (name, claim) => {
    CLAIMS[claim](() => ROUND_TRIPS[name]({ id: value }).id, text);
  });
});

describe.each([
  ['a plain value', FixedBytes],
  ['a formatted value', defineKind('Id', 8, { format: 'I' })],
])('protobufjs, given %s,', (_name, Kind) => {
  const HEX = 'ff000000000000c1';
  const value = Kind.parse(HEX, 'hex');

  /** Returns the hex of the one field's value on the wire, without the field's tag. */
  function written(type, id) {
    const { root } = protobuf.parse(`syntax = "proto2"; message Row { optional ${type} id = 1; }`);
    const Row = root.lookupType('Row');
    const [direct, converted] = [{ id }, Row.fromObject({ id })].map((row) =>
      Buffer.from(Row.encode(row).finish()).toString('hex', 1),
    );
    expect(converted).toBe(direct);
    return direct;
  }

  it('writes a bytes field from toBytes(), and throws for the value itself', () => {
    expect(written('bytes', value.toBytes())).toBe(`08${HEX}`);
    expect(() => written('bytes', value)).toThrow(/a FixedBytes is not an array/);
  });

  // A uint64 is a varint, with seven bits in each byte. Both types are little-endian.
  it.each([
    ['uint64', 'c181808080808080ff01', '00'],
    ['fixed64', 'c1000000000000ff', '0000000000000000'],
  ])("writes a %s field from toString('I'), and 0 for the value or its bytes", (type, id, zero) => {
    expect(written(type, value.toString('I'))).toBe(id);
    expect([written(type, value), written(type, value.toBytes())]).toEqual([zero, zero]);
  });
});

describe('a scan of lmdb', () => {
  const TEXTS = ['00c0', '6162'];

  function keysWith(options) {
    const db = openLmdb(options);
    for (const text of TEXTS) db.putSync(FixedBytes.from(text).toBytes(), true);
    return [...db.getKeys()];
  }

  it('returns the bytes of every key with the binary key encoding', () => {
    expect(keysWith({ keyEncoding: 'binary' }).map((key) => key.toString('hex'))).toEqual(TEXTS);
  });

  it('skips one key and turns another into text with the default key encoding', () => {
    expect(keysWith({})).toEqual(['ab']);
  });
});
