// Writes tests/fixtures/stored-VERSION.json with that version's own build.
//
//   node scripts/write-stored-data.mjs [VERSION]
//
// VERSION defaults to the version in package.json. A version that releases.json lists is built from
// its commit. A newer version is built from the working tree.

import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  LATEST_RELEASE,
  RELEASES,
  build,
  copyRelease,
  copyWorkingTree,
  readManifest,
} from './checkouts.mjs';
import { isAtLeast, writeSections } from './stored-data/sections.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Returns the members of a build's `Format` type. The package exports no list of them. */
function formatsOf(folder) {
  const [union] = readdirSync(join(folder, 'dist/cjs'), { recursive: true })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => readFileSync(join(folder, 'dist/cjs', name), 'utf8'))
    .flatMap((text) => text.match(/^export type Format =[^;]+/m) ?? []);
  if (union === undefined) throw new Error('The build does not declare the type Format.');
  return Array.from(union.matchAll(/'(\w*)'/g), ([, format]) => format);
}

/** Returns JSON with one line for each section, or for each object in a section's list. */
function toLines(sections) {
  const lines = Object.entries(sections)
    .filter(([, section]) => section !== undefined)
    .map(([name, section]) =>
      section[0]?.constructor === Object
        ? `"${name}":[\n${section.map((item) => JSON.stringify(item)).join(',\n')}\n]`
        : `"${name}":${JSON.stringify(section)}`,
    );
  return `{\n${lines.join(',\n')}\n}\n`;
}

const version = process.argv[2] ?? readManifest(ROOT).version;
const isReleased = Object.hasOwn(RELEASES, version);
if (!isReleased && !(/^\d+\.\d+\.\d+$/.test(version) && isAtLeast(version, LATEST_RELEASE))) {
  throw new Error(
    `VERSION must be in scripts/releases.json or newer than ${LATEST_RELEASE}, got "${version}".`,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
if (isReleased) copyRelease(version, folder);
else copyWorkingTree(folder);
build(folder);

const library = createRequire(import.meta.url)(folder);
const file = `tests/fixtures/stored-${version}.json`;
writeFileSync(join(ROOT, file), toLines(writeSections(library, version, formatsOf(folder))));
console.log(`Wrote ${file} from ${isReleased ? RELEASES[version] : 'the working tree'}.`);
