// Builds the functions with which a kind writes and reads its text, from a built-in format or a codec.

import { checkString } from '../checks/arguments.js';
import { mustBeMessage, wrongTypeError } from '../checks/errors.js';
import { Failure, unwrapOrThrow } from '../checks/failure.js';
import { isObject } from '../checks/types.js';
import { tryExactWidth } from '../endian/width.js';
import { toOwnedBytes } from '../input/bytes.js';
import { type Bytes, copy } from '../kernels/bytes.js';
import { type Format, getFormat, getStrictFormat } from '../text/formats/registry.js';
import type { TextReader } from '../text/formats/types.js';
import { tryReadHex } from '../text/hex/readers.js';
import { unexpectedCharacterMessage } from '../text/syntax-errors.js';
import type { KindDefinition, KindText } from '../value/runtime-kind.js';

/**
 * A custom text format for `defineKind`. Simple codecs from other libraries, such as `base58` from
 * `@scure/base`, can be used directly.
 */
export interface TextCodec {
  /** Returns the text for a value. `bytes` is a copy, so you may modify it. */
  encode(bytes: Bytes): string;
  /** Returns the bytes for a text, or throws if the text is invalid. The kind checks the width and copies them. */
  decode(text: string): Uint8Array;
}

/**
 * Returns the length of the longest text that a kind will parse. Text is often untrusted, and some
 * codecs take quadratic time. No reasonable format needs more than this.
 */
export const maxTextLength = (length: number): number => length * 16 + 256;

export function textTooLongFailure(
  text: string,
  length: number,
  name: string,
): Failure | undefined {
  const limit = maxTextLength(length);
  if (text.length <= limit) return undefined;
  return new Failure(RangeError, () =>
    mustBeMessage(name, `at most ${limit} characters`, text.length),
  );
}

export function createKindText({ name, length, format }: KindDefinition): KindText {
  if (typeof format === 'string') return fromBuiltInFormat(name, length, format as Format);
  const { encode, decode } = (isObject(format) ? format : {}) as Partial<TextCodec>;
  if (typeof encode !== 'function' || typeof decode !== 'function') {
    throw wrongTypeError('format', "a format's name, or an object with encode and decode", format);
  }
  return fromCodec(name, length, format as TextCodec);
}

const parseAdvice = (kindName: string): string =>
  `for other text, use ${kindName}.parse(text, format)`;

function fromBuiltInFormat(kindName: string, length: number, format: Format): KindText {
  const { write, isNumber = false } = getFormat(format);
  // Throws now, instead of on first use, if the format cannot write this width.
  write(new Uint8Array(length));
  const strict = getStrictFormat(format, length);
  const { decode, invalidCharacter, isHex = false, tryReadOtherText, adjustRandomBytes } = strict;

  function invalidTextMessage(text: string, name: string): string {
    const expected = `'${format}' text of ${length} bytes`;
    const index = text.search(invalidCharacter);
    const problem =
      index < 0
        ? `${name}: expected ${expected}, got other text of ${text.length} characters`
        : unexpectedCharacterMessage(name, expected, text, index);
    return `${problem}; ${parseAdvice(kindName)}`;
  }

  function tryReadStrict(text: string, name: string): Uint8Array | Failure {
    const result = decode(text);
    if (typeof result === 'object') return result;
    if (result === 'too large') {
      return new Failure(RangeError, () =>
        mustBeMessage(name, `'${format}' text of at most ${length} bytes`, 'a greater number'),
      );
    }
    return (
      textTooLongFailure(text, length, name) ??
      new Failure(SyntaxError, () => invalidTextMessage(text, name))
    );
  }

  /** Returns a reader for method arguments, which passes text that `decode` rejects to `fallback`. */
  function argumentReader(fallback: TextReader | undefined): TextReader {
    if (isHex) return tryReadHex;
    if (fallback === undefined) return tryReadStrict;
    return (text, name, oddDigits, expectedLength) => {
      const result = decode(text);
      return typeof result === 'object' ? result : fallback(text, name, oddDigits, expectedLength);
    };
  }

  return {
    write,
    tryReadStrict,
    tryReadArgument: argumentReader(tryReadOtherText),
    // If the format accepts other text, `concat` reads that text as plain hex, so that it is not padded.
    tryReadConcatPart: argumentReader(tryReadOtherText && tryReadHex),
    readsTextAsHex: isHex,
    isNumber,
    adjustRandomBytes,
  };
}

function fromCodec(kindName: string, length: number, codec: TextCodec): KindText {
  function write(bytes: Uint8Array): string {
    const name = `${kindName}: what encode returns`;
    const text = checkString(codec.encode(copy(bytes)), name);
    // Do not write text that the kind would refuse to read back.
    unwrapOrThrow(textTooLongFailure(text, length, name));
    return text;
  }

  function tryDecode(text: string, name: string): Uint8Array | Failure {
    let decoded: unknown;
    try {
      decoded = codec.decode(text);
    } catch (cause) {
      // The codec's message may repeat the text, so it is attached as the cause and not quoted.
      const problem = `expected text that its format's codec decodes, got other text of ${text.length} characters`;
      return new Failure(SyntaxError, () => `${name}: ${problem}; ${parseAdvice(kindName)}`, {
        cause,
      });
    }
    const resultName = `${kindName}: what decode returns`;
    if (!isObject(decoded)) throw wrongTypeError(resultName, 'bytes', decoded);
    return tryExactWidth(toOwnedBytes(decoded, resultName), length, name);
  }

  function tryReadStrict(text: string, name: string): Uint8Array | Failure {
    return textTooLongFailure(text, length, name) ?? tryDecode(text, name);
  }

  return {
    write,
    tryReadStrict,
    tryReadArgument: tryReadStrict,
    tryReadConcatPart: tryReadStrict,
    readsTextAsHex: false,
    isNumber: false,
    adjustRandomBytes: undefined,
  };
}
