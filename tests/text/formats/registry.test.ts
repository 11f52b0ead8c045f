import { FixedBytes } from 'fixed-bytes';

const UUID = '00112233-4455-6677-8899-aabbccddeeff';

// Text that any release has written must always remain readable. Add rows, but never edit them.
const STORED = [
  [[undefined, '', 'g', 'G', 'H'], 'c0ff0a', 'C0 FF 0A'],
  [['h'], 'c0ff0a', 'c0 ff 0a'],
  [['HC'], 'c0ff0a', 'C0FF0A'],
  [['hc', 'hex'], 'c0ff0a', 'c0ff0a'],
  [['0x'], 'c0ff0a', '0xc0ff0a'],
  [['quantity'], '01a4', '0x1a4'],
  [['ulid'], '01930973fd141ecbd4e84b35418e4da4', '01JC4Q7Z8M3V5X9T2B6N0RWKD4'],
  [['b', 'B'], 'c0ff0a', '11000000 11111111 00001010'],
  [['bc', 'BC'], 'c0ff0a', '110000001111111100001010'],
  [['d', 'D'], 'c0ff0a', '192 255 010'],
  [['o', 'O'], 'c0ff0a', '300 377 012'],
  [['I', 'IBE'], 'c0ff0a', '12648202'],
  [['ILE'], 'c0ff0a', '720832'],
  [['base64'], 'fbff', '+/8='],
  [['base64url'], 'fbff', '-_8'],
  [['uuid'], UUID.replaceAll('-', ''), UUID],
  [['guid'], '33221100554477668899aabbccddeeff', UUID],
].flatMap(([formats, hex, text]) => [...formats].map((format) => [format, hex, text]));

describe('text formats', () => {
  it.each(STORED)('writes and reads back the format %j', (format, hex, text) => {
    expect(FixedBytes.from(hex).toString(format)).toBe(text);
    expect(FixedBytes.parse(text, format).toHex()).toBe(hex);
  });

  it.each([
    ['1 0110 1100', 'b', undefined, '016c'],
    [' 0b_1111_0000\n', 'bc', undefined, 'f0'],
    ['1', 'b', 2, '0001'],
    ['', 'b', undefined, ''],
    ['1,20, 255,\n007,', 'd', undefined, '0114ff07'],
    [' { 1 2, }', 'd', undefined, '0102'],
    ['[]', 'd', undefined, ''],
    ['[377]', 'o', undefined, 'ff'],
    [' 0X000A\n', 'quantity', undefined, '0a'],
    ['0x0', 'quantity', undefined, '00'],
    ['0x00001', 'quantity', 1, '01'],
    [` 7${'z'.repeat(25)}\n`, 'ulid', undefined, 'ff'.repeat(16)],
    ['0377 1', 'o', undefined, 'ff01'],
    ['\ufeff0\r\n', 'I', undefined, '00'],
    ['000256', 'I', undefined, '0100'],
    ['256', 'I', 3, '000100'],
    ['256', 'ILE', 3, '000100'],
    ['1', 'ILE', 3, '010000'],
    ['abc', 'h', 2, '0abc'],
    ['Z g\r\n', 'base64', undefined, '66'],
    ['Zh= =', 'base64', undefined, '66'],
    ['-_8=', 'base64url', 3, '00fbff'],
    [`{${UUID.toUpperCase()}}`, 'guid', undefined, '33221100554477668899aabbccddeeff'],
    [UUID.replaceAll('-', ''), 'uuid', undefined, UUID.replaceAll('-', '')],
  ])('parses the loosely formatted text %j in the format %s', (text, format, length, hex) => {
    expect(FixedBytes.parse(text, format, length).toHex()).toBe(hex);
  });

  it.each([
    ['102', 'b', 'a binary digit at index 2'],
    ['0b0b1', 'b', 'at index 3'],
    ['18', 'o', 'an octal digit at index 1'],
    ['1,,2', 'd', 'at index 2'],
    ['1.2', 'd', 'at index 1'],
    ['1:', 'd', 'at index 1'],
    ['-1', 'd', 'at index 0'],
    ['000001', 'd', 'a fifth digit'],
    ['', 'I', 'the end of the text'],
    [' -1', 'I', 'at index 1'],
    ['0x10', 'I', 'at index 1'],
    ['1e3', 'I', 'at index 1'],
    ['1 000', 'ILE', 'at index 1'],
    ['Z', 'base64', 'the end of the text'],
    ['Zg=', 'base64', 'a second "="'],
    ['Zg===', 'base64', 'at index 4'],
    ['Zm8==', 'base64', 'the end of the padding at index 4'],
    ['Zm9v=', 'base64', 'at index 4'],
    ['Zg==Zg==', 'base64', 'at index 4'],
    ['Zg\u00a0', 'base64', 'U+00A0'],
    ['Z\u0167', 'base64', 'U+0167'],
    ['-_8', 'base64', 'a base64 digit at index 0'],
    ['+/8', 'base64url', 'a base64url digit at index 0'],
    ['[1, 2', 'd', 'a closing ]'],
    ['[1] 2]', 'd', 'at index 2'],
    ['0x', 'quantity', '0x and hex digits'],
    ['0x1 2', 'quantity', 'at index 3'],
    ['0'.repeat(25), 'ulid', "a ULID's 26 digits"],
    [`${'0'.repeat(25)}U`, 'ulid', 'a ULID digit at index 25'],
    ['0'.repeat(31), 'uuid', '(read as a UUID): expected an even number'],
    ['c0ff', 'uuid', "a UUID's 32 digits"],
  ])('throws a SyntaxError for %j in the format %s', (text, format, cause) => {
    expect(() => FixedBytes.parse(text, format)).toThrow(SyntaxError);
    expect(() => FixedBytes.parse(text, format)).toThrow(cause);
  });

  it.each([
    ['256', 'd', undefined],
    ['400', 'o', undefined],
    ['0x100', 'quantity', 1],
    [`8${'0'.repeat(25)}`, 'ulid', undefined],
    ['256', 'I', 1],
    ['256', 'ILE', 1],
    ['1 0000 0000', 'b', 1],
    ['Zm8', 'base64', 1],
  ])('throws a RangeError for %j in the format %s', (text, format, length) => {
    expect(() => FixedBytes.parse(text, format, length)).toThrow(RangeError);
  });

  it.each(['uuid', 'guid', 'ulid'])('writes %s only for values of 16 bytes', (format) => {
    expect(() => FixedBytes.zero(15).toString(format)).toThrow(RangeError);
    expect(() => FixedBytes.zero(17).toString(format)).toThrow(RangeError);
  });

  it.each(['utf8', 'constructor', '__proto__', ' H'])(
    'rejects the unknown format name %j',
    (format) => {
      expect(() => FixedBytes.EMPTY.toString(format)).toThrow(RangeError);
      expect(() => FixedBytes.parse('', format)).toThrow(RangeError);
    },
  );

  it('rejects a numeric radix in place of a format name', () => {
    expect(() => FixedBytes.EMPTY.toString(16)).toThrow(TypeError);
  });
});
