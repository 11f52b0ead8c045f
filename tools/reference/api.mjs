// npm run api [-- --check]
//
// Writes the API report in etc/ with API Extractor, and the Markdown reference in docs/api/ with
// TypeDoc. With --check, it changes neither, and fails if either is out of date.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ROOT } from './root.mjs';
import { MARKDOWN } from './typedoc-options.mjs';
import { generate } from './typedoc.mjs';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
process.chdir(ROOT);

function writeReport() {
  const flags = '--noEmit false --declaration --emitDeclarationOnly --outDir temp/types'.split(' ');
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], {
    stdio: 'inherit',
  });
  const config = ExtractorConfig.loadFileAndPrepare('api-extractor.json');
  // A local build updates the report. Any other build fails if the report differs.
  const { succeeded } = Extractor.invoke(config, {
    localBuild: !check,
    // API Extractor would advise copying a temporary file, which this script removes.
    messageCallback(message) {
      if (message.messageId === 'console-api-report-not-copied') {
        message.text = 'etc/fixed-bytes.api.md is out of date. Run "npm run api".';
      }
    },
  });
  if (!succeeded) process.exitCode = 1;
}

/** Returns the text of each file in a folder, by its relative path. */
function readFolder(folder) {
  const entries = existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
    : [];
  const paths = entries.filter((entry) => entry.isFile()).map((f) => join(f.parentPath, f.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

async function writeReference() {
  await generate(MARKDOWN, { name: 'markdown', path: 'temp/api' });
  if (!check) {
    rmSync('docs/api', { recursive: true, force: true });
    cpSync('temp/api', 'docs/api', { recursive: true });
    return;
  }
  const [expected, actual] = ['temp/api', 'docs/api'].map(readFolder);
  for (const file of new Set([...expected.keys(), ...actual.keys()])) {
    if (expected.get(file) === actual.get(file)) continue;
    console.error(`${join('docs/api', file)} is out of date. Run "npm run api".`);
    process.exitCode = 1;
  }
}

rmSync('temp', { recursive: true, force: true });
writeReport();
await writeReference();
rmSync('temp', { recursive: true });
