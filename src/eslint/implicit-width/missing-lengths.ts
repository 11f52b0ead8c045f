// Finds values that are created without a length, and then used where their width matters.

import type { TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import type { MethodCall } from '../method-calls.js';
import { calleeNameNode, isNode, withoutWrappers } from '../syntax.js';
import type { TypedFile } from '../typed-file.js';
import { canBeValue, isAlwaysNullish, possibleTypes } from '../value-types.js';
import type { Report } from './messages.js';
import { hasChosenWidth } from './width-types.js';

const DEPENDS_ON_WIDTH = /^(not$|shl|rot[lr]$|reverse|wrapping|checked|saturating)/;

/** The formats whose text does not show a width. */
const NUMBER_FORMATS = ['I', 'IBE', 'ILE', 'quantity'];

/** Functions that can choose a width themselves, with the position of their `length` argument. */
type Creators = ReadonlyMap<string, { lengthIndex: number; advice: string }>;

const NUMBER_CREATORS: Creators = new Map([
  ['fromBigInt', { lengthIndex: 1, advice: 'FixedBytes.fromBigInt(value, length)' }],
  ['parse', { lengthIndex: 2, advice: 'FixedBytes.parse(text, format, length)' }],
]);

const BYTE_CREATORS: Creators = new Map([
  ['from', { lengthIndex: 1, advice: 'FixedBytes.from(input, length)' }],
  ['tryFrom', { lengthIndex: 1, advice: 'FixedBytes.tryFrom(input, length)' }],
  ['fromLittleEndian', { lengthIndex: 1, advice: 'FixedBytes.fromLittleEndian(input, length)' }],
  // `fromHex` has no `length` parameter.
  ['fromHex', { lengthIndex: 1, advice: 'FixedBytes.from(text, length)' }],
]);

interface Creation {
  readonly call: TSESTree.CallExpression;
  readonly data: { creator: string; advice: string };
}

/** Matches a call of one of `creators` that has no length. */
function asCallWithoutLength(
  file: TypedFile,
  node: TSESTree.Node,
  creators: Creators,
): Creation | undefined {
  const call = withoutWrappers(node);
  if (!isNode(call, 'CallExpression')) return undefined;
  const { owner, name = '' } = file.originOfCall(call) ?? {};
  const creator = owner === 'FixedBytes' ? creators.get(name) : undefined;
  if (!creator || !canBeValue(file.checker, file.typeOf(call))) return undefined;

  const length = call.arguments.at(creator.lengthIndex);
  const mayHaveLength =
    call.arguments.some((argument) => isNode(argument, 'SpreadElement')) ||
    (length !== undefined && !isAlwaysNullish(file.checker, file.typeOf(length)));
  return mayHaveLength ? undefined : { call, data: { creator: name, advice: creator.advice } };
}

/** Matches `FixedBytes.fromBigInt(n)`, and `FixedBytes.parse` of a number, if they have no length. */
function asNumberWithoutLength(file: TypedFile, node: TSESTree.Node): Creation | undefined {
  const creation = asCallWithoutLength(file, node, NUMBER_CREATORS);
  if (creation?.data.creator !== 'parse') return creation;

  const format = creation.call.arguments.at(1);
  const isNumberFormat = (type: Type): boolean =>
    type.isStringLiteral() && NUMBER_FORMATS.includes(type.value);
  const readsNumber =
    format && possibleTypes(file.checker, file.typeOf(format)).every(isNumberFormat);
  return readsNumber ? creation : undefined;
}

/** Finds a method such as `not` or `shl` that is called on a number with no length. */
export function findMissingLength(
  file: TypedFile,
  { name, nameNode, receiver }: MethodCall,
): Report[] {
  const number = DEPENDS_ON_WIDTH.test(name) && asNumberWithoutLength(file, receiver);
  if (!number) return [];
  return [{ node: nameNode, messageId: 'missingLength', data: { name, ...number.data } }];
}

/** Finds the numbers with no length among the receiver and the arguments of `concat`. */
export function findConcatenatedNumbers(
  file: TypedFile,
  { call, name, receiver }: MethodCall,
): Report[] {
  if (name !== 'concat') return [];
  return [receiver, ...call.arguments]
    .flatMap((part) => asNumberWithoutLength(file, part) ?? [])
    .map(({ call: creation, data }) => ({
      node: calleeNameNode(creation),
      messageId: 'concatenatedNumber',
      data,
    }));
}

/**
 * Finds `FixedBytes.from(input).shl(count)`. Methods such as `not` and `rotl` are left alone: code
 * that calls them on bytes usually means the width of those bytes.
 */
export function findShiftedInput(
  file: TypedFile,
  { name, nameNode, receiver }: MethodCall,
): Report[] {
  const bytes = name === 'shl' && asCallWithoutLength(file, receiver, BYTE_CREATORS);
  if (!bytes) return [];
  const showsWidth = [receiver, ...bytes.call.arguments.slice(0, 1)].some((node) =>
    hasChosenWidth(file.checker, file.typeOf(node)),
  );
  return showsWidth ? [] : [{ node: nameNode, messageId: 'shiftedInput', data: bytes.data }];
}
