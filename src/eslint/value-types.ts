// Decides which types can be a FixedBytes.

import type { Type, TypeChecker } from 'typescript';

// `TypeFlags.Any | TypeFlags.Unknown`. The plugin does not load TypeScript, so it cannot use the enum.
const ANY_OR_UNKNOWN = 0b11;

// The class is recognised by its name and these methods, and not by its path, which differs with
// workspaces, package aliases and bundled declarations.
const DISTINCTIVE_METHODS = ['exactly', 'commonPrefixBits', 'prefixEnd'];

/** Splits a union into its members, and replaces each type parameter with its constraint. */
export function possibleTypes(checker: TypeChecker, type: Type): Type[] {
  const constraint = checker.getBaseConstraintOfType(type) ?? type;
  return constraint.isUnion() ? constraint.types : [constraint];
}

/**
 * Checks one member of a union. It looks at where the methods were declared, because that survives
 * kinds, intersections and mapped types such as an Immer draft.
 */
export function isValue(checker: TypeChecker, type: Type): boolean {
  const methods = DISTINCTIVE_METHODS.map((name) => type.getProperty(name));
  return (
    methods.every((method) => method !== undefined) &&
    methods
      .flatMap((method) => method.declarations ?? [])
      .some(({ parent }) => checker.getTypeAtLocation(parent).getSymbol()?.name === 'FixedBytes')
  );
}

export function canBeValue(checker: TypeChecker, type: Type): boolean {
  return possibleTypes(checker, type).some((member) => isValue(checker, member));
}

/** Checks the elements of an array, a tuple or any other type with a numeric index. */
export function canHoldValues(checker: TypeChecker, type: Type): boolean {
  return possibleTypes(checker, type).some((member) => {
    const element = member.getNumberIndexType();
    return element !== undefined && canBeValue(checker, element);
  });
}

export function isAnyOrUnknown(type: Type): boolean {
  return (type.flags & ANY_OR_UNKNOWN) !== 0;
}

export function isAlwaysNullish(checker: TypeChecker, type: Type): boolean {
  return possibleTypes(checker, type).every(
    ({ flags }) =>
      flags === checker.getUndefinedType().flags || flags === checker.getNullType().flags,
  );
}

/** Returns the type of a property, or `undefined` if `type` has no such property. */
export function typeOfProperty(checker: TypeChecker, type: Type, name: string): Type | undefined {
  const property = type.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/** Returns the `Name` of a `KindValue` or a `FormattedValue`, or `undefined` for a plain value. */
export function kindNameOf(checker: TypeChecker, type: Type): Type | undefined {
  const marker = checker
    .getApparentType(type)
    .getProperties()
    .find((property) => checker.symbolToString(property) === '[KIND]');
  return marker && checker.getTypeOfSymbol(marker);
}
