import { checkSize } from '../../checks/limits.js';
import type { Bytes } from '../../kernels/bytes.js';
import { digitAt, digitValues, packDigits } from '../alphabet.js';
import { unexpectedCharacterError } from '../syntax-errors.js';
import { isWhitespace, skipWhitespace } from '../whitespace.js';

const VALUES = digitValues('01');

/** Bits with blanks and underscores anywhere and an optional `0b`. Missing high bits are zeros. */
export function readBinary(text: string, name: string): Bytes {
  let start = skipWhitespace(text, 0);
  if (text.slice(start, start + 2).toLowerCase() === '0b') start += 2;

  let bits = 0;
  for (let i = start; i < text.length; i++) {
    if (digitAt(text, i, VALUES) >= 0) bits++;
    else if (text[i] !== '_' && !isWhitespace(text, i))
      throw unexpectedCharacterError(name, 'a binary digit', text, i);
  }
  return packDigits(text, start, VALUES, 1, checkSize(Math.ceil(bits / 8), name), -bits & 7);
}
