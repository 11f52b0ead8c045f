// Tells an id that is written in groups, such as `04a2 24b2 c35e 80`, from a row of several columns,
// such as `c0ffee01 1700000000 12`. Both are valid lenient hex.

import { MIN_WIDTH, hasHexLetter, haveSameShape, idWidth, splitGroups } from './parse-id.js';

const MD5_WIDTH = 16;
const VMWARE_UUID = /^(\w\w ){7}\w\w-(\w\w ){7}\w\w$/;
/** Rules out most lines quickly: those with text or commas, and the most common even groups. */
const NOT_UNEVEN = /[g-wyz,]|^(?:\w\w ){1,99}\w\w$|^(?:\w{4} ){1,99}\w{4}$/i;

/** Splits text at spaces, or at colons if it has no spaces, so that an address is one word. */
export function wordsOf(text: string): string[] {
  const words = text.trim().split(/\s+/);
  return words.length > 1 ? words : words[0].split(':');
}

export function hasUuidGroups(text: string): boolean {
  const words = wordsOf(text);
  return words.length === 5 && words.map(idWidth).join() === '4,2,2,2,6';
}

/** Returns whether no word of `text` is wide enough to be an id by itself. */
export function hasOnlyShortGroups(text: string): boolean {
  return wordsOf(text).every((word) => idWidth(word) < MIN_WIDTH);
}

/** Matches an address, a digest, or an id that is wider than the other multi-byte words together. */
function hasWholeWord(text: string): boolean {
  const widths = wordsOf(text).map(idWidth);
  const total = widths.reduce((sum, width) => sum + (width > 1 ? width : 0), 0);
  const minWidth = Math.max(MIN_WIDTH, Math.min(MD5_WIDTH, (total + 1) / 2));
  return /[:.-]\w+[:.-]/.test(text) || widths.some((width) => width >= minWidth);
}

/**
 * Returns a positive number if the words of `texts` look like the groups of an id, and a negative
 * number if they look like columns. It compares the words at each position. A group is too short to
 * be an id, and has a letter in some row. A number has no letter and no leading zero in any row.
 */
export function groupScore(texts: string[], ignoredPosition?: number): number {
  if (texts.some(hasUuidGroups)) return 1;
  if (texts.some((text) => !haveSameShape(splitGroups(text)) && hasWholeWord(text))) return -1;
  const positions: string[][] = [];
  for (const text of texts) wordsOf(text).forEach((word, i) => (positions[i] ??= []).push(word));
  const counted = positions.filter((_, i) => i !== ignoredPosition);
  const isGroup = (word: string): boolean => hasHexLetter(word) && idWidth(word) < MIN_WIDTH;
  const numbers = counted.filter((words) => words.every((word) => /^[1-9]\d*$/.test(word)));
  return counted.filter((words) => words.some(isGroup)).length - numbers.length;
}

/** Returns whether the groups of `text` differ in size, and are not a usual way to write an id. */
export function hasUnusualGroups(text: string): boolean {
  const groups = NOT_UNEVEN.test(text) ? [] : splitGroups(text);
  if (groups.length < 3) return false;
  const unquoted = text.replace(/["']/g, '').trim();
  // In `aa bb cc dd ee 01  10`, the wider gap also separates two groups of different sizes.
  if (isRegular(groups) && isRegular(unquoted.split(/\s\s+|\t/))) return false;
  return !hasUuidGroups(groups.join(' ')) && !VMWARE_UUID.test(groups.join(' '));
}

/** Matches equal groups. After two or more of them, the last group may be shorter. */
function isRegular(groups: string[]): boolean {
  const hasShortEnd = groups.length > 2 && groups[groups.length - 1].length < groups[0].length;
  return haveSameShape(hasShortEnd ? groups.slice(0, -1) : groups);
}
