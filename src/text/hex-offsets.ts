// Tells the offset column of a dump from hex. Each test is of one way that tools lay it out.

import type { Group, Line, Scan } from './hex-scan.js';
import { isSpace } from './scan.js';

const digitsOf = (text: string, { at, digits }: Group): string => text.slice(at, at + digits);

/** Whether a tab or two spaces follow the group. */
export function hasWideGap(text: string, { at, digits }: Group): boolean {
  return text.startsWith('  ', at + digits) || text.startsWith('\t', at + digits);
}

/** xxd, gdb, lspci and tcpdump: a colon and a blank, and then no more colons. */
function isLabelled(
  text: string,
  [first, second, third]: (Group | undefined)[],
  count: number,
): boolean {
  if (first === undefined || second === undefined || third?.separator === ':') return false;
  const isTwoBytes = count === 2 && first.digits <= 2 && second.digits <= 2;
  return /^:\s/.test(text.slice(first.at + first.digits, second.at)) && !isTwoBytes;
}

/** `hexdump -C` and Wireshark: a long group before single bytes. */
function isBeforeBytes(lines: Line[]): boolean {
  const [first, ...rest] = lines.flatMap(({ groups }) => groups).slice(0, 3);
  return (
    first.digits >= 4 && rest.length > 1 && rest.every(({ digits }) => digits > 0 && digits <= 2)
  );
}

/** od, hexdump and objdump: a small round number that is not laid out as the groups after it are. */
function standsApart(text: string, { groups }: Line): boolean {
  const [first, second, third] = groups as [Group, Group?, Group?];
  if (second === undefined || !isSpace(text, first.at + first.digits)) return false;
  if (!/^00\w+0$/.test(digitsOf(text, first))) return false;
  // od's offsets have six or seven digits, as its octal words do, and no one groups hex so.
  if (first.digits >> 1 === 3) return true;
  // In even groups, only the last can be shorter.
  const isLastOfEven =
    second.digits < first.digits && third === undefined && !hasWideGap(text, first);
  return second.digits !== first.digits && !isLastOfEven;
}

/** Any dump: the next line begins as many bytes on as this one holds. */
function countsOn(text: string, line: Line, next: Line): boolean {
  const [first, second] = line.groups as [Group, Group?];
  const [following] = next.groups;
  if (
    second === undefined ||
    first.digits < 4 ||
    first.digits > 16 ||
    following.digits !== first.digits
  )
    return false;
  // Among groups of one size that could be chance, so the line must be as long as a dump's.
  if (second.digits === first.digits && line.restBytes % 8 !== 0) return false;
  const [from, to] = [digitsOf(text, first), digitsOf(text, following)];
  return ['0x', '0o', ''].some(
    (base) => Number(base + to) - Number(base + from) === line.restBytes,
  );
}

/** The first group that is an offset, if any. */
export function findOffset({ text, lines, count }: Scan): Group | undefined {
  const isDump = (line: Line, i: number): boolean =>
    isLabelled(text, line.groups, count) ||
    (i === 0 && (isBeforeBytes(lines) || standsApart(text, line))) ||
    (i + 1 < lines.length && countsOn(text, line, lines[i + 1]));
  return count > 1 ? lines.slice(0, 2).find(isDump)?.groups[0] : undefined;
}
