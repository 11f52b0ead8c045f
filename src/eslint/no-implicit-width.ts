import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type, TypeChecker } from 'typescript';
import { calleeNameNode, isNode, receiverOf, suggestReplacement } from './syntax.js';
import { TypedFile } from './typed-file.js';
import {
  canBeValue,
  isAlwaysNullish,
  kindNameOf,
  possibleTypes,
  typeOfProperty,
} from './value-types.js';

const MESSAGES = {
  narrowMask:
    'If b is narrower than a, a.and(b.not()) also clears the high bytes of a. Use a.andNot(b).',
  missingLength:
    'The result of {{name}} depends on the width, and {{creator}} without a length uses as few bytes as possible. Pass a length: {{advice}}.',
  useAndNot: 'Replace with {{replacement}}.',
};

const DEPENDS_ON_WIDTH = /^(not$|shl|rot[lr]$|reverse|wrapping|checked|saturating)/;

/** The formats whose text does not show a width. */
const NUMBER_FORMATS = ['I', 'IBE', 'ILE', 'quantity'];

/** The functions that can choose a width themselves, with the position of their `length` argument. */
const CREATORS = new Map([
  ['fromBigInt', { lengthIndex: 1, advice: 'FixedBytes.fromBigInt(value, length)' }],
  ['parse', { lengthIndex: 2, advice: 'FixedBytes.parse(text, format, length)' }],
]);

interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly name: string;
  readonly receiver: TSESTree.Expression;
}

/** Matches a call of a method on a value. */
function asMethodCall(file: TypedFile, call: TSESTree.Node | undefined): MethodCall | undefined {
  if (call === undefined || !isNode(call, 'CallExpression')) return undefined;
  const receiver = receiverOf(call);
  if (receiver === undefined || !canBeValue(file.checker, file.typeOf(receiver))) return undefined;
  return { call, name: file.originOfCall(call)?.name ?? '', receiver };
}

/** Returns whether two types are the same literal or type parameter. Two of `number` may differ. */
function isSameExactType(a: Type | undefined, b: Type | undefined): boolean {
  return a !== undefined && a === b && (a.isLiteral() || a.isTypeParameter());
}

function haveSameWidth(checker: TypeChecker, a: Type, b: Type): boolean {
  const widthOf = (type: Type): Type | undefined =>
    typeOfProperty(checker, checker.getApparentType(type), 'length');
  return (
    isSameExactType(a, b) ||
    isSameExactType(widthOf(a), widthOf(b)) ||
    isSameExactType(kindNameOf(checker, a), kindNameOf(checker, b))
  );
}

/** Matches `FixedBytes.fromBigInt(n)`, and `FixedBytes.parse` of a number, if they have no length. */
function asCallWithoutLength(
  file: TypedFile,
  node: TSESTree.Node,
): { creator: string; advice: string } | undefined {
  if (!isNode(node, 'CallExpression')) return undefined;
  const { owner, name = '' } = file.originOfCall(node) ?? {};
  const creator = owner === 'FixedBytes' ? CREATORS.get(name) : undefined;
  if (!creator || node.arguments.some((each) => isNode(each, 'SpreadElement'))) return undefined;

  const { checker } = file;
  const types = node.arguments.map((argument) => file.typeOf(argument));
  const [format, length] = [types.at(1), types.at(creator.lengthIndex)];
  const isNumberFormat = (type: Type): boolean =>
    type.isStringLiteral() && NUMBER_FORMATS.includes(type.value);
  const readsNumber =
    name !== 'parse' || (format && possibleTypes(checker, format).every(isNumberFormat));
  const hasLength = length !== undefined && !isAlwaysNullish(checker, length);
  return readsNumber && !hasLength ? { creator: name, advice: creator.advice } : undefined;
}

/** Returns `a.and(b.not())` as `a.andNot(b)`, keeping the parentheses and comments around `a` and `b`. */
function rewriteWithAndNot(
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
