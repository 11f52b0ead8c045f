// The package as a user gets it: packed, installed elsewhere, loaded, bundled and type-checked.

import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { examplesIn, withAssertions } from '../tests/support/doc-examples.ts';
import {
  COMPILERS,
  NODES,
  ROOT,
  installPacked,
  locked,
  newProject,
  npm,
  run,
  tool,
} from './support.mjs';

const BUNDLE_BUDGET = 17_000;

const { folder, tarball } = installPacked(
  ...['jest', 'ts-jest', 'typescript', '@standard-schema/spec'].map(locked),
);
const installed = join(folder, 'node_modules/fixed-bytes');

function runReadmeExample(project) {
  const [{ code }] = examplesIn('README.md', readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const { program, claims } = withAssertions(code);
  const helpers = `
    const assert = require('node:assert/strict');
    const mustGive = (actual, expected) => console.log(assert.deepEqual(actual, expected) ?? 'ok');
    const mustThrow = (call, name) => console.log(assert.throws(call, { name }) ?? 'ok');`;
  writeFileSync(join(project, 'readme.cjs'), `${helpers}\n${program}`);
  assert.ok(claims > 0);
  assert.equal(run(process.execPath, ['readme.cjs'], project), 'ok\n'.repeat(claims));
}

test("runs the README's example when installed from a tarball", () => runReadmeExample(folder));

test("runs the README's example when installed from git", () => {
  const project = newProject();
  npm(['install', '--prefer-offline', `git+${pathToFileURL(ROOT)}`], project);
  runReadmeExample(project);
});

test('ships the build, the source and the manual, and depends on nothing', () => {
  assert.deepEqual(readdirSync(installed).sort(), [
    'CHANGELOG.md',
    'CONTRIBUTING.md',
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'examples',
    'package.json',
    'src',
    'tsconfig.json',
  ]);
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json')));
  assert.deepEqual(
    Object.keys(manifest).filter((key) => /dependencies/i.test(key)),
    ['devDependencies'],
  );
  assert.equal(manifest.sideEffects, false);
});

test('has a map for each compiled file, and the source that the map names', () => {
  const compiled = readdirSync(join(installed, 'dist'), { recursive: true })
    .filter((file) => /^(cjs|esm|eslint)\b.*\.m?[jt]s$/.test(file))
    .map((file) => join(installed, 'dist', file));
  assert.ok(compiled.length > 100);
  for (const file of compiled) {
    const [, mapName] = /^\/\/# sourceMappingURL=(.+)$/m.exec(readFileSync(file, 'utf8'));
    const [source] = JSON.parse(readFileSync(join(dirname(file), mapName))).sources;
    const path = join(dirname(file), source);
    assert.ok(path.startsWith(join(installed, 'src')) && existsSync(path), `${file}: ${source}`);
  }
});

/** Returns the text of an installed file, from a line and a column that both count from 1. */
function textAt(file, line, column) {
  const lines = readFileSync(join(installed, file), 'utf8').split('\n');
  return lines[line - 1].slice(column - 1);
}

for (const [build, entry] of [
  ['CommonJS', 'fixed-bytes'],
  ['ES module', './node_modules/fixed-bytes/dist/esm/index.js'],
]) {
  test(`has stack traces that reach the source, in the ${build} build`, () => {
    const script = `
      import { FixedBytes } from '${entry}';
      try { new FixedBytes(); } catch (error) { console.log(error.stack); }`;
    writeFileSync(join(folder, 'stack.mjs'), script);
    const stack = run(process.execPath, ['--enable-source-maps', 'stack.mjs'], folder);
    const [, file, line, column] = /fixed-bytes.(src.fixed-bytes\.ts):(\d+):(\d+)/.exec(stack);
    assert.match(textAt(file, line, column), /^new TypeError\(/);
  });
}

test("leads an editor's go-to-definition to the member in the source", () => {
  // These classes have private fields, so the build edits their declaration files.
  const members = [
    ['FixedBytes', 'wrappingAdd', 'src/fixed-bytes.ts'],
    ['FixedBytesSet', 'union', 'src/collections/table/set.ts'],
    ['FixedBytesIndex', 'indexOf', 'src/collections/index/fixed-bytes-index.ts'],
  ];
  const lines = members.map(([owner, member]) => `library.${owner}.prototype.${member}`);
  const file = join(folder, 'editor.ts');
  writeFileSync(file, ["import * as library from 'fixed-bytes';", ...lines].join('\n'));

  const requests = [
    { command: 'open', arguments: { file } },
    ...lines.map((text, i) => ({
      command: 'definition',
      arguments: { file, line: i + 2, offset: text.length },
    })),
  ];
  const output = run(
    process.execPath,
    ['node_modules/typescript/lib/tsserver.js', '--disableAutomaticTypingAcquisition'],
    folder,
    requests.map((request, seq) => `${JSON.stringify({ seq, ...request })}\n`).join(''),
  );
  const found = output
    .split('\n')
    .filter((line) => line.includes('"command":"definition"'))
    .map((line) => JSON.parse(line).body[0])
    .map(({ file, start }) => {
      const path = file.split('node_modules/fixed-bytes/')[1];
      return [/^\w*/.exec(textAt(path, start.line, start.offset))[0], path];
    });
  assert.deepEqual(
    found,
    members.map(([, member, path]) => [member, path]),
  );
});

test('loads no other package for the ESLint plugin, and no plugin for the main entry point', () => {
  const foldersLoadedBy = (entry) => {
    const script = `require('${entry}'); console.log(JSON.stringify(Object.keys(require.cache)));`;
    const files = JSON.parse(run(process.execPath, ['--eval', script], folder));
    return [...new Set(files.map((file) => /fixed-bytes.dist.(\w+)/.exec(file)?.[1]))];
  };
  assert.deepEqual(foldersLoadedBy('fixed-bytes/eslint'), ['eslint']);
  assert.deepEqual(foldersLoadedBy('fixed-bytes'), ['cjs']);
});

for (const [version, node] of Object.entries(NODES)) {
  test(`gives one class to require and import in Node ${version}, and hides its internal files`, () => {
    const script = `
      import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      import * as imported from 'fixed-bytes';
      const require = createRequire(import.meta.url);
      assert.deepEqual({ ...imported }, { ...require('fixed-bytes') });
      assert.throws(() => require('fixed-bytes/dist/cjs/fixed-bytes.js'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
      console.log(imported.FixedBytes === require('fixed-bytes').FixedBytes);`;
    writeFileSync(join(folder, 'both.mjs'), script);
    // Older Nodes have neither require(esm) nor the flag that turns it off.
    const flags =
      process.features.require_module || node !== process.execPath
        ? ['--no-experimental-require-module']
        : [];
    assert.equal(run(node, [...flags, 'both.mjs'], folder), 'true\n');
  });
}

test('works in a plain ts-jest project', () => {
  copyFileSync(join(ROOT, 'integration/consumer/jest.test.ts'), join(folder, 'jest.test.ts'));
  const report = run(
    process.execPath,
    ['node_modules/jest/bin/jest.js', '--preset', 'ts-jest', '--json'],
    folder,
  );
  assert.equal(JSON.parse(report).numPassedTests, 1);
});

test('is clean under publint and Are the Types Wrong', () => {
  assert.match(run(tool('.bin/publint'), ['run', '--strict', tarball], folder), /All good/);
  assert.match(run(tool('.bin/attw'), [tarball], folder), /No problems found/);
});

/** Bundles an app against the installed package. */
const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
    ...options,
  });

const appThatImports = (name) => `import { ${name} } from 'fixed-bytes'; console.log(${name});`;

test('adds only the value to an app that imports only FixedBytes', (t) => {
  const { metafile, outputFiles } = bundle(appThatImports('FixedBytes'), { minify: true });
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs).filter(
    (file) => file !== '<stdin>',
  );
  assert.ok(files.some((file) => file.endsWith('dist/esm/fixed-bytes.js')));
  assert.deepEqual(
    files.filter((file) => /dist\/(cjs|eslint)|esm\/(collections|sort|arrays|kinds)/.test(file)),
    [],
  );

  const gzippedSize = ([{ contents }]) => gzipSync(contents, { level: 9 }).length;
  const size = gzippedSize(outputFiles);
  const withKinds = bundle(appThatImports('FixedBytes, defineKind'), { minify: true });
  t.diagnostic(`${size} bytes minified and gzipped`);
  t.diagnostic(`defineKind adds ${gzippedSize(withKinds.outputFiles) - size} bytes`);
  assert.ok(size <= BUNDLE_BUDGET, `${size} bytes`);
});

test("leaves the kinds' strict readers out of an app that imports only FixedBytes", () => {
  const formats = join(installed, 'src/text/formats');
  const readers = readdirSync(formats)
    .map((file) => readFileSync(join(formats, file), 'utf8'))
    .flatMap((source) => source.match(/(?<=^(export )?(function|const) )strict\w*/gm) ?? []);
  const readersIn = (name) => {
    const { text } = bundle(appThatImports(name)).outputFiles[0];
    // esbuild adds a number to a name that two modules use.
    return readers.filter((reader) => new RegExp(`(function|var) ${reader}\\d*\\b`).test(text));
  };
  assert.notDeepEqual(readersIn('defineKind'), []);
  assert.deepEqual(readersIn('FixedBytes'), []);
});

test('runs an app that imports only sorted, from which the bundler may drop the class', () => {
  const app = `
    import { sorted } from 'fixed-bytes';
    const texts = Array.from({ length: 5000 }, (_, i) => (5000 - i).toString(16).padStart(4, '0'));
    console.log(JSON.stringify([
      sorted(['ff', '0001', '02']),
      sorted([Uint8Array.of(2), [1]], { order: 'bytes' }).map((bytes) => bytes[0]),
      sorted([{ id: '02' }, { id: '01' }], { key: (row) => row.id }),
      sorted(texts).join() === texts.toReversed().join(),
    ]));`;
  writeFileSync(join(folder, 'sorted.mjs'), bundle(app, { minify: true }).outputFiles[0].text);
  assert.deepEqual(JSON.parse(run(process.execPath, ['sorted.mjs'], folder)), [
    ['0001', '02', 'ff'],
    [1, 2],
    [{ id: '01' }, { id: '02' }],
    true,
  ]);
});

const RESOLUTIONS = {
  node16: { module: 'node16', files: ['types.cts', 'types.mts'] },
  bundler: { module: 'esnext', files: ['types.ts'] },
};

for (const [version, tsc] of Object.entries(COMPILERS)) {
  for (const [moduleResolution, { module, files }] of Object.entries(RESOLUTIONS)) {
    test(`has types that hold in TypeScript ${version} under ${moduleResolution}`, () => {
      for (const file of files)
        copyFileSync(join(ROOT, 'integration/consumer/types.ts'), join(folder, file));
      const compilerOptions = {
        module,
        moduleResolution,
        target: 'es2020',
        lib: ['es2020', 'dom'],
        types: [],
        strict: true,
        declaration: true,
        outDir: 'out',
      };
      writeFileSync(join(folder, 'types.json'), JSON.stringify({ compilerOptions, files }));
      assert.ok(
        run(process.execPath, [tsc, '--version'], folder).startsWith(`Version ${version}.`),
      );
      assert.equal(run(process.execPath, [tsc, '--project', 'types.json'], folder), '');
    });
  }
}

for (const [version, tsc] of Object.entries(COMPILERS))
  test(`has types that viem, Immer and Redux Toolkit take in TypeScript ${version}`, () => {
    copyFileSync(join(ROOT, 'integration/consumer/libraries.ts'), join(folder, 'libraries.ts'));
    const paths = Object.fromEntries(
      ['viem', 'immer', '@reduxjs/toolkit', '@scure/base'].map((name) => [name, [tool(name)]]),
    );
    const compilerOptions = {
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      paths,
    };
    writeFileSync(
      join(folder, 'libraries.json'),
      JSON.stringify({ compilerOptions, files: ['libraries.ts'] }),
    );
    assert.equal(run(process.execPath, [tsc, '--project', 'libraries.json'], folder), '');
  });

test('has types that need no more than the library of ES2015', () => {
  writeFileSync(join(folder, 'old.ts'), "export * from 'fixed-bytes';");
  const compilerOptions = {
    module: 'node16',
    lib: ['es2015'],
    types: [],
    strict: true,
    noEmit: true,
  };
  writeFileSync(join(folder, 'old.json'), JSON.stringify({ compilerOptions, files: ['old.ts'] }));
  assert.equal(run(process.execPath, [COMPILERS['5.0'], '--project', 'old.json'], folder), '');
});

test('has examples whose types hold', () => {
  assert.equal(run(process.execPath, [COMPILERS[6], '--project', 'examples'], ROOT), '');
});
