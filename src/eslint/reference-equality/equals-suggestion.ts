// Rewrites `a === b` as `a.equals(b)`, where the result is sure to compile and cannot throw.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { isNode } from '../syntax.js';
import type { TypedFile } from '../typed-file.js';
import { isValue, possibleTypes, typeOfProperty } from '../value-types.js';

/** Returns the code to replace a comparison with, or `undefined` if there is no safe rewrite. */
export function rewriteWithEquals(
  file: TypedFile,
  source: Readonly<TSESLint.SourceCode>,
  comparison: TSESTree.BinaryExpression,
): string | undefined {
  const { left, right, operator } = comparison;
  if (operator !== '===' && operator !== '!==') return undefined;
  if (source.getCommentsInside(comparison).length > 0) return undefined;
  if (!canCallEquals(file, left, right)) return undefined;

  const needsParentheses = !isNode(
    left,
    'Identifier',
    'ThisExpression',
    'MemberExpression',
    'CallExpression',
  );
  // Only keep existing parentheses. A new one could join two lines in code without semicolons.
  if (needsParentheses && comparison.range[0] === left.range[0]) return undefined;
  // Keep them even around a name or a property: `case(a)` and `({ a }.a)` do not parse without them.
  const operatorToken = source.getTokenAfter(left, ({ value }) => value === operator);
  const receiver = source.text.slice(comparison.range[0], operatorToken?.range[0]).trimEnd();
  const text = source.getText(right);
  const argument = isNode(right, 'SequenceExpression') ? `(${text})` : text;
  return `${operator === '!==' ? '!' : ''}${receiver}.equals(${argument})`;
}

function canCallEquals(file: TypedFile, receiver: TSESTree.Node, argument: TSESTree.Node): boolean {
  if (mayBeMissing(file, receiver) || mayBeMissing(file, argument)) return false;

  const { checker } = file;
  const [receiverType, argumentType] = [file.typeOf(receiver), file.typeOf(argument)];
  const receiverTypes = possibleTypes(checker, receiverType);
  const argumentTypes = possibleTypes(checker, argumentType);
  // `equals` also accepts hex text and arrays, so it could match where `===` does not.
  if (![...receiverTypes, ...argumentTypes].every((type) => isValue(checker, type))) return false;

  // `===` narrows a union to the type of the other operand, and the code after it may rely on that.
  const narrows = (type: Type, other: Type): boolean =>
    possibleTypes(checker, type).length > 1 && !checker.isTypeAssignableTo(type, other);
  if (narrows(receiverType, argumentType) || narrows(argumentType, receiverType)) return false;

  // For a kind with a format, `equals` is generic so that it can reject other kinds. It then also
  // rejects a union of kinds, and a type parameter.
  const rejectsOtherKinds = receiverTypes.some((type) => {
    const signatures = typeOfProperty(checker, type, 'equals')?.getCallSignatures() ?? [];
    return signatures.some(({ typeParameters }) => typeParameters !== undefined);
  });
  return !rejectsOtherKinds || (receiverTypes.length === 1 && argumentTypes[0] === argumentType);
}

/** Checks whether an expression may be `null` or `undefined`, even if its type does not say so. */
function mayBeMissing(file: TypedFile, node: TSESTree.Node): boolean {
  if (isNode(node, 'ConditionalExpression'))
    return mayBeMissing(file, node.consequent) || mayBeMissing(file, node.alternate);
  if (isNode(node, 'LogicalExpression') && mayBeMissing(file, node.right)) return true;
  const { checker } = file;
  // `ids[0]` and `record.name` may not exist, which the type shows only with noUncheckedIndexedAccess.
  const readsIndexSignature =
    isNode(node, 'MemberExpression') &&
    (node.computed ||
      possibleTypes(checker, file.typeOf(node.object)).some((type) => type.getStringIndexType()));
  return (
    readsIndexSignature ||
    // An optional chain or a type assertion may hide `undefined`.
    isNode(node, 'ChainExpression', 'TSNonNullExpression', 'TSAsExpression', 'TSTypeAssertion') ||
    // Without strictNullChecks, `undefined` is assignable to every type.
    checker.isTypeAssignableTo(checker.getUndefinedType(), file.typeOf(node))
  );
}
