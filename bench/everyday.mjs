// Rows for what a service does with an id on each request, and for kinds compared with plain values.

import { FixedBytes, FixedBytesSet, defineKind } from 'fixed-bytes';
import * as uuid from 'uuid';
import { row } from './operations.mjs';
import { likeUuidV7 } from './pools.mjs';

const UserId = defineKind('UserId', 16, { format: 'uuid' });
const Sha256 = defineKind('Sha256', 32);

/** Returns a flat string (not a rope), as text from a request is. */
const flat = (text) => Buffer.from(text).toString();
const uuidsOf = ({ buffers }) => buffers.map((buffer) => flat(uuid.stringify(buffer)));

/** Replaces one character of each text, at a varying position, with a character that is not a digit. */
const withInvalidCharacter = (texts) =>
  texts.map((text, i) =>
    flat(`${text.slice(0, i % text.length)}z${text.slice((i % text.length) + 1)}`),
  );

const uuidRow = (name, contenders, target) =>
  row(name, 16, contenders, { targets: [target], shape: likeUuidV7 });

const uuidIn = (read) => (ids) => {
  const texts = uuidsOf(ids);
  return {
    ours: () => texts.map((text) => read(text)),
    peers: { 'uuid.parse': () => texts.map((text) => uuid.parse(text)) },
  };
};

function uuidOut({ buffers }) {
  const ids = buffers.map(UserId.from);
  return {
    ours: () => ids.map((id) => id.toString()),
    peers: { 'uuid.stringify': () => buffers.map((buffer) => uuid.stringify(buffer)) },
  };
}

function badUuid(ids) {
  const texts = withInvalidCharacter(uuidsOf(ids));
  return {
    ours: () => texts.map((text) => UserId.tryFrom(text) !== undefined),
    peers: { 'uuid.validate': () => texts.map((text) => uuid.validate(text)) },
  };
}

/** `accepts` receives an input and the value that the valid input means, and returns whether it was accepted. */
const versusValidInput = (name, width, accepts, invalidate = withInvalidCharacter) =>
  row(
    name,
    width,
    (ids) => {
      const [good, values] = [width === 16 ? uuidsOf(ids) : ids.hexes(), ids.values()];
      const on = (inputs) => () => inputs.map((input, i) => accepts(input, values[i]));
      return {
        ours: on(invalidate(good)),
        expected: good.map(() => false),
        baselines: { 'the same of good text': on(good) },
      };
    },
    { targets: [0.25], shape: width === 16 ? likeUuidV7 : undefined },
  );

const missing = (texts) => texts.map(() => undefined);
const validates = (Kind) => (input) => Kind['~standard'].validate(input).issues === undefined;
const isRead = (input) => FixedBytes.tryFrom(input) !== undefined;
const isEqual = (input, value) => value.equals(input);

function pack({ buffers }) {
  const parts = buffers.map((buffer) => ({
    time: buffer.readUIntBE(0, 6),
    a: buffer.readUInt16BE(6) & 0xfff,
    b: BigInt.asUintN(62, buffer.readBigUInt64BE(8)),
  }));
  return {
    ours: () =>
      parts.map(({ time, a, b }) =>
        FixedBytes.pack([
          [time, 48],
          [7, 4],
          [a, 12],
          [2, 2],
          [b, 62],
        ]),
      ),
    peers: {
      'Buffer and bigint by hand': () =>
        parts.map(({ time, a, b }) => {
          const buffer = Buffer.alloc(16);
          buffer.writeUIntBE(time, 0, 6);
          buffer.writeUInt16BE(0x7000 | a, 6);
          buffer.writeBigUInt64BE((2n << 62n) | b, 8);
          return buffer;
        }),
    },
  };
}

function copyFrom({ packed, buffers }) {
  return {
    ours: () => buffers.map((_, i) => FixedBytes.copyFrom(packed, i * 32, 32)),
    peers: {
      'Buffer.from of a subarray': () =>
        buffers.map((_, i) => Buffer.from(packed.subarray(i * 32, i * 32 + 32))),
    },
  };
}

/** Each function receives two values, a set that has the first, the first's bytes, and the class or kind. */
const ON_A_KIND = {
  'from(bytes)': (_a, _b, _set, bytes, Maker) => Maker.from(bytes),
  xor: (a, b) => a.xor(b),
  'wrappingAdd(1)': (a) => a.wrappingAdd(1),
  compareTo: (a, b) => a.compareTo(b),
  toHex: (a) => a.toHex(),
  'set.has': (a, _b, set) => set.has(a),
};

const versusPlain = (operate) => (left, right, width) => {
  const on = (Maker) => {
    const [a, b] = [left, right].map(({ buffers }) => buffers.map((buffer) => Maker.from(buffer)));
    const set = new FixedBytesSet(a);
    return () => a.map((x, i) => operate(x, b[i], set, left.buffers[i], Maker));
  };
  return {
    ours: on(defineKind('Id', width, { format: width === 16 ? 'uuid' : '0x' })),
    peers: { 'a plain value': on(FixedBytes) },
  };
};

const onAKind = (name, width) => row(`on a kind: ${name}`, width, versusPlain(ON_A_KIND[name]));

export const EVERYDAY = [
  uuidRow('UUID in, by a kind', uuidIn(UserId.from), 1.2),
  uuidRow(
    'UUID in, by parse',
    uuidIn((text) => FixedBytes.parse(text, 'uuid')),
    1.2,
  ),
  uuidRow('UUID out', uuidOut, 2),
  uuidRow("bad text: a kind's tryFrom", badUuid, 1),
  versusValidInput('bad text: validate, with a format', 16, validates(UserId)),
  versusValidInput('bad text: validate, with no format', 32, validates(Sha256)),
  versusValidInput('bad text: tryFrom', 32, isRead),
  versusValidInput('bad text: equals', 32, isEqual),
  versusValidInput('undefined: tryFrom', 32, isRead, missing),
  versusValidInput('undefined: equals', 32, isEqual, missing),
  uuidRow('pack a UUIDv7', pack, 0.7),
  row('copyFrom', 32, copyFrom, { targets: [1] }),
  ...[16, 32].flatMap((width) => Object.keys(ON_A_KIND).map((name) => onAKind(name, width))),
  ...[8, 20].map((width) => onAKind('xor', width)),
];
