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
export function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : `a ${typeof value}`;
}

export function mustBe(name: string, expected: string, got: string | number): string {
  return `${name} must be ${expected}, got ${got}`;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(mustBe(name, expected, describe(value)));
}

export function outOfRange(name: string, expected: string, got: string | number): RangeError {
  return new RangeError(mustBe(name, expected, got));
}

/** Checks a count, an index or a byte: an integer from `min` to `max`. */
export function checkInteger(value: unknown, name: string, max: number, min = 0): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) {
    return value as number;
  }
  throw notInteger(value, name, max, min);
}

function notInteger(value: unknown, name: string, max: number, min: number): Error {
  const expected =
    max < min ? 'an index into bytes that are not empty' : `an integer from ${min} to ${max}`;
  return typeof value === 'number'
    ? outOfRange(name, expected, value)
    : wrongType(name, expected, value);
}

export function checkLength(value: unknown, name = 'length'): number {
  return checkInteger(value, name, MAX_LENGTH);
}

export function checkOptionalLength(value: unknown): number | undefined {
  return value === undefined ? undefined : checkLength(value);
}

/** `map` passes an index and then the array, and the index would pass for an optional argument. */
export function checkNotMapped(third: unknown, name: string): void {
  if (third !== undefined) {
    throw new TypeError(
      `${name}: expected two arguments, got more; for map and Array.from, write (item) => ${name}(item)`,
    );
  }
}

export function checkByte(value: unknown, name: string): number {
  return checkInteger(value, name, 255);
}

export function checkBitCount(value: unknown, name = 'count'): number {
  return checkInteger(value, name, Number.MAX_SAFE_INTEGER);
}

export function checkBitIndex(value: unknown, bytes: Uint8Array): number {
  return checkInteger(value, 'index', bytes.length * 8 - 1);
}

export function checkSliceBound(value: unknown, name: string): number | undefined {
  if (value !== undefined && typeof value !== 'number') throw wrongType(name, 'a number', value);
  return value;
}

export function tooLong(name: string, got: string | number, limit = MAX_LENGTH): RangeError {
  return outOfRange(
    name,
    `at most ${limit} bytes${limit === MAX_LENGTH ? ' (MAX_LENGTH)' : ''}`,
    got,
  );
}

/** Checks a size that was measured or computed, before anything of that size is made. */
export function checkSize(size: number, name: string, limit = MAX_LENGTH): number {
  if (size > limit) throw tooLong(name, size, limit);
  return size;
}

export function tooLongForInteger(name: string, got: string | number): RangeError {
  return outOfRange(name, `at most ${MAX_INTEGER_LENGTH} bytes (MAX_INTEGER_LENGTH)`, got);
}

export function checkIntegerSize(size: number, name: string): number {
  if (size > MAX_INTEGER_LENGTH) throw tooLongForInteger(name, size);
  return size;
}

export function checkString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return value;
}

export function checkArray(value: unknown, name: string): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongType(name, 'an array', value);
  return value;
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'a boolean', value);
  return value;
}

/** Reads one property of an optional options object. */
export function option(options: unknown, name: string): unknown {
  if (options === undefined) return undefined;
  if (!isObject(options) || Array.isArray(options)) {
    throw wrongType('options', 'an object', options);
  }
  return (options as Record<string, unknown>)[name];
}

export function flag(options: unknown, name: string, fallback: boolean): boolean {
  const value = option(options, name);
  return value === undefined ? fallback : checkBoolean(value, name);
}

/**
 * The error for a value that is none of `choices`. It is quoted only if it is one character or begins
 * a choice: any other text may be a key in the wrong place.
 */
export function unknownChoice(name: string, choices: readonly string[], value: unknown): Error {
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  if (typeof value !== 'string') return wrongType(name, expected, value);
  const isTypo =
    value.length === 1 ||
    choices.some((choice) => choice.toLowerCase().startsWith(value.toLowerCase()));
  return outOfRange(name, expected, isTypo ? JSON.stringify(value) : `${value.length} characters`);
}
