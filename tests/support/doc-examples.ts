import assert from 'node:assert/strict';
import ts from 'typescript';

const CLAIM = /^\s*\/\/ (?:=> (?<value>.+)|throws (?<error>\w+)(?:: (?<message>.+))?)/;

/** The fenced code of a Markdown file, or the `@example` sections of a source file. */
export function examplesIn(file, text) {
  const pattern = file.endsWith('.md')
    ? /^ *```(?:ts|js|typescript|javascript)\n([^]*?)^ *```/gm
    : /@example\n([^]*?)^ *\*\//gm;
  return [...text.matchAll(pattern)].map((match) => ({
    file,
    line: text.slice(0, match.index).split('\n').length,
    code: match[1].replace(/^ *\* ?/gm, ''),
  }));
}

/** CommonJS in which each claim calls `mustGive` or `mustThrow`, and how many claims there are. */
export function withAssertions(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const statements = source.statements.map((statement) => {
    const claim = CLAIM.exec(code.slice(statement.end))?.groups;
    if (claim === undefined || !ts.isExpressionStatement(statement)) return statement.getText();
    const expression = statement.expression.getText();
    return claim.error === undefined
      ? `mustGive(${expression}, ${claim.value});`
      : `mustThrow(() => ${expression}, '${claim.error}', ${JSON.stringify(claim.message)});`;
  });
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  return {
    program: ts.transpileModule(statements.join('\n'), { compilerOptions }).outputText,
    claims: code.match(/\/\/ (=>|throws) /g)?.length ?? 0,
  };
}

/** Runs an example with `names` in scope. It must make a claim, and `same` must pass each value. */
export async function runExample(code, names, same) {
  const { program, claims } = withAssertions(code);
  let checked = 0;
  const scope = {
    ...names,
    exports: {},
    mustGive(actual, expected) {
      same(actual, expected);
      checked++;
    },
    mustThrow(call, name, message = '') {
      assert.throws(call, (error: Error) => error.name === name && error.message.includes(message));
      checked++;
    },
  };
  await new Function(...Object.keys(scope), `return (async () => {${program}\n})();`)(
    ...Object.values(scope),
  );
  assert.equal(checked, claims);
  assert.ok(checked > 0);
}
