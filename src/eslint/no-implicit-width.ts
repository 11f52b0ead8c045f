import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { rewriteWithAndNot } from './implicit-width/and-not-suggestion.js';
import { MESSAGES } from './implicit-width/messages.js';
import { DEPENDS_ON_WIDTH, asCallWithoutLength } from './implicit-width/missing-lengths.js';
import { haveSameWidth } from './implicit-width/width-types.js';
import { type MethodCall, asMethodCall } from './method-calls.js';
import { calleeNameNode, suggestReplacement } from './syntax.js';
import { TypedFile } from './typed-file.js';
import { kindNameOf } from './value-types.js';

export const noImplicitWidth = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow operations that depend on a width that the code did not choose',
    },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [],
  },

  create(context: Readonly<TSESLint.RuleContext<keyof typeof MESSAGES, []>>) {
    const file = new TypedFile(context.sourceCode);
    const { checker } = file;

    function checkMask({ call, name, receiver }: MethodCall): void {
      const not = name === 'and' ? asMethodCall(file, call.arguments.at(0)) : undefined;
      if (not?.name !== 'not') return;
      const [a, b] = [receiver, not.receiver].map((node) =>
        checker.getNonNullableType(file.typeOf(node)),
      );
      if (haveSameWidth(checker, a, b)) return;

      // `not` drops a kind that has no format. Without that call, the compiler may reject the kind.
      const [kindOfA, kindOfB] = [kindNameOf(checker, a), kindNameOf(checker, b)];
      const mixesKinds = kindOfA !== undefined && kindOfB !== undefined && kindOfA !== kindOfB;
      const replacement = mixesKinds
        ? undefined
        : rewriteWithAndNot(context.sourceCode, call, not.call);
      context.report({
        node: calleeNameNode(call),
        messageId: 'narrowMask',
        suggest: suggestReplacement(call, 'useAndNot', replacement),
      });
    }

    function checkLength({ call, name, receiver }: MethodCall): void {
      const problem = DEPENDS_ON_WIDTH.test(name) && asCallWithoutLength(file, receiver);
      if (!problem) return;
      const data = { name, ...problem };
      context.report({ node: calleeNameNode(call), messageId: 'missingLength', data });
    }

    return {
      CallExpression(call: TSESTree.CallExpression): void {
        const method = asMethodCall(file, call);
        if (method === undefined) return;
        checkMask(method);
        checkLength(method);
      },
    };
  },
} satisfies TSESLint.RuleModule<keyof typeof MESSAGES>;
