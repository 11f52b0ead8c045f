// Runs the oracle table on values of kinds that have a format. Other runtimes also load this file,
// so it must not use Node APIs.

import { FixedBytes, FixedBytesIndex, FixedBytesMap, FixedBytesSet, defineKind } from 'fixed-bytes';
import { ROWS, factsOf, operandForms } from './oracle';
import { ARRAYS, TEXT, UNARY } from './oracle-table';
import { big, bytesIn, fit, hex, mustMatch, outcome, plain, reversedHex, unhex } from './plain';

const dashed = (p) => p.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** For each format, a function that writes the expected text without using the library. */
const WRITERS = {
  ...TEXT,
  ...{ '': TEXT.H, g: TEXT.H, G: TEXT.H, hex: TEXT.hc, B: TEXT.b, BC: TEXT.bc },
  ...{ D: TEXT.d, O: TEXT.o, IBE: TEXT.I },
  uuid: ({ p }) => dashed(p),
  guid: ({ p }) =>
    dashed(
      p.replace(/(.{8})(.{4})(.{4})/, (_, ...fields) =>
        fields.slice(0, 3).map(reversedHex).join(''),
      ),
    ),
  ulid: ({ x }) =>
    [...x.toString(32).padStart(26, '0')]
      .map((digit) => '0123456789ABCDEFGHJKMNPQRSTVWXYZ'[parseInt(digit, 32)])
      .join(''),
};

/** A custom codec that writes `id_` followed by the bytes in reverse order, as hex. */
export const CODEC = {
  encode: (bytes) => `id_${reversedHex(hex(bytes))}`,
  decode(text) {
    if (!/^id_(?:[0-9a-f]{2})*$/.test(text)) throw new Error(`not ours: ${text}`);
    return unhex(text.slice(3)).reverse();
  },
};

export const BUILT_IN = Object.keys(WRITERS);
export const FORMATS = [...BUILT_IN, CODEC];
export const isOf16Bytes = (format) => ['uuid', 'guid', 'ulid'].includes(format);

export const textOf = (format, p) =>
  format === CODEC ? CODEC.encode(unhex(p)) : WRITERS[format]({ p, x: big(p), w: p.length / 2 });

/** The methods that preserve the kind: their result has the same kind as the receiver. */
export const KIND_PRESERVING = Object.keys(ROWS).filter(
  (name) => ROWS[name][2] && name in FixedBytes.prototype,
);

/** Two ways in which other libraries copy an object: by assignment, and by property descriptors. */
export const COPIERS = [
  (value) => Object.assign(Object.create(Object.getPrototypeOf(value)), value),
  (value) => Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors(value)),
];

function valuesIn(result) {
  if (Array.isArray(result)) return result.flatMap(valuesIn);
  return FixedBytes.isFixedBytes(result) ? [result] : [];
}

function narrowed(answer, width) {
  if (typeof answer !== 'string' || answer === 'RangeError') return answer;
  return bytesIn(big(answer)) > width ? 'RangeError' : fit(big(answer), width);
}

/**
 * The oracle rows that apply to kinds. `toJSON` is left out, because a format changes its result.
 */
export const KIND_ROWS = Object.keys(ROWS).filter((name) => !(name in ARRAYS) && name !== 'toJSON');

/** The rows that read text as hex whatever the kind is: prefix tests and static functions. */
const READ_HEX = [
  'pack',
  'compare',
  'compareBytes',
  'startsWith',
  'startsWith an odd count of digits',
];

/**
 * Checks one oracle row on one case. The receiver is a value of a kind with the given format, or
 * the copy of that value that `copier` returns.
 */
export function checkKindRow(name, oneCase, format, copier = (value) => value) {
  const [call, answer, preservesKind = false] = ROWS[name];
  const facts = factsOf(oneCase);
  const { p, q, n, m, w, v } = facts;
  const Id = defineKind('Id', w, { format });
  const forms = operandForms(name, facts).filter(([b]) => typeof b !== 'string');
  if (v === w && !(name in UNARY)) {
    forms.push([copier(Id.from(unhex(q))), {}]);
    if (!READ_HEX.includes(name)) forms.push([textOf(format, q), {}]);
  }
  for (const [b, change] of forms) {
    const describeCase = () => `${name} of ${p} and ${q} (as ${typeof b}) in ${format}, ${n}, ${m}`;
    const expected = answer({ ...facts, ...(change as object) });
    let result;
    const actual = outcome(() => (result = call(copier(Id.from(unhex(p))), b, n, m)));
    mustMatch(actual, plain(preservesKind ? narrowed(expected, w) : expected), describeCase);
    const kinds = [
      ...valuesIn(result?.value ?? result).map((value) => Id.is(value) === preservesKind),
      ...valuesIn(result?.carry).map((value) => !Id.is(value)),
    ];
    mustMatch(kinds.includes(false), false, () => `a wrong kind after ${describeCase()}`);
  }
}

function failure(call) {
  try {
    return void call();
  } catch (error) {
    return error as Error;
  }
}

/**
 * Checks the behaviour that a kind must have on every runtime, using the value whose hex is `p`.
 */
export function checkKindRules(format, p) {
  const same = (actual, expected, what) =>
    mustMatch(actual, expected, () => `${what} in ${format}`);
  const Id = defineKind('Id', p.length / 2, { format });
  const Other = defineKind('Other', p.length / 2, { format });
  const text = textOf(format, p);
  const made = Id.from(text);
  const refusal = failure(() => Id.from(`${text}!`));
  same(
    [refusal?.name, refusal?.cause instanceof Error],
    ['SyntaxError', format === CODEC],
    'a refusal',
  );
  same(
    [Object.isFrozen(made), Object.keys(made)],
    [true, ['notCloneable', 'contents']],
    'the value',
  );
  for (const id of [made, ...COPIERS.map((copier) => copier(made))]) {
    same([`${id}`, id.toString(), id.toJSON(), id + ''], Array(4).fill(text), 'one text');
    same(
      [id.toHex(), id.contents, id.toString('hc'), id.toPostgres()],
      [p, p, p, `\\x${p}`],
      'hex',
    );
    same(
      [id.equals(text), id.exactly(text), id.exactly(Other.from(text))],
      [true, true, true],
      'equals',
    );
    same([Id.is(id), Other.is(id), Id.is(FixedBytes.from(id))], [true, false, false], 'is');
    same([outcome(() => Other.from(id)), `${Id.from(id)}`], ['TypeError', text], 'from');
    same(Object.prototype.toString.call(id), '[object Object]', 'the tag');
    same(new FixedBytesSet([id, p]).union([Other.from(text)]).toJSON(), [text], 'a set');
    same(new FixedBytesMap([[id, 1]]).toJSON(), [[text, 1]], 'a map');
    if (p === '') continue;
    const index = FixedBytesIndex.from([text, id], Id);
    same([index.toJSON(), index.has(text), Id.is(index.at(0))], [[text], true, true], 'an index');
  }
}
