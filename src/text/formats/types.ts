// The two things that each format's file exports.
//
// A `TextFormat` is what `toString` and `parse` use. A `StrictFormat` is what a kind needs in addition.
// They are separate exports so that a bundler can drop the strict half from a program that does not
// use kinds. For that to work, export the strict half as a function, and build its tables inside it.

import type { Failure } from '../../checks/failure.js';
import type { Bytes } from '../../kernels/bytes.js';
import type { OddDigitPolicy } from '../hex/rules.js';

export interface TextFormat {
  /** Returns the text for the bytes. Throws a `RangeError` if the format cannot write this width. */
  readonly write: (bytes: Uint8Array) => string;
  /**
   * Reads text leniently, and returns owned bytes. Throws for invalid text.
   *
   * `expectedLength` is the width that the caller wants, if it knows. The caller pads shorter results,
   * unless `exactWidth` is true, in which case it rejects them.
   */
  readonly read: (
    text: string,
    name: string,
    expectedLength: number | undefined,
    exactWidth: boolean,
  ) => Uint8Array;
  /** Set if the text is a number that does not record its width. Such text is always padded. */
  readonly isNumber?: true;
}

/** Creates the strict form of a format, for values of `length` bytes. */
export type StrictFormatFactory = (length: number) => StrictFormat;

export interface StrictFormat {
  /**
   * Validates and decodes the text in one pass, and returns owned bytes of the kind's width. Returns
   * `undefined` unless the text matches `inputPattern`. Returns `'too large'` for a number that
   * matches the pattern but does not fit.
   */
  readonly decode: (text: string) => Uint8Array | 'too large' | undefined;
  /** A regular expression for JSON Schema, without anchors, that matches the text that `write` returns. */
  readonly outputPattern: string;
  /** The same, but in both upper and lower case if case has no meaning. */
  readonly inputPattern: string;
  /** Matches any character that valid text never contains. Error messages use it to give an index. */
  readonly invalidCharacter: RegExp;
  /**
   * Set if the lenient hex reader returns the right bytes for this format's text. The methods of the
   * kind's values then accept any hex.
   */
  readonly isHex?: true;
  /**
   * Reads a string argument of a method or an index, after `decode` has rejected it. Without this
   * function or `isHex`, such a string is an error.
   */
  readonly tryReadOtherText?: TextReader;
  /** Modifies random bytes in place, if the format requires certain bits in a random id. */
  readonly adjustRandomBytes?: ((bytes: Bytes) => void) | undefined;
}

/** Reads text into owned bytes. The last two parameters are those of `tryReadHex`. */
export type TextReader = (
  text: string,
  name: string,
  oddDigits?: OddDigitPolicy,
  expectedLength?: number,
) => Uint8Array | Failure;
