import { FixedBytes, MAX_LENGTH, bigEndian, byteArray } from 'fixed-bytes';

describe('a value never changes', () => {
  it.each([2, 200])('when the %i bytes that it was created from are modified', (length) => {
    const buffer = new ArrayBuffer(length);
    const inputs = [buffer, new Uint8Array(buffer), Buffer.from(buffer), new DataView(buffer)];
    const values = inputs.flatMap((input) => [
      FixedBytes.from(input),
      FixedBytes.from(input, length),
      FixedBytes.fromLittleEndian(input),
      FixedBytes.EMPTY.concat(input),
      FixedBytes.EMPTY.or(input),
      FixedBytes.EMPTY.add(input),
    ]);
    new Uint8Array(buffer).fill(0xff);
    expect(values.map((value) => value.toHex())).toEqual(Array(24).fill('00'.repeat(length)));
  });

  it('when it was created from a fake value that later modifies its array', () => {
    const kept = Uint8Array.of(1);
    const value = FixedBytes.from({
      [Symbol.for('fixed-bytes.FixedBytes')]: true,
      toBytes: () => kept,
    });
    kept[0] = 2;
    expect(value.toHex()).toBe('01');
  });

  it.each(['toBytes', 'toBytesLittleEndian'])(
    'when the array returned by %s is modified',
    (name) => {
      const value = FixedBytes.from('0102');
      const bytes = value[name]();
      expect([bytes.byteOffset, bytes.buffer.byteLength]).toEqual([0, 2]);
      bytes.fill(0);
      expect(value.toHex()).toBe('0102');
    },
  );

  it('through the constructor or a subclass, because both throw', () => {
    const bytes = Uint8Array.of(1);
    class Sub extends FixedBytes {}
    for (const args of [[], [bytes], [Symbol(), bytes], [bytes, true]]) {
      expect(() => new FixedBytes(...args)).toThrow('use FixedBytes.from');
      expect(() => new Sub(...args)).toThrow(TypeError);
    }
  });

  it('through a copyTo target that overrides the set method', () => {
    const value = FixedBytes.from('0102');
    const set = jest.fn((source) => source.fill(0));
    const target = Object.assign(new Uint8Array(3), { set });
    expect(value.copyTo(target, 1)).toBe(3);
    expect(() => value.copyTo({ length: 9, set })).toThrow(TypeError);
    expect(set).not.toHaveBeenCalled();
    expect([value.toHex(), [...target]]).toEqual(['0102', [0, 1, 2]]);
  });

  it('through its properties, its prototype or the class', () => {
    const value = FixedBytes.from('01');
    const all = [value, value.not(), FixedBytes.EMPTY, FixedBytes.prototype, FixedBytes];
    expect(all.map(Object.isFrozen)).toEqual([true, true, true, true, true]);
    expect(Reflect.ownKeys(value).map((key) => typeof value[key])).toEqual(['symbol', 'string']);
  });
});

describe('an argument is not affected when reading a later argument modifies it', () => {
  function* running(change) {
    change();
    yield 2;
  }

  it.each([
    [
      'pack',
      (b, late) =>
        FixedBytes.pack([
          [0, 4],
          [b, 4],
          [late, 8],
        ]).toHex(),
      '0102',
    ],
    ['concat', (b, late) => FixedBytes.EMPTY.concat(b, late).toHex(), '0102'],
    ['compare', FixedBytes.compare, -1],
    ['compareBytes', FixedBytes.compareBytes, -1],
    ['bigEndian.add', bigEndian.add, Uint8Array.of(3)],
    ['bigEndian.xor', bigEndian.xor, Uint8Array.of(3)],
    ['bigEndian.compare', bigEndian.compare, -1],
    ['appendShortest', (b, late) => byteArray.appendShortest(b, late)[0], Uint8Array.of(1)],
  ])('when passed to %s', (_, call, expected) => {
    const bytes = Uint8Array.of(1);
    expect(
      call(
        bytes,
        running(() => bytes.fill(255)),
      ),
    ).toEqual(expected);
  });

  it('so a resizable buffer cannot make the result of concat exceed MAX_LENGTH', () => {
    const buffer = new ArrayBuffer(1, { maxByteLength: MAX_LENGTH });
    const late = running(() => buffer.resize(MAX_LENGTH));
    expect(FixedBytes.EMPTY.concat(new Uint8Array(buffer), late).toHex()).toBe('0002');
  });
});
