import { checkInteger, readBooleanOption } from '../../src/checks/arguments';
import { unknownChoiceError } from '../../src/checks/errors';
import { checkSize } from '../../src/checks/limits';

describe('argument checks', () => {
  it('accepts both ends of a range', () => {
    expect([checkInteger(0, 'n', 7), checkInteger(7, 'n', 7)]).toEqual([0, 7]);
  });

  it.each([-1, 8, 1.5, NaN, Infinity])('refuses %p as out of range', (value) => {
    expect(() => checkInteger(value, 'n', 7)).toThrow(
      new RangeError(`n must be an integer from 0 to 7, got ${value}`),
    );
  });

  it('names the kind of a wrong argument, never its content', () => {
    expect(() => checkInteger('secret', 'n', 7)).toThrow(
      new TypeError('n must be an integer from 0 to 7, got a string'),
    );
  });

  it('allows 32 MiB and not one byte more', () => {
    expect(checkSize(2 ** 25, 'input')).toBe(2 ** 25);
    expect(() => checkSize(2 ** 25 + 1, 'input')).toThrow(RangeError);
  });

  it('takes only a boolean for a flag, and only an object for options', () => {
    expect([
      readBooleanOption(undefined, 'trim', true),
      readBooleanOption({ trim: false }, 'trim', true),
    ]).toEqual([true, false]);
    expect(() => readBooleanOption({ trim: 0 }, 'trim', true)).toThrow(TypeError);
    expect(() => readBooleanOption(false, 'trim', true)).toThrow(TypeError);
  });

  it('quotes a mistyped choice, but not text long enough to be a key', () => {
    expect(unknownChoiceError('order', ['a'], 'b').message).toBe(
      `order must be one of 'a', got "b"`,
    );
    expect(unknownChoiceError('order', ['a'], 'c0ffee00c0ffee').message).toMatch(
      /got 14 characters$/,
    );
  });
});
