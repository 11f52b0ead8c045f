import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { CsvRow } from '../../tools/id-report/csv-row';
import { digest, readFile } from './read-ids';

const [A, B, C] = [1, 2, 3].map((seed) => digest(seed)).sort();
const LINE_BREAKS = ['\n', '\r\n', '\r'];

async function expectIds(text, ids, column?) {
  expect(await readFile(text, column)).toMatchObject({
    texts: ids.toSorted().sort((a, b) => a.length - b.length),
    ids: { readCount: ids.length },
  });
}

describe('a row whose first cell starts like a comment', () => {
  it.each([
    ['in the middle', `name,id\nx,${A}\n# 2,${B}\ny,${C}`],
    ['quoted', `name,id\nx,${A}\n"# 2",${B}\ny,${C}`],
    ['right after the header', `name,id\n# 1,${A}\nx,${B}\ny,${C}`],
    ['on the first line', `# 1,${A}\nx,${B}\ny,${C}`],
    ['on every line', `# 1,${A}\n## 2,${B}\n # 3,${C}`],
    ['on every line below the header', `name,id\n# 1,${A}\n# 2,${B}\n# 3,${C}`],
    ['quoted on every line', `"# 1",${A}\n"# 2",${B}\n"# 3",${C}`],
    ['followed by a cell of two lines', `x,${A},a\n# 2,${B},"a\nb"\ny,${C},c`],
    ['with its id after a cell of two lines', `x,a,${A}\n# 2,"a\nb",${B}\ny,c,${C}`],
    ['right after a comment with a stray quote', `x,a,${A}\n# a,"b\n# 2,"a\nb",${B}\ny,c,${C}`],
  ])('is read when it is %s', async (_, text) => {
    for (const delimiter of text.includes('"') ? ',;' : ',;\t|') {
      await expectIds(text.replaceAll(',', delimiter), [A, B, C]);
    }
  });

  it('is read far beyond the rows that decide the layout', async () => {
    const ids = Array.from({ length: 1500 }, (_, i) => digest(i));
    const rows = ids.map((id, i) => (i < 500 || i > 1000 ? `# ${i},${id}` : `x,${id}`));
    await expectIds(rows.join('\n'), ids);
  });

  it('is read when its id has another width than the other ids', () =>
    expectIds(`x,${A}\n# 2,${B.slice(0, 40)}\ny,${C}`, [B.slice(0, 40), A, C]));

  it('is read from the column that --column names', () =>
    expectIds('name,id\n# 1,00ff\n# 2,0100', ['00ff', '0100'], 'id'));

  it('is rejected when the cell is quoted and the id is invalid', () =>
    expect(readFile(`x,${A}\n"# 2",zz`)).rejects.toThrow(/^line 2: /));
});

describe('a real comment', () => {
  it.each([
    '# a note',
    '#',
    '####',
    '# name,id',
    '# exported,20240115',
    '# a,"stray quote',
    '# a,12,"stray quote',
    '# a,"two\n# lines"',
    '"# saved by a spreadsheet, with a comma",',
  ])('is skipped anywhere in a table: %j', (comment) =>
    expectIds([comment, 'name,id', comment, `x,${A}`, comment, `"y",${B}`, comment].join('\n'), [
      A,
      B,
    ]),
  );

  it('is skipped above the header even if it contains an id', () =>
    expectIds(`# example,${C}\nname,id\nx,${A}`, [A]));

  it.each(['', 'sha256:', '      1 ', '100644 blob '])(
    'is skipped when it comments out a line that starts with %j',
    (prefix) => expectIds(`${prefix}${A}\n# ${prefix}${B}\n# ${B}\n# ${prefix}${C}`, [A]),
  );

  it('does not decide the layout of a list', () => expectIds(`# old,${B}\n`.repeat(5) + A, [A]));

  it('hides no rows when its stray quote is followed by many rows', async () => {
    const ids = Array.from({ length: 12_000 }, (_, i) => digest(i));
    await expectIds(`# a,"b\n${ids.map((id) => `x,${id}\n`).join('')}`, ids);
  });
});

describe.each(LINE_BREAKS)('a CSV whose line break is %j', (lineBreak) => {
  const withBreaks = (text) => text.replaceAll('\n', lineBreak);

  it('may have a cell that starts with an escaped quote and spans lines', async () => {
    const cell = '"""Hi"" she said\nbye"';
    await expectIds(withBreaks(`${A},${cell}\n${B},x`), [A, B]);
    await expectIds(withBreaks(`x,${A}\n${cell},${B}`), [A, B]);
  });

  it('may have a quoted cell whose lines look like ids', () =>
    expectIds(withBreaks(`${A},"see\n${B}\n${B}\n${C}\n"`), [A]));

  it('may have a first row of more lines than a sample has rows', () =>
    expectIds(withBreaks(`"${'text\n'.repeat(500)}",${A}\nx,${B}`), [A, B]));

  it.each([
    [`"a\nb\nc",${A}\n# note\n\nx,zz`, 6],
    [`x,${A}\n"a\n\nb",zz`, 4],
    [`${A},"a\nb"\nzz,"a\nb"`, 3],
    [`# note\n"long\nname",id\nx,${A}z\ny,${B}`, 4],
  ])('reports the line of an invalid id (case %#)', async (text, line) => {
    for (const chunkSize of [1, 65_536]) {
      await expect(readFile(withBreaks(text), undefined, chunkSize)).rejects.toThrow(
        new RegExp(`^line ${line}: expected a hex digit`),
      );
    }
  });

  it.each([
    [`x,${A}\n"open,${B}\ny,${C}`, 2],
    [`x,${A}\n"open,${B}\n"y",${C}`, 2],
    [`x,${A}\n"# open,${B}\ny,${C}`, 2],
    [`x,${A}\n# 2,${B},"open\ny,${C}`, 2],
    [`x,${A}\n,"\ny,${C}`, 2],
    [`name,id\n"open,${A}\ny,${B}`, 2],
    [`"name,id\nx,${A}\n"y",z\nz,${B}`, 1],
    [`id,note\n${A},"open\n${B},x\n${C},y`, 2],
    [`${A},"a\nb"\n${B},"""open""`, 3],
  ])('is rejected when a quote is not closed (case %#)', (text, line) =>
    expect(readFile(withBreaks(text))).rejects.toThrow(
      `the quote that opens on line ${line} is not closed`,
    ),
  );
});

describe('a generated CSV', () => {
  const cell = fc
    .array(fc.constantFrom('# ', '"', ',', ' ', 'x', 'é', ...LINE_BREAKS), { maxLength: 5 })
    .map((parts) => parts.join(''));
  const quote = (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

  it('has all of its ids read, and the right line number for a bad last row', () => {
    const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 1 });
    const lineBreak = fc.constantFrom(...LINE_BREAKS);
    const property = fc.asyncProperty(rows, lineBreak, async (cells, end) => {
      const ids = cells.map((_, i) => digest(i));
      const text = cells.map(([a, b, c], i) => [a, b, ids[i], c].map(quote).join() + end).join('');
      await expectIds(text, ids);
      const line = text.split(/\r\n|\r|\n/).length;
      await expect(readFile(`x,x,${A}${end}${text}x,x,zz`, undefined, 7)).rejects.toThrow(
        `line ${line + 1}: expected a hex digit`,
      );
    });
    return fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('is split into the same cells as csv-parse returns', () => {
    const property = fc.property(fc.array(cell, { minLength: 2 }), (cells) => {
      const text = cells.map(quote).join().replace(/\r\n?/g, '\n');
      const row = new CsvRow(',');
      text.split('\n').forEach((line, i) => row.addLine(line, i + 1));
      expect([[row.cells], row.quoteError]).toEqual([parse(text), undefined]);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});

describe('the error for a file with no ids', () => {
  it.each(['name,id', 'name,id\nx,y', 'name,id\nx,00ff', ',,\n,,', '# 1,00ff', 'name,id\n"x,y'])(
    'mentions --column for the table %j',
    async (text) => {
      for (const delimiter of ',;\t|') {
        for (const column of [undefined, 'other', '9']) {
          await expect(readFile(text.replaceAll(',', delimiter), column)).rejects.toThrow(
            '--column',
          );
        }
      }
    },
  );

  it.each(['2', 'id'])('gives advice that works with --column %s', (column) =>
    expectIds('name,id\nx,00ff', ['00ff'], column),
  );

  it.each([
    ['', /^expected at least one id, got none$/],
    ['# only a comment\n\n', /^expected at least one id, got none$/],
    ['id\nzz', /^line 2: expected a hex digit at index 0, got "z" \(U\+007A\)$/],
    ['\\x', /^line 1: expected an id, got no digits$/],
  ])('does not mention --column for the list %j', (text, message) =>
    expect(readFile(text)).rejects.toThrow(message),
  );
});
