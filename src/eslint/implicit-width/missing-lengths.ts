import type { TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { isNode } from '../syntax.js';
import type { TypedFile } from '../typed-file.js';
import { isAlwaysNullish, possibleTypes } from '../value-types.js';

export const DEPENDS_ON_WIDTH = /^(not$|shl|rot[lr]$|reverse|wrapping|checked|saturating)/;

/** The formats whose text does not show a width. */
const NUMBER_FORMATS = ['I', 'IBE', 'ILE', 'quantity'];

/** The functions that can choose a width themselves, with the position of their `length` argument. */
const CREATORS = new Map([
  ['fromBigInt', { lengthIndex: 1, advice: 'FixedBytes.fromBigInt(value, length)' }],
  ['parse', { lengthIndex: 2, advice: 'FixedBytes.parse(text, format, length)' }],
]);

/** Matches `FixedBytes.fromBigInt(n)`, and `FixedBytes.parse` of a number, if they have no length. */
export function asCallWithoutLength(
  file: TypedFile,
  node: TSESTree.Node,
): { creator: string; advice: string } | undefined {
  if (!isNode(node, 'CallExpression')) return undefined;
  const { owner, name = '' } = file.originOfCall(node) ?? {};
  const creator = owner === 'FixedBytes' ? CREATORS.get(name) : undefined;
  if (!creator || node.arguments.some((each) => isNode(each, 'SpreadElement'))) return undefined;

  const { checker } = file;
  const types = node.arguments.map((argument) => file.typeOf(argument));
  const [format, length] = [types.at(1), types.at(creator.lengthIndex)];
  const isNumberFormat = (type: Type): boolean =>
    type.isStringLiteral() && NUMBER_FORMATS.includes(type.value);
  const readsNumber =
    name !== 'parse' || (format && possibleTypes(checker, format).every(isNumberFormat));
  const hasLength = length !== undefined && !isAlwaysNullish(checker, length);
  return readsNumber && !hasLength ? { creator: name, advice: creator.advice } : undefined;
}
