import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { calleeNameNode } from '../syntax.js';

/** Returns `a.and(b.not())` as `a.andNot(b)`, keeping the parentheses and comments around `a` and `b`. */
export function rewriteWithAndNot(
  source: Readonly<TSESLint.SourceCode>,
  and: TSESTree.CallExpression,
  not: TSESTree.CallExpression,
): string | undefined {
  const [andName, notName] = [calleeNameNode(and), calleeNameNode(not)];
  const dot = source.getTokenBefore(notName);
  if (dot?.value !== '.' || source.getText(andName) !== 'and') return undefined;
  const before = source.text.slice(and.range[0], andName.range[0]);
  const mask = source.text.slice(andName.range[1], dot.range[0]);
  return `${before}andNot${mask}${source.text.slice(not.range[1], and.range[1])}`;
}
