// Builds dist/: CommonJS with the types, ES modules for bundlers and browsers, and an ES entry for
// Node that re-exports the CommonJS build, so that `import` and `require` give the same class.

import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function compile(flags) {
  const args = [require.resolve('typescript/bin/tsc'), '--noEmit', 'false', ...flags.split(' ')];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
compile('--outDir dist/cjs --declaration');
compile('--outDir dist/esm --module es2022 --moduleResolution bundler --removeComments');

// A mapped type, such as an Immer draft, loses `#private`, and would no longer pass for the class.
for (const name of readdirSync('dist/cjs', { recursive: true })) {
  const path = `dist/cjs/${name}`;
  if (!name.endsWith('.d.ts')) continue;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^ *#private;\r?\n/gm, ''));
}

// Bundlers read `sideEffects` from the nearest package.json.
writeFileSync('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n');

// By name, since `export *` would also export the CommonJS marker `__esModule`.
const names = Object.keys(require('../dist/cjs/index.js')).join(', ');
writeFileSync('dist/node.mjs', `export { ${names} } from './cjs/index.js';\n`);
writeFileSync('dist/node.d.mts', "export * from './cjs/index.js';\n");
