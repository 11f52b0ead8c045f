// How a kind writes its one text and reads it strictly: by a built-in format, or by a codec.

import { checkString } from '../checks/arguments.js';
import { mustBeMessage, wrongTypeError } from '../checks/errors.js';
import { Failure, orUndefined, unwrapOrThrow } from '../checks/failure.js';
import { isObject } from '../checks/types.js';
import { tryExactWidth, widen } from '../endian/width.js';
import { toOwnedBytes } from '../input/bytes.js';
import { type Bytes, copy, filled } from '../kernels/bytes.js';
import { type Format, codecFor } from '../text/formats/registry.js';
import { tryReadHex } from '../text/hex/readers.js';
import { decodeUuidText } from '../text/hex/uuid-layout.js';
import { unexpectedCharacterMessage } from '../text/syntax-errors.js';
import type { RuntimeKind, TextReader } from '../value/runtime-kind.js';
import { patternsOf } from './patterns.js';

/** A text format of your own, or one from a library: those of `@scure/base` fit as they are. */
export interface TextCodec {
  /** The text for a copy of a value's bytes. */
  encode(bytes: Bytes): string;
  /** The bytes, which are checked and copied. It throws for text that it refuses. */
  decode(text: string): Uint8Array;
}

type KindText = Pick<RuntimeKind, 'write' | 'tryReadStrict' | 'tryReadArgument'>;

/** Text comes from strangers, and some codecs take quadratic time. No format needs more than this. */
export const maxTextLength = (length: number): number => length * 16 + 256;

export function refuseLongText(text: string, length: number, name: string): Failure | undefined {
  const most = maxTextLength(length);
  if (text.length <= most) return undefined;
  return new Failure(RangeError, () =>
    mustBeMessage(name, `at most ${most} characters`, text.length),
  );
}

export function kindText(kindName: string, length: number, format: unknown): KindText {
  if (typeof format === 'string') return byFormat(kindName, length, format as Format);
  const { encode, decode } = (isObject(format) ? format : {}) as Partial<TextCodec>;
  if (typeof encode !== 'function' || typeof decode !== 'function') {
    throw wrongTypeError('format', "a format's name, or an object with encode and decode", format);
  }
  return byCodec(kindName, length, format as TextCodec);
}

/** More than any decimal number has. */
const LONGEST_MATCHED = 1 << 18;

const advice = (kindName: string): string => `for other text, use ${kindName}.parse(text, format)`;

function byFormat(kindName: string, length: number, format: Format): KindText {
  const { write, read: readAsPasted, isHex } = codecFor(format);
  // This also refuses a width that the format cannot write.
  const greatest = write(filled(length, 0xff));
  const isDecimal = format.startsWith('I');
  const patterns = patternsOf(format, length);
  const [whole, stranger] = [new RegExp(`^${patterns.read}$`), new RegExp(patterns.stranger)];

  function explain(text: string, name: string): string {
    const expected = `'${format}' text of ${length} bytes`;
    const index = text.search(stranger);
    const fault =
      index < 0
        ? `${name}: expected ${expected}, got other text of ${text.length} characters`
        : unexpectedCharacterMessage(name, expected, text, index);
    return `${fault}; ${advice(kindName)}`;
  }

  /** A pattern that counts millions of characters overflows the stack, so such text is written again. */
  function isWritten(text: string): boolean {
    if (text.length <= LONGEST_MATCHED) return whole.test(text);
    const again = orUndefined(() => write(readAsPasted(text, kindName, length, true)));
    const isSame = format.startsWith('base64')
      ? again === text
      : again?.toLowerCase() === text.toLowerCase();
    return isSame && (text.length === greatest.length || format === 'quantity');
  }

  function readOwn(text: string, name: string): Uint8Array | Failure | undefined {
    if (format === 'uuid') return decodeUuidText(text);
    if (text.length > greatest.length || !isWritten(text)) return undefined;
    if (isDecimal && text.length === greatest.length && text > greatest) {
      return new Failure(RangeError, () =>
        mustBeMessage(name, `'${format}' text of at most ${length} bytes`, 'a greater number'),
      );
    }
    return widen(readAsPasted(text, name, length, true), length, name);
  }

  const read: KindText['tryReadStrict'] = (text, name) =>
    readOwn(text, name) ??
    refuseLongText(text, length, name) ??
    new Failure(SyntaxError, () => explain(text, name));

  // A quantity is hex too, but only its kind knows how wide.
  const readQuantity: TextReader = (text, name, odd, width) =>
    readOwn(text, name) ?? tryReadHex(text, name, odd, width);
  return {
    write,
    tryReadStrict: read,
    tryReadArgument: isHex ? tryReadHex : format === 'quantity' ? readQuantity : read,
  };
}

function byCodec(kindName: string, length: number, codec: TextCodec): KindText {
  function write(bytes: Uint8Array): string {
    const name = `${kindName}: what encode returns`;
    const text = checkString(codec.encode(copy(bytes)), name);
    // It could never be read back.
    unwrapOrThrow(refuseLongText(text, length, name));
    return text;
  }

  function decode(text: string, name: string): Uint8Array | Failure {
    let decoded: unknown;
    try {
      decoded = codec.decode(text);
    } catch (cause) {
      // The codec's own message may repeat the text.
      const fault = `expected text that its format's codec decodes, got other text of ${text.length} characters`;
      return new Failure(SyntaxError, () => `${name}: ${fault}; ${advice(kindName)}`, { cause });
    }
    const returned = `${kindName}: what decode returns`;
    if (!isObject(decoded)) throw wrongTypeError(returned, 'bytes', decoded);
    return tryExactWidth(toOwnedBytes(decoded, returned), length, name);
  }

  const read: KindText['tryReadStrict'] = (text, name) =>
    refuseLongText(text, length, name) ?? decode(text, name);
  return { write, tryReadStrict: read, tryReadArgument: read };
}
