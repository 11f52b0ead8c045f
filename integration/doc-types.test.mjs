// Type-checks every example in the README, the manual and the API comments under `strict`, against
// the built package and the real types of the libraries that the example imports.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import {
  DATABASE_NAMES,
  allExamples,
  runnerOf,
  undeclaredNames,
} from '../tests/support/doc-examples.ts';
import { ROOT, tool } from './support.mjs';

// In this folder, `typescript` is version 7, which does not have this API.
const ts = createRequire(join(ROOT, 'package.json'))('typescript');

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  // Without the DOM, whose globals (`name`, `length`, `event`) would hide a missing declaration.
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  typeRoots: [tool('@types')],
  skipLibCheck: true,
  noEmit: true,
};

function packageExports() {
  const entry = join(ROOT, 'dist/cjs/index.d.ts');
  const program = ts.createProgram([entry], { ...OPTIONS, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

const EXPORTS = packageExports();

/** The example as a module. What it may use undeclared is added last, so no line number changes. */
function toModule({ file, code }) {
  const declarations = undeclaredNames(code).map((name) => {
    if (Object.hasOwn(DATABASE_NAMES, name)) {
      return `declare const ${name}: ${DATABASE_NAMES[name]};`;
    }
    const isGiven = !file.endsWith('.md') && EXPORTS.includes(name);
    return isGiven ? `import { ${name} } from 'fixed-bytes';` : '';
  });
  return `${code}\n${declarations.join('')}`;
}

/** A compiler host that also has these files, given as a map from path to text. */
function hostWith(files) {
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  const cache = ts.createModuleResolutionCache(ROOT, (path) => path, OPTIONS);
  host.readFile = (path) => files.get(path) ?? readFile(path);
  host.resolveModuleNameLiterals = (literals, importer, _reference, _options, source) =>
    literals.map((literal) => {
      // The package can import itself by name, through its `exports`, only from its own folder.
      const from = literal.text.startsWith('fixed-bytes') ? join(ROOT, 'example.mts') : importer;
      const mode = ts.getModeForUsageLocation(source, literal, OPTIONS);
      return ts.resolveModuleName(literal.text, from, OPTIONS, host, cache, undefined, mode);
    });
  return host;
}

/** Returns a map from each example to its errors, written as `file:line: TS0000: message`. */
function typeErrors(examples) {
  // Each example is placed next to its runner, so that both find the same version of a library.
  const paths = examples.map(({ code }, i) =>
    join(ROOT, dirname(runnerOf(code)), `example-${i}.mts`).replaceAll('\\', '/'),
  );
  const files = new Map(examples.map((example, i) => [paths[i], toModule(example)]));
  const program = ts.createProgram(paths, OPTIONS, hostWith(files));
  const messageOf = ({ code, messageText }) =>
    `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  const setupErrors = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  assert.deepEqual(setupErrors.map(messageOf), []);

  function errorsOf({ file, line }, path) {
    const source = program.getSourceFile(path);
    const found = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return found.map((error) => {
      const lineInCode = source.getLineAndCharacterOfPosition(error.start).line + 1;
      return `${file}:${line + lineInCode}: ${messageOf(error)}`;
    });
  }
  return new Map(examples.map((example, i) => [example, errorsOf(example, paths[i])]));
}

const examples = allExamples();

/** Examples with known errors. The code of each starts on line 11 of its file. */
const SAMPLES = [
  ['reports an implicit any', 'a.md', '1;\nconst f = (x) => x;', ['a.md:12: TS7006']],
  ['reports a possible undefined', 'a.md', '[1].at(0).toFixed();', ['a.md:11: TS2532']],
  ['reports a syntax error', 'a.md', 'const a = ;', ['a.md:11: TS1109']],
  ['reports a missing import in Markdown', 'a.md', 'FixedBytes.zero(1);', ['a.md:11: TS2304']],
  ['reports an unknown package', 'a.md', "import a from './none.js';", ['a.md:11: TS2307']],
  ['gives the exports to a comment', 'a.ts', 'const a: Operand = FixedBytes.zero(1);', []],
  ["uses the package's types", 'a.ts', "FixedBytes.zero('1');", ['a.ts:11: TS2345']],
  ["uses the database client's types", 'a.md', 'client.query(1);', ['a.md:11: TS2769']],
  ['accepts an expected error', 'a.ts', "// @ts-expect-error\nFixedBytes.zero('1');", []],
  [
    'reports an expected error that is absent',
    'a.md',
    '// @ts-expect-error\n1;',
    ['a.md:11: TS2578'],
  ],
].map(([name, file, code, expected]) => ({ name, file, line: 10, code, expected }));

const zodRecipe = examples.find(({ code }) => code.includes('z.custom<UserId>'));
const untypedZodRecipe = {
  ...zodRecipe,
  code: zodRecipe.code.replace('z.custom<UserId>', 'z.custom'),
};

const errors = typeErrors([...examples, ...SAMPLES, untypedZodRecipe]);

describe('the examples compile', () => {
  for (const file of new Set(examples.map((example) => example.file))) {
    test(`in ${file}`, () => {
      const inFile = examples.filter((example) => example.file === file);
      const found = inFile.flatMap((example) => errors.get(example));
      assert.ok(found.length === 0, found.join('\n'));
    });
  }
});

describe('the check', () => {
  for (const sample of SAMPLES) {
    test(sample.name, () => {
      const withoutMessages = errors.get(sample).map((error) => /^.*?TS\d+/.exec(error)[0]);
      assert.deepEqual(withoutMessages, sample.expected);
    });
  }

  test('rejects the zod recipe if z.custom has no type argument', () => {
    assert.match(errors.get(untypedZodRecipe).join('\n'), /'user\.id' is of type 'unknown'/);
  });
});
