// Removes what surrounds the digits in lenient input: whitespace, and wrappers such as brackets.

import { Failure } from '../checks/failure.js';
import { unexpectedCharacterError, unexpectedCharacterMessage } from './syntax-errors.js';

/** Includes invisible characters that arrive with pasted text: the byte-order mark, and zero-width and direction marks. */
const WHITESPACE = /[\s\u0085\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

/** The length of `urn:uuid:`, the longest opener of any wrapper. */
const MAX_OPENER_LENGTH = 9;

export function isWhitespace(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code < 0x80
    ? code === 0x20 || (code >= 9 && code <= 13)
    : WHITESPACE.test(text.charAt(index));
}

/** Returns the index of the first character in `[start, end)` that is not whitespace, or `end`. */
export function skipWhitespace(text: string, start: number, end = text.length): number {
  let i = start;
  while (i < end && isWhitespace(text, i)) i++;
  return i;
}

/** Returns the index at which the trailing whitespace of `[start, end)` begins, or `end` if there is none. */
function skipTrailingWhitespace(text: string, start: number, end = text.length): number {
  let i = end;
  while (i > start && isWhitespace(text, i - 1)) i--;
  return i;
}

export function trimWhitespace(text: string): string {
  return text.slice(skipWhitespace(text, 0), skipTrailingWhitespace(text, 0));
}

/**
 * Finds the text inside an optional wrapper, such as `[…]`, without surrounding whitespace.
 * `wrappers` maps each lower-case opener to its closer, which may be `''`. The returned opener is
 * `''` if the text has no wrapper. Fails if the closer is missing.
 */
export function tryStripWrapper(
  text: string,
  name: string,
  wrappers: Record<string, string>,
): [opener: string, start: number, end: number] | Failure {
  const openerIndex = skipWhitespace(text, 0);
  const head = text.slice(openerIndex, openerIndex + MAX_OPENER_LENGTH).toLowerCase();
  const opener = Object.keys(wrappers).find((candidate) => head.startsWith(candidate)) ?? '';
  const start = skipWhitespace(text, openerIndex + opener.length);
  const end = skipTrailingWhitespace(text, start);
  const closer = opener && wrappers[opener];
  if (closer && (end === start || text[end - 1] !== closer)) {
    return new Failure(SyntaxError, () =>
      unexpectedCharacterMessage(name, `a closing ${closer}`, text, end),
    );
  }
  return [opener, start, skipTrailingWhitespace(text, start, end - closer.length)];
}

/**
 * Returns the trimmed text, which must not be empty and must match `pattern` entirely. The pattern
 * should be anchored only at the start, so that the error can point at the first invalid character.
 */
export function trimAndMatch(
  text: string,
  name: string,
  expected: string,
  pattern: RegExp,
): string {
  const trimmedText = trimWhitespace(text);
  const matchedLength = pattern.exec(trimmedText)?.[0].length ?? 0;
  if (matchedLength === 0 || matchedLength < trimmedText.length) {
    throw unexpectedCharacterError(name, expected, text, skipWhitespace(text, 0) + matchedLength);
  }
  return trimmedText;
}
