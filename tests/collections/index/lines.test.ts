import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { parse } from 'csv-parse';
import fc from 'fast-check';
import { FixedBytes, FixedBytesIndex, defineKind } from 'fixed-bytes';
import { LineParser } from '../../../src/collections/index/lines/line-parser';
import files from '../../fixtures/id-files.json';
import { fuzzSettings } from '../../support/fuzz';
import { inPieces, sortedIds, withIds } from '../../support/id-files';
import { CODEC, FORMATS, textOf } from '../../support/kinds';
import { hex, seededBytes } from '../../support/plain';

const { fromLines } = FixedBytesIndex;
const idsIn = async (source, shape, options?) => (await fromLines(source, shape, options)).toJSON();

afterEach(() => jest.restoreAllMocks());

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(text, 'utf16le').swap16(),
  'big-endian UTF-16 with a byte-order mark': (text) =>
    Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe.each(Object.entries(ENCODINGS))('a file in %s', (_, encode) => {
  it.each(files.fromLines)(
    'with $name has the same result wherever it is split into chunks',
    async (file) => {
      const { text, width = 20, options, ids, line, cause = '' } = file;
      const bytes = encode(withIds(text));
      for (let cut = 0; cut <= bytes.length; cut++) {
        const result = idsIn([bytes.subarray(0, cut), bytes.subarray(cut)], width, options);
        if (ids) expect(await result).toEqual(sortedIds(ids));
        else
          expect(await result.catch(String)).toMatch(
            new RegExp(`^SyntaxError: line ${line}\\b.*${cause}`),
          );
      }
    },
  );

  it('passes the original text and the number of a line to otherLine', async () => {
    const lines = ['title é€🔑', 'c0ff', '', '#N/A', '00ee', '\u0130\u0a0d\uc230 '];
    for (const end of ['\n', '\r\n', '\r']) {
      for (const size of [1, 2, 3, 999]) {
        const otherLine = jest.fn((_text, number) => (number === 4 ? [1, 2] : undefined));
        expect(await idsIn(inPieces(encode(lines.join(end)), size), 2, { otherLine })).toEqual([
          '00ee',
          '0102',
          'c0ff',
        ]);
        expect(otherLine.mock.calls).toEqual([0, 3, 5].map((i) => [lines[i], i + 1]));
      }
    }
  });
});

describe('a line', () => {
  it.each([
    'C0 FF',
    'c0:ff',
    ' "c0ff" ',
    "'c0ff',x",
    '"c0 ff"',
    '\t0xC0FF|',
    '\\xc0ff',
    "X'c0ff' x",
    'c0ff\u00a0x',
    '\u200ec0ff',
    '{0xc0, 0xff}',
  ])('%j is read as an id', async (line) => expect(await idsIn(line, 2)).toEqual(['c0ff']));

  it.each(['', ' \t', ',;:|', '"",""', '#', '##c0ff', ' # c0ff', '\u200b'])(
    '%j is skipped',
    async (line) => expect(await idsIn(`${line}\n0001\n${line}`, 2)).toEqual(['0001']),
  );

  it.each([
    [',c0ff', 'line 2: expected a hex digit at index 0, got "," (U+002C)'],
    ['#c0ff', 'line 2: expected a hex digit at index 0, got "#" (U+0023)'],
    ['c0ffee,x', 'line 2 must be 2 bytes, got 3'],
    ['"c0fz",x', 'line 2, counted from index 1: expected a hex digit at index 3, got "z" (U+007A)'],
    ['0 zz', 'line 2: expected a hex digit at index 2, got "z" (U+007A)'],
  ])('%j is rejected with a message that explains why', async (line, message) =>
    expect(await idsIn(`0001\n${line}`, 2).catch(String)).toBe(`SyntaxError: ${message}`),
  );

  it('within the skip count is skipped even if it contains an id', async () => {
    expect(await idsIn('0001\n\n0002\n0003\n', 2, { skip: 3 })).toEqual(['0003']);
  });

  it('that ends in half a UTF-16 unit, or is a single byte, is reported and not dropped', async () => {
    await expect(idsIn(Buffer.from('0001\n0', 'utf16le').subarray(0, -1), 2)).rejects.toThrow(
      'line 2',
    );
    await expect(idsIn(Buffer.from('0'), 2)).rejects.toThrow('line 1');
  });

  it('that is not valid UTF-8 reaches otherLine with U+FFFD for the invalid bytes', async () => {
    const otherLine = jest.fn();
    await fromLines(Buffer.from('caf\xe9 \xc0\xb0\xe0\x80\xb0', 'latin1'), 1, { otherLine });
    expect(otherLine.mock.calls).toEqual([[`caf\ufffd ${'\ufffd'.repeat(3)}`, 1]]);
  });

  it('may be 1 MiB longer than its id, and no more', async () => {
    const line = (extra) => 'c0ff '.padEnd(4 + 2 ** 20 + extra, 'x');
    expect(await idsIn(line(0), 2)).toEqual(['c0ff']);
    await expect(idsIn(`0001\n${line(1)}\n`, 2)).rejects.toThrow(
      new RangeError('line 2 must be at most 1 MiB longer than its id, got more'),
    );
    const wide = hex(seededBytes(1, 1_100_000));
    expect((await idsIn(`${wide.replace(/../g, '$& ')}\n${wide}`, 1_100_000)).join() === wide).toBe(
      true,
    );
  });

  it('that never ends is rejected without reading the rest of the source', async () => {
    let chunksRead = 0;
    function* endless() {
      for (; ; chunksRead++) yield Buffer.alloc(1 << 16, 'a');
    }
    await expect(idsIn(endless(), 2)).rejects.toThrow(RangeError);
    expect(chunksRead).toBe(16);
  });

  it('for which otherLine returns an invalid id is reported with its number', async () => {
    await expect(idsIn('\nzz', 2, { otherLine: () => '01' })).rejects.toThrow(
      'line 2 must be 2 bytes, got 1',
    );
    await expect(idsIn('zz', 2, { otherLine: () => null })).rejects.toThrow(TypeError);
  });
});

describe('a line of several fields', () => {
  it.each([
    ['c0ffee\t12', 4],
    ['c0ffee 12', 4],
    ['12 c0ffee', 4],
    ['"c0ffee\u00a012"', 4],
    ['0xc0ffee,0x12', 4],
    ['0xc0ffee 0x12', 4],
    ['c0:ff:ee 12', 4],
    ['c0-ff-ee\t12', 4],
    ['c0-ff-ee:12', 4],
    ['c0 ff ee\t12', 4],
    ['0xc0 0xff 0xee,0x12', 4],
    ['0xc0,0xff,0xee\t0x12', 4],
    ['507f1f77bcf86c 1700000000', 12],
  ])('is not joined into one id if it is %j', async (line, width) => {
    const text = `${'00'.repeat(width)}\n${line}\n`;
    for (const format of [undefined, 'hex']) {
      const shape = format ? defineKind('Id', width, { format }) : width;
      await expect(idsIn(text, shape)).rejects.toThrow(/^line 2\b.*fields of different sizes/);
    }
    const otherLine = jest.fn();
    expect(await idsIn(text, width, { otherLine })).toEqual(['00'.repeat(width)]);
    expect(otherLine.mock.calls).toEqual([[line, 2]]);
  });

  it.each([
    'c0 ff ee 01',
    'c0ff\tee01',
    'c0 ff  ee 01',
    'c0 ff\tee 01',
    'c0:ff ee:01',
    'c0:ff:ee:1',
    'c0 : ff : ee : 01',
    '0xc0ff 0xee01',
    '0xc0 ff ee 01',
    '{ 0xc0, 0xff, 0xee, 0x1, }',
    '<Buffer c0 ff ee 01>',
    "X'c0ff ee01'",
  ])('is one id if it is evenly grouped, as in %j', async (line) => {
    expect(await idsIn(line, 4)).toEqual(['c0ffee01']);
  });

  it.each([
    '56 4d 12 34 56 78 9a bc-de f0 12 34 56 78 9a bc',
    '6f1d2c3b 4a59 4e68 9d77 0c1b2a394857',
    '6f1d2c3b\t4a59\t4e68\t9d77\t0c1b2a394857',
    '04a2 24b2 c35e 80',
    '"04a2 24b2 c35e 80"',
    '80 04a2 24b2',
    'de ad beef',
  ])('is one id if it has three or more groups of any sizes, as in %j', async (line) => {
    const digits = line.replace(/\W/g, '');
    const width = digits.length / 2;
    for (const shape of [width, defineKind('Id', width, { format: 'hex' })]) {
      expect(await idsIn(line, shape)).toEqual([digits]);
      expect(await idsIn(line, shape, { otherLine: () => undefined })).toEqual([digits]);
    }
  });

  it("is one id if it is a URN, or a kind's own text", async () => {
    const digits = 'c0ffee01'.repeat(4);
    expect(await idsIn(`urn:uuid:${textOf('uuid', digits)}`, 16)).toEqual([digits]);
    const format = {
      encode: (bytes) => hex(bytes).replace(/..$/, ' $&'),
      decode: (text) => Buffer.from(text.replace(' ', ''), 'hex'),
    };
    expect(await idsIn('c0ffee 12', defineKind('Id', 4, { format }))).toEqual(['c0ffee 12']);
  });
});

describe('the advice in an error', () => {
  const table = 'name,id\na,c0ff\nb,00ee\n';

  it.each(['tool.tgz=c0ff\n', 'ids/c0ff.json\n'])(
    'for %j is otherLine and not skip',
    async (text) => {
      await expect(idsIn(text, 2)).rejects.toThrow(
        /^line 1.*; to extract .* an otherLine function$/,
      );
      expect(await idsIn(text, 2, { otherLine: (line) => /c0\w\w/.exec(line)[0] })).toEqual([
        'c0ff',
      ]);
    },
  );

  it.each(['data/ids.txt', 'C:\\My data\\ids.txt', 'ids'])(
    'for the path %s is a stream and not skip',
    async (path) => {
      const message = await idsIn(path, 2).catch(String);
      expect(message).toMatch(
        /a path needs a stream, such as fs.createReadStream\(path\); .*otherLine/,
      );
      expect(message).not.toContain('skip');
      for (const source of [`${path}\n`, Buffer.from(path)])
        expect(await idsIn(source, 2).catch(String)).not.toContain('stream');
    },
  );

  it('for a header gives a skip count that works', async () => {
    const text = '# export\n\nid\nc0ff\n';
    await expect(idsIn(text, 2)).rejects.toThrow(/; if it is a header, pass { skip: 3 }$/);
    expect(await idsIn(text, 2, { skip: 3 })).toEqual(['c0ff']);
  });

  it.each([table, table.replaceAll(',', '\t'), 'name,id\n,c0ff', 'name,id\n"a b","c0ff"'])(
    'for ids in a later column mentions fromAsync: %j',
    (text) =>
      expect(idsIn(text, 2, { skip: 1 })).rejects.toThrow(
        /^line 2.*{ skip: 2 }; if the ids are not in the first column.*FixedBytesIndex.fromAsync$/,
      ),
  );

  it('to parse the rows and use fromAsync works', async () => {
    const rows = Readable.from([table]).compose(parse({ columns: true }));
    const index = await FixedBytesIndex.fromAsync(
      rows.map((row) => row.id),
      2,
    );
    expect(index.toJSON()).toEqual(['00ee', 'c0ff']);
  });

  it('for chunks that are strings works', async () => {
    const open = () => Readable.from([Buffer.from('c0ff\n00ee')], { objectMode: false });
    await expect(idsIn(open().setEncoding('utf8'), 2)).rejects.toThrow(
      /without an encoding, or .* FixedBytesIndex.fromAsync$/,
    );
    expect(await idsIn(open(), 2)).toEqual(['00ee', 'c0ff']);
    const index = await FixedBytesIndex.fromAsync(createInterface({ input: open() }), 2);
    expect(index.toJSON()).toEqual(['00ee', 'c0ff']);
  });

  it('for a source of the wrong type does not mention hex or fromBigInt', async () => {
    await expect(idsIn([Buffer.from('00'), 5], 2)).rejects.toThrow(
      new TypeError('each chunk of source must be bytes, got a number'),
    );
    for (const source of [new Response('c0ff'), Promise.resolve(Buffer.from('c0ff'))]) {
      await expect(idsIn(source, 2)).rejects.toThrow('source must be a string, bytes, or a stream');
    }
  });
});

describe('with a kind', () => {
  it('is not disturbed by a load that the codec starts', async () => {
    const decode = (text) => {
      void fromLines('0\n1\n2\n3\n4\n5\n6\n', 1, { skip: 7 });
      return Buffer.from(text, 'hex');
    };
    const Id = defineKind('Id', 2, { format: { encode: hex, decode } });
    expect(await idsIn('0001\n0002\n0003\n', Id)).toEqual(['0001', '0002', '0003']);
  });

  it.each(FORMATS)('reads lines in the format %j', async (format) => {
    const Id = defineKind('Id', 16, { format });
    const texts = ['0'.repeat(30) + '10', '12345678'.repeat(4), 'ab'.repeat(16)].map((p) =>
      textOf(format, p),
    );
    const index = await fromLines(Buffer.from(`${texts.toReversed().join('\n')}\n`), Id);
    expect([index.toJSON(), Id.is(index.at(0))]).toEqual([texts, true]);
  });

  it('does not read a decimal id as hex, even if it has as many digits as hex would', async () => {
    const index = await fromLines('1000000000000000,a\n', defineKind('Id', 8, { format: 'I' }));
    expect(index.at(0)?.toBigInt()).toBe(10n ** 15n);
  });

  it("keeps a codec's error as the cause", () =>
    expect(fromLines('zz', defineKind('Id', 1, { format: CODEC }))).rejects.toMatchObject({
      name: 'SyntaxError',
      cause: new Error('not ours: zz'),
    }));
});

describe('plain hex and UUID lines', () => {
  const dashed = (digits) => textOf('uuid', digits);

  it.each([
    [32, (id) => id],
    [20, (id) => `${id.toUpperCase()}  name`],
    [3, (id) => ` "0x${id}",1\r`],
    [16, dashed],
    [defineKind('Id', 16, { format: 'uuid' }), (id) => `${dashed(id)}\tx`],
  ])('take the fast path, except at the end of a block (%#)', async (shape, lineFor) => {
    const width = typeof shape === 'number' ? shape : shape.length;
    const ids = hex(seededBytes(1, 20_000 * width)).match(new RegExp(`.{${width * 2}}`, 'g')) ?? [];
    const bytes = Buffer.from(ids.map(lineFor).join('\n'));
    const parseLine = jest.spyOn(LineParser.prototype, 'parseLine');
    const index = await fromLines(bytes, shape);
    expect(hex(index.toBytes()) === [...new Set(ids)].sort().join('')).toBe(true);
    expect(parseLine.mock.calls.length).toBeLessThanOrEqual(Math.ceil(bytes.length / 65_536));
  });

  it.each(['c0ffee01'.repeat(4), dashed('c0ffee01'.repeat(4))])(
    'are not read as ids if any character of %s is invalid',
    async (id) => {
      const corrupted = Array.from(id, (_, at) => `${id.slice(0, at)}z${id.slice(at + 1)}`);
      const lines = [...corrupted, `0x${dashed('00'.repeat(16))}`];
      const otherLine = jest.fn();
      expect(await idsIn(`${lines.join('\n')}\n`, 16, { otherLine })).toEqual([]);
      expect(otherLine).toHaveBeenCalledTimes(lines.length);
    },
  );

  it.each([
    ['strings', (text) => text],
    ['bytes', (text) => Buffer.from(text)],
    ['UTF-16', ENCODINGS['UTF-16']],
  ])('are not disturbed by loads of %s that otherLine starts', async (_, encode) => {
    const nested: Promise<string[]>[] = [];
    const startInnermost = () => void nested.push(idsIn(encode('0505\n'.repeat(9)), 2));
    const startInner = () =>
      void nested.push(idsIn(encode('0909\nyy\n0808\n0707\n'), 2, { otherLine: startInnermost }));
    const outer = idsIn(encode('0001\nzz\n0002\nzz\n0003\n'), 2, { otherLine: startInner });
    expect(await outer).toEqual(['0001', '0002', '0003']);
    const inner = ['0707', '0808', '0909'];
    expect(await Promise.all(nested)).toEqual([['0505'], inner, ['0505'], inner]);
  });

  /**
   * Returns every observable result of a load. With one-byte chunks no block contains a complete
   * line, so every line goes to the parser. That is the reference for the fast path.
   */
  async function outcomeOf(source, width, skip) {
    const others: unknown[] = [];
    const otherLine = (...args) => void others.push(args);
    return JSON.stringify([
      await idsIn(source(), width, { skip, otherLine }),
      others,
      await idsIn(source(), width, { skip }).catch(String),
    ]);
  }

  const file = fc.constantFrom(1, 2, 5, 8, 16).chain((width) => {
    const digits = fc.uint8Array({ minLength: width, maxLength: width }).map(hex);
    const id = fc.oneof(
      digits,
      digits.map((text) => text.toUpperCase()),
      digits.map(width === 16 ? dashed : String),
    );
    const noise = fc.constantFrom(
      ...' \t\v"\',;:|#-0xXg\\\u00a0\u00b0\u0130\u0a30\u2028\ufeff\r\n',
      '0x',
      '',
      '',
      '',
      '\r\n',
    );
    const line = fc
      .tuple(noise, noise, id, noise, noise, fc.nat(120), noise)
      .map(([a, b, text, c, d, at, replacement]) =>
        (a + b + text + c + d).replace(new RegExp(`(?<=^[^]{${at}})[^]`), replacement),
      );
    const quoted = id.map((text) => `"${text}"`);
    const text = fc.array(
      fc.tuple(fc.oneof(id, quoted, line, line), fc.constantFrom('\n', '\r\n', '\r')),
      { maxLength: 5 },
    );
    return fc.record({
      width: fc.constant(width),
      skip: fc.constantFrom(0, 0, 1),
      text: text.map((lines) => `\n${lines.flat().join('')}`),
    });
  });
  const encoding = fc.constantFrom(...Object.values(ENCODINGS));

  it('are read as the parser reads them, wherever the text is split', () => {
    const property = fc.asyncProperty(file, encoding, async ({ width, skip, text }, encode) => {
      const bytes = encode(text);
      const expected = await outcomeOf(() => inPieces(bytes, 1), width, skip);
      for (let cut = 0; cut <= bytes.length; cut++)
        expect(
          await outcomeOf(() => [bytes.subarray(0, cut), bytes.subarray(cut)], width, skip),
        ).toBe(expected);
    });
    return fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('are read as the parser reads them, in any text (fuzz)', () => {
    const property = fc.asyncProperty(file, encoding, async ({ width, skip, text }, encode) => {
      const expected = await outcomeOf(() => inPieces(encode(text), 1), width, skip);
      for (const source of [text, encode(text)])
        expect(await outcomeOf(() => source, width, skip)).toBe(expected);
    });
    return fc.assert(property, fuzzSettings);
  });

  it('produce ids or a SyntaxError with a line number, for any bytes (fuzz)', () => {
    const property = fc.asyncProperty(fc.uint8Array({ maxLength: 40 }), async (bytes) => {
      const whole = await outcomeOf(() => bytes, 1, 0);
      expect(whole).toBe(await outcomeOf(() => inPieces(bytes, 1), 1, 0));
      expect(String(JSON.parse(whole)[2])).toMatch(/^[\da-f,]*$|^SyntaxError: line \d/);
    });
    return fc.assert(property, fuzzSettings);
  });
});

it('reads a whole text from every type of bytes', async () => {
  const bytes = Uint8Array.from(Buffer.from('c0ff\n0001'));
  for (const source of [
    bytes,
    bytes.buffer,
    new DataView(bytes.buffer),
    [...bytes],
    FixedBytes.from(bytes),
    Buffer.from(bytes).toJSON(),
  ])
    expect(await idsIn(source, 2)).toEqual(['0001', 'c0ff']);
  for (const empty of ['', [], new Uint8Array(0)]) expect(await idsIn(empty, 2)).toEqual([]);
});
