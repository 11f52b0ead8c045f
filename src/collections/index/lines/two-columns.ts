// Tells one id that is written in groups, such as `de ad beef`, from two columns, such as `c0ffee 12`.
// The caller knows that the line has the width of an id, so three or more groups are taken for one id.

import { skipHexDigits } from '../../../text/hex/digits.js';

/** The parts of lenient hex that contain hex digits or colons, but are not part of the id. */
const PREFIXES = /<buffer|urn:uuid:|0x/gi;

/**
 * Each pattern adds a weaker separator to the one before. A line is tried with each of them, so
 * `c0 ff ee⇥12` and `c0:ff:ee 12` are both two columns, although all their groups have one byte.
 */
const SEPARATORS = [/\t/, /[\t,]/, /[\s,]/, /[\s,:]/];

/** A single digit, as in `2:0:5e`, stands for a whole byte. */
function byteCount(field: string): number {
  let count = 0;
  for (let start = 0; start < field.length;) {
    const end = skipHexDigits(field, start, field.length);
    count += (end - start + 1) >> 1;
    start = end + 1;
  }
  return count;
}

/** Returns whether `text` is exactly two fields that hold different numbers of bytes in hex. */
export function isTwoColumns(text: string): boolean {
  const groups = text.replace(PREFIXES, '');
  return SEPARATORS.some((separator) => {
    const sizes = groups.split(separator).map(byteCount).filter(Boolean);
    return sizes.length === 2 && sizes[0] !== sizes[1];
  });
}
