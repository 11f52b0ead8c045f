import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FixedBytes } from 'fixed-bytes';
import { run } from '../../tools/id-report/cli';
import files from '../fixtures/id-files.json';
import { ROOT, npmRun } from '../support/examples';
import { sortedIds, withIds } from '../support/id-files';
import { big, fit, order } from '../support/plain';

const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the command in this process, and returns what it prints. */
async function start(...args) {
  let stderr = '';
  const warn = (message) => (stderr += `${message}\n`);
  const report = await run(args, { directory: folder, warn });
  return { stdout: `${report}\n`, stderr };
}

function startOn(contents, ...args) {
  writeFileSync(join(folder, 'ids.txt'), contents);
  return start('ids.txt', ...args);
}

// A launch takes about a second, so only these two tests start a process.
describe('npm start', () => {
  it('reports on the hashes in package-lock.json when it is given no file', () => {
    const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
    const hashes = Object.values<{ integrity?: string }>(packages).flatMap(({ integrity }) =>
      integrity ? [Buffer.from(integrity.replace('sha512-', ''), 'base64').toString('hex')] : [],
    );
    const ids = [...new Set(hashes)].sort();
    const [gap] = ids
      .slice(1)
      .map((id, i) => big(id) - big(ids[i]))
      .sort(order);
    const [distance] = ids.map((id) => big(id) ^ big('aa'.repeat(64))).sort(order);

    const short = (id) => `${id.slice(0, 40)}...`;

    const { stdout, status } = npmRun('start');
    expect(status).toBe(0);
    expect(stdout).toContain(`${ids.length} distinct ids (${hashes.length} read)`);
    expect(stdout).toContain(
      `First         ${short(ids[0])}\nLast          ${short(ids.at(-1))}\n`,
    );
    expect(stdout).toContain(`Gap           ${short(fit(gap, 64))}\n`);
    expect(stdout).toContain(`XOR distance  ${short(fit(distance, 64))}\n`);
  });

  it("reads a file in the user's directory, and exits with status 1 for an invalid line", () => {
    writeFileSync(join(folder, 'ids.txt'), '00ff\r\n\r\n00zz\r\n');
    expect(npmRun('start', ['ids.txt'], folder)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(
        'ids.txt, line 3: expected a hex digit at index 2, got "z" (U+007A)\n',
      ),
    });
  });
});

describe('the command line', () => {
  it('starts with the core calls and their results when it is given no file, in 80 columns', async () => {
    const { stdout, stderr } = await start();
    const [setup, ...calls] = stdout.split('\n\n')[0].split('\n');
    const evaluate = (code) => new Function('FixedBytes', `${setup} return ${code}`)(FixedBytes);
    for (const line of calls) {
      const [code, shown] = line.split(' // => ');
      expect([code, evaluate(shown)]).toEqual([code, evaluate(code)]);
    }
    expect(calls.map((line) => /\.(\w+)/.exec(line)?.[1]).join(' ')).toBe(
      'from or and xor not shl shr add sub compareTo equals toString toString',
    );
    expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
    expect(stderr).toBe('');
  });

  it('warns that --column is ignored when it is given no file', async () => {
    expect(await start('--column', '2')).toMatchObject({
      stdout: expect.stringContaining('package-lock.json'),
      stderr: '--column is ignored, because no FILE was given\n',
    });
  });

  it('reports on a file, and finds the id nearest to a target', async () => {
    expect((await startOn('f000\n0100\n00FF\n0100\n', 'e001')).stdout.split('\n')).toEqual([
      'Source        ids.txt',
      'Count         3 distinct ids (4 read)',
      'Width         2 bytes',
      'First         00ff',
      'Last          f000',
      'Closest pair  00ff',
      '              0100',
      'Gap           0001',
      'Target        e001',
      'Nearest       f000',
      'XOR distance  1001',
      'Short ids     2 digits tell all apart',
      '',
    ]);
  });

  it.each(files.report)(
    'reads $name, and describes the layout on standard error',
    async ({ text, ids, count, width = 20, note }) => {
      const { stdout, stderr } = await startOn(withIds(text));
      const expected = sortedIds(ids ?? '');
      expect(stderr).toMatch(/^ids.txt: ids of \d+ bytes in column \d/);
      expect(stderr.includes('decimal')).toBe(note === 'decimal');
      if (note === true) expect(stderr).toContain('as a header');
      if (note !== 'decimal') expect(stdout).toContain(`${count ?? expected.length} distinct id`);
      if (note !== 'decimal') expect(stdout).toContain(`Width         ${width} bytes\n`);
      if (ids)
        expect(stdout).toContain(`First         ${expected[0]}\nLast          ${expected.at(-1)}`);
    },
  );

  it('reads the column that --column names', async () => {
    expect(await startOn('old,new\n00ff,c0ff\n', '--column', 'new')).toMatchObject({
      stdout: expect.stringContaining('First         c0ff'),
      stderr: 'ids.txt: ids of 2 bytes in column 2, split by ","; rows skipped as a header: 1\n',
    });
  });

  it.each(['id\nc0ffee01', 'name,id\nx,c0ffee01'])(
    'counts every line above the first id of %j as skipped',
    async (text) => {
      expect((await startOn(`# a note\n\n${text}`)).stderr).toContain('as a header: 3\n');
    },
  );

  it('warns on standard error when it joins groups of different sizes', async () => {
    expect(await startOn('id\nde ad beef\n')).toMatchObject({
      stdout: expect.stringContaining('First         deadbeef'),
      stderr: expect.stringContaining(
        '\nids.txt, line 2: joined groups of different sizes, "de ad beef" into deadbeef; if they are columns, put tabs',
      ),
    });
  });

  it('uses the singular for one byte, one id and one digit', async () => {
    const { stdout, stderr } = await startOn('a0\na0\n');
    expect(stderr).toBe('ids.txt: ids of 1 byte in column 1\n');
    expect(stdout).toContain('Count         1 distinct id (2 read)\nWidth         1 byte\n');
    expect(stdout).toContain('Short ids     1 digit tells all apart\n');
  });

  it('prints its usage for --help, and rejects a third argument', async () => {
    expect((await start('--help')).stdout).toMatch(/^usage: npm start/);
    await expect(start('a', 'b', 'c')).rejects.toThrow(/^usage: npm start/);
  });

  it('names TARGET if it is not hex', () =>
    expect(startOn('00ff', 'zz')).rejects.toThrow(/^TARGET: .*expected a hex digit/));
});
