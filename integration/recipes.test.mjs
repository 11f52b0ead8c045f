// Runs the docs' examples that import a library from this folder, and checks what the text around
// them says about those libraries.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import { RUNNERS, examplesRunBy, runExample } from '../tests/support/doc-examples.ts';

const requireHere = createRequire(import.meta.url);
const requireFromRoot = createRequire(new URL('../package.json', import.meta.url));
const require = (name) => (name.startsWith('fixed-bytes') ? requireFromRoot : requireHere)(name);
const library = require('fixed-bytes');

const examples = examplesRunBy(RUNNERS.libraries);
const run = (code) => runExample(code, { ...library, require }, assert.deepEqual);

describe('an example in the docs', () => {
  for (const { file, line, code } of examples) {
    test(`shows its true result in ${file}, line ${line}`, () => run(code));
  }
});
