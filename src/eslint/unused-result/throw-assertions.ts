// Finds the code that a test runs only to see whether it throws. Such code has no use for a result.

import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { callOf, isNode, memberReadFrom, withWrappers, withoutWrappers } from '../syntax.js';
import type { TypedFile } from '../typed-file.js';

// Assertions are recognised by name and not by library, because many test runners share these names.
const THROW_ASSERTION =
  /^((to|doesNot)?Throw|throws?$|rejects$|rejected|isRejected$|doesNotReject$)/;

/** Returns whether `node` is in a function that is given to an assertion such as `assert.throws`. */
export function isInThrowAssertion(
  file: TypedFile,
  source: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): boolean {
  const enclosing = enclosingFunction(node);
  if (enclosing === undefined) return false;
  const uses = usesOf(source, enclosing);
  if (uses.length > 0 && uses.every((use) => isAsserted(file, callOf(use) ?? use))) return true;

  // An error in a callback, such as that of `forEach`, also reaches an assertion further out.
  const { parent } = withWrappers(enclosing);
  return (
    parent !== undefined &&
    isNode(parent, 'CallExpression') &&
    isInThrowAssertion(file, source, parent)
  );
}

function enclosingFunction({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  if (!parent) return undefined;
  return isNode(parent, 'ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration')
    ? parent
    : enclosingFunction(parent);
}

/** Returns the references to a function that is stored under a name, and otherwise the function. */
function usesOf(source: Readonly<TSESLint.SourceCode>, func: TSESTree.Node): TSESTree.Node[] {
  const declaration = isNode(func, 'FunctionDeclaration') ? func : withWrappers(func).parent;
  if (!declaration || !isNode(declaration, 'FunctionDeclaration', 'VariableDeclarator'))
    return [func];
  return source
    .getDeclaredVariables(declaration)
    .filter(({ identifiers }) => identifiers.some((name) => name === declaration.id))
    .flatMap(({ references }) => references)
    .filter((reference) => reference.isRead())
    .map(({ identifier }) => identifier);
}

/** Matches `assert.throws(subject)`, `expect(subject).toThrow()` and `subject.should.throw()`. */
function isAsserted(file: TypedFile, subject: TSESTree.Node): boolean {
  const argument = withWrappers(subject);
  const { parent } = argument;
  const isFirstArgument =
    parent && isNode(parent, 'CallExpression') && parent.arguments[0] === argument;
  const names = isFirstArgument
    ? [...namesOfCallee(file, parent), ...namesAfter(file, parent)]
    : namesAfter(file, subject);
  return names.some((name) => THROW_ASSERTION.test(name));
}

/** An import can change the name in the call. Some functions, as in Chai, are declared without a name. */
function namesOfCallee(file: TypedFile, call: TSESTree.CallExpression): string[] {
  return [file.originOfCall(call)?.name ?? '', nameOf(file, withoutWrappers(call.callee))];
}

/** Returns the names of the properties and methods that are chained after `node`. */
function namesAfter(file: TypedFile, node: TSESTree.Node): string[] {
  const member = memberReadFrom(node);
  return member ? [nameOf(file, member), ...namesAfter(file, callOf(member) ?? member)] : [];
}

/** Returns the name of a variable or a property, or the empty string. */
function nameOf(file: TypedFile, node: TSESTree.Node): string {
  if (!isNode(node, 'MemberExpression')) return isNode(node, 'Identifier') ? node.name : '';
  if (!node.computed) return node.property.name;
  const key = file.typeOf(node.property);
  return key.isStringLiteral() ? key.value : '';
}
