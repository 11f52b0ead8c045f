import { FixedBytes, defineKind } from 'fixed-bytes';

const Tag = defineKind('Tag', 2);

describe('a kind without a format', () => {
  it('creates plain FixedBytes values of its width', () => {
    const values = [
      Tag.from('00ff'),
      Tag.tryFrom([0, 255]),
      Tag.parse('AP8', 'base64'),
      Tag.fromBigInt(255),
    ];
    expect(values).toStrictEqual(Array(4).fill(FixedBytes.from('00ff')));
    expect([Tag.name, Tag.length, Tag.zero().toHex(), Tag.random().length]).toEqual([
      'Tag',
      2,
      '0000',
      2,
    ]);
    expect(Tag.fromBigInt(-1, { signed: true }).toHex()).toBe('ffff');
    expect(Object.isFrozen(Tag)).toBe(true);
  });

  it.each(['ff', '0000ff', ''])(
    'rejects %j instead of padding or trimming it, and names the kind in the error',
    (text) => {
      const error = new RangeError(`Tag must be 2 bytes, got ${text.length / 2}`);
      expect(() => Tag.from(text)).toThrow(error);
      expect(() => Tag.from(FixedBytes.from(text))).toThrow(error);
      expect(() => Tag.parse(text, 'hc')).toThrow(error);
      expect(Tag.tryFrom(text)).toBeUndefined();
    },
  );

  it('includes its name in errors about invalid text, types and numbers', () => {
    expect(() => Tag.from('abc')).toThrow(/^Tag: expected an even number/);
    expect(() => Tag.from(null)).toThrow(/^Tag must be bytes/);
    expect(() => Tag.fromBigInt(65_536)).toThrow('Tag must be at most 2 bytes, got 3');
  });

  it('pads a parsed number to its width, because numeric text does not record a width', () => {
    expect([Tag.parse('1', 'I').toHex(), Tag.parse('1', 'ILE').toHex()]).toEqual(['0001', '0100']);
    expect(Tag.parse('0x1', 'quantity').toHex()).toBe('0001');
  });

  it('copies its input, and has methods that can be passed as callbacks', () => {
    const bytes = Uint8Array.of(1, 2);
    const tags = [bytes, bytes].map(Tag.from);
    bytes.fill(0);
    expect(tags.map(String)).toEqual(['01 02', '01 02']);
  });

  it('recognises any FixedBytes of its width in is()', () => {
    const candidates = [FixedBytes.zero(2), FixedBytes.zero(3), new Uint8Array(2), 'ab', null];
    expect(candidates.map(Tag.is)).toEqual([true, false, false, false, false]);
  });

  it('requires a valid name and length', () => {
    expect(() => defineKind('', 2)).toThrow(RangeError);
    expect(() => defineKind(2, 'Tag')).toThrow(TypeError);
    expect(() => defineKind('Tag', -1)).toThrow(RangeError);
  });
});

describe('a kind as a Standard Schema', () => {
  it('returns a value or a list of issues from validate, without throwing', () => {
    const { version, vendor, validate } = Tag['~standard'];
    expect([version, vendor]).toEqual([1, 'fixed-bytes']);
    expect(validate('c0ff')).toStrictEqual({ value: FixedBytes.from('c0ff') });
    expect(validate('c0')).toStrictEqual({ issues: [{ message: 'Tag must be 2 bytes, got 1' }] });
  });

  it('provides a JSON Schema for supported targets, and throws for other targets', () => {
    const { input, output } = Tag['~standard'].jsonSchema;
    const target = 'draft-2020-12';
    expect(output({ target })).toEqual({ title: 'Tag', type: 'string', pattern: '^[0-9a-f]{4}$' });
    const texts = ['c0FF', '0xc0ff', 'c0', 'c0ffee', 'c0fg'];
    expect(texts.filter((text) => new RegExp(input({ target }).pattern).test(text))).toEqual([
      'c0FF',
      '0xc0ff',
    ]);
    expect(() => input({ target: 'draft-01' })).toThrow(RangeError);
  });
});

it.each([[[1, 256]], [{}], [new Uint16Array(1)]])(
  'validate reports the invalid object %j as an issue, and does not throw',
  (input) => {
    expect(defineKind('Tag', 2)['~standard'].validate(input)).toEqual({
      issues: [{ message: expect.stringMatching(/^Tag.* must be /) }],
    });
  },
);
