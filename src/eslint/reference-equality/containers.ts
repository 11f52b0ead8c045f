// Finds new sets, maps and caches that compare their keys by reference.

import type { Signature, Type } from 'typescript';
import type { Problem } from './messages.js';
import type { Call, Origin, TypedFile } from '../typed-file.js';
import {
  canBeValue,
  isAlwaysNullish,
  isAnyOrUnknown,
  possibleTypes,
  typeOfProperty,
} from '../value-types.js';

/** The problem with a container, by the library and the type that declare its `has` method. */
const CONTAINERS = new Map<string, Problem>([
  ['built-in Set', { messageId: 'set' }],
  ['built-in ReadonlySet', { messageId: 'set' }],
  ['built-in Map', { messageId: 'map' }],
  ['built-in ReadonlyMap', { messageId: 'map' }],
  ['lru-cache LRUCache', { messageId: 'lruCache' }],
]);

/** A method that takes a key, such as `has`. */
interface Lookup {
  readonly origin: Origin;
  readonly key: Type;
}

/** Returns the method `name` of each type in a union. */
function lookupsOf(file: TypedFile, container: Type, name: string): Lookup[] {
  const { checker } = file;
  return possibleTypes(checker, container).flatMap((type) => {
    const signatures = typeOfProperty(checker, type, name)?.getCallSignatures() ?? [];
    return signatures.flatMap(({ declaration, parameters }) =>
      declaration && parameters.length > 0
        ? [{ origin: file.originOf(declaration), key: checker.getTypeOfSymbol(parameters[0]) }]
        : [],
    );
  });
}

/**
 * Checks the result of `new` or of `Map.groupBy`. A subclass is reported too, unless it overrides
 * `has`, which suggests that it compares keys in its own way.
 */
export function findContainerProblem(file: TypedFile, call: Call): Problem | undefined {
  const problemOf = ({ origin: { library = '', owner = '' } }: Lookup): Problem | undefined =>
    CONTAINERS.get(`${library} ${owner}`);

  const created = lookupsOf(file, file.typeOf(call), 'has').find(problemOf);
  if (created === undefined) return undefined;

  // `new Map()` is always a `Map<any, any>`, so its key type comes from where it is assigned.
  const expected = isAnyOrUnknown(created.key) ? file.expectedTypeOf(call) : undefined;
  const lookups = expected ? lookupsOf(file, expected, 'has').filter(problemOf) : [created];
  return lookups.some(({ key }) => canBeValue(file.checker, key)) ? problemOf(created) : undefined;
}

/** Checks a call of DataLoader's constructor, through `new` or through `super` in a subclass. */
export function findDataLoaderProblem(
  file: TypedFile,
  call: Call,
  signature: Signature,
  { library, owner, name }: Origin,
): Problem | undefined {
  if (library !== 'dataloader' || owner !== 'DataLoader' || name !== undefined) return undefined;

  const lookups = lookupsOf(file, signature.getReturnType(), 'load');
  if (!lookups.some(({ key }) => canBeValue(file.checker, key))) return undefined;

  const options = call.arguments.at(1);
  const mayBeSafe =
    options !== undefined &&
    possibleTypes(file.checker, file.typeOf(options)).some((type) => mayChangeCaching(file, type));
  return mayBeSafe ? undefined : { messageId: 'dataLoader' };
}

function mayChangeCaching({ checker }: TypedFile, options: Type): boolean {
  const typeOfOption = (name: string): Type =>
    typeOfProperty(checker, options, name) ?? checker.getUndefinedType();
  return (
    isAnyOrUnknown(options) ||
    !isAlwaysNullish(checker, typeOfOption('cacheKeyFn')) ||
    typeOfOption('cacheMap').flags !== checker.getUndefinedType().flags ||
    // Without a cache, a DataLoader never compares keys.
    checker.typeToString(typeOfOption('cache')) === 'false'
  );
}
