import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { findAssertionProblem } from './reference-equality/assertion-calls.js';
import { findBuiltInProblem } from './reference-equality/built-in-calls.js';
import { findContainerProblem, findDataLoaderProblem } from './reference-equality/containers.js';
import { rewriteWithEquals } from './reference-equality/equals-suggestion.js';
import { findLodashProblem } from './reference-equality/lodash-calls.js';
import { MESSAGES, type MessageId, type Problem } from './reference-equality/messages.js';
import { calleeNameNode, isNode, suggestReplacement } from './syntax.js';
import { type Call, TypedFile } from './typed-file.js';
import { canBeValue } from './value-types.js';

const EQUALITY_OPERATORS = ['===', '!==', '==', '!='];

function findCallProblem(file: TypedFile, call: Call): Problem | undefined {
  const signature = file.signatureOf(call);
  if (signature?.declaration === undefined) return undefined;
  const origin = file.originOf(signature.declaration);

  const isGroupBy = origin.owner === 'MapConstructor' && origin.name === 'groupBy';
  if (isNode(call, 'NewExpression') || isGroupBy) {
    return findContainerProblem(file, call) ?? findDataLoaderProblem(file, call, signature, origin);
  }
  return (
    findBuiltInProblem(file, call, origin) ??
    findLodashProblem(file, call, origin) ??
    findAssertionProblem(file, call, origin) ??
    findDataLoaderProblem(file, call, signature, origin)
  );
}

export const noReferenceEquality = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow comparing FixedBytes values by reference' },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [],
  },

  create(context: Readonly<TSESLint.RuleContext<MessageId, []>>) {
    const file = new TypedFile(context.sourceCode);
    const isValueNode = (node: TSESTree.Node): boolean =>
      canBeValue(file.checker, file.typeOf(node));

    function checkComparison(node: TSESTree.BinaryExpression): void {
      const { left, right, operator } = node;
      if (!EQUALITY_OPERATORS.includes(operator)) return;
      if (!isValueNode(left) || !isValueNode(right)) return;

      const advice = operator.startsWith('!') ? '!a.equals(b)' : 'a.equals(b)';
      const replacement = rewriteWithEquals(file, context.sourceCode, node);
      context.report({
        node,
        messageId: 'comparison',
        data: { name: operator, advice },
        suggest: suggestReplacement(node, 'useEquals', replacement),
      });
    }

    function checkSwitch({ discriminant, cases }: TSESTree.SwitchStatement): void {
      if (isValueNode(discriminant) && cases.some(({ test }) => test && isValueNode(test))) {
        context.report({ node: discriminant, messageId: 'switch' });
      }
    }

    function checkCall(call: Call): void {
      const problem = findCallProblem(file, call);
      if (problem) context.report({ node: calleeNameNode(call), ...problem });
    }

    return {
      BinaryExpression: checkComparison,
      SwitchStatement: checkSwitch,
      CallExpression: checkCall,
      NewExpression: checkCall,
    };
  },
} satisfies TSESLint.RuleModule<MessageId>;
