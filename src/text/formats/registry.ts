import { checkString } from '../../checks/arguments.js';
import { unknownChoiceError } from '../../checks/errors.js';
import { widen } from '../../endian/width.js';
import { reverse } from '../../kernels/bytes.js';
import { encodeHex } from '../hex/digits.js';
import { readHex } from '../hex/readers.js';
import { base64 } from './base64.js';
import { readBinary } from './binary.js';
import { byteWriter, readByteList } from './byte-list.js';
import { readDecimal, writeDecimal } from './decimal.js';
import { readQuantity, writeQuantity } from './quantity.js';
import { readUlid, writeUlid } from './ulid.js';
import { readGuid, readUuid, writeGuid, writeUuid } from './uuid.js';

/** The name of a text format. */
export type Format =
  | ''
  | 'g'
  | 'G'
  | 'H'
  | 'h'
  | 'HC'
  | 'hc'
  | 'hex'
  | '0x'
  | 'quantity'
  | 'b'
  | 'B'
  | 'bc'
  | 'BC'
  | 'd'
  | 'D'
  | 'o'
  | 'O'
  | 'I'
  | 'IBE'
  | 'ILE'
  | 'base64'
  | 'base64url'
  | 'uuid'
  | 'guid'
  | 'ulid';

interface Codec {
  write: (bytes: Uint8Array) => string;
  /** `length` is what the caller expects. It is going to pad to that, unless `isExact`. */
  read: (text: string, name: string, length: number | undefined, isExact: boolean) => Uint8Array;
  /** The text is a number, and does not say how wide the value was. */
  widthless?: true;
  /** The text is hex, with every byte and in their own order. */
  isHex?: true;
}

const hex = (write: Codec['write']): Codec => ({
  write,
  isHex: true,
  read: (text, name, length, isExact) =>
    readHex(text, name, isExact || length === undefined ? 'refused' : 'padded', length),
});

const byteList = (radix: 8 | 10): Codec => ({
  write: byteWriter(radix, 3, true),
  read: (text, name) => readByteList(text, name, radix),
});

const general = hex(byteWriter(16, 2, true, true));
const compact = hex(encodeHex);
const binary: Codec = { write: byteWriter(2, 8, true), read: readBinary };
const compactBinary: Codec = { write: byteWriter(2, 8, false), read: readBinary };
const decimalBytes = byteList(10);
const octalBytes = byteList(8);
const integer: Codec = { write: writeDecimal, read: readDecimal, widthless: true };

const CODECS: Record<Format, Codec> = {
  '': general,
  g: general,
  G: general,
  H: general,
  h: hex(byteWriter(16, 2, true)),
  HC: hex(byteWriter(16, 2, false, true)),
  hc: compact,
  hex: compact,
  '0x': hex((bytes) => `0x${encodeHex(bytes)}`),
  quantity: { write: writeQuantity, read: readQuantity, widthless: true },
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
  ILE: {
    write: (bytes) => writeDecimal(reverse(bytes)),
    read: (text, name, length) => reverse(readDecimal(text, name, length)),
    widthless: true,
  },
  base64: base64('base64', '+/', true),
  base64url: base64('base64url', '-_', false),
  uuid: { write: writeUuid, read: readUuid, isHex: true },
  guid: { write: writeGuid, read: readGuid },
  ulid: { write: writeUlid, read: readUlid },
};

export function codecFor(format: unknown = ''): Codec {
  if (typeof format === 'string' && Object.hasOwn(CODECS, format)) return CODECS[format as Format];
  throw unknownChoiceError('format', Object.keys(CODECS), format);
}

export function writeText(bytes: Uint8Array, format: unknown): string {
  return codecFor(format).write(bytes);
}

/**
 * Returns bytes that nobody else holds, padded to `length` if one is given. Where `isExact`, only a
 * number is padded, and the caller checks the width.
 */
export function readText(
  text: unknown,
  format: unknown,
  length: number | undefined,
  name: string,
  isExact = false,
): Uint8Array {
  const { read, widthless } = codecFor(format);
  const bytes = read(checkString(text, name), name, length, isExact);
  return isExact && !widthless ? bytes : widen(bytes, length, name);
}
