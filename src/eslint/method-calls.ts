// Reads chains of method calls, through optional chaining and type assertions.

import type { TSESTree } from '@typescript-eslint/utils';
import { callOf, isNode, memberReadFrom, withoutWrappers } from './syntax.js';
import type { TypedFile } from './typed-file.js';
import { canBeValue } from './value-types.js';

export interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly receiver: TSESTree.Expression;
  /** The name that the method was declared with, even if the call computes it. */
  readonly name: string;
  /** The method's name in the call. In a long chain, a report points there. */
  readonly nameNode: TSESTree.Node;
}

/** Matches a call of a method on a value. */
export function asMethodCall(
  file: TypedFile,
  node: TSESTree.Node | undefined,
): MethodCall | undefined {
  const call = node && withoutWrappers(node);
  if (call === undefined || !isNode(call, 'CallExpression')) return undefined;
  const callee = withoutWrappers(call.callee);
  if (!isNode(callee, 'MemberExpression')) return undefined;
  const { object: receiver, property: nameNode } = callee;
  if (!canBeValue(file.checker, file.typeOf(receiver))) return undefined;
  return { call, receiver, name: file.originOfCall(call)?.name ?? '', nameNode };
}

/** Returns the method that is called on the result of `method`. */
export function nextMethodCall(file: TypedFile, method: MethodCall): MethodCall | undefined {
  const member = memberReadFrom(method.call);
  return asMethodCall(file, member && callOf(member));
}
