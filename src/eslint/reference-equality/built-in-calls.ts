// Finds the calls of Object.is and of array methods that do not look at a value's bytes.

import type { TSESTree } from '@typescript-eslint/utils';
import type { Problem } from './messages.js';
import { receiverOf } from '../syntax.js';
import type { Origin, TypedFile } from '../typed-file.js';
import { canBeValue, canHoldValues, isAlwaysNullish, isAnyOrUnknown } from '../value-types.js';

const SEARCHES = new Map<string | undefined, Problem>([
  ['includes', { messageId: 'search', data: { name: 'includes', method: 'some' } }],
  ['indexOf', { messageId: 'search', data: { name: 'indexOf', method: 'findIndex' } }],
  ['lastIndexOf', { messageId: 'lastIndexOf' }],
]);

export function findBuiltInProblem(
  file: TypedFile,
  call: TSESTree.CallExpression,
  { library, owner, name }: Origin,
): Problem | undefined {
  if (library !== 'built-in') return undefined;
  if (owner === 'Array' || owner === 'ReadonlyArray') return findArrayProblem(file, call, name);

  const comparesValues =
    owner === 'ObjectConstructor' &&
    name === 'is' &&
    call.arguments.every((argument) => canBeValue(file.checker, file.typeOf(argument)));
  return comparesValues
    ? { messageId: 'comparison', data: { name: 'Object.is', advice: 'a.equals(b)' } }
    : undefined;
}

function findArrayProblem(
  file: TypedFile,
  call: TSESTree.CallExpression,
  name: string | undefined,
): Problem | undefined {
  const { checker } = file;
  const array = receiverOf(call);
  if (array === undefined || !canHoldValues(checker, file.typeOf(array))) return undefined;

  const argument = call.arguments.map((node) => file.typeOf(node)).at(0);
  if (name === 'sort' || name === 'toSorted') {
    const hasComparator = argument !== undefined && !isAlwaysNullish(checker, argument);
    return hasComparator ? undefined : { messageId: 'sort', data: { name } };
  }
  // A search for `undefined`, or for a string in a mixed array, works as intended.
  const seeksValue = argument && (canBeValue(checker, argument) || isAnyOrUnknown(argument));
  return seeksValue ? SEARCHES.get(name) : undefined;
}
