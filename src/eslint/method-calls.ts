import type { TSESTree } from '@typescript-eslint/utils';
import { isNode, receiverOf } from './syntax.js';
import type { TypedFile } from './typed-file.js';
import { canBeValue } from './value-types.js';

export interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly name: string;
  readonly receiver: TSESTree.Expression;
}

/** Matches a call of a method on a value. */
export function asMethodCall(
  file: TypedFile,
  call: TSESTree.Node | undefined,
): MethodCall | undefined {
  if (call === undefined || !isNode(call, 'CallExpression')) return undefined;
  const receiver = receiverOf(call);
  if (receiver === undefined || !canBeValue(file.checker, file.typeOf(receiver))) return undefined;
  return { call, name: file.originOfCall(call)?.name ?? '', receiver };
}
