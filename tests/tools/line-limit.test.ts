import { digest, read, readFile } from './read-ids';

const A = digest(1);
const LIMIT = 8_000_000;
const tooLong = (line) => `line ${line}: the line is longer than the limit of 8,000,000 characters`;

/** A file that never ends, so only an error that does not wait for the end can be reported. */
function* endless(start, unit) {
  yield Buffer.from(start);
  const chunk = Buffer.from(unit.repeat(Math.ceil(65_536 / unit.length)));
  for (;;) yield chunk;
}

describe('a line that is too long', () => {
  it.each([
    ['text', '', 'x', 1],
    ['hashes', '', `${A} `, 1],
    ['a comment', `${A}\r\n# `, 'x', 2],
    ['in the sample of a table', `name,id\nx,${A}\n`, 'x,', 3],
    ['far down a table', `x,${A}\n`.repeat(5000), 'x', 5001],
    ['in a quoted cell', `${`x,${A}\n`.repeat(5000)}"a\n`, 'x', 5002],
  ])('is rejected before it ends if it is %s', (_, start, unit, line) =>
    expect(read(endless(start, unit))).rejects.toThrow(tooLong(line)),
  );

  it('is rejected at the lower limit of a list', () =>
    expect(read(endless(`${A}\n`.repeat(5000), 'x'))).rejects.toThrow(/^line 5001 .*1 MiB/));

  it('is rejected if it has 10 MB and arrives in one chunk', () =>
    expect(read([Buffer.from(`${A}\n${'x'.repeat(10_000_000)}\n`)])).rejects.toThrow(tooLong(2)));

  it('has one character more than the limit', () =>
    expect(readFile(`${`,${A}`.padStart(LIMIT + 1, 'x')}\n`)).rejects.toThrow(tooLong(1)));
});

describe('a quoted cell of many lines', () => {
  it.each([1, 5000])('is rejected at the limit after %i rows', (count) =>
    expect(read(endless(`${`x,${A}\n`.repeat(count)}"`, `${'x'.repeat(999)}\n`))).rejects.toThrow(
      `the quote that opens on line ${count + 1} is not closed within the limit of 8,000,000 characters`,
    ),
  );
});
