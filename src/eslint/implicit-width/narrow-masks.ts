// Finds `a.and(b.not())` and `b.not().and(a)`, which also clear the bytes of `a` that `b` lacks.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { type MethodCall, asMethodCall } from '../method-calls.js';
import { suggestReplacement } from '../syntax.js';
import type { TypedFile } from '../typed-file.js';
import { canBeValue } from '../value-types.js';
import { rewriteWithAndNot } from './and-not-suggestion.js';
import type { Report } from './messages.js';
import { haveSameWidth } from './width-types.js';

export function findNarrowMask(
  file: TypedFile,
  source: Readonly<TSESLint.SourceCode>,
  and: MethodCall,
): Report[] {
  const argument = and.call.arguments.at(0);
  if (and.name !== 'and' || argument === undefined) return [];

  const { checker } = file;
  const typeOf = (node: TSESTree.Node): Type => checker.getNonNullableType(file.typeOf(node));
  const orders = [
    { value: and.receiver, inverted: argument, code: 'a.and(b.not())' },
    { value: argument, inverted: and.receiver, code: 'b.not().and(a)' },
  ];
  for (const { value, inverted, code } of orders) {
    const not = asMethodCall(file, inverted);
    if (not?.name !== 'not' || !canBeValue(checker, typeOf(value))) continue;
    // The type of `inverted` shows the width too, if the code asserts it.
    const masks = [not.receiver, inverted];
    if (masks.some((mask) => haveSameWidth(checker, typeOf(value), typeOf(mask)))) return [];

    const replacement = rewriteWithAndNot(file, source, and, not, value);
    const suggest = suggestReplacement(and.call, 'useAndNot', replacement);
    return [{ node: and.nameNode, messageId: 'narrowMask', data: { code }, suggest }];
  }
  return [];
}
