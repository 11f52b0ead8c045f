// Finds the id in one line of a list. Each `match` function recognises one form of line and returns
// the text of its id, or `undefined` for any other form. Long ids are shortened in the samples.

import { FixedBytes } from 'fixed-bytes';

/** Returns the part of `line` that should be an id. The caller checks that it is valid hex. */
export function idTextInLine(line: string): string {
  return (
    matchLeadingDigest(line) ??
    matchNumberBeforeDigest(line) ??
    matchTaggedDigest(line) ??
    matchWholeLine(line) ??
    matchLongWord(line) ??
    matchWordBeforeCount(line) ??
    matchQuotedCell(line) ??
    firstCell(line)
  );
}

/**
 * Matches a digest at the start of a line: `9f86…0a08  notes.txt`. The digest may follow the `^`
 * that git writes in packed refs, or the `\` that sha256sum writes when it escapes a file name.
 */
function matchLeadingDigest(line: string): string | undefined {
  const match = /^\s*[\^\\]?((0x)?([\da-f]+))(?=[\s:,;|]|$)/i.exec(line);
  if (!match) return undefined;
  const [matched, digest, prefix, digits] = match;
  return isDigest(digits.length, Boolean(prefix), line.slice(matched.length)) ? digest : undefined;
}

/** Decides whether a leading run of hex digits is a whole id, given the rest of its line. */
function isDigest(digitCount: number, hasPrefix: boolean, rest: string): boolean {
  // SHA-1 and longer digests.
  if (digitCount >= 40) return true;
  // An MD5 digest, unless one space and 32 more characters follow: those are two halves of one id.
  if (digitCount === 32 && !/^ \w{32}\b/.test(rest)) return true;
  // The first cell of `0x0123456789,…`, which is too long to be a 32-bit element of a C array.
  return hasPrefix && digitCount > 8 && rest.startsWith(',');
}

/**
 * Matches a number before a digest, as `uniq -c` prints it: `     12 9f86…0a08`. Returns only the
 * number, so that the two are never joined into one id. The digest is then read as a second column.
 */
function matchNumberBeforeDigest(line: string): string | undefined {
  return /^\s*(\d{1,20})\s+\w{32}/.exec(line)?.[1];
}

/** Matches the output of `sha256sum --tag` and openssl: `SHA256 (notes.txt) = 9f86…0a08`. */
function matchTaggedDigest(line: string): string | undefined {
  return /^\s*[\w-]+ ?\(.*\) ?= (\w+)\s*$/.exec(line)?.[1];
}

/** Matches a line that is a single id in lenient hex: `c0 ff ee 01`. */
function matchWholeLine(line: string): string | undefined {
  return isSingleColumn(line) && FixedBytes.tryFrom(line) ? line : undefined;
}

/**
 * Tabs separate the columns of a table, as in `deadbeef⇥20240115`. The exceptions are tabs between
 * bytes, as in `c0⇥ff`, and between four or more groups of one size, as in `c0ff⇥ee01⇥0203⇥0405`.
 */
function isSingleColumn(line: string): boolean {
  if (!line.trimStart().slice(0, -1).includes('\t')) return true;
  const groups = line.trim().split(/\s+/);
  const size = groups[0].length;
  if (!groups.every((group) => group.length === size && /^\w+$/.test(group))) return false;
  return size === 2 || ((size === 4 || size === 8) && groups.length >= 4);
}

/** Matches a word of 16 or more characters before a name: `c0ffee0102030405 notes.txt`. */
function matchLongWord(line: string): string | undefined {
  return /^\s*([\w-]{16,})\s/.exec(line)?.[1];
}

/** Matches a word of any length before a count: `c0ffee:12`. */
function matchWordBeforeCount(line: string): string | undefined {
  return /^\s*(\w+):\d+\s*$/.exec(line)?.[1];
}

/** Matches a quoted first cell: `"c0ffee",12`. */
function matchQuotedCell(line: string): string | undefined {
  return /^\s*"([^"]*)"/.exec(line)?.[1];
}

/** Returns the text before the first delimiter: `c0ffee;12`. A leading tab is only indentation. */
function firstCell(line: string): string {
  return /^\s*[^\t,;|]*/.exec(line)?.[0] ?? line;
}
