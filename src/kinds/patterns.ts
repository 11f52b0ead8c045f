// The text that each format writes at a width, as regular expressions that JSON Schema can hold.

import type { Format } from '../text/formats/registry.js';
import { UUID_GROUPS } from '../text/hex/uuid-layout.js';

/** The letters of a class, as a format writes them or in either case. */
type Letters = (range: string) => string;

interface Shape {
  /** Matches no text that the format does not write, but for decimal numbers that are too great. */
  readonly pattern: (length: number, letters: Letters) => string;
  /** Every character that it may hold, as in a class. */
  readonly alphabet: (letters: Letters) => string;
}

const AS_WRITTEN: Letters = (range) => range;
const EITHER_CASE: Letters = (range) => range.toLowerCase() + range.toUpperCase();

/** `count` of `item`, with a space between each two. */
const spaced = (item: string, count: number): string =>
  count === 0 ? '' : `${item}(?: ${item}){${count - 1}}`;

const hexDigit = (letters: Letters, range = 'a-f'): string => `[0-9${letters(range)}]`;

const hex = (range: string): Shape => ({
  pattern: (length, letters) => `${hexDigit(letters, range)}{${length * 2}}`,
  alphabet: (letters) => `0-9${letters('a-f')}`,
});

const spacedHex = (range: string): Shape => ({
  pattern: (length, letters) => spaced(`${hexDigit(letters, range)}{2}`, length),
  alphabet: (letters) => ` 0-9${letters('a-f')}`,
});

const spacedBytes = (byte: string, digits: string): Shape => ({
  pattern: (length) => spaced(byte, length),
  alphabet: () => ` ${digits}`,
});

const prefixed = (digits: Shape['pattern']): Shape => ({
  pattern: (length, letters) => `0[${letters('x')}]${digits(length, letters)}`,
  alphabet: (letters) => `0-9${letters('a-fx')}`,
});

/** A number of up to `most` digits, with no zero in front. */
const number = (letters: string, most: number): string =>
  most === 0 ? '0' : `(?:0|[1-9${letters}][0-9${letters}]{0,${most - 1}})`;

/** The bits of the last digit that belong to no byte are zeros. */
const base64 = (lastDigits: string, padding: string): Shape => ({
  pattern(length) {
    const digit = `[A-Za-z0-9${lastDigits}]`;
    const ends = ['', `[AQgw]${padding}${padding}`, `[AEIMQUYcgkosw048]${padding}`];
    return `${digit}{${Math.floor((length * 4) / 3)}}${ends[length % 3]}`;
  },
  alphabet: () => `A-Za-z0-9${padding}${lastDigits}`,
});

const CROCKFORD = 'A-HJKMNP-TV-Z';

const general = spacedHex('A-F');
const binary = spacedBytes('[01]{8}', '01');
const compactBinary: Shape = { pattern: (length) => `[01]{${length * 8}}`, alphabet: () => '01' };
const decimalBytes = spacedBytes('(?:[01][0-9]{2}|2[0-4][0-9]|25[0-5])', '0-9');
const octalBytes = spacedBytes('[0-3][0-7]{2}', '0-7');
const integer: Shape = {
  pattern: (length) => number('', Math.ceil(length * Math.log10(256))),
  alphabet: () => '0-9',
};
const uuid: Shape = {
  pattern: (_, letters) => UUID_GROUPS.map((count) => `${hexDigit(letters)}{${count}}`).join('-'),
  alphabet: (letters) => `0-9${letters('a-f')}-`,
};

const SHAPES: Record<Format, Shape> = {
  '': general,
  g: general,
  G: general,
  H: general,
  h: spacedHex('a-f'),
  HC: hex('A-F'),
  hc: hex('a-f'),
  hex: hex('a-f'),
  '0x': prefixed(hex('a-f').pattern),
  quantity: prefixed((length, letters) => number(letters('a-f'), length * 2)),
  b: binary,
  B: binary,
  bc: compactBinary,
  BC: compactBinary,
  d: decimalBytes,
  D: decimalBytes,
  o: octalBytes,
  O: octalBytes,
  I: integer,
  IBE: integer,
  ILE: integer,
  base64: base64('+/', '='),
  base64url: base64('_-', ''),
  uuid,
  guid: uuid,
  ulid: {
    pattern: (_, letters) => `[0-7][0-9${letters(CROCKFORD)}]{25}`,
    alphabet: (letters) => `0-9${letters(CROCKFORD)}`,
  },
};

export interface Patterns {
  /** The text as it is written, and as it is read: in either case, where case means nothing. */
  readonly written: string;
  readonly read: string;
  /** A character that the text never holds. */
  readonly stranger: string;
}

export function patternsOf(format: Format, length: number): Patterns {
  const { pattern, alphabet } = SHAPES[format];
  return {
    written: pattern(length, AS_WRITTEN),
    read: pattern(length, EITHER_CASE),
    stranger: `[^${alphabet(EITHER_CASE)}]`,
  };
}
