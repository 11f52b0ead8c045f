import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, pipeline } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { parse } from 'csv-parse';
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
    const stream = createReadStream(`${folder}/ids`);
    const closed = new Promise<void>((resolve) => stream.on('close', resolve));
    expect((await fromLines(stream, 2)).toJSON()).toEqual(['c0ff']);
    // Windows cannot delete a file that is still open.
    await closed;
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

describe('a source that the caller modifies after the call', () => {
  const expected = ['0001', 'c0ff'];

  it.each([
    ['a Uint8Array', (bytes) => bytes],
    ['an ArrayBuffer', (bytes) => bytes.buffer],
    ['a DataView', (bytes) => new DataView(bytes.buffer)],
    ['an array of numbers', (bytes) => [...bytes]],
    ['an array of chunks', (bytes) => [bytes.subarray(0, 3), bytes.subarray(3)]],
    ['a Set of chunks', (bytes) => new Set([bytes.subarray(0, 3), bytes.subarray(3)])],
    ['an iterator of chunks', (bytes) => [bytes.subarray(0, 3), bytes.subarray(3)].values()],
    ['chunks after a promise', (bytes) => [Promise.resolve(bytes.slice(0, 3)), bytes.subarray(3)]],
  ])('is read by fromLines as it was: %s', async (_, toSource) => {
    const bytes = Uint8Array.from(Buffer.from('c0ff\n0001'));
    const source = toSource(bytes);
    const loading = fromLines(source, 2);
    bytes.fill(0x39);
    if (Array.isArray(source)) source.fill(0x39);
    expect((await loading).toJSON()).toEqual(expected);
  });

  it.each(['c0ff', Promise.resolve('c0ff')])(
    'is read by fromAsync as it was (%#)',
    async (first) => {
      const [buffer, list] = [Uint8Array.of(0, 1), [0, 1]];
      const array = [first, buffer, buffer.buffer, list, '0001'];
      const set = new Set(array);
      const loading = [fromAsync(array, 2), fromAsync(set, 2)];
      buffer.fill(9);
      list.fill(9);
      array.fill('0909');
      set.add('0909');
      for (const index of await Promise.all(loading)) expect(index.toJSON()).toEqual(expected);
    },
  );
});

describe('an item that is a promise', () => {
  const THENABLES = {
    'a thenable': (value) => ({ then: (resolve) => resolve(value) }),
    'a callable thenable': (value) => Object.assign(() => 0, { then: (resolve) => resolve(value) }),
    'a promise from another realm': (value) => runInNewContext('Promise.resolve(value)', { value }),
  };

  describe.each(Object.entries({ ...SOURCES, 'an array': (items) => [items] }))(
    'in %s',
    (_, make) => {
      it.each(Object.entries(THENABLES))('is awaited if it is %s', async (_, wrap) => {
        const ids = await fromAsync(make([wrap('c0ff'), '0001'])[0], 2);
        const lines = await fromLines(make(chunks('c0', 'ff\n0001').map(wrap))[0], 2);
        expect([ids.toJSON(), lines.toJSON()]).toEqual(Array(2).fill(['0001', 'c0ff']));
      });
    },
  );

  it.each(['an iterable', 'an async iterable', 'a web stream'])(
    'closes %s if it rejects',
    async (name) => {
      const failing = { then: (_, reject) => reject(new Error('mine')) };
      const [source, isClosed] = SOURCES[name]([failing, '0001', '0002', '0003']);
      await expect(fromAsync(source, 2)).rejects.toThrow('mine');
      expect(isClosed()).toBe(true);
    },
  );

  it('does not shift the positions in error messages', async () => {
    for (const badId of ['00', [256], 5]) {
      await expect(fromAsync(['0001', Promise.resolve('0002'), badId], 2)).rejects.toThrow(
        'ids[2]',
      );
    }
  });

  it('has its then method called only once', async () => {
    const then = jest.fn((resolve) => resolve('0001'));
    await fromAsync([{ then }], 2);
    expect(then).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['while an earlier promise is pending', () => new Promise(() => undefined), 2],
    ['after a bad id', () => 'zz', 2],
    ['after a bad width', () => '0001', 0],
  ])('is given a rejection handler %s', async (_, makeFirst, width) => {
    for (const collect of [(items) => items, (items) => new Set(items)]) {
      const promise = runInNewContext('new Promise(() => {})');
      const then = jest.spyOn(promise, 'then');
      const loading = fromAsync(collect([makeFirst(), promise]), width);
      loading.catch(() => undefined);
      await new Promise(setImmediate);
      expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
    }
  });
});

describe.each([
  ['a web stream', (stream) => stream],
  ['a web stream that cannot be iterated', (stream) => ({ getReader: () => stream.getReader() })],
])('%s', (_, toSource) => {
  // With the timers stopped, a load that waited for the cancellation would never settle.
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] }));
  afterEach(() => jest.useRealTimers());

  it('is unlocked after a successful load', async () => {
    const { stream } = webStream(chunks('c0ff'));
    await fromLines(toSource(stream), 2);
    expect(stream.locked).toBe(false);
  });

  it.each([fromAsync, fromLines])('is unlocked after it fails (%#)', async (load) => {
    const stream = new ReadableStream({
      pull: (controller) => controller.error(new Error('mine')),
    });
    await expect(load(toSource(stream), 2)).rejects.toThrow('mine');
    expect(stream.locked).toBe(false);
  });

  it.each([
    [fromLines, 2, undefined, 'line 1'],
    [fromLines, 0, undefined, 'shape must be'],
    [fromLines, 2, { skip: -1 }, 'skip must be'],
    [fromAsync, 2, undefined, 'ids[0] must be'],
    [fromAsync, 0, undefined, 'shape must be'],
  ])('that is teed rejects at once and is unlocked (%#)', async (load, shape, options, message) => {
    const [branch, otherBranch] = webStream(chunks(...Array(9).fill('zz\n'))).stream.tee();
    await expect(load(toSource(branch), shape, options)).rejects.toThrow(message);
    expect(branch.locked).toBe(false);
    expect(await new Response(otherBranch).text()).toBe('zz\n'.repeat(9));
  });

  it("reports the load's error even if cancelling fails", async () => {
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(Buffer.from('zz\n')),
      cancel: () => Promise.reject(new Error('cannot cancel')),
    });
    await expect(fromLines(toSource(stream), 2)).rejects.toThrow('line 1');
    expect(stream.locked).toBe(false);
  });
});

describe("an iterator's cleanup", () => {
  it('finishes before the load rejects', async () => {
    let isClosed = false;
    async function* ids() {
      try {
        yield 'zz';
      } finally {
        await new Promise((resolve) => setTimeout(resolve, 1));
        isClosed = true;
      }
    }
    jest.useFakeTimers();
    const closedAtRejection = fromAsync(ids(), 2).catch(() => isClosed);
    await jest.advanceTimersByTimeAsync(1);
    const timersLeft = jest.getTimerCount();
    jest.useRealTimers();
    expect([await closedAtRejection, timersLeft]).toEqual([true, 0]);
  });

  it('cannot hang the load, even if it waits for a teed stream', async () => {
    const response = new Response(webStream(chunks(...Array(9).fill('zz\n'))).stream);
    async function* body() {
      yield* response.clone().body;
    }
    await expect(fromLines(body(), 2)).rejects.toThrow('line 1');
  });
});

describe('a file', () => {
  const folder = mkdtempSync(`${tmpdir()}/fixed-bytes-`);
  const path = `${folder}/ids`;
  beforeAll(() => writeFileSync(path, `c0ff\nzz\n${'c0ff\n'.repeat(500_000)}`));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** Unlike `once`, this adds no error listener, which would hide an unhandled error. */
  const closed = (stream) => stream.closed || new Promise((resolve) => stream.on('close', resolve));

  const firstCell = (row) => row[0];
  const READERS = {
    fromLines: (file, width) => fromLines(file, width),
    fromAsync: (file, width) => fromAsync(file, width),
    map: (file, width) =>
      fromLines(
        file.map((chunk) => chunk),
        width,
      ),
    'pipeline and map': (file, width) =>
      fromAsync(pipeline(file, parse(), () => undefined).map(firstCell), width),
    'compose, map and filter': (file, width) =>
      fromAsync(file.compose(parse()).map(firstCell).filter(Boolean), width),
    readline: (file, width) => fromAsync(createInterface({ input: file }), width),
  };

  describe.each(Object.entries(READERS))('read through %s', (_, load) => {
    it.each([
      ['a bad id', path, 2, /^(line 2|ids\[[01]\])/],
      ['a bad width', path, 0, 'shape must be'],
      ['a failure to open', `${path}.missing`, 2, 'ENOENT'],
      ['a bad width and a failure to open', `${path}.missing`, 0, 'shape must be'],
    ])('is closed after %s', async (_, name, width, message) => {
      const file = createReadStream(name);
      await expect(load(file, width)).rejects.toThrow(message);
      await closed(file);
      expect(file.bytesRead).toBeLessThan(1_000_000);
    });
  });

  // Node.js itself throws if `compose` is called on a stream that has already failed.
  describe.each(['fromLines', 'fromAsync', 'map', 'readline'])('read through %s', (name) => {
    it.each([
      [2, 'aborted'],
      [0, 'shape must be'],
    ])('rejects if it was aborted before the call, at width %i', async (width, message) => {
      // Start from a macrotask, where `nextTick` callbacks run before promise callbacks.
      const { file, loading } = await new Promise((resolve) =>
        setImmediate(() => {
          const file = createReadStream(path, { signal: AbortSignal.abort() });
          resolve({ file, loading: READERS[name](file, width).catch(String) });
        }),
      );
      expect(await loading).toContain(message);
      await closed(file);
    });
  });

  it.each([
    [fromAsync, 2, 'ids[1]'],
    [fromAsync, 0, 'shape must be'],
    [fromLines, 2, 'must be bytes'],
  ])('read through FileHandle#readLines is closed (%#)', async (load, width, message) => {
    const handle = await open(path);
    const lines = handle.readLines();
    await expect(load(lines, width)).rejects.toThrow(message);
    expect(lines.input.destroyed).toBe(true);
    await closed(lines.input);
    expect(handle.fd).toBe(-1);
  });

  it('without autoClose stays open behind a readline interface', async () => {
    const file = createReadStream(path, { autoClose: false });
    await expect(READERS.readline(file, 2)).rejects.toThrow('ids[1]');
    expect(file.destroyed).toBe(false);
    await once(file.destroy(), 'close');
  });
});

describe.each([fromAsync, fromLines])('a Node stream given to %p', (load) => {
  it.each([
    [2, 'mine'],
    [0, 'shape must be'],
  ])('has an error listener as soon as the call returns, at width %i', async (width, message) => {
    const stream = new PassThrough().destroy(new Error('mine'));
    const loading = load(stream, width);
    expect(stream.listenerCount('error')).toBeGreaterThan(0);
    await expect(loading).rejects.toThrow(message);
  });
});

it.each([2, 0])('closes a readline interface but not its socket, at width %i', async (width) => {
  const socket = new PassThrough();
  const lines = createInterface({ input: socket });
  const onClose = jest.fn();
  lines.on('close', onClose);
  const loading = fromAsync(lines, width);
  socket.write('zz\n');
  await expect(loading).rejects.toThrow(/^(ids|shape)/);
  expect([onClose.mock.calls.length, socket.destroyed]).toEqual([1, false]);
});
