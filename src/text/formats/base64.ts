import { checkSize } from '../../checks/limits.js';
import { type Bytes, filled } from '../../kernels/bytes.js';
import { digitAt, digitValues, packDigits, unpackDigits } from '../alphabet.js';
import { stringFromAscii } from '../ascii.js';
import { unexpectedCharacterError } from '../syntax-errors.js';

const SHARED_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const PADDING = 0x3d;

interface Base64 {
  write: (bytes: Uint8Array) => string;
  read: (text: string, name: string) => Bytes;
}

/** The codec whose last two digits are `lastDigits`. `label` names it in errors. */
export function base64(label: string, lastDigits: string, padded: boolean): Base64 {
  const alphabet = SHARED_DIGITS + lastDigits;
  const values = digitValues(alphabet);
  return {
    write(bytes) {
      const length = padded ? Math.ceil(bytes.length / 3) * 4 : Math.ceil((bytes.length * 4) / 3);
      return stringFromAscii(unpackDigits(filled(length, PADDING), bytes, alphabet, 6, 0));
    },
    read: (text, name) => read(text, name, values, label),
  };
}

/** By the rule of `atob`: ASCII white space passes, padding is whole or absent. */
function read(text: string, name: string, values: Int8Array, label: string): Bytes {
  let digits = 0;
  let padding = 0;
  for (let i = 0; i < text.length; i++) {
    if (padding === 0 && digitAt(text, i, values) >= 0) digits++;
    else if (text[i] === '=' && digits % 4 >= 2 && (digits % 4) + padding < 4) padding++;
    else if (!' \t\n\f\r'.includes(text[i])) {
      throw unexpectedCharacterError(
        name,
        padding > 0 ? 'the end of the padding' : `a ${label} digit`,
        text,
        i,
      );
    }
  }
  if (digits % 4 === 1 || (padding > 0 && (digits + padding) % 4 !== 0)) {
    throw unexpectedCharacterError(
      name,
      padding > 0 ? 'a second "="' : `a ${label} digit`,
      text,
      text.length,
    );
  }
  return packDigits(text, 0, values, 6, checkSize(Math.floor((digits * 3) / 4), name), 0);
}
