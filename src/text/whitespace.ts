// What every reader of text shares: blanks, wrappers, and the wording of syntax errors.

import { Failure } from '../checks/failure.js';
import { unexpectedCharacterError, unexpectedCharacterMessage } from './syntax-errors.js';

/** White space, the byte-order mark, and zero-width and direction marks. */
const BLANK = /[\s\u0085\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

const LONGEST_OPENER = 9;

export function isWhitespace(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code < 0x80 ? code === 0x20 || (code >= 9 && code <= 13) : BLANK.test(text.charAt(index));
}

export function skipWhitespace(text: string, start: number, end = text.length): number {
  let i = start;
  while (i < end && isWhitespace(text, i)) i++;
  return i;
}

/** The end of `text` without trailing blanks, no earlier than `start`. */
function blankEnd(text: string, start: number, end = text.length): number {
  let i = end;
  while (i > start && isWhitespace(text, i - 1)) i--;
  return i;
}

/**
 * The opener in lower case, if there is one, and where the text inside it starts and ends, without
 * blanks. `wrappers` has the closer, if any, for each opener.
 */
export function tryStripWrapper(
  text: string,
  name: string,
  wrappers: Record<string, string>,
): [opener: string, start: number, end: number] | Failure {
  const at = skipWhitespace(text, 0);
  const head = text.slice(at, at + LONGEST_OPENER).toLowerCase();
  const opener = Object.keys(wrappers).find((each) => head.startsWith(each)) ?? '';
  const start = skipWhitespace(text, at + opener.length);
  const end = blankEnd(text, start);
  const closer = opener && wrappers[opener];
  if (closer && (end === start || text[end - 1] !== closer))
    return new Failure(SyntaxError, () =>
      unexpectedCharacterMessage(name, `a closing ${closer}`, text, end),
    );
  return [opener, start, blankEnd(text, start, end - closer.length)];
}

export function trimWhitespace(text: string): string {
  return text.slice(skipWhitespace(text, 0), blankEnd(text, 0));
}

/** The text without blanks around it. `pattern` matches its start, and must match some and all. */
export function trimAndMatch(
  text: string,
  name: string,
  expected: string,
  pattern: RegExp,
): string {
  const bare = trimWhitespace(text);
  const good = pattern.exec(bare)?.[0].length ?? 0;
  if (good === 0 || good < bare.length)
    throw unexpectedCharacterError(name, expected, text, skipWhitespace(text, 0) + good);
  return bare;
}
