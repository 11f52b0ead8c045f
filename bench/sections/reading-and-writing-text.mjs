// The rows for "Reading and writing text" in docs/performance.md.

import { fromHex as exodusFromHex, toHex as exodusToHex } from '@exodus/bytes/hex.js';
import { hexToBytes } from '@noble/hashes/utils.js';
import { FixedBytes, defineKind } from 'fixed-bytes';
import * as uuid from 'uuid';
import { likeUuidV7 } from '../pools.mjs';
import { operationRow } from '../rows.mjs';

const UserId = defineKind('UserId', 16, { format: 'uuid' });
const Sha256 = defineKind('Sha256', 32);

/** Returns a flat string (not a rope), as text from a request is. */
const flat = (text) => Buffer.from(text).toString();

const uuidsOf = ({ buffers }) => buffers.map((buffer) => flat(uuid.stringify(buffer)));

export function fromHex(ids) {
  const texts = ids.hexes();
  return {
    ours: () => texts.map((text) => FixedBytes.from(text)),
    peers: {
      '@noble/hashes': () => texts.map((text) => hexToBytes(text)),
      '@exodus/bytes': () => texts.map((text) => exodusFromHex(text)),
      'Buffer.from, unchecked': () => texts.map((text) => Buffer.from(text, 'hex')),
    },
  };
}

export function toHex(ids) {
  const values = ids.values();
  return {
    ours: () => values.map((value) => value.toHex()),
    peers: {
      'Buffer#toString': () => ids.buffers.map((buffer) => buffer.toString('hex')),
      '@exodus/bytes': () => ids.buffers.map((buffer) => exodusToHex(buffer)),
    },
  };
}

/** Measures the fast path for plain hex. A trailing newline sends the same text to the lenient reader. */
function plainHex(ids) {
  const clean = ids.hexes();
  const pasted = clean.map((text) => flat(`${text}\n`));
  return {
    ours: () => clean.map((text) => FixedBytes.from(text)),
    peers: { 'our lenient reader': () => pasted.map((text) => FixedBytes.from(text)) },
  };
}

export function base64Out(ids) {
  const values = ids.values();
  return {
    ours: () => values.map((value) => value.toString('base64')),
    peers: { 'Buffer#toString': () => ids.buffers.map((buffer) => buffer.toString('base64')) },
    normalize: String,
  };
}

/** Compares parsing a kind's text with creating the same values from bytes. */
function textIn(format, width, target) {
  const Id = defineKind('Id', width, { format });
  const contenders = ({ buffers }) => {
    const texts = buffers.map((buffer) => flat(`${Id.from(buffer)}`));
    return {
      ours: () => texts.map((text) => Id.from(text)),
      peers: { 'Kind.from(bytes)': () => buffers.map((buffer) => Id.from(buffer)) },
    };
  };
  return operationRow(`text in: ${format}`, width, contenders, { targets: [target] });
}

const uuidRow = (name, contenders, target) =>
  operationRow(name, 16, contenders, { targets: [target], shape: likeUuidV7 });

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

/** Replaces one character of each text, at a varying position, with a character that is not a digit. */
const withInvalidCharacter = (texts) =>
  texts.map((text, i) =>
    flat(`${text.slice(0, i % text.length)}z${text.slice((i % text.length) + 1)}`),
  );

function badUuid(ids) {
  const texts = withInvalidCharacter(uuidsOf(ids));
  return {
    ours: () => texts.map((text) => UserId.tryFrom(text) !== undefined),
    peers: { 'uuid.validate': () => texts.map((text) => uuid.validate(text)) },
  };
}

/** `accepts` receives an input and the value that the valid input means, and returns whether it was accepted. */
const versusValidInput = (name, width, accepts, invalidate = withInvalidCharacter) =>
  operationRow(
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

export const READING_AND_WRITING_TEXT = [
  operationRow('from(hex)', 32, fromHex, { targets: [1.2] }),
  operationRow('toHex', 32, toHex, { targets: [0.8] }),
  ...[16, 64].map((width) => operationRow('from(hex)', width, fromHex)),
  ...[16, 64, 65].map((width) => operationRow('toHex', width, toHex)),
  operationRow('plain hex', 32, plainHex),
  operationRow('text out: base64', 32, base64Out, { targets: [0.5] }),
  ...['hex', '0x', 'base64', 'base64url'].map((format) => textIn(format, 32, 0.5)),
  ...['ulid', 'guid'].map((format) => textIn(format, 16, 0.5)),
  ...['I', 'quantity'].map((format) => textIn(format, 8, 0.4)),
  // The widest value that the short decimal decoder reads, and the narrowest that goes through bigint.
  ...[16, 17].map((width) => textIn('I', width)),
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
];
