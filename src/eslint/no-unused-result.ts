import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { calleeNameNode, isNode, receiverOf } from './syntax.js';
import { TypedFile } from './typed-file.js';
import { canBeValue, canHoldValues, possibleTypes, typeOfProperty } from './value-types.js';

const MESSAGES = {
  unusedValue:
    'The result of {{name}} is not used. Values never change, so assign the result: value = value.{{name}}(…).',
  unusedSorted:
    'The result of sorted is not used. It never changes its argument, so assign the result: items = sorted(items).',
};

/** `sorted` is recognised by these other exports of its module, as the class is by its methods. */
const EXPORTED_WITH_SORTED = ['lowerBound', 'upperBound', 'SortOptions'];

/** Returns whether nothing uses the result of an expression. */
function isDiscarded(node: TSESTree.Expression): boolean {
  const { parent } = node;
  if (isNode(parent, 'ForStatement')) return node !== parent.test;
  if (isNode(parent, 'LogicalExpression')) return node === parent.right && isDiscarded(parent);
  if (isNode(parent, 'ConditionalExpression')) return node !== parent.test && isDiscarded(parent);
  if (isNode(parent, 'SequenceExpression'))
    return node !== parent.expressions.at(-1) || isDiscarded(parent);
  if (isNode(parent, 'ChainExpression', 'AwaitExpression', 'TSNonNullExpression', 'TSAsExpression'))
    return isDiscarded(parent);
  return isNode(parent, 'ExpressionStatement');
}

function isSorted(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const declaration = file.signatureOf(call)?.declaration;
  const module = declaration && file.checker.getSymbolAtLocation(declaration.getSourceFile());
  return EXPORTED_WITH_SORTED.every(
    (name) => module && file.checker.tryGetMemberInModuleExports(name, module),
  );
}

/** Also matches the `{ value, carry }` of a shift, and the array that `chunks` returns. */
function returnsNewValue(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const { checker } = file;
  const receiver = receiverOf(call);
  if (receiver === undefined || !canBeValue(checker, file.typeOf(receiver))) return false;
  return possibleTypes(checker, file.typeOf(call)).some(
    (type) =>
      canBeValue(checker, typeOfProperty(checker, type, 'carry') ?? type) ||
      canHoldValues(checker, type),
  );
}

export const noUnusedResult = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow discarding the new value that a FixedBytes method returns' },
    messages: MESSAGES,
    schema: [],
  },

  create(context: Readonly<TSESLint.RuleContext<keyof typeof MESSAGES, []>>) {
    const file = new TypedFile(context.sourceCode);
    return {
      CallExpression(call: TSESTree.CallExpression): void {
        if (!isDiscarded(call)) return;
        const name = file.originOfCall(call)?.name;
        const node = calleeNameNode(call);
        if (name === 'sorted' && isSorted(file, call)) {
          context.report({ node, messageId: 'unusedSorted' });
        } else if (returnsNewValue(file, call)) {
          context.report({ node, messageId: 'unusedValue', data: { name } });
        }
      },
    };
  },
} satisfies TSESLint.RuleModule<keyof typeof MESSAGES>;
