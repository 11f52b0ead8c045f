import { inspect } from 'node:util';
import fc from 'fast-check';
import { FixedBytesIndex, defineKind } from 'fixed-bytes';
import { CODEC, FORMATS, isOf16Bytes, textOf } from '../../support/kinds';
import { hex, seededBytes, unhex } from '../../support/plain';

const { from, fromBytes, fromLines } = FixedBytesIndex;

const MIB = 2 ** 20;

const bytesOfText = (index) => Buffer.concat([...index.toTextChunks()]);
const toLines = (texts) => Buffer.from(texts.map((text) => `${text}\n`).join(''));

/** Returns distinct ids as sorted hex: both extremes, and `count` random ids. */
function sampleIds(width, count) {
  const random = Buffer.from(seededBytes(width, count * width));
  const ids = Array.from({ length: count }, (_, i) =>
    random.toString('hex', i * width, (i + 1) * width),
  );
  return [...new Set([...ids, '00'.repeat(width), 'ff'.repeat(width)])].sort();
}

/** Checks the text of an index of the sorted hex `ids`, and reads it back. Returns the chunks. */
async function expectRoundTrip(ids, shape, write = (id) => id) {
  const packed = Buffer.from(ids.join(''), 'hex');
  const chunks = [...fromBytes(packed, shape).toTextChunks()];
  expect(Buffer.concat(chunks).equals(toLines(ids.map(write)))).toBe(true);
  expect(chunks.map((chunk) => chunk.at(-1))).toEqual(chunks.map(() => 0x0a));
  expect(packed.equals((await fromLines(chunks, shape)).toBytes())).toBe(true);
  return chunks;
}

describe('toTextChunks', () => {
  it.each([1, 2, 3, 4, 5, 7, 8, 9, 16, 20, 32, 33, 64, 65])(
    'writes ids of %i bytes as lines of hex, with or without a kind',
    async (width) => {
      await expectRoundTrip(sampleIds(width, 300), width);
      await expectRoundTrip(sampleIds(width, 3), defineKind('Id', width));
    },
  );

  it('writes every byte in every position of an id', async () => {
    const ids = Array.from({ length: 256 }, (_, first) =>
      hex([0, 1, 2, 3, 4].map((i) => (first + i) % 256)),
    );
    await expectRoundTrip(ids, 5);
  });

  it.each(FORMATS)('writes the text of the format %j', async (format) => {
    for (const width of isOf16Bytes(format) ? [16] : [1, 2, 3, 4, 8, 16, 33, 65]) {
      const Id = defineKind('Id', width, { format });
      await expectRoundTrip(sampleIds(width, 6), Id, (id) => textOf(format, id));
    }
  });

  it.each([undefined, 'hex', 'I', CODEC])('has no chunks for an empty index of %j', (format) => {
    const shape = format ? defineKind('Id', 2, { format }) : 2;
    expect([...from([], shape).toTextChunks()]).toEqual([]);
  });

  it.each([
    ['hex', 4094, 1],
    ['hex', 4095, 2],
    ['hex', 9000, 3],
    ['0x', 4095, 2],
    [CODEC, 4095, 2],
  ])('writes whole lines of %j for %i random ids in %i chunks', async (format, count, expected) => {
    const Id = defineKind('Id', 32, { format });
    const chunks = await expectRoundTrip(sampleIds(32, count), Id, (id) => textOf(format, id));
    expect(chunks).toHaveLength(expected);
  });

  it('writes one line in each chunk if an id is larger than a chunk', async () => {
    expect(await expectRoundTrip(sampleIds(MIB / 2 + 1, 1), MIB / 2 + 1)).toHaveLength(3);
  });

  it('writes lines of a format that are more than 1 MiB longer than hex', async () => {
    const width = 180_000;
    const Id = defineKind('Id', width, { format: 'bc' });
    await expectRoundTrip(['c1'.repeat(width)], Id, () => '11000001'.repeat(width));
  });

  it('can be iterated again, even while another iteration is in progress', () => {
    const ids = sampleIds(1000, 200);
    const chunks = from(ids, 1000).toTextChunks();
    const [first, second] = [chunks[Symbol.iterator](), chunks[Symbol.iterator]()];
    const [a, b, c, d] = [first, second, first, second].map((each) => each.next().value);
    for (const parts of [[a, c], [b, d], [...chunks]]) {
      expect(Buffer.concat(parts).equals(toLines(ids))).toBe(true);
    }
  });

  it.each(['hex', 'ILE', CODEC])('returns chunks of %j that the caller owns', (format) => {
    const index = from([unhex('c0ff')], defineKind('Id', 2, { format }));
    const chunks = index.toTextChunks();
    for (const chunk of chunks) {
      expect(chunk.buffer.byteLength).toBe(chunk.length);
      chunk.fill(0);
    }
    expect(Buffer.concat([...chunks])).toEqual(toLines([textOf(format, 'c0ff')]));
    expect(hex(index.toBytes())).toBe('c0ff');
  });
});

describe('toTextChunks with a codec', () => {
  /** Returns a kind whose id `i` has the text `texts[i]`. Other text decodes as `otherId`, or throws. */
  function kindWithTexts(texts, otherId = undefined) {
    const decode = (text) => {
      const id = texts.includes(text) ? texts.indexOf(text) : otherId;
      if (id === undefined) throw new Error(`unknown: ${text}`);
      return Uint8Array.of(id);
    };
    return defineKind('Id', 1, { format: { encode: ([id]) => texts[id], decode } });
  }

  const indexOf = (texts, otherId = undefined) =>
    fromBytes(Uint8Array.from(texts.keys()), kindWithTexts(texts, otherId));

  const messageFor = (position) =>
    `the kind's codec does not write the id at position ${position} as one line that fromLines reads back as that id; save the index with toBytes instead, and load it with fromBytes`;

  function errorOf(index) {
    try {
      bytesOfText(index);
    } catch (error) {
      return error;
    }
    throw new Error('expected an error');
  }

  function expectRejected(index, position) {
    const error = errorOf(index);
    expect([error.name, error.message]).toEqual(['RangeError', messageFor(position)]);
    return error;
  }

  it.each([
    ['words, if the first is not an id', ['BRK A', 'BRK B', 'c0ffee 12']],
    ['delimiters, if the first field is not an id', ['a:1', 'a,2', 'a|3', 'a;4']],
    ['a # that starts no comment', ['#1', 'a # b']],
    ['quotes that surround nothing', ["X'01'", 'a"b']],
    ['characters of two to four bytes', ['\x80é\u07ff', '\u0800€\uffff', 'a😀b', '\ufffd', '%41']],
    ['a zero byte after the start of the text', ['ab', '\0', 'a\0']],
    ['a character that ends lines only elsewhere', ['a\u2028b', 'a\x85b', 'a\fb']],
  ])('writes text that has %s', async (_, texts) => {
    const ids = texts.map((_, id) => hex([id]));
    await expectRoundTrip(ids, kindWithTexts(texts), (id) => texts[parseInt(id, 16)]);
  });

  it('writes padded text if the codec also reads it without the padding', async () => {
    const format = { encode: ([id]) => ` "${id}" `, decode: (text) => [Number(text)] };
    await expectRoundTrip(['07'], defineKind('Id', 1, { format }), () => ' "7" ');
  });

  describe.each([
    ['is empty', ''],
    ['is whitespace', ' \t\u200b'],
    ['has only quotes and delimiters', '"",;'],
    ['is a comment', '# 1'],
    ['is a comment after whitespace', ' ##1'],
    ['starts with another id and a space', 'BRK A'],
    ['starts with another id and a delimiter', 'BRK:A'],
    ['starts with whitespace', ' x'],
    ['ends with whitespace', 'x\xa0'],
    ['starts with a byte-order mark', '\ufeffx'],
    ['is quoted', '"x"'],
    ['contains an LF', 'x\ny'],
    ['contains a CR', 'x\ry'],
    ['ends with a CR', 'x\r'],
    ['has a lone high surrogate', 'x\ud83d'],
    ['has a lone low surrogate', '\ude00x'],
    ['is too long for the kind', 'x'.repeat(273)],
  ])('throws if the text %s', (_, text) => {
    it('on the first line', () => void expectRejected(indexOf([text, 'BRK']), 0));
    it('on a later line', () => void expectRejected(indexOf(['BRK', 'b', text, 'c']), 2));
  });

  it.each(['x\n', '\nx', 'x\r\n', 'x\n# note', 'x\nx', 'x\ud83d', '', '# 1'])(
    'throws for %j even if the codec decodes any text as that id',
    (text) => void expectRejected(indexOf(['a', text], 1), 1),
  );

  it.each(['\0a', 'a\0'])('throws if %j would make the file look like UTF-16', (text) => {
    expectRejected(indexOf([text, 'b']), 0);
  });

  it('throws if two ids have the same text', () => {
    expectRejected(indexOf(['a', 'b', 'a']), 2);
  });

  it('gives the position in the whole index, after it has yielded the earlier chunks', () => {
    const ids = sampleIds(1000, 200);
    const format = {
      encode: (bytes) => Buffer.from(bytes).toString('hex').replace(ids[150], ''),
      decode: (text) => Buffer.from(text, 'hex'),
    };
    const chunks = from(ids, defineKind('Id', 1000, { format })).toTextChunks();
    const iterator = chunks[Symbol.iterator]();
    expect(toLines(ids.slice(0, 132)).equals(iterator.next().value)).toBe(true);
    expect(() => iterator.next()).toThrow(messageFor(150));
  });

  it('does not repeat the text, even in a cause', () => {
    for (const text of [' hunter2', 'hunter2\ud83d', 'hunter2'.repeat(99)]) {
      const { message, cause } = errorOf(indexOf([text]));
      expect(`${message} ${inspect(cause)}`).not.toContain('hunter2');
    }
  });

  it("gives the position and keeps the codec's error as the cause if encode throws", () => {
    const cause = new Error('no text');
    const encode = () => {
      throw cause;
    };
    const index = from([[1]], defineKind('Id', 1, { format: { ...CODEC, encode } }));
    expect(expectRejected(index, 0).cause).toBe(cause);
  });

  it('does not disturb a load whose otherLine iterates it', async () => {
    const otherLine = () => bytesOfText(indexOf(['0123456789'])).subarray(0, 1);
    const index = await fromLines('oops\n01\n02\n', 1, { otherLine });
    expect(index.toJSON()).toEqual(['01', '02', '30']);
  });

  it('throws exactly if fromLines would read the lines as other ids', async () => {
    const unit = fc.constantFrom(...'aab #",:\0é\ufeff');
    const texts = fc.uniqueArray(fc.string({ unit, maxLength: 3 }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(texts, async (texts) => {
      // Each line must add its own id, so every prefix of the text is read.
      const readsBack = async (count) => {
        const lines = texts.slice(0, count);
        const index = await fromLines(toLines(lines), kindWithTexts(texts)).catch(() => undefined);
        return index !== undefined && hex(index.toBytes()) === hex([...lines.keys()]);
      };
      let position = 0;
      while (position < texts.length && (await readsBack(position + 1))) position++;
      if (position < texts.length) expectRejected(indexOf(texts), position);
      else expect(bytesOfText(indexOf(texts))).toEqual(toLines(texts));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
