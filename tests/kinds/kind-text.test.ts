import Ajv from 'ajv';
import fc from 'fast-check';
import { FixedBytes, FixedBytesIndex, MAX_INTEGER_LENGTH, defineKind } from 'fixed-bytes';
import { BUILT_IN, CODEC, isOf16Bytes, textOf } from '../support/kinds';
import { hex, mustMatch, outcome } from '../support/plain';

const UUID = '6f1d2c3b-4a59-4e68-9d77-0c1b2a394857';
const UserId = defineKind('UserId', 16, { format: 'uuid' });
const Snowflake = defineKind('Snowflake', 8, { format: 'I' });

const CHARACTERS = [...'0123789aAfFgGiIlLoOqQuUwxXZ -_+/=:,\n\u00a0\u0130\u017f\u212a\uc230', ''];

/** Returns variants of `text` in which one character is replaced, removed or inserted. */
const changesOf = (text) =>
  Array.from({ length: text.length + 1 }, (_, at) =>
    CHARACTERS.flatMap((each) =>
      [0, 1].map((cut) => text.slice(0, at) + each + text.slice(at + cut)),
    ),
  ).flat();

const bytesOf = (width) =>
  fc.oneof(
    fc.uint8Array({ minLength: width, maxLength: width }),
    fc.constantFrom(0, 0xff).map((byte) => new Uint8Array(width).fill(byte)),
  );

describe.each(BUILT_IN)('a kind with the format %j', (format) => {
  const folded = (text) =>
    format.startsWith('base64') ? text : text.replace(/[A-Z]/g, (each) => each.toLowerCase());
  // Decimal text has a separate decoder above 16 bytes.
  const wideWidths = ['I', 'ILE', 'quantity'].includes(format) ? [8, 16, 17] : [];
  const widths = isOf16Bytes(format) ? [16] : [0, 1, 2, 3, ...wideWidths];

  it.each(isOf16Bytes(format) ? [16] : [0, 1, 2, 3, 8, 16, 32, 65])(
    'reads back the text that it writes, at width %i',
    (width) => {
      const Id = defineKind('Id', width, { format });
      const fitsOutput = new Ajv({ strict: true }).compile(
        Id['~standard'].jsonSchema.output({ target: 'draft-07' }),
      );
      const property = fc.property(bytesOf(width), (bytes) => {
        const text = textOf(format, hex(bytes));
        expect([`${Id.from(bytes)}`, fitsOutput(text)]).toEqual([text, true]);
        const cases = folded('A') === 'a' ? [text, text.toLowerCase(), text.toUpperCase()] : [text];
        for (const each of cases) expect(Id.from(each).toHex()).toBe(hex(bytes));
      });
      fc.assert(property, { seed: width, numRuns: 20 });
    },
  );

  it.each(widths)(
    'accepts edited text only if it could have written that text, as its schema does, at width %i',
    (width) => {
      const Id = defineKind('Id', width, { format });
      const { validate, jsonSchema } = Id['~standard'];
      const fitsInput = new Ajv({ strict: true }).compile(jsonSchema.input({ target: 'draft-07' }));
      const property = fc.property(bytesOf(width), (bytes) => {
        for (const text of changesOf(textOf(format, hex(bytes)))) {
          // The lenient parser finds the only bytes that could be written as this text.
          const found = outcome(() => FixedBytes.parse(text, format, width));
          const expected =
            !found.endsWith('Error') && folded(textOf(format, found)) === folded(text)
              ? found
              : undefined;
          const { value, issues } = validate(text);
          const actual = [Id.tryFrom(text)?.toHex(), value?.toHex(), issues === undefined];
          mustMatch(actual, [expected, expected, expected !== undefined], () =>
            JSON.stringify(text),
          );
          // The schema pattern cannot express the upper limit of a decimal number.
          if (expected !== undefined || !format.startsWith('I'))
            mustMatch(fitsInput(text), expected !== undefined, () => `Ajv on ${text}`);
        }
      });
      fc.assert(property, { seed: width, numRuns: width > 3 && !isOf16Bytes(format) ? 2 : 4 });
    },
  );
});

describe("rejecting text that is not in a kind's format", () => {
  const advice = 'for other text, use UserId.parse(text, format)';

  it.each([
    [
      UUID.replace('c', 'z'),
      `UserId: expected 'uuid' text of 16 bytes at index 5, got "z" (U+007A); ${advice}`,
    ],
    [
      UUID.replaceAll('-', ''),
      `UserId: expected 'uuid' text of 16 bytes, got other text of 32 characters; ${advice}`,
    ],
  ])('the error names the format and recommends parse: %s', (text, message) => {
    expect(() => UserId.from(text)).toThrow(SyntaxError);
    expect(() => UserId.from(text)).toThrow(new SyntaxError(message));
    expect(UserId['~standard'].validate(text)).toEqual({ issues: [{ message }] });
  });

  it('parse accepts the loosely formatted text that from rejects', () => {
    expect(`${UserId.parse(`{${UUID.toUpperCase()}}\n`, 'uuid')}`).toBe(UUID);
    expect(
      [Snowflake.parse('00 00 00 00 00 00 00 10', 'h'), Snowflake.parse(' 0000000000000010')].map(
        String,
      ),
    ).toEqual(['16', '10']);
    expect(() => Snowflake.parse('10', 'hex')).toThrow('Snowflake must be 8 bytes, got 1');
  });

  it('from rejects lenient hex, a number that is too large, and invalid input that is not text', () => {
    const ObjectId = defineKind('ObjectId', 12, { format: 'hex' });
    for (const text of ['0:0:0:0:0:0:0:0:0:0:0:1', `<Buffer${' 00'.repeat(12)}>`])
      expect(() => ObjectId.from(text)).toThrow(SyntaxError);
    expect(Snowflake.from(`${2n ** 64n - 1n}`).toHex()).toBe('f'.repeat(16));
    expect(() => Snowflake.from(`${2n ** 64n}`)).toThrow(RangeError);
    expect(() => Snowflake.from(5)).toThrow('got a number; use Snowflake.fromBigInt');
    expect(() => Snowflake.from([1])).toThrow('Snowflake must be 8 bytes, got 1');
  });

  it('methods that do not throw never construct an Error', () => {
    const Plain = defineKind('Plain', 2);
    const value = FixedBytes.from('c0ff');
    const made = ['SyntaxError', 'TypeError', 'RangeError'].map((name) =>
      jest.spyOn(globalThis, name),
    );
    for (const bad of ['zz', 'abc', '[c0', '2024-01-15', 'c0ffee', undefined, null]) {
      const answers = [UserId, Snowflake, Plain].flatMap((Id) => [
        Id.tryFrom(bad),
        Id['~standard'].validate(bad).value,
      ]);
      answers.push(
        FixedBytes.tryFrom(bad, 1),
        value.equals(bad),
        value.exactly(bad),
        Snowflake.zero().equals(bad),
      );
      expect(answers.filter(Boolean)).toEqual([]);
    }
    const calls = made.map((spy) => spy.mock.calls.length);
    outcome(() => UserId.from('zz'));
    const after = made[0].mock.calls.length;
    jest.restoreAllMocks();
    expect([calls, after]).toEqual([[0, 0, 0], 1]);
  });
});

describe('defineKind', () => {
  it.each([
    [16, 'base58', RangeError],
    [15, 'uuid', RangeError],
    [17, 'guid', RangeError],
    [8, 'ulid', RangeError],
    [MAX_INTEGER_LENGTH + 1, 'I', RangeError],
    [16, null, TypeError],
    [16, { encode: String }, TypeError],
    [16, 5, TypeError],
  ])('throws for the width %i with the format %j', (width, format, type) => {
    expect(() => defineKind('Id', width, { format })).toThrow(type);
  });

  it('throws when a format name is passed instead of an options object', () => {
    expect(() => defineKind('Id', 16, 'uuid')).toThrow('options must be an object');
  });
});

describe('a custom codec', () => {
  const kindWith = (changes) => defineKind('Tag', 2, { format: { ...CODEC, ...changes } });

  it('has its errors wrapped in a SyntaxError that keeps the cause and omits the text', () => {
    const Tag = kindWith({});
    const cause = new Error('not ours: secret');
    const message = expect.stringMatching(/^Tag: (?!.*secret).*format.*Tag\.parse/);
    expect(() => Tag.from('secret')).toThrow(
      expect.objectContaining({ name: 'SyntaxError', cause, message }),
    );
    expect([Tag.tryFrom('secret'), Tag.zero().equals('secret')]).toEqual([undefined, false]);
    expect(Tag['~standard'].validate('secret')).toEqual({ issues: [{ message }] });
  });

  it.each([
    [Uint8Array.of(1), RangeError],
    [Uint8Array.of(0, 0, 1), RangeError],
    [[1, 256], RangeError],
    ['c0ff', TypeError],
    [undefined, TypeError],
  ])('causes an error when decode returns %j', (decoded, type) => {
    const Tag = kindWith({ decode: () => decoded });
    expect(() => Tag.from('x')).toThrow(type);
    expect(() => Tag.zero().add('x')).toThrow(type);
    expect(() => FixedBytesIndex.from(['x'], Tag)).toThrow(type);
  });

  it('causes an error when encode returns a non-string, or text too long to read back', () => {
    expect(() =>
      kindWith({ encode: () => 5 })
        .zero()
        .toJSON(),
    ).toThrow(TypeError);
    expect(() =>
      kindWith({ encode: () => 'x'.repeat(289) })
        .zero()
        .toJSON(),
    ).toThrow(RangeError);
  });

  it('cannot modify a value through an array that it keeps a reference to', () => {
    const kept = [Uint8Array.of(1, 2)];
    const Tag = kindWith({ decode: () => kept[0], encode: (bytes) => `${kept.push(bytes)}` });
    const [id, index] = [Tag.from('x'), FixedBytesIndex.from(['x'], Tag)];
    JSON.stringify([id, index]);
    for (const bytes of kept) bytes.fill(9);
    expect([kept.length, id.toHex(), hex(index.toBytes())]).toEqual([3, '0102', '0102']);
  });

  it('is called as a method, and never receives more than 16 characters per byte plus 256', () => {
    const codec = {
      lengths: [] as number[],
      encode: hex,
      decode(text) {
        return [this.lengths.push(text.length), 0];
      },
    };
    const Tag = defineKind('Tag', 2, { format: codec });
    const long = 'x'.repeat(289);
    const calls = [
      Tag.from,
      Tag.parse,
      (text) => Tag.zero().xor(text),
      (text) => FixedBytesIndex.from([], Tag).has(text),
    ];
    for (const call of calls)
      expect(() => call(long)).toThrow('must be at most 288 characters, got 289');
    expect(() => Tag.parse('c0ff'.padEnd(289), 'hex')).toThrow(RangeError);
    expect(() => UserId.from('0'.repeat(513))).toThrow(RangeError);
    Tag.from(long.slice(1));
    Tag.parse('x');
    expect([Tag.format, codec.lengths]).toEqual([codec, [288, 1]]);
    expect(Tag['~standard'].jsonSchema.input({ target: 'draft-07' })).toEqual({
      title: 'Tag',
      type: 'string',
      maxLength: 288,
    });
  });
});

it.each(['hex', 'H', 'base64', 'quantity'])(
  'a 200 kB kind in the format %s reads back its own text and rejects altered text',
  (format) => {
    const width = 200_000;
    const Blob = defineKind('Blob', width, { format });
    const text = FixedBytes.filled(width, 0xab).toString(format);
    expect(Blob.from(text).exactly(FixedBytes.filled(width, 0xab))).toBe(true);
    const others = [`${text.slice(0, -2)}:${text.slice(-1)}`, ` ${text.slice(0, -2)}`];
    if (format !== 'quantity') others.push(FixedBytes.filled(width - 3, 0xab).toString(format));
    expect(others.map((other) => Blob.tryFrom(other) !== undefined)).not.toContain(true);
  },
);
