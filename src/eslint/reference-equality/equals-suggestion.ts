// Rewrites `a === b` as `a.equals(b)`, where the result is sure to compile and cannot throw.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isNode } from '../syntax.js';
import type { TypedFile } from '../typed-file.js';
import { isValue, possibleTypes } from '../value-types.js';

/** Returns the code to replace a comparison with, or `undefined` if there is no safe rewrite. */
export function rewriteWithEquals(
  file: TypedFile,
  source: Readonly<TSESLint.SourceCode>,
  comparison: TSESTree.BinaryExpression,
): string | undefined {
  const { left, right, operator } = comparison;
  if (operator !== '===' && operator !== '!==') return undefined;
  if (source.getCommentsInside(comparison).length > 0) return undefined;

  const write = (receiver: string, argument: TSESTree.Node): string => {
    const text = source.getText(argument);
    const wrapped = isNode(argument, 'SequenceExpression') ? `(${text})` : text;
    return `${operator === '!==' ? '!' : ''}${receiver}.equals(${wrapped})`;
  };

  if (canCallEquals(file, left, right)) {
    const text = source.getText(left);
    if (isNode(left, 'Identifier', 'ThisExpression', 'MemberExpression', 'CallExpression')) {
      return write(text, right);
    }
    // Only keep existing parentheses. A new one could join two lines in code without semicolons.
    if (comparison.range[0] < left.range[0]) return write(`(${text})`, right);
  }
  // Swapping the operands changes the order in which they are evaluated.
  if (hasNoSideEffects(left) && hasNoSideEffects(right) && canCallEquals(file, right, left)) {
    return write(source.getText(right), left);
  }
  return undefined;
}

function canCallEquals(file: TypedFile, receiver: TSESTree.Node, argument: TSESTree.Node): boolean {
  if (mayBeMissing(file, receiver)) return false;

  const { checker } = file;
  const receiverTypes = possibleTypes(checker, file.typeOf(receiver));
  const argumentType = checker.getNonNullableType(file.typeOf(argument));
  const argumentTypes = possibleTypes(checker, argumentType);
  // `equals` also accepts hex text and arrays, so it could match where `===` does not.
  if (![...receiverTypes, ...argumentTypes].every((type) => isValue(checker, type))) return false;

  // For a kind with a format, `equals` is generic so that it can reject other kinds. It then also
  // rejects a union of kinds, and a type parameter.
  const rejectsOtherKinds = receiverTypes.some((type) => {
    const equals = type.getProperty('equals');
    const signatures = equals ? checker.getTypeOfSymbol(equals).getCallSignatures() : [];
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

function hasNoSideEffects(node: TSESTree.Node): boolean {
  if (isNode(node, 'ChainExpression')) return hasNoSideEffects(node.expression);
  if (isNode(node, 'MemberExpression')) {
    return hasNoSideEffects(node.object) && hasNoSideEffects(node.property);
  }
  return isNode(node, 'Identifier', 'PrivateIdentifier', 'ThisExpression', 'Literal');
}
