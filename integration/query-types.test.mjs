// Compiles queries against the packed package, with each supported version of TypeScript.

import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { spawnSync } from '../tests/support/spawn.cjs';
import { COMPILERS, ROOT, installPacked } from './support.mjs';

const OPTIONS = '--strict --declaration --module node16 --target es2020 --pretty false'.split(' ');

const { folder } = installPacked();
cpSync(join(ROOT, 'integration/consumer'), folder, { recursive: true });

for (const [version, tsc] of Object.entries(COMPILERS)) {
  const out = `out-${version}`;

  /** Returns everything that the compiler prints, including the trace of a crash. */
  function compile(file) {
    const args = [tsc, ...OPTIONS, '--outDir', out, file];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder });
    return stdout + stderr;
  }

  describe(`in TypeScript ${version}`, () => {
    test('nested queries and byteRange have the right types', () => {
      assert.equal(compile('queries.ts'), '');
    });

    test('the first line of an error names the wrong kind or the unknown name', () => {
      const errors = compile('query-errors.ts').match(/^query-errors\.ts\(.+/gm);
      const expected = readFileSync(join(folder, 'query-errors.ts'), 'utf8')
        .split('\n')
        .map((line, i) => [i + 1, line.split('; // names ')[1]])
        .filter(([, name]) => name);
      assert.equal(errors.length, expected.length);
      expected.forEach(([line, name], i) => {
        assert.match(errors[i], new RegExp(`\\(${line},.*\\b${name}\\b`));
      });
    });

    test("a library's declaration file describes its copied and generic kinds", () => {
      assert.equal(compile('factory/library.ts'), '');
      // In the output folder, the application can find only the library's declaration file.
      copyFileSync(join(folder, 'factory/application.ts'), join(folder, out, 'application.ts'));
      assert.equal(compile(`${out}/application.ts`), '');
    });
  });
}
