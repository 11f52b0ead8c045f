// Finds the id in one line of a list. Long ids are shortened in the examples.
// The patterns have `x{16}x*` instead of `x{16,}`, for which V8 uses stack space for each character.

import { hasEvenGroups, idWidth } from './parse-id.js';

/** Lines with an id that is never joined to the hex after it. Group 1 is the id. */
const WHOLE_ID_FORMS = [
  // SHA-1 or longer: `9f86…0a08  notes.txt`. It may follow the `^` that git writes in packed refs,
  // or the `\` that sha256sum writes when it escapes a file name.
  /^\s*[\^\\]?((?:0x)?[\da-f]{40}[\da-f]*)(?=[\s:,;|]|$)/i,
  // MD5, unless one space and 32 more characters follow: those are two halves of one id.
  /^\s*[\^\\]?((?:0x)?[\da-f]{32})(?=[\s:,;|]|$)(?! \w{32}\b)/i,
  // The first cell of `0x0123456789,…`, which is too long to be a 32-bit element of a C array.
  /^\s*(0x[\da-f]{9}[\da-f]*),/i,
  // The output of `sha256sum --tag` and openssl: `SHA256 (notes.txt) = 9f86…0a08`.
  /^\s*[\w-]+ ?\(.*\) ?= (\w+)\s*$/,
];

/** Lines that start with an id, and are not one id in groups of one size. Group 1 is the id. */
const FIRST_CELL_FORMS = [
  // A word of 16 or more characters before a name: `c0ffee0102030405 notes.txt`.
  /^\s*([\w-]{16}[\w-]*)\s/,
  // A word of any length before a count: `c0ffee:12`.
  /^\s*(\w+):\d+\s*$/,
  // A quoted first cell: `"c0ffee",12`.
  /^\s*"([^"]*)"/,
  // The text before the first delimiter, if any: `c0ffee;12`. A leading tab is only indentation.
  /^(\s*[^\t,;|]*)/,
];

/** Returns the part of `line` that should be an id. The caller checks that it is valid hex. */
export function idTextInLine(line: string): string {
  const id = matchFirst(WHOLE_ID_FORMS, line);
  if (id !== undefined) return id;
  if (!hasTabColumns(line) && idWidth(line) > 0 && hasEvenGroups(line)) return line;
  return matchFirst(FIRST_CELL_FORMS, line) ?? line;
}

function matchFirst(forms: RegExp[], line: string): string | undefined {
  return forms.find((form) => form.test(line))?.exec(line)?.[1];
}

/**
 * Tabs separate the columns of a table, as in `deadbeef⇥20240115`. The exceptions are tabs between
 * bytes, as in `c0⇥ff`, and between four or more short groups, as in `c0ff⇥ee01⇥0203⇥0405`.
 */
function hasTabColumns(line: string): boolean {
  if (!line.trim().includes('\t')) return false;
  const groups = line.trim().split(/\s+/, 4);
  return !(groups.length === 4 ? /^(\w\w|\w{4}|\w{8})$/ : /^\w\w$/).test(groups[0]);
}
