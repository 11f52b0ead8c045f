// Rewrites `a.and(b.not())` and `b.not().and(a)` as `a.andNot(b)`, where the result is sure to compile.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { MethodCall } from '../method-calls.js';
import { isNode } from '../syntax.js';
import type { TypedFile } from '../typed-file.js';
import { isValue, kindNameOf, possibleTypes } from '../value-types.js';

/** Code such as `flags` or `this.flags`, which can be evaluated earlier or later than before. */
const DOTTED_NAME = /^[\w$#.]+$/;

/** Returns the code to replace `and` with, or `undefined` if there is no safe rewrite. `value` is `a`. */
export function rewriteWithAndNot(
  file: TypedFile,
  source: Readonly<TSESLint.SourceCode>,
  and: MethodCall,
  not: MethodCall,
  value: TSESTree.Node,
): string | undefined {
  const { checker } = file;
  const kindOf = (node: TSESTree.Node): unknown =>
    kindNameOf(checker, checker.getNonNullableType(file.typeOf(node)));
  // `not` drops a kind that has no format. Without that call, the compiler may reject the kind.
  const [kindOfA, kindOfB] = [kindOf(value), kindOf(not.receiver)];
  const mixesKinds = kindOfA !== undefined && kindOfB !== undefined && kindOfA !== kindOfB;
  if (mixesKinds || isNode(not.receiver, 'Super')) return undefined;
  if (value === and.receiver) return rewriteInPlace(source, and, not);

  // `a` becomes the receiver, so it must have the method, and the result can no longer have b's kind.
  const isAlwaysValue = possibleTypes(checker, file.typeOf(value)).every((type) =>
    isValue(checker, type),
  );
  return isAlwaysValue && kindOf(and.call) === undefined
    ? swapOperands(source, and.call, value, not.receiver)
    : undefined;
}

/** Rewrites `a.and(b.not())`, keeping the parentheses and comments around `a` and `b`. */
function rewriteInPlace(
  source: Readonly<TSESLint.SourceCode>,
  and: MethodCall,
  not: MethodCall,
): string | undefined {
  const dot = source.getTokenBefore(not.nameNode);
  if (dot?.value !== '.' || source.getTokenBefore(and.nameNode)?.value === '[') return undefined;
  // Removing `.not()` must not cut a pair of parentheses, as in `(b.not)()`, or retype `b` with `as`.
  if (not.call.range[0] !== not.nameNode.parent?.range[0]) return undefined;
  if (not.call !== and.call.arguments[0]) return undefined;

  const before = source.text.slice(and.call.range[0], and.nameNode.range[0]);
  const mask = source.text.slice(and.nameNode.range[1], dot.range[0]);
  return `${before}andNot${mask}${source.text.slice(not.call.range[1], and.call.range[1])}`;
}

/** Rewrites `b.not().and(a)`. */
function swapOperands(
  source: Readonly<TSESLint.SourceCode>,
  call: TSESTree.CallExpression,
  value: TSESTree.Node,
  mask: TSESTree.Node,
): string | undefined {
  if (!isPlainChain(call) || !isPlainChain(value)) return undefined;
  if (source.getCommentsInside(call).length > 0) return undefined;
  const [a, b] = [source.getText(value), source.getText(mask)];
  return DOTTED_NAME.test(a) || DOTTED_NAME.test(b) ? `${a}.andNot(${b})` : undefined;
}

/**
 * Matches a name followed only by properties and calls. Such code needs no parentheses, and can
 * start a statement.
 */
function isPlainChain(node: TSESTree.Node): boolean {
  if (!isNode(node, 'MemberExpression', 'CallExpression'))
    return isNode(node, 'Identifier', 'ThisExpression');
  const start = isNode(node, 'MemberExpression') ? node.object : node.callee;
  return !node.optional && start.range[0] === node.range[0] && isPlainChain(start);
}
