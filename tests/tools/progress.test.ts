import { type ReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TextChunks } from '../../tools/id-report/line-splitter';
import { showStatus, withProgress } from '../../tools/id-report/progress';

const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
const { isTTY } = process.stderr;

afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => {
  process.stderr.isTTY = isTTY;
  jest.restoreAllMocks();
});

/** Returns the statuses for a file of `size` bytes, whose chunks end at `positions`. */
async function statusesFor(size, positions, isTerminal = true) {
  const path = join(folder, 'ids.txt');
  writeFileSync(path, 'a'.repeat(size));
  const file = { path, bytesRead: 0 } as ReadStream;
  async function* chunks(): TextChunks {
    for (file.bytesRead of positions)
      yield await Promise.resolve([Buffer.of(), [`${file.bytesRead}`]]);
  }
  process.stderr.isTTY = isTerminal;
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const received: number[] = [];
  for await (const [, [line]] of withProgress(chunks(), file)) received.push(Number(line));
  showStatus();
  expect(received).toEqual(positions);
  return write.mock.calls.map(([text]) => `${text}`.replace('\r\x1b[K', ''));
}

describe('progress', () => {
  it('is shown once for each percentage of a file, and then erased', async () => {
    expect(await statusesFor(1000, [500, 501, 1000])).toEqual([
      'Reading: 50%',
      'Reading: 100%',
      'Sorting',
      '',
    ]);
  });

  it('is shown in megabytes if the size is not known', async () => {
    expect(await statusesFor(0, [3_000_000])).toEqual(['Reading: 3 MB', 'Sorting', '']);
  });

  it('is not shown unless standard error is a terminal', async () => {
    expect(await statusesFor(1000, [1000], false)).toEqual([]);
  });
});
