import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { asMethodCall } from './method-calls.js';
import { calleeNameNode, isNode, withWrappers } from './syntax.js';
import { TypedFile } from './typed-file.js';
import { isInThrowAssertion } from './unused-result/throw-assertions.js';
import { canBeValue, canHoldValues, possibleTypes, typeOfProperty } from './value-types.js';

const MESSAGES = {
  unusedValue:
    'The result of {{name}} is not used. Values never change, so assign the result: value = value.{{name}}(…).',
  unusedCollection:
    'The result of {{name}} is not used. It returns a new collection and changes nothing, so assign the result: ids = ids.{{name}}(…).',
  unusedSorted:
    'The result of sorted is not used. It never changes its argument, so assign the result: items = sorted(items).',
};

/** `sorted` is recognised by these other exports of its module, as the class is by its methods. */
const EXPORTED_WITH_SORTED = ['lowerBound', 'upperBound', 'SortOptions'];

/** The methods that return a new collection, by their class. */
const COLLECTION_METHODS = new Map([
  ['FixedBytesSet', ['union', 'intersection', 'difference', 'symmetricDifference']],
  ['FixedBytesIndex', ['union', 'intersection', 'difference', 'slice', 'withPrefix']],
]);

/** Returns whether nothing uses the result of an expression. */
function isDiscarded(expression: TSESTree.Node): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (!parent) return false;
  if (isNode(parent, 'ForStatement')) return node !== parent.test;
  if (isNode(parent, 'LogicalExpression')) return node === parent.right && isDiscarded(parent);
  if (isNode(parent, 'ConditionalExpression')) return node !== parent.test && isDiscarded(parent);
  if (isNode(parent, 'SequenceExpression'))
    return node !== parent.expressions.at(-1) || isDiscarded(parent);
  if (isNode(parent, 'AwaitExpression')) return isDiscarded(parent);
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
  if (asMethodCall(file, call) === undefined) return false;
  return possibleTypes(checker, file.typeOf(call)).some(
    (type) =>
      canBeValue(checker, typeOfProperty(checker, type, 'carry') ?? type) ||
      canHoldValues(checker, type),
  );
}

function returnsNewCollection(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const { owner = '', name = '' } = file.originOfCall(call) ?? {};
  if (!COLLECTION_METHODS.get(owner)?.includes(name)) return false;
  // Another library's class of the same name is unlikely to have this hook.
  return possibleTypes(file.checker, file.typeOf(call)).some((type) =>
    type.getProperty('toSqlString'),
  );
}

function findMessageId(
  file: TypedFile,
  call: TSESTree.CallExpression,
  name: string | undefined,
): keyof typeof MESSAGES | undefined {
  if (name === 'sorted' && isSorted(file, call)) return 'unusedSorted';
  if (returnsNewCollection(file, call)) return 'unusedCollection';
  return returnsNewValue(file, call) ? 'unusedValue' : undefined;
}

export const noUnusedResult = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow discarding the new value or collection that a method returns' },
    messages: MESSAGES,
    schema: [],
  },

  create(context: Readonly<TSESLint.RuleContext<keyof typeof MESSAGES, []>>) {
    const file = new TypedFile(context.sourceCode);
    return {
      CallExpression(call: TSESTree.CallExpression): void {
        if (!isDiscarded(call)) return;
        const name = file.originOfCall(call)?.name;
        const messageId = findMessageId(file, call, name);
        if (messageId === undefined || isInThrowAssertion(file, context.sourceCode, call)) return;
        context.report({ node: calleeNameNode(call), messageId, data: { name } });
      },
    };
  },
} satisfies TSESLint.RuleModule<keyof typeof MESSAGES>;
