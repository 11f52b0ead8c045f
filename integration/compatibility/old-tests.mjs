// Runs the Jest tests of the previous release against the current build.

import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readManifest } from '../../scripts/checkouts.mjs';
import { ENV, ROOT } from '../support.mjs';

const require = createRequire(import.meta.url);

const INTERNAL_MESSAGE = 'This test uses an internal module of the previous release.';

/** The files that have no test of the public API, and that guard-internals.cjs cannot leave out. */
export const IGNORED_FILES = [
  // It only inspects the source text of its own release.
  'tests/kinds/types.test.ts',
  // It uses an internal class while it loads.
  'tests/collections/table/table.test.ts',
];

/**
 * Points everything that the old tests use at the current code, and returns the files that it
 * replaced. The old docs and examples stay, because they are programs that must keep working.
 */
function redirect(previous, current) {
  const { exports, main, scripts, version } = readManifest(current);
  const pathOf = (file) => JSON.stringify(join(current, file));
  const modules = {
    'src/index.ts': `export * from ${pathOf(main)};`,
    'src/eslint/index.ts': `export = require(${pathOf(exports['./eslint'].default.default)});`,
    // `npm start` does not print every id that it reads, so most of its tests go through this
    // helper. Only the current helper knows where the current modules are.
    'tests/tools/read-ids.ts': `export * from ${pathOf('tests/tools/read-ids')};`,
  };
  for (const [file, code] of Object.entries(modules)) writeFileSync(join(previous, file), code);

  const manifest = { ...readManifest(previous), version };
  manifest.scripts.start = `cd ${relative(previous, current)} && ${scripts.start}`;
  writeFileSync(join(previous, 'package.json'), JSON.stringify(manifest));
  // Without a file, `npm start` reports on the lock file, and the old test expects its own.
  copyFileSync(join(previous, 'package-lock.json'), join(current, 'package-lock.json'));
  return Object.keys(modules).map((file) => join(previous, file));
}

function jestConfig(previous, current, publicFiles) {
  const config = require(join(previous, 'jest.config.js'));
  const internalFiles = ['src', 'tools']
    .map((folder) => join(previous, folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => file.endsWith('.ts') && !publicFiles.includes(file));
  return {
    ...config,
    cacheDirectory: '<rootDir>/temp/jest',
    globals: { ...config.globals, INTERNAL_FILES: internalFiles, INTERNAL_MESSAGE },
    moduleNameMapper: { ...config.moduleNameMapper, '^fixed-bytes$': require.resolve(current) },
    setupFilesAfterEnv: [
      ...(config.setupFilesAfterEnv ?? []),
      fileURLToPath(new URL('guard-internals.cjs', import.meta.url)),
    ],
    testPathIgnorePatterns: [...(config.testPathIgnorePatterns ?? []), ...IGNORED_FILES],
    transformIgnorePatterns: [...config.transformIgnorePatterns, '/dist/'],
  };
}

function runJest(previous, config) {
  writeFileSync(join(previous, 'jest.json'), JSON.stringify(config));
  const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
  const options = [
    '--config=jest.json',
    '--maxWorkers=100%',
    '--json',
    '--outputFile=results.json',
  ];
  const { error, stderr } = spawnSync(process.execPath, [jest, ...options], {
    cwd: previous,
    env: ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  const results = join(previous, 'results.json');
  if (!existsSync(results)) throw new Error(`Jest did not finish:\n${stderr}`);
  return JSON.parse(readFileSync(results, 'utf8'));
}

/** Returns the tests that `passed`, `failed` and were `leftOut`, each as `{ file, name, message }`. */
export function runOldTests(previous, current) {
  const config = jestConfig(previous, current, redirect(previous, current));
  const outcomes = { passed: [], failed: [], leftOut: [] };
  for (const suite of runJest(previous, config).testResults) {
    const file = relative(previous, suite.name).replaceAll('\\', '/');
    const tests = suite.assertionResults.map(({ fullName, status, failureMessages }) => ({
      name: fullName,
      status,
      message: failureMessages.join('\n'),
    }));
    // A file can also fail outside its tests, such as while it loads.
    if (suite.status === 'failed' && tests.every(({ status }) => status === 'passed')) {
      outcomes.failed.push({ file, name: 'the whole file', message: suite.message });
    }
    for (const { name, status, message } of tests) {
      const failure = message.includes(INTERNAL_MESSAGE) ? 'leftOut' : 'failed';
      outcomes[status === 'passed' ? 'passed' : failure].push({ file, name, message });
    }
  }
  return outcomes;
}
