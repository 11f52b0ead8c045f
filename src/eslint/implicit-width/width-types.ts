// Decides what the type of a value shows about its width.

import type { Type, TypeChecker } from 'typescript';
import { isValue, kindNameOf, possibleTypes, typeOfProperty } from '../value-types.js';

/** Returns whether two types are the same literal or type parameter. Two of `number` may differ. */
function isSameExactType(a: Type | undefined, b: Type | undefined): boolean {
  return a !== undefined && a === b && (a.isLiteral() || a.isTypeParameter());
}

function widthOf(checker: TypeChecker, type: Type): Type | undefined {
  return typeOfProperty(checker, checker.getApparentType(type), 'length');
}

export function haveSameWidth(checker: TypeChecker, a: Type, b: Type): boolean {
  return (
    isSameExactType(a, b) ||
    isSameExactType(widthOf(checker, a), widthOf(checker, b)) ||
    isSameExactType(kindNameOf(checker, a), kindNameOf(checker, b))
  );
}

/** Returns whether a type is always a value whose width is a literal, a type parameter or a kind's. */
export function hasChosenWidth(checker: TypeChecker, type: Type): boolean {
  return possibleTypes(checker, checker.getNonNullableType(type)).every(
    (member) =>
      isValue(checker, member) &&
      (widthOf(checker, member) !== checker.getNumberType() ||
        kindNameOf(checker, member) !== undefined),
  );
}
