// Finds `a.add(b).mod(n)`, whose width depends on whether the sum needed another byte.

import type { TSESTree } from '@typescript-eslint/utils';
import { type MethodCall, asMethodCall, nextMethodCall } from '../method-calls.js';
import type { TypedFile } from '../typed-file.js';
import type { Report } from './messages.js';
import { hasChosenWidth } from './width-types.js';

/** The methods that pass extra width on to their result, and compute the same number at any width. */
const ARITHMETIC = /^(add|sub|mul|div|mod)$/;

/** The methods whose result is the same at any width. */
const IGNORES_WIDTH = /^(resize|trim|toBigInt|toNumber|isZero|equals|compareTo|[lg]te?)$/;

/** Returns the `add` or `mul` that `node` gets its width from, as in `a.add(n).sub(b)`. */
function findWideningCall(file: TypedFile, node: TSESTree.Node): MethodCall | undefined {
  const method = asMethodCall(file, node);
  if (method === undefined || !ARITHMETIC.test(method.name)) return undefined;
  if (method.name !== 'add' && method.name !== 'mul')
    return findWideningCall(file, method.receiver);
  // Only a kind with a format keeps its width in the result's type. It throws instead of growing.
  return hasChosenWidth(file.checker, file.typeOf(method.call)) ? undefined : method;
}

function isWidthIgnoredAfter(file: TypedFile, method: MethodCall): boolean {
  const next = nextMethodCall(file, method);
  if (next === undefined) return false;
  return ARITHMETIC.test(next.name)
    ? isWidthIgnoredAfter(file, next)
    : IGNORES_WIDTH.test(next.name);
}

export function findWidenedRemainder(file: TypedFile, method: MethodCall): Report[] {
  const widening = method.name === 'mod' && findWideningCall(file, method.receiver);
  if (!widening || isWidthIgnoredAfter(file, method)) return [];
  return [{ node: method.nameNode, messageId: 'widenedRemainder', data: { name: widening.name } }];
}
