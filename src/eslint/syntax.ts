import type { TSESTree } from '@typescript-eslint/utils';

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
