// Tests the id report on very large input. Nothing here is timed. The inputs are large enough that
// quadratic code would take many minutes.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { spawnSync } from '../tests/support/spawn.cjs';
import { digest, read, readFile } from '../tests/tools/read-ids.ts';
import { ROOT, newProject } from './support.mjs';

const [A, B] = [1, 2].map((seed) => digest(seed)).sort();
const LINE_LIMIT = 8_000_000;

async function assertIds(contents, column) {
  const { texts, ids } = await readFile(contents, column);
  assert.deepEqual([texts, ids.readCount], [[A, B], 2]);
}

const assertRejects = (reading, message) => assert.rejects(reading, { message });

const UNITS = [' ', '\t', ' \t', '"', '1', ',', '1,', '",', '00\t', '# ', 'a(', ') = a ', '='];

for (const unit of UNITS) {
  describe(`a very long run of ${JSON.stringify(unit)}`, () => {
    const run = unit.repeat(400_000 / unit.length);

    it('is ignored after an id in a list', () => assertIds(`${A}  ${run}\tz\n${B}  z`));

    it('is ignored in a cell beside an id', () =>
      assertIds(`x,${A}\n"${run.replaceAll('"', '""')}",${B}`));

    it('is rejected with its line number in place of an id', async () => {
      await assertRejects(readFile(`${A}\n${B}\n${A}\nz${run}z\tz`), /^line 4: /);
      await assertRejects(readFile(`x,${A}\nx,${B}\nx,${run}z`), /^line 3: /);
    });
  });
}

describe('a very wide file', () => {
  for (const space of [' ', '\t']) {
    it(`may have a long run of ${JSON.stringify(space)} before an id`, async () => {
      const indent = space.repeat(500_000);
      await assertIds(`${indent}${A}\tname\n${B}\tname`);
      await assertIds(`x,${indent}${A}\ny,${B}`);
    });
  }

  for (const column of [undefined, 'id', '200001']) {
    it(`may have 200,000 columns (--column ${column})`, () => {
      const filler = 'x,'.repeat(200_000);
      return assertIds(`${filler}id\n${filler}${A}\n${filler}${B}`, column);
    });
  }

  it('is rejected if it is one line of JSON', () => {
    const ids = Array.from({ length: 150_000 }, (_, i) => digest(i, 'md5'));
    return assertRejects(readFile(JSON.stringify(ids), '1000'), /the file is JSON/);
  });
});

describe('a very long start without ids', () => {
  const comments = '# a comment\n'.repeat(200_000);

  for (const [name, text] of [
    ['comments before a list', `${comments}${A}\n${B}`],
    ['blank lines before a list', `${'\r\n'.repeat(600_000)}${A}\n${B}`],
    ['comments before a header', `${comments}name,id\nx,${A}\ny,${B}`],
    ['comments after a header', `name,id\n${comments}x,${A}\ny,${B}`],
    ['comments that each open a quote', `${'# ",x,"\n'.repeat(100_000)}x,${A}\ny,${B}`],
  ]) {
    it(`may consist of ${name}, in UTF-8 or UTF-16`, async () => {
      await assertIds(text);
      await assertIds(Buffer.from(`\ufeff${text}`, 'utf16le'));
    });
  }

  it('is counted in line numbers', () =>
    assertRejects(readFile(`${comments}x,${A}\ny,zz`), /^line 200002: /));
});

/** A file that never ends, so only an error that does not wait for the end can be reported. */
function* endless(start, unit) {
  yield Buffer.from(start);
  const chunk = Buffer.from(unit.repeat(Math.ceil(65_536 / unit.length)));
  for (;;) yield chunk;
}

describe('a line that is too long', () => {
  const tooLong = (line) =>
    `line ${line}: the line is longer than the limit of 8,000,000 characters`;

  for (const [name, start, unit, line] of [
    ['text', '', 'x', 1],
    ['hashes', '', `${A} `, 1],
    ['a comment', `${A}\r\n# `, 'x', 2],
    ['in the sample of a table', `name,id\nx,${A}\n`, 'x,', 3],
    ['far down a table', `x,${A}\n`.repeat(5000), 'x', 5001],
    ['in a quoted cell', `${`x,${A}\n`.repeat(5000)}"a\n`, 'x', 5002],
  ]) {
    it(`is rejected before it ends if it is ${name}`, () =>
      assertRejects(read(endless(start, unit)), tooLong(line)));
  }

  it('is rejected at the lower limit of a list', () =>
    assertRejects(read(endless(`${A}\n`.repeat(5000), 'x')), /^line 5001 .*1 MiB/));

  it('is rejected if it has 10 MB and arrives in one chunk', () =>
    assertRejects(read([Buffer.from(`${A}\n${'x'.repeat(10_000_000)}\n`)]), tooLong(2)));

  it('has one character more than the limit', () =>
    assertRejects(readFile(`${`,${A}`.padStart(LINE_LIMIT + 1, 'x')}\n`), tooLong(1)));
});

describe('a quoted cell of many lines', () => {
  for (const count of [1, 5000]) {
    it(`is rejected at the limit after ${count} rows`, () =>
      assertRejects(
        read(endless(`${`x,${A}\n`.repeat(count)}"`, `${'x'.repeat(999)}\n`)),
        new RegExp(
          `the quote that opens on line ${count + 1} is not closed within the limit of 8,000,000 characters`,
        ),
      ));
  }
});

// These need a new process. After V8 has compiled many regular expressions, it stops optimising
// them, and they then use stack space for each character.
describe('a line at the limit of 8,000,000 characters', () => {
  const folder = newProject();

  function startOn(contents) {
    writeFileSync(join(folder, 'ids.txt'), contents);
    return spawnSync('npm', ['start', '--silent', '--prefix', ROOT, '--', 'ids.txt'], {
      cwd: folder,
    });
  }

  it('is read', () => {
    const { stdout } = startOn(`${`,${A}`.padStart(LINE_LIMIT, 'x')}\n`);
    assert.match(stdout, new RegExp(`^First +${A}$`, 'm'));
  });

  it('does not overflow the stack if it is one run of digits', () => {
    const { stderr } = startOn(`0x${'a'.repeat(LINE_LIMIT - 3)}z`);
    assert.match(stderr, /line 1: expected a hex digit/);
  });
});
