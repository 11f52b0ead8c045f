// The `uuid` and `guid` formats. Both write 8-4-4-4-12 hex digits. A UUID's bytes are in the order of
// its text. A GUID stores its first three groups little-endian, as Microsoft's software does.

import { outOfRangeError } from '../../checks/errors.js';
import { type Bytes, copy } from '../../kernels/bytes.js';
import { readHex } from '../hex/readers.js';
import { UUID_GROUPS, decodeUuidText, encodeUuid } from '../hex/uuid-layout.js';
import { malformedTextError } from '../syntax-errors.js';
import type { StrictFormat, TextFormat } from './types.js';

export const uuid: TextFormat = {
  write: (bytes) => encodeUuid(checkUuidWidth(bytes)),
  read: readUuid,
};

export const guid: TextFormat = {
  write: (bytes) => encodeUuid(swapGuidFields(copy(checkUuidWidth(bytes)))),
  read: (text, name) => swapGuidFields(readUuid(text, name)),
};

function checkUuidWidth(bytes: Uint8Array): Uint8Array {
  if (bytes.length !== 16) throw outOfRangeError('a UUID', '16 bytes', bytes.length);
  return bytes;
}

function readUuid(text: string, name: string): Bytes {
  const bytes = decodeUuidText(text) ?? readHex(text, `${name} (read as a UUID)`, 'reject', 16);
  if (bytes.length !== 16)
    throw malformedTextError(name, "a UUID's 32 digits", 0, `${bytes.length * 2}`);
  return bytes;
}

/** Reverses the first three fields, of 4, 2 and 2 bytes, in place. This converts in either direction. */
function swapGuidFields(bytes: Bytes): Bytes {
  swapBytes(bytes, 0, 3);
  swapBytes(bytes, 1, 2);
  swapBytes(bytes, 4, 5);
  swapBytes(bytes, 6, 7);
  return bytes;
}

function swapBytes(bytes: Bytes, i: number, j: number): void {
  const byte = bytes[i];
  bytes[i] = bytes[j];
  bytes[j] = byte;
}

export function strictUuid(): StrictFormat {
  return {
    ...uuidPatterns(),
    decode: decodeUuidText,
    isHex: true,
    adjustRandomBytes: setVersion4Bits,
  };
}

export function strictGuid(): StrictFormat {
  return {
    ...uuidPatterns(),
    decode(text) {
      const bytes = decodeUuidText(text);
      return bytes && swapGuidFields(bytes);
    },
    adjustRandomBytes(bytes) {
      // The version must be at its usual position in the text, so set it in text order.
      setVersion4Bits(swapGuidFields(bytes));
      swapGuidFields(bytes);
    },
  };
}

/** Sets the version and variant bits of a random UUID (RFC 9562, section 5.4). */
function setVersion4Bits(bytes: Bytes): void {
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
}

function uuidPatterns(): Omit<StrictFormat, 'decode'> {
  const patternOf = (digit: string): string =>
    UUID_GROUPS.map((count) => `${digit}{${count}}`).join('-');
  return {
    outputPattern: patternOf('[0-9a-f]'),
    inputPattern: patternOf('[0-9a-fA-F]'),
    invalidCharacter: /[^0-9a-fA-F-]/,
  };
}
