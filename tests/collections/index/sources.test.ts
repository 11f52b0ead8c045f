import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { Readable } from 'node:stream';
import { FixedBytesIndex, defineKind } from 'fixed-bytes';

const { fromAsync, fromLines } = FixedBytesIndex;

function webStream(items) {
  let closed = false;
  const stream = new ReadableStream({
    pull: (controller) =>
      items.length > 0 ? controller.enqueue(items.shift()) : controller.close(),
    cancel: () => void (closed = true),
  });
  return { stream, isClosed: () => closed };
}

function iterator(symbol, items) {
  const [rest, close] = [items.values(), jest.fn(() => ({ done: true }))];
  return [
    { [symbol]: () => ({ next: () => rest.next(), return: close }) },
    () => close.mock.calls.length === 1,
  ];
}

/** Each returns a source of the items, and a function that tells whether it was closed early. */
const SOURCES = {
  'an iterable': (items) => iterator(Symbol.iterator, items),
  'an async iterable': (items) => iterator(Symbol.asyncIterator, items),
  'a Node stream': (items) => {
    const stream = Readable.from(items);
    return [stream, () => stream.destroyed && !stream.readableEnded];
  },
  'a web stream': (items) => {
    const { stream, isClosed } = webStream(items);
    return [stream, isClosed];
  },
  'a web stream that cannot be iterated': (items) => {
    const { stream, isClosed } = webStream(items);
    return [{ getReader: () => stream.getReader() }, isClosed];
  },
};

const chunks = (...texts) => texts.map((text) => Buffer.from(text));

describe.each(Object.entries(SOURCES))('from %s', (_, make) => {
  it('fromAsync and fromLines read to the end', async () => {
    const ids = await fromAsync(make(['c0ff', [0, 1], 'C0:FF'])[0], 2);
    const lines = await fromLines(make(chunks('c0', 'ff\r', '\n0001'))[0], 2);
    expect([ids.toJSON(), lines.toJSON()]).toEqual(Array(2).fill(['0001', 'c0ff']));
  });

  const thrower = () => {
    throw new Error('mine');
  };

  it.each([
    [fromAsync, ['c0ff', 'c0'], 2, undefined, 'ids[1] must be 2 bytes, got 1'],
    [fromAsync, [], 0, undefined, 'shape must be'],
    [fromLines, chunks('zz\n'), 2, undefined, 'line 1'],
    [fromLines, chunks('zz\n'), 2, { otherLine: thrower }, 'mine'],
    [fromLines, ['c0ff'], 2, undefined, 'FixedBytesIndex.fromAsync'],
    [fromLines, [], '2', undefined, 'shape must be'],
    [fromLines, [], 2, { skip: -1 }, 'skip must be'],
    [fromLines, [], 2, { otherLine: 1 }, 'otherLine must be'],
  ])('an error closes the source (%#)', async (load, items, shape, options, message) => {
    const [source, isClosed] = make([...items, ...Array(50).fill(Buffer.from('00'))]);
    await expect(load(source, shape, options)).rejects.toThrow(message);
    await new Promise(setImmediate);
    expect(isClosed()).toBe(true);
  });
});

describe('a load', () => {
  it('reads a file, and rejects with the error of the stream if the file is missing', async () => {
    const folder = mkdtempSync(`${tmpdir()}/fixed-bytes-`);
    writeFileSync(`${folder}/ids`, 'c0ff\n'.repeat(100_000));
    expect((await fromLines(createReadStream(`${folder}/ids`), 2)).toJSON()).toEqual(['c0ff']);
    rmSync(folder, { recursive: true });
    await expect(fromLines(createReadStream(`${folder}/ids`), 2)).rejects.toThrow('ENOENT');
    const unread = createReadStream(`${folder}/ids`);
    await expect(fromLines(unread, 0)).rejects.toThrow('shape must be');
    expect(unread.listenerCount('error')).toBe(1);
  });

  it('copies each id as it arrives, awaits promises, and reads text in the format of the kind', async () => {
    async function* reused() {
      const buffer = Buffer.alloc(1);
      for (const byte of [3, 1, 2]) yield buffer.fill(byte);
    }
    const Count = defineKind('Count', 1, { format: 'I' });
    expect((await fromAsync(reused(), Count)).toJSON()).toEqual(['1', '2', '3']);
    expect((await fromAsync([Promise.resolve('10'), '9'], Count)).toJSON()).toEqual(['9', '10']);
  });

  it.each([undefined, null, 5, {}, Uint16Array.of(1)])('rejects the source %j', async (source) => {
    for (const load of [fromAsync, fromLines])
      await expect(load(source, 2)).rejects.toThrow(/^(ids|source)(\[0\])? must be /);
  });
});
