// Compiles the consumer types of the previous release against the current declarations.

import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILERS, newProject, tool } from '../support.mjs';

const LIBRARIES = ['@standard-schema/spec', 'viem', 'immer', '@reduxjs/toolkit', '@scure/base'];

/** The options of each file in integration/consumer/. Not every library passes its own type check. */
const CONSUMERS = {
  'types.ts': { target: 'es2020', lib: ['es2020', 'dom'], declaration: true, outDir: 'out' },
  'queries.ts': { target: 'es2020', declaration: true, outDir: 'out' },
  'libraries.ts': { target: 'es2022', noEmit: true, skipLibCheck: true },
};

const ERROR = /^(?<path>.+?)\((?<line>\d+),\d+\): (?<message>error .*(?:\n .*)*)/gm;

function compile(project, consumer, tsc) {
  const compilerOptions = {
    module: 'esnext',
    moduleResolution: 'bundler',
    strict: true,
    types: [],
    paths: Object.fromEntries(LIBRARIES.map((name) => [name, [tool(name)]])),
    ...CONSUMERS[consumer],
  };
  writeFileSync(
    join(project, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: [consumer] }),
  );
  const { error, status, stdout, stderr } = spawnSync(
    process.execPath,
    [tsc, '--pretty', 'false'],
    {
      cwd: project,
      encoding: 'utf8',
    },
  );
  if (error) throw error;
  const errors = Array.from(stdout.matchAll(ERROR), ({ groups }) => groups);
  if (status !== 0 && errors.length === 0) throw new Error(`${tsc} failed:\n${stdout}${stderr}`);
  return errors;
}

/** Returns the errors from every supported compiler, each as `{ file, name, message }`. */
export function compileOldTypes(previous, current) {
  const project = newProject();
  for (const name of ['package.json', 'dist']) {
    cpSync(join(current, name), join(project, 'node_modules/fixed-bytes', name), {
      recursive: true,
    });
  }
  return Object.keys(CONSUMERS).flatMap((consumer) => {
    const file = `integration/consumer/${consumer}`;
    // The previous release may be older than this file.
    if (!existsSync(join(previous, file))) return [];
    copyFileSync(join(previous, file), join(project, consumer));
    return Object.entries(COMPILERS).flatMap(([version, tsc]) =>
      compile(project, consumer, tsc).map(({ path, line, message }) => ({
        file,
        name: `${path}:${line} in TypeScript ${version}`,
        message,
      })),
    );
  });
}
