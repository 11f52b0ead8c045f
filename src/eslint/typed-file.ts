import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import type { Declaration, NamedDeclaration, Signature, Type, TypeChecker } from 'typescript';

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Where a method or a constructor was declared. */
export interface Origin {
  /** The npm package without `@types/`, or `'built-in'` for JavaScript's standard library. */
  readonly library: string | undefined;
  /** The name of the enclosing class, interface or type alias. */
  readonly owner: string | undefined;
  /** The name of the method. A constructor or a call signature has no name. */
  readonly name: string | undefined;
}

const PACKAGE_IN_PATH = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)\//;

const nameOf = (declaration: NamedDeclaration): string | undefined => declaration.name?.getText();

/** Answers questions about the types in the file that is being linted. */
export class TypedFile {
  readonly checker: TypeChecker;
  readonly #services: ParserServicesWithTypeInformation;

  constructor({ parserServices }: Readonly<TSESLint.SourceCode>) {
    if (!parserServices?.program) {
      throw new Error(
        'This rule needs type information. Parse this file with typescript-eslint and set ' +
          'languageOptions.parserOptions.projectService to true, or turn the rule off for this file. ' +
          'See https://typescript-eslint.io/getting-started/typed-linting',
      );
    }
    this.#services = parserServices as ParserServicesWithTypeInformation;
    this.checker = parserServices.program.getTypeChecker();
  }

  typeOf(node: TSESTree.Node): Type {
    return this.#services.getTypeAtLocation(node);
  }

  /** Returns the type that the surrounding code expects, such as the type of the assigned variable. */
  expectedTypeOf(call: Call): Type | undefined {
    return this.checker.getContextualType(this.#services.esTreeNodeToTSNodeMap.get(call));
  }

  /** Returns the overload that is called, however the function was imported or renamed. */
  signatureOf(call: Call): Signature | undefined {
    return this.checker.getResolvedSignature(this.#services.esTreeNodeToTSNodeMap.get(call));
  }

  originOfCall(call: Call): Origin | undefined {
    const declaration = this.signatureOf(call)?.declaration;
    return declaration && this.originOf(declaration);
  }

  originOf(declaration: Declaration): Origin {
    const owner = declaration.parent as NamedDeclaration;
    return {
      library: this.#isBuiltIn(owner)
        ? 'built-in'
        : PACKAGE_IN_PATH.exec(declaration.getSourceFile().fileName)?.[1],
      owner: nameOf(owner),
      name: nameOf(declaration),
    };
  }

  /** Any file can add overloads to an interface such as `Array`, as ts-reset does. It is still built in. */
  #isBuiltIn({ name }: NamedDeclaration): boolean {
    const declarations = name && this.checker.getSymbolAtLocation(name)?.declarations;
    return (declarations ?? []).some((declaration) =>
      this.#services.program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
    );
  }
}
