// The package as a user gets it: packed, installed elsewhere, loaded, bundled and type-checked.

import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { examplesIn, withAssertions } from '../tests/support/doc-examples.ts';
import { ROOT, installPacked, newProject, run, tool } from './support.mjs';

const BUNDLE_BUDGET = 15_100;

const lock = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).packages;
const locked = (name) => `${name}@${lock[`node_modules/${name}`].version}`;
const { folder, tarball } = installPacked(
  ...['jest', 'ts-jest', 'typescript', '@standard-schema/spec'].map(locked),
);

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
  run('npm', ['install', '--prefer-offline', `git+${pathToFileURL(ROOT)}`], project);
  runReadmeExample(project);
});

test('ships the build and its papers, and depends on nothing', () => {
  const installed = join(folder, 'node_modules/fixed-bytes');
  assert.deepEqual(readdirSync(installed).sort(), [
    'CHANGELOG.md',
    'LICENSE',
    'README.md',
    'dist',
    'package.json',
  ]);
  const { dependencies, sideEffects } = JSON.parse(readFileSync(join(installed, 'package.json')));
  assert.deepEqual({ dependencies, sideEffects }, { dependencies: undefined, sideEffects: false });
});

for (const [name, node] of [
  ['this Node', process.execPath],
  ['Node 24', tool('.bin/node')],
]) {
  test(`gives one class to require and import in ${name}, and hides its insides`, () => {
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

test('adds only the value to an app that imports only FixedBytes', (t) => {
  const contents = "import { FixedBytes } from 'fixed-bytes'; console.log(FixedBytes);";
  const options = { bundle: true, minify: true, format: 'esm', metafile: true, write: false };
  const { metafile, outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    ...options,
  });
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs).filter(
    (file) => file !== '<stdin>',
  );
  assert.ok(files.some((file) => file.endsWith('dist/esm/fixed-bytes.js')));
  assert.deepEqual(
    files.filter((file) => /dist\/cjs|esm\/(collections|sort|arrays|kinds|ranges)/.test(file)),
    [],
  );

  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  t.diagnostic(`${size} bytes minified and gzipped`);
  assert.ok(size <= BUNDLE_BUDGET, `${size} bytes`);
});

const COMPILERS = {
  '5.0': tool('typescript-5/bin/tsc'),
  6: join(ROOT, 'node_modules/typescript/bin/tsc'),
  7: tool('typescript-7/bin/tsc'),
};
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
