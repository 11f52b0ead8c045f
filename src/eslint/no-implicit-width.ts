import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { MESSAGES, type MessageId } from './implicit-width/messages.js';
import {
  findConcatenatedNumbers,
  findMissingLength,
  findShiftedInput,
} from './implicit-width/missing-lengths.js';
import { findNarrowMask } from './implicit-width/narrow-masks.js';
import { findWidenedRemainder } from './implicit-width/widened-remainders.js';
import { asMethodCall } from './method-calls.js';
import { TypedFile } from './typed-file.js';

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

  create(context: Readonly<TSESLint.RuleContext<MessageId, []>>) {
    const file = new TypedFile(context.sourceCode);
    return {
      CallExpression(call: TSESTree.CallExpression): void {
        const method = asMethodCall(file, call);
        if (method === undefined) return;
        const reports = [
          ...findNarrowMask(file, context.sourceCode, method),
          ...findMissingLength(file, method),
          ...findShiftedInput(file, method),
          ...findConcatenatedNumbers(file, method),
          ...findWidenedRemainder(file, method),
        ];
        for (const report of reports) context.report(report);
      },
    };
  },
} satisfies TSESLint.RuleModule<MessageId>;
