// Finds and runs the examples in the README, the manual and the API comments.
//
// - A `ts` code fence, or an `@example` section of a comment, is always run and type-checked.
// - A fence in any other language is neither. Use `js` for configuration and for fragments.
// - A top-level statement that ends in `// => value` must return that value. A statement that ends
//   in `// throws SomeError` must throw that error, or reject with it if it starts with `await`.
// - An example in a comment can use the package's exports. An example in Markdown imports all that
//   it uses, except for the names in `DATABASE_NAMES`.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { fencesIn, readPage } from './markdown.cjs';

// When an ES module imports this file through tsx, `__dirname` is wrong but `__filename` is right.
const ROOT = resolve(__filename, '../../..');

const CLAIM = /^\s*\/\/ (?:=> (?<value>.+)|throws (?<error>\w+)(?:: (?<message>.+))?)/;
const ANY_CLAIM = /\/\/ (=>|throws) /g;
/** An `@example` section ends at the next tag, or at the end of its comment. */
const EXAMPLE_TAG = /^ *\* @example.*\n(?<body>[^]*?)(?=^ *\*(?:\/| @\w))/gm;

/** The names that an example may use to reach a PostgreSQL server, with their types. */
export const DATABASE_NAMES = { client: "import('pg').Client", databaseUrl: 'string' };

/**
 * The imports that Jest can load from the root install. `uuid` is installed there too, but it is
 * an ES module that Jest cannot `require`.
 */
const ROOT_IMPORT = /^(fixed-bytes$|node:|@scure\/base$|csv-parse(\/|$))/;

/** The test files that run examples. `runnerOf` chooses one for each example. */
export const RUNNERS = {
  root: 'tests/docs.test.ts',
  libraries: 'integration/recipes.test.mjs',
  database: 'integration/storing.test.mjs',
};

const lineAt = (text, index) => text.slice(0, index).split('\n').length;

const parse = (code) => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

function typeScriptFencesIn(text) {
  return fencesIn(text)
    .filter(({ language }) => ['ts', 'typescript'].includes(language))
    .map(({ line, code }) => ({ line, code }));
}

function exampleTagsIn(text) {
  return [...text.matchAll(EXAMPLE_TAG)].flatMap(({ index, groups }) => {
    const tagLine = lineAt(text, index);
    const body = groups.body.replace(/^ *\* ?/gm, '');
    if (!body.includes('```')) return [{ line: tagLine, code: body }];
    return typeScriptFencesIn(body).map(({ line, code }) => ({ line: tagLine + line, code }));
  });
}

/**
 * The `ts` fences of a Markdown file, or the `@example` sections of a source file. `line` is the
 * line of the fence or the tag, so the code starts on the next line.
 */
export function examplesIn(file, text) {
  const found = file.endsWith('.md') ? typeScriptFencesIn(text) : exampleTagsIn(text);
  return found.map((example) => ({ file, ...example }));
}

/** The files that may have examples. The generated reference only repeats those of the source. */
export function documentedFiles() {
  const filesIn = (folder, recursive, extension) =>
    readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' })
      .filter((name) => name.endsWith(extension))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
  return ['README.md', ...filesIn('docs', false, '.md'), ...filesIn('src', true, '.ts')].map(
    (file) => ({ file, text: readPage(file) }),
  );
}

export const allExamples = () =>
  documentedFiles().flatMap(({ file, text }) => examplesIn(file, text));

export const countClaims = (text) => text.match(ANY_CLAIM)?.length ?? 0;

/** The names that the code refers to, but neither declares nor imports. */
export function undeclaredNames(code) {
  const [used, declared] = [new Set<string>(), new Set<string>()];
  function visit(node) {
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(parent) || !('name' in parent) || parent.name !== node) {
      used.add(node.text);
    } else if (!ts.isPropertyAccessExpression(parent) && !ts.isObjectLiteralElement(parent)) {
      declared.add(node.text);
    }
  }
  visit(parse(code));
  return [...used].filter((name) => !declared.has(name));
}

/** The one test file that runs this example. */
export function runnerOf(code) {
  if (undeclaredNames(code).some((name) => Object.hasOwn(DATABASE_NAMES, name))) {
    return RUNNERS.database;
  }
  const imports = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
  return imports.every((name) => ROOT_IMPORT.test(name)) ? RUNNERS.root : RUNNERS.libraries;
}

/** The examples for one of the `RUNNERS`. */
export function examplesRunBy(runner) {
  const examples = allExamples().filter(({ code }) => runnerOf(code) === runner);
  assert.ok(examples.length > 0, `found no examples for ${runner}`);
  return examples;
}

/**
 * Returns the example as CommonJS in which each claim calls `mustGive`, `mustThrow` or
 * `mustReject`, and the number of claims.
 */
export function withAssertions(code) {
  const statements = parse(code).statements.map((statement) => {
    const claim = CLAIM.exec(code.slice(statement.end))?.groups;
    if (claim === undefined || !ts.isExpressionStatement(statement)) return statement.getText();
    const expression = statement.expression.getText();
    if (claim.error === undefined) return `mustGive(${expression}, ${claim.value});`;
    const expected = `'${claim.error}', ${JSON.stringify(claim.message)}`;
    return ts.isAwaitExpression(statement.expression)
      ? `await mustReject(async () => ${expression}, ${expected});`
      : `mustThrow(() => ${expression}, ${expected});`;
  });
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  return {
    program: ts.transpileModule(statements.join('\n'), { compilerOptions }).outputText,
    claims: countClaims(code),
  };
}

/**
 * Runs an example with `names` in scope, and compares each result by calling `same`. The example
 * must show a result: a claim, or a line that the compiler is expected to reject.
 */
export async function runExample(code, names, same) {
  const { program, claims } = withAssertions(code);
  let checked = 0;
  const isError = (name, message) => (error) =>
    error.name === name && error.message.includes(message);
  const scope = {
    ...names,
    exports: {},
    mustGive(actual, expected) {
      same(actual, expected);
      checked++;
    },
    mustThrow(call, name, message = '') {
      assert.throws(call, isError(name, message));
      checked++;
    },
    async mustReject(call, name, message = '') {
      await assert.rejects(call, isError(name, message));
      checked++;
    },
  };
  await new Function(...Object.keys(scope), `return (async () => {${program}\n})();`)(
    ...Object.values(scope),
  );
  assert.equal(checked, claims, 'a claim must follow an expression at the top level');
  assert.ok(
    checked > 0 || code.includes('// @ts-expect-error'),
    'an example must show a result; use a js fence for code that cannot',
  );
}
