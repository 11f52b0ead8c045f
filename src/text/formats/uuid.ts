import { outOfRangeError } from '../../checks/errors.js';
import type { Bytes } from '../../kernels/bytes.js';
import { readHex } from '../hex/readers.js';
import { decodeUuidText, encodeUuid } from '../hex/uuid-layout.js';
import { malformedTextError } from '../syntax-errors.js';

/** Microsoft stores the first three fields, of 4, 2 and 2 bytes, backwards. This is its own inverse. */
function swapFields(bytes: Uint8Array): Bytes {
  return bytes.map((byte, i) => (i < 8 ? bytes[i ^ (i < 4 ? 3 : 1)] : byte));
}

function checkWidth(bytes: Uint8Array): Uint8Array {
  if (bytes.length !== 16) throw outOfRangeError('a UUID', '16 bytes', bytes.length);
  return bytes;
}

export function writeUuid(bytes: Uint8Array): string {
  return encodeUuid(checkWidth(bytes));
}

export function readUuid(text: string, name: string): Bytes {
  const bytes = decodeUuidText(text) ?? readHex(text, `${name}, a UUID`);
  if (bytes.length !== 16)
    throw malformedTextError(name, "a UUID's 32 digits", 0, `${bytes.length * 2}`);
  return bytes;
}

export function writeGuid(bytes: Uint8Array): string {
  return writeUuid(swapFields(checkWidth(bytes)));
}

export function readGuid(text: string, name: string): Bytes {
  return swapFields(readUuid(text, name));
}
