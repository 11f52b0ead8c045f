// Finds test assertions that two values differ, which compare by reference and so pass for equal ids.
// The opposite assertions, such as `toBe`, are left alone: a mistake there makes the test fail.

import type { TSESTree } from '@typescript-eslint/utils';
import { isNode } from '../syntax.js';
import type { Origin, TypedFile } from '../typed-file.js';
import { canBeValue, canHoldValues, isAnyOrUnknown } from '../value-types.js';
import type { Problem } from './messages.js';

/** The packages that declare the matchers of Jest and Vitest. */
const EXPECT_LIBRARIES = ['jest', 'expect', 'vitest', '@vitest/expect'];

/** The packages that declare `node:assert`, and the `assert` that Vitest exports. */
const ASSERT_LIBRARIES = ['node', 'chai'];

export function findAssertionProblem(
  file: TypedFile,
  call: TSESTree.CallExpression,
  { library = '', name }: Origin,
): Problem | undefined {
  if (EXPECT_LIBRARIES.includes(library)) return findMatcherProblem(file, call);
  if (!ASSERT_LIBRARIES.includes(library)) return undefined;

  const comparesValues =
    (name === 'notEqual' || name === 'notStrictEqual') &&
    call.arguments.slice(0, 2).every((node) => canBeValue(file.checker, file.typeOf(node)));
  return comparesValues ? problem(name, 'assert.ok(!a.equals(b))') : undefined;
}

function findMatcherProblem(file: TypedFile, call: TSESTree.CallExpression): Problem | undefined {
  // Walk back from the matcher to `expect(actual)`, through modifiers such as `not` and `resolves`.
  const names: string[] = [];
  let node: TSESTree.Node = call.callee;
  for (; isNode(node, 'MemberExpression'); node = node.object) {
    if (isNode(node.property, 'Identifier')) names.push(node.property.name);
  }
  if (!names.includes('not') || !isNode(node, 'CallExpression')) return undefined;

  const { checker } = file;
  const [actual, expected] = [node, call].map(({ arguments: nodes }) =>
    nodes.length > 0 ? checker.getAwaitedType(file.typeOf(nodes[0])) : undefined,
  );
  if (!actual || !expected || isAnyOrUnknown(actual)) return undefined;

  if (names[0] === 'toBe' && canBeValue(checker, actual) && canBeValue(checker, expected))
    return problem('not.toBe', 'not.toEqual');
  // `toContain` searches any iterable by reference, even a FixedBytesSet.
  const seeksValue =
    canBeValue(checker, expected) || (canHoldValues(checker, actual) && isAnyOrUnknown(expected));
  return names[0] === 'toContain' && seeksValue
    ? problem('not.toContain', 'not.toContainEqual')
    : undefined;
}

function problem(name: string, advice: string): Problem {
  return { messageId: 'assertion', data: { name, advice } };
}
