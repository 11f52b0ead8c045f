// FormattedValue inherits every method of FixedBytes, so a method that it does not declare again still
// compiles. The method then loses the kind, or accepts a value of another kind.

import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { ROOT } from '../support/examples';
import { KIND_PRESERVING } from '../support/kinds';

/** Returns the instance methods of a class or an interface, with one item for each overload. */
function methodsOf(file, typeName) {
  const text = readFileSync(`${ROOT}/${file}`, 'utf8');
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  return statements
    .find((statement) => statement.name?.text === typeName)
    .members.filter((member) => ts.isMethodDeclaration(member) || ts.isMethodSignature(member))
    .filter((method) => !(ts.getCombinedModifierFlags(method) & ts.ModifierFlags.Static))
    .map(({ name, parameters, type }) => ({
      name: name.getText(),
      parameters: parameters.map((parameter) => parameter.getText()).join(),
      returnType: type.getText(),
    }));
}

const formatted = methodsOf('src/kinds/types.ts', 'FormattedValue');
const overloadsOf = (name) => formatted.filter((method) => method.name === name);

describe('the type FormattedValue', () => {
  it.each(KIND_PRESERVING)('declares that %s returns the same kind', (name) => {
    expect(overloadsOf(name)).not.toEqual([]);
    for (const { returnType } of overloadsOf(name))
      expect(returnType).toContain('FormattedValue<Name, N>');
  });

  const takingOperands = methodsOf('src/fixed-bytes.ts', 'FixedBytes')
    .filter(({ parameters }) => /\bOperand\b/.test(parameters))
    .map(({ name }) => name);

  it.each([...new Set(takingOperands)])('declares that %s takes no other kind', (name) => {
    expect(overloadsOf(name).at(-1)?.parameters).toContain('OperandOf<Name>');
  });
});
