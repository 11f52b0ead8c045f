import * as library from 'fixed-bytes';
import { big, bytesIn, fit, hex, mustMatch, outcome, unhex } from './plain';

const { FixedBytes } = library;

const sides = (pairs) => [0, 1].map((side) => hex([...pairs].map((pair) => pair[side])));

function call(op, args) {
  const [owner, name] = op.split('.');
  const first = typeof args[0] === 'string' ? unhex(args[0]) : args[0];
  const isText = name === 'format' || name === 'toString';
  const rest = args.slice(1).map((arg) => {
    if (name === 'trySum') return BigInt(arg);
    if (typeof arg === 'boolean') return { trim: arg };
    return typeof arg === 'string' && !isText ? unhex(arg) : arg;
  });
  if (owner === 'FixedBytes') return FixedBytes.from(first)[name](...rest);

  const result = library[owner][name](first, ...rest);
  if (name === 'enumerate') return { stored: hex(result), reversed: hex(result.reversed()) };
  if (name !== 'enumeratePair') return result ?? null;
  const [msbToLsb, lsbToMsb] = [sides(result.msbToLsb()), sides(result.lsbToMsb())];
  return { stored: sides(result), msbToLsb, lsbToMsb };
}

/**
 * Pads Gulliver's result to the expected width. Gulliver removes leading zeros from a sum or a
 * difference, whereas FixedBytes keeps the width of the wider operand.
 */
function atOurWidth(result, args) {
  return fit(big(result), Math.max(bytesIn(big(result)), ...args.map((arg) => arg.length / 2)));
}

export function checkGulliverCase({ op, args, result, throws }) {
  const describeCase = () => `${op}(${JSON.stringify(args)})`;
  const actual = outcome(() => call(op, args));
  if (throws) return mustMatch(actual, 'RangeError', describeCase);
  if (!/^FixedBytes\.(add|sub)$/.test(op)) return mustMatch(actual, result, describeCase);
  mustMatch(actual, atOurWidth(result, args), describeCase);
  mustMatch(hex(call(op, args).trim()), result, describeCase);
}

export function checkHexCase({ text, format, length, hex: expected, error, cause }) {
  const read = () =>
    format ? FixedBytes.parse(text, format, length) : FixedBytes.from(text, length);
  mustMatch(outcome(read), expected ?? error, () => JSON.stringify(text));
  try {
    read();
  } catch (refusal) {
    const { message } = refusal as Error;
    mustMatch(message.includes(cause ?? ''), true, () => `"${cause}" in "${message}"`);
  }
}

export const readLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
