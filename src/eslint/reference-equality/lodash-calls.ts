// Finds the calls of lodash functions that compare values by reference.

import type { TSESTree } from '@typescript-eslint/utils';
import type { Type, TypeChecker, TypeReference } from 'typescript';
import { receiverOf } from '../syntax.js';
import type { Origin, TypedFile } from '../typed-file.js';
import { canBeValue, isAnyOrUnknown, possibleTypes, typeOfProperty } from '../value-types.js';
import type { Problem } from './messages.js';

/** The functions that compare the items of lists with each other, and what to write instead. */
const COMPARE_ITEMS = new Map([
  ['uniq', 'uniqBy(ids, String)'],
  ['sortedUniq', 'sortedUniqBy(ids, String)'],
  ['union', 'unionBy(a, b, String)'],
  ['intersection', 'intersectionBy(a, b, String)'],
  ['difference', 'differenceBy(a, b, String)'],
  ['xor', 'xorBy(a, b, String)'],
  ['pullAll', 'pullAllBy(a, b, String)'],
]);

/** The functions that search a list for their other arguments, and what to write instead. */
const SEARCH = new Map([
  ['without', 'differenceBy(ids, [id], String)'],
  ['pull', 'pullAllBy(ids, [id], String)'],
  ['includes', 'some(ids, (item) => item.equals(id))'],
  ['indexOf', 'findIndex(ids, (item) => item.equals(id))'],
  ['lastIndexOf', 'findLastIndex(ids, (item) => item.equals(id))'],
]);

/** Each function in `COMPARE_ITEMS` has a form, such as `uniqBy`, that compares a key of each item. */
const KEY_ADVICE = 'a callback that returns a string, such as (item) => String(item.id)';

export function findLodashProblem(
  file: TypedFile,
  call: TSESTree.CallExpression,
  { library, name = '' }: Origin,
): Problem | undefined {
  // The types of lodash-es, lodash/uniq and lodash.uniq all refer to the declarations for lodash.
  if (library !== 'lodash') return undefined;
  const comparesKeys = name.endsWith('By') && COMPARE_ITEMS.has(name.slice(0, -2));
  const advice = comparesKeys ? KEY_ADVICE : (COMPARE_ITEMS.get(name) ?? SEARCH.get(name));
  if (advice === undefined) return undefined;

  const { checker } = file;
  const argumentTypes = call.arguments.map((argument) => file.typeOf(argument));
  const itemTypes = argumentTypes
    .flatMap((type) => possibleTypes(checker, type))
    .flatMap((type) => type.getNumberIndexType() ?? [])
    .concat(chainedTypes(file, call));
  const comparedTypes = comparesKeys
    ? keyTypes(checker, itemTypes, argumentTypes.at(-1))
    : itemTypes;
  const hasValues = comparedTypes.some((type) => canBeValue(checker, type));
  // `without(ids, undefined)` works as intended, so a search also depends on what is searched for.
  const comparesValues = SEARCH.has(name)
    ? argumentTypes.some((type) => canBeValue(checker, type) || (hasValues && isAnyOrUnknown(type)))
    : hasValues;
  return comparesValues ? { messageId: 'lodash', data: { name, advice } } : undefined;
}

/** Returns the types of the keys that a call's last argument selects from the items. */
function keyTypes(checker: TypeChecker, items: Type[], lastArgument: Type | undefined): Type[] {
  if (lastArgument === undefined) return items;
  return possibleTypes(checker, lastArgument).flatMap((selector) => {
    if (selector.isStringLiteral()) return typesAtPath(checker, items, selector.value);
    // If the last argument is another list, each item is its own key.
    if (checker.isArrayLikeType(selector) && !isAnyOrUnknown(selector)) return items;
    return selector.getCallSignatures().map((signature) => signature.getReturnType());
  });
}

/** Follows a path of property names, such as `'owner.id'`. */
function typesAtPath(checker: TypeChecker, items: Type[], path: string): Type[] {
  let types = items;
  for (const name of path.split('.')) {
    types = types
      .flatMap((type) => possibleTypes(checker, type))
      .flatMap((type) => typeOfProperty(checker, type, name) ?? []);
  }
  return types;
}

/** Returns the element type of a chain such as `_(ids)`, which is the chain's type argument. */
function chainedTypes(file: TypedFile, call: TSESTree.CallExpression): Type[] {
  const chain = receiverOf(call);
  if (chain === undefined) return [];
  return possibleTypes(file.checker, file.typeOf(chain)).flatMap((type) =>
    'target' in type ? file.checker.getTypeArguments(type as TypeReference).slice(0, 1) : [],
  );
}
