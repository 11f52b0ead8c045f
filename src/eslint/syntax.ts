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

/** The nodes that have the same value at run time as the expression inside them. */
const WRAPPERS = [
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
] as const;

/** Returns `x` for an expression such as `x!` or `x as T`. */
export function withoutWrappers(node: TSESTree.Node): TSESTree.Node {
  return isNode(node, ...WRAPPERS) ? withoutWrappers(node.expression) : node;
}

/** Returns the whole of an expression such as `x!` or `x as T`, for `x`. */
export function withWrappers(node: TSESTree.Node): TSESTree.Node {
  return node.parent && isNode(node.parent, ...WRAPPERS) ? withWrappers(node.parent) : node;
}

/** Returns `x.name` for `x`, if the code reads a property of `x`. */
export function memberReadFrom(node: TSESTree.Node): TSESTree.MemberExpression | undefined {
  const object = withWrappers(node);
  const { parent } = object;
  return parent && isNode(parent, 'MemberExpression') && parent.object === object
    ? parent
    : undefined;
}

/** Returns `f()` for `f`, if the code calls `f`. */
export function callOf(node: TSESTree.Node): TSESTree.CallExpression | undefined {
  const callee = withWrappers(node);
  const { parent } = callee;
  return parent && isNode(parent, 'CallExpression') && parent.callee === callee
    ? parent
    : undefined;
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
