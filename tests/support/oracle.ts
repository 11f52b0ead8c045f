// Generates the test cases for the oracle table, and checks one row of the table on one case.

import fc from 'fast-check';
import { FixedBytes } from 'fixed-bytes';
import { WORD_THRESHOLD } from '../../src/kernels/bytes';
import { ARRAYS, BYTES, NUMERIC, SIGNED, UNARY } from './oracle-table';
import { big, bytesIn, hex, mustMatch, outcome, plain, unhex } from './plain';

/**
 * Widths around each word size, the largest typed array that V8 keeps on its heap (64 bytes), the
 * length limit of an order key (126 bytes), and WORD_THRESHOLD.
 */
const WIDTHS = [
  ...[0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 66, 125, 126, 127, 128],
  ...[-1, 0, 1, 2, 3, 45].map((past) => WORD_THRESHOLD + past),
];

export const ROWS = { ...SIGNED, ...NUMERIC, ...BYTES, ...UNARY, ...ARRAYS };

/** Returns the bytes of `text` as a view at `offset` in a larger buffer of non-zero bytes. */
function viewOf(text, offset) {
  const buffer = new Uint8Array(text.length / 2 + 16).fill(0xa5);
  buffer.set(unhex(text), offset);
  return buffer.subarray(offset, offset + text.length / 2);
}

/**
 * Returns each form that the second operand can take in this row, such as bytes, a number or text.
 * Each form is paired with the fields of the case that it overrides.
 */
export function operandForms(name, { q, y, offset }) {
  if (name in UNARY) return [[undefined, {}]];
  const forms: unknown[][] = [[viewOf(q, offset), {}]];
  if (name in ARRAYS) return forms;
  forms.push([FixedBytes.from(unhex(q)), {}]);
  if (name in BYTES) return forms;
  for (const value of name in SIGNED ? [y, -y] : [y]) {
    const change = { y: value, v: bytesIn(y) };
    forms.push([value, change]);
    if (value > 0n) forms.push([`0x${value.toString(16)}`, change]);
    if (y < 2n ** 53n) forms.push([Number(value), change]);
  }
  return forms;
}

export function factsOf({ p, q, n, m, offset }) {
  return { p, q, n, m, offset, x: big(p), y: big(q), w: p.length / 2, v: q.length / 2 };
}

export function checkRow(name, oneCase) {
  const [call, answer] = ROWS[name];
  const facts = factsOf(oneCase);
  const { p, q, n, m, offset } = facts;
  const a = name in ARRAYS ? viewOf(p, (offset * 3) % 8) : FixedBytes.from(viewOf(p, offset));
  for (const [b, change] of operandForms(name, facts)) {
    const describeCase = () => `${name} of ${p} and ${q} (as ${typeof b}), counts ${n} and ${m}`;
    const actual = outcome(() => call(a, b, n, m));
    mustMatch(actual, plain(answer({ ...facts, ...(change as object) })), describeCase);
    mustMatch(hex(a), p, () => `the first operand after ${describeCase()}`);
    if (typeof b === 'object') mustMatch(hex(b), q, () => `the second after ${describeCase()}`);
  }
}

/** Returns the edge values of a width: zero, one, all bits set, and only the top bit set. */
const edges = (width) =>
  width === 0
    ? ['']
    : [
        '00'.repeat(width),
        `${'00'.repeat(width - 1)}01`,
        'ff'.repeat(width),
        `80${'00'.repeat(width - 1)}`,
      ];

export const EDGE_CASES = WIDTHS.flatMap((width) => {
  const counts = [0, 1, 7, 8, 9, width, width * 8 - 1, width * 8, width * 8 + 1].map(Math.abs);
  const others = [...edges(width), '01', `01${'00'.repeat(width)}`];
  return edges(width).flatMap((p) => others.map((q) => ({ p, q, counts })));
})
  .map(({ p, q, counts }, i) => ({ p, q, n: counts[i % 7], m: counts[i % 9], offset: i % 8 }))
  .map((edge, i) => (i % 5 === 0 ? { ...edge, n: edge.m, m: edge.n } : edge));

const width = fc.oneof(fc.constantFrom(...WIDTHS), fc.nat(40));

/** Generates random hex, often with runs of 00 and FF, which exercise carries and zero-skipping. */
const hexOfWidth = (length) =>
  fc
    .tuple(fc.uint8Array({ minLength: length, maxLength: length }), fc.nat(3), fc.nat(length))
    .map(([bytes, style, cut]) => {
      if (style === 1) bytes.fill(0, 0, cut);
      return hex(
        style === 2 ? bytes.map((byte) => (byte < 20 ? byte : byte < 80 ? 0 : 255)) : bytes,
      );
    });

export const ANY_HEX = width.chain(hexOfWidth);

/**
 * Generates a second operand for `p`. It is unrelated to `p`, has the same width, has the same
 * value with more leading zeros, is a prefix of `p`, or shares a prefix with `p`.
 */
const relativeOf = (p) =>
  fc.oneof(
    ANY_HEX,
    hexOfWidth(p.length / 2),
    fc.nat(3).map((zeros) => '00'.repeat(zeros) + p),
    fc.nat(p.length / 2).map((cut) => p.slice(0, cut * 2)),
    fc
      .tuple(fc.nat(p.length), hexOfWidth(p.length / 2), fc.nat(1))
      .map(([cut, tail, zeros]) => '00'.repeat(zeros) + p.slice(0, cut) + tail.slice(cut)),
  );

export const RANDOM_CASE = ANY_HEX.chain((p) => {
  const count = fc.oneof(fc.nat(17), fc.nat(p.length * 2), fc.nat(p.length * 4 + 17));
  return fc.record({ p: fc.constant(p), q: relativeOf(p), n: count, m: count, offset: fc.nat(7) });
});

export const sampleCases = (numRuns) => fc.sample(RANDOM_CASE, { numRuns, seed: 20_261_220 });
