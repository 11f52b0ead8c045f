import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type NodeType = `${TSESTree.AST_NODE_TYPES}`;
type NodeOfType<T, Node = TSESTree.Node> = Node extends { type: infer Name extends string }
  ? `${Name}` extends T
    ? Node
    : never
  : never;

/** Narrows a node by its type, without loading the enum of node types at run time. */
export function isNode<T extends NodeType>(
  node: TSESTree.Node,
  ...types: T[]
): node is NodeOfType<T> {
  return types.some((type: string) => type === (node.type as string));
}

/** Returns `object` for a call of the form `object.method()`. */
export function receiverOf({ callee }: TSESTree.CallExpression): TSESTree.Expression | undefined {
  return isNode(callee, 'MemberExpression') ? callee.object : undefined;
}

/** Returns the name of the method or function that is called. In a long chain, a report points there. */
export function calleeNameNode({
  callee,
}: TSESTree.CallExpression | TSESTree.NewExpression): TSESTree.Node {
  return isNode(callee, 'MemberExpression') ? callee.property : callee;
}

/** Returns the editor suggestion that replaces `node`, or no suggestion if there is no replacement. */
export function suggestReplacement<MessageId extends string>(
  node: TSESTree.Node,
  messageId: MessageId,
  replacement: string | undefined,
): TSESLint.ReportSuggestionArray<MessageId> {
  if (replacement === undefined) return [];
  return [
    { messageId, data: { replacement }, fix: (fixer) => fixer.replaceText(node, replacement) },
  ];
}
