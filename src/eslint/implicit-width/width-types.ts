import type { Type, TypeChecker } from 'typescript';
import { kindNameOf, typeOfProperty } from '../value-types.js';

/** Returns whether two types are the same literal or type parameter. Two of `number` may differ. */
function isSameExactType(a: Type | undefined, b: Type | undefined): boolean {
  return a !== undefined && a === b && (a.isLiteral() || a.isTypeParameter());
}

export function haveSameWidth(checker: TypeChecker, a: Type, b: Type): boolean {
  const widthOf = (type: Type): Type | undefined =>
    typeOfProperty(checker, checker.getApparentType(type), 'length');
  return (
    isSameExactType(a, b) ||
    isSameExactType(widthOf(a), widthOf(b)) ||
    isSameExactType(kindNameOf(checker, a), kindNameOf(checker, b))
  );
}
