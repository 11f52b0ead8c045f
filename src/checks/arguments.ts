/**
 * The most bytes in any value, array or result: 32 MiB.
 *
 * @example
 * MAX_LENGTH; // => 2 ** 25
 */
export const MAX_LENGTH: number = 33_554_432;

/**
 * The most bytes in anything that passes through `bigint`: 64 KiB.
 *
 * @example
 * MAX_INTEGER_LENGTH; // => 2 ** 16
 */
export const MAX_INTEGER_LENGTH: number = 65_536;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
}

/** Says what kind of thing a value is, and nothing of its content: that may be a secret. */
export function describeType(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : `a ${typeof value}`;
}

export function mustBeMessage(name: string, expected: string, got: string | number): string {
  return `${name} must be ${expected}, got ${got}`;
}

export function wrongTypeError(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(mustBeMessage(name, expected, describeType(value)));
}

export function outOfRangeError(name: string, expected: string, got: string | number): RangeError {
  return new RangeError(mustBeMessage(name, expected, got));
}

/** Checks a count, an index or a byte: an integer from `min` to `max`. */
export function checkInteger(value: unknown, name: string, max: number, min = 0): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) {
    return value as number;
  }
  throw notIntegerError(value, name, max, min);
}

function notIntegerError(value: unknown, name: string, max: number, min: number): Error {
  const expected =
    max < min ? 'an index into bytes that are not empty' : `an integer from ${min} to ${max}`;
  return typeof value === 'number'
    ? outOfRangeError(name, expected, value)
    : wrongTypeError(name, expected, value);
}

export function checkLength(value: unknown, name = 'length'): number {
  return checkInteger(value, name, MAX_LENGTH);
}

export function checkOptionalLength(value: unknown): number | undefined {
  return value === undefined ? undefined : checkLength(value);
}

/** `map` passes an index and then the array, and the index would pass for an optional argument. */
export function checkNotMapCallback(third: unknown, name: string): void {
  if (third !== undefined) {
    throw new TypeError(
      `${name}: expected two arguments, got more; for map and Array.from, write (item) => ${name}(item)`,
    );
  }
}

export function checkByte(value: unknown, name: string): number {
  return checkInteger(value, name, 255);
}

export function checkCount(value: unknown, name = 'count'): number {
  return checkInteger(value, name, Number.MAX_SAFE_INTEGER);
}

export function checkBitIndex(value: unknown, bytes: Uint8Array): number {
  return checkInteger(value, 'index', bytes.length * 8 - 1);
}

export function checkSliceBound(value: unknown, name: string): number | undefined {
  if (value !== undefined && typeof value !== 'number')
    throw wrongTypeError(name, 'a number', value);
  return value;
}

export function tooLongError(name: string, got: string | number, limit = MAX_LENGTH): RangeError {
  return outOfRangeError(
    name,
    `at most ${limit} bytes${limit === MAX_LENGTH ? ' (MAX_LENGTH)' : ''}`,
    got,
  );
}

/** Checks a size that was measured or computed, before anything of that size is made. */
export function checkSize(size: number, name: string, limit = MAX_LENGTH): number {
  if (size > limit) throw tooLongError(name, size, limit);
  return size;
}

export function tooLongForBigIntError(name: string, got: string | number): RangeError {
  return outOfRangeError(name, `at most ${MAX_INTEGER_LENGTH} bytes (MAX_INTEGER_LENGTH)`, got);
}

export function checkBigIntSize(size: number, name: string): number {
  if (size > MAX_INTEGER_LENGTH) throw tooLongForBigIntError(name, size);
  return size;
}

export function checkString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw wrongTypeError(name, 'a string', value);
  return value;
}

export function checkArray(value: unknown, name: string): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongTypeError(name, 'an array', value);
  return value;
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongTypeError(name, 'a boolean', value);
  return value;
}

/** Reads one property of an optional options object. */
export function readOption(options: unknown, name: string): unknown {
  if (options === undefined) return undefined;
  if (!isObject(options) || Array.isArray(options)) {
    throw wrongTypeError('options', 'an object', options);
  }
  return (options as Record<string, unknown>)[name];
}

export function readBooleanOption(options: unknown, name: string, fallback: boolean): boolean {
  const value = readOption(options, name);
  return value === undefined ? fallback : checkBoolean(value, name);
}

/**
 * The error for a value that is none of `choices`. It is quoted only if it is one character or begins
 * a choice: any other text may be a key in the wrong place.
 */
export function unknownChoiceError(
  name: string,
  choices: readonly string[],
  value: unknown,
): Error {
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  if (typeof value !== 'string') return wrongTypeError(name, expected, value);
  const isTypo =
    value.length === 1 ||
    choices.some((choice) => choice.toLowerCase().startsWith(value.toLowerCase()));
  return outOfRangeError(
    name,
    expected,
    isTypo ? JSON.stringify(value) : `${value.length} characters`,
  );
}
