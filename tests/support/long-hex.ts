// Checks hex just below and just above each length at which the readers and writers switch to a
// different algorithm.

import { FixedBytes } from 'fixed-bytes';
import { hex, mustMatch, outcome, seededBytes } from './plain';

const PIECE = 8192;

export const HEX_LENGTHS = [0, 1, 64, 65, PIECE - 1, PIECE, PIECE + 1, PIECE * 2 + 3];

/**
 * Invalid characters: ASCII characters next to the hex digits, and non-ASCII characters whose low
 * byte or UTF-8 encoding could be mistaken for a digit.
 */
const BAD = ['g', '/', '\0', '\u00b0', '\u0130', '\uc230', '\ud800', '\uff11'];

export function checkLongHex(length) {
  const bytes = seededBytes(length, length);
  const text = hex(bytes);
  const same = (call, expected, what) =>
    mustMatch(outcome(call) === expected, true, () => `${what}, at ${length} bytes`);
  same(() => FixedBytes.from(bytes).toHex(), text, 'toHex');
  same(() => FixedBytes.fromHex(`0x${text.toUpperCase()}`), text, 'fromHex');
  for (const at of [0, PIECE * 2 - 1, PIECE * 2, text.length - 1].filter(
    (i) => i >= 0 && i < text.length,
  )) {
    for (const bad of BAD) {
      // Read valid text first. Digits left in a reused buffer must not make the next text valid.
      FixedBytes.fromHex(text);
      same(
        () => FixedBytes.fromHex(text.slice(0, at) + bad + text.slice(at + 1)),
        'SyntaxError',
        `${bad} at ${at}`,
      );
    }
  }
}
