// Builds dist/:
// - dist/cjs: CommonJS, with the type declarations
// - dist/esm: ES modules, for bundlers and browsers
// - dist/node.mjs: re-exports the CommonJS build, so that `import` and `require` return the same class
// - dist/eslint: the ESLint plugin

import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function compile(flags) {
  const args = ['--noEmit', 'false', '--sourceMap', ...flags.split(' ')];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...args], {
    stdio: 'inherit',
  });
}

rmSync('dist', { recursive: true, force: true });
compile('--outDir dist/cjs --declaration --declarationMap');
compile('--outDir dist/esm --module es2022 --moduleResolution bundler --removeComments');
compile('--project src/eslint --outDir dist/eslint --declaration --declarationMap');

// A mapped type, such as an Immer draft, loses `#private`, and would then not be assignable to the
// class. The line is left empty, because deleting it would shift the rest of the declaration map.
for (const name of readdirSync('dist/cjs', { recursive: true })) {
  const path = `dist/cjs/${name}`;
  if (!name.endsWith('.d.ts')) continue;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^ *#private;$/gm, ''));
}

// Bundlers read `sideEffects` from the nearest package.json.
writeFileSync('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n');

// The names are listed because `export *` would also export the CommonJS marker `__esModule`.
const names = Object.keys(require('../dist/cjs/index.js')).join(', ');
writeFileSync('dist/node.mjs', `export { ${names} } from './cjs/index.js';\n`);
writeFileSync('dist/node.d.mts', "export * from './cjs/index.js';\n");
