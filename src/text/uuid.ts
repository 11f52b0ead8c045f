import { outOfRange } from '../checks.js';
import type { Bytes } from '../kernels/bytes.js';
import { encodeHex, skipHexDigits } from '../kernels/hex.js';
import { readHex } from './hex.js';
import { blankEnd, malformed, skipBlanks } from './scan.js';

/** Microsoft stores the first three fields little-endian. The swap is its own inverse. */
const GUID_ORDER = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

function swapFields(bytes: Uint8Array): Bytes {
  return Uint8Array.from(GUID_ORDER, (from) => bytes[from]);
}

function checkWidth(bytes: Uint8Array): Uint8Array {
  if (bytes.length !== 16) throw outOfRange('a UUID', '16 bytes', bytes.length);
  return bytes;
}

export function writeUuid(bytes: Uint8Array): string {
  const hex = encodeHex(checkWidth(bytes));
  const part = (start: number, end: number): string => hex.slice(start, end);
  return [part(0, 8), part(8, 12), part(12, 16), part(16, 20), part(20, 32)].join('-');
}

export function readUuid(text: string, name: string): Bytes {
  const start = skipBlanks(text, 0);
  const end = blankEnd(text, start);
  const isPlain = skipHexDigits(text, start, end) === end;
  const wrongCount = (digits: number): Error =>
    malformed(name, "a UUID's 32 digits", start, `${digits}`);
  if (isPlain && end - start !== 32) throw wrongCount(end - start);
  const bytes = readHex(text, name);
  if (bytes.length !== 16) throw wrongCount(bytes.length * 2);
  return bytes;
}

export function writeGuid(bytes: Uint8Array): string {
  return writeUuid(swapFields(checkWidth(bytes)));
}

export function readGuid(text: string, name: string): Bytes {
  return swapFields(readUuid(text, name));
}
