import { outOfRange } from '../checks.js';
import { asciiText } from '../kernels/ascii.js';
import type { Bytes } from '../kernels/bytes.js';
import { digitAt, digitValues, packDigits, spellDigits } from '../kernels/digits.js';
import { blankEnd, malformed, skipBlanks, unexpected } from './scan.js';

/** Crockford's base 32. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const VALUES = digitValues(ALPHABET, ALPHABET.toLowerCase());
const DIGITS = 26;
/** The digits hold 130 bits. */
const SPARE_BITS = 2;

export function writeUlid(bytes: Uint8Array): string {
  if (bytes.length !== 16) throw outOfRange('a ULID', '16 bytes', bytes.length);
  return asciiText(spellDigits(new Uint8Array(DIGITS), bytes, ALPHABET, 5, SPARE_BITS));
}

export function readUlid(text: string, name: string): Bytes {
  const start = skipBlanks(text, 0);
  const end = blankEnd(text, start);
  for (let i = start; i < end; i++) {
    if (digitAt(text, i, VALUES) < 0) throw unexpected(name, 'a ULID digit', text, i);
  }
  if (end - start !== DIGITS)
    throw malformed(name, `a ULID's ${DIGITS} digits`, start, `${end - start}`);
  if (digitAt(text, start, VALUES) > 7)
    throw outOfRange(name, 'a ULID of at most 128 bits', 'more');
  return packDigits(text, start, VALUES, 5, 16, -SPARE_BITS);
}
