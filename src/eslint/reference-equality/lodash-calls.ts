// Finds the calls of lodash functions that compare values by reference.

import type { TSESTree } from '@typescript-eslint/utils';
import type { Type, TypeReference } from 'typescript';
import type { Problem } from './messages.js';
import { receiverOf } from '../syntax.js';
import type { Origin, TypedFile } from '../typed-file.js';
import { canBeValue, canHoldValues, isAnyOrUnknown, possibleTypes } from '../value-types.js';

const ADVICE = new Map([
  ['uniq', 'uniqBy(ids, String)'],
  ['union', 'unionBy(a, b, String)'],
  ['intersection', 'intersectionBy(a, b, String)'],
  ['difference', 'differenceBy(a, b, String)'],
  ['xor', 'xorBy(a, b, String)'],
  ['without', 'differenceBy(ids, [id], String)'],
  ['includes', 'some(ids, (item) => item.equals(id))'],
]);

export function findLodashProblem(
  file: TypedFile,
  call: TSESTree.CallExpression,
  { library, name = '' }: Origin,
): Problem | undefined {
  // The types of lodash-es, lodash/uniq and lodash.uniq all refer to the declarations for lodash.
  const advice = library === 'lodash' ? ADVICE.get(name) : undefined;
  if (advice === undefined) return undefined;

  const { checker } = file;
  const argumentTypes = call.arguments.map((argument) => file.typeOf(argument));
  const hasListOfValues =
    argumentTypes.some((type) => canHoldValues(checker, type)) ||
    chainedTypes(file, call).some((type) => canBeValue(checker, type));
  // `without(ids, undefined)` works as intended, so these two also depend on what is searched for.
  const comparesValues =
    name === 'includes' || name === 'without'
      ? argumentTypes.some(
          (type) => canBeValue(checker, type) || (hasListOfValues && isAnyOrUnknown(type)),
        )
      : hasListOfValues;
  return comparesValues ? { messageId: 'lodash', data: { name, advice } } : undefined;
}

/** Returns the element type of a chain such as `_(ids)`, which is the chain's type argument. */
function chainedTypes(file: TypedFile, call: TSESTree.CallExpression): Type[] {
  const chain = receiverOf(call);
  if (chain === undefined) return [];
  return possibleTypes(file.checker, file.typeOf(chain)).flatMap((type) =>
    'target' in type ? file.checker.getTypeArguments(type as TypeReference).slice(0, 1) : [],
  );
}
