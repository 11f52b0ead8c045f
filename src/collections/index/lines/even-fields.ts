// Tells one id that is written in groups, such as `c0ff ee01`, from two columns, such as `c0ffee 12`.

import { skipHexDigits } from '../../../text/hex/digits.js';

/** The parts of lenient hex that contain hex digits or colons, but are not part of the id. */
const PREFIXES = /<buffer|urn:uuid:|0x/gi;

/**
 * Each pattern adds a weaker separator to the one before. The fields must be even under all of them,
 * so neither `c0 ff ee⇥12` nor `c0:ff:ee 12` is one id, although all their groups have one byte.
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

/** Returns whether all the fields of `text` hold the same number of bytes in hex. */
export function hasEvenFields(text: string): boolean {
  const groups = text.replace(PREFIXES, '');
  return SEPARATORS.every((separator) => {
    const sizes = groups.split(separator).map(byteCount).filter(Boolean);
    return sizes.every((size) => size === sizes[0]);
  });
}
