import { checkInteger, readBooleanOption } from '../../src/checks/arguments';
import { unknownChoiceError } from '../../src/checks/errors';
import { checkSize } from '../../src/checks/limits';

describe('argument checks', () => {
  it('accept both ends of a range', () => {
    expect([checkInteger(0, 'n', 7), checkInteger(7, 'n', 7)]).toEqual([0, 7]);
  });

  it.each([-1, 8, 1.5, NaN, Infinity])('reject %p as out of range', (value) => {
    expect(() => checkInteger(value, 'n', 7)).toThrow(
      new RangeError(`n must be an integer from 0 to 7, got ${value}`),
    );
  });

  it('report the type of a wrong argument, but never its content', () => {
    expect(() => checkInteger('secret', 'n', 7)).toThrow(
      new TypeError('n must be an integer from 0 to 7, got a string'),
    );
  });

  it('allow 32 MiB and reject one byte more', () => {
    expect(checkSize(2 ** 25, 'input')).toBe(2 ** 25);
    expect(() => checkSize(2 ** 25 + 1, 'input')).toThrow(RangeError);
  });

  it('require a flag to be a boolean, and options to be an object', () => {
    expect([
      readBooleanOption(undefined, 'trim', true),
      readBooleanOption({ trim: false }, 'trim', true),
    ]).toEqual([true, false]);
    expect(() => readBooleanOption({ trim: 0 }, 'trim', true)).toThrow(TypeError);
    expect(() => readBooleanOption(false, 'trim', true)).toThrow(TypeError);
  });

  it('quote a mistyped choice, unless it is long enough to be a secret key', () => {
    expect(unknownChoiceError('order', ['a'], 'b').message).toBe(
      `order must be one of 'a', got "b"`,
    );
    expect(unknownChoiceError('order', ['a'], 'c0ffee00c0ffee').message).toMatch(
      /got 14 characters$/,
    );
  });
});
