import { FixedBytes, FixedBytesIndex, defineKind } from 'fixed-bytes';
import fieldText from '../../fixtures/field-text.json';
import cases from '../../fixtures/hex-text.json';
import { outcome } from '../../support/plain';
import { checkHexCase } from '../../support/vectors';

const DIGEST = '9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08';
const UUID = 'f81d4fae-7dec-11d0-a765-00a0c91e6bf6';

describe('lenient hex parsing', () => {
  it.each([...cases, ...fieldText])(
    'returns the result or error that the fixture lists for $form: $text',
    checkHexCase,
  );

  it.each([
    [' \t\r\n', ''],
    ['\\x', ''],
    ["x''", ''],
    [' 0X ', ''],
    ['c0\u200bff\u2060\u202c', 'c0ff'],
    ['\u2066c0\u3000ff\u2069', 'c0ff'],
    ['c0 : ff - ee', 'c0ffee'],
    ['c0:ff\nee:01', 'c0ffee01'],
    ['00 01 02-03 04', '0001020304'],
    ['c0ff:ee01:0203', 'c0ffee010203'],
    ['2001:0db8:\n  0000:0001', '20010db800000001'],
    ['0x1 0x2', '0102'],
    ['0x1,', '01'],
    ['{0x1}', '01'],
    ['[\n  0xdead,\n  0xbeef\n]', 'deadbeef'],
    [' \\xc0ff ', 'c0ff'],
    ['\ufeff\\xc0\r\n\\xff\n', 'c0ff'],
    [
      '0010 89AB CDEF 0123 4567  89AB CDEF 0123 4567 0000',
      '001089abcdef0123456789abcdef012345670000',
    ],
    ['00 11 22 33 44 55 66 77  88 99', '00112233445566778899'],
    ['c0: ff: ee', 'c0ffee'],
    ['00:c0: ff:ee', '00c0ffee'],
    ['00:\n  c0:ff', '00c0ff'],
    ['00000000 00000001\n00000002 00000003', '00000000000000010000000200000003'],
    [`${DIGEST}\n2024`, `${DIGEST}2024`],
    [`${DIGEST} ${DIGEST}`, DIGEST + DIGEST],
    [`${DIGEST.repeat(4)} ${DIGEST.repeat(4)}`, DIGEST.repeat(8)],
    [`${DIGEST}${DIGEST}00000000 db`, `${DIGEST}${DIGEST}00000000db`],
    ['c0ff.ee01 02', 'c0ffee0102'],
    ['0xc0-0xff-0xee', 'c0ffee'],
    ['0xc0ff, 0xee', 'c0ffee'],
    ['0xdeadbeef, 0x01', 'deadbeef01'],
    ['<Buffer >', ''],
    [`(${UUID})`, UUID.replaceAll('-', '')],
    ["x'c0 ff'", 'c0ff'],
    ['c0ff ee', 'c0ffee'],
    ['c0ff ee 0102', 'c0ffee0102'],
    [`URN:UUID:${UUID}\n`, UUID.replaceAll('-', '')],
    [`{ ${UUID} }`, UUID.replaceAll('-', '')],
  ])('accepts %j', (text, expected) => {
    expect(FixedBytes.from(text).toHex()).toBe(expected);
  });

  it.each([
    ['c0ffzz', 'input: expected a hex digit at index 4, got "z" (U+007A)'],
    ['\ufeff 0\u00d7ff', 'at index 3, got "\u00d7" (U+00D7)'],
    ['c0\u{1f511}', '(U+1F511)'],
    ['\u0130\u0131', '(U+0130)'],
    ['\uff11\uff12', '(U+FF11)'],
    ['c0\u0000ff', '(U+0000)'],
    ['c0\\', 'at index 2'],
    ['c0ff0x01', 'at index 5'],
    ['0x c0', 'at index 2'],
    ['0x01, 0x', 'the end of the text'],
    ["X'c0", "a closing '"],
    ["X'", "a closing '"],
    ['[0xc0}', 'a closing ]'],
    ['c0__ff', 'at index 3'],
    ['c0_', 'cut off'],
    [':c0', 'at index 0'],
    ['0x01,,0x02', 'at index 5'],
    ['-0x01', 'no sign'],
    ['10 -20', 'no sign'],
    ['::1', 'short IPv6'],
    ['fe80::', 'short IPv6'],
    ['fe80:10', 'one size'],
    ['15-01-2024', 'one size'],
    [UUID.replaceAll('-', ':'), 'one size'],
    [`0x${UUID}`, 'one size'],
    ['c0\u000eff', '(U+000E)'],
    ['c0\u0008ff', '(U+0008)'],
    [`${UUID}-00`, 'one size'],
    [UUID.slice(0, -2), 'one size'],
    ['192.168.1.1', 'IPv4'],
    ['1234.56', 'IPv4'],
    ['12.3456', 'IPv4'],
    ['0x10, 20', 'needs 0x'],
    ['10, 0x20', 'needs 0x'],
    ['\\x10,\\x20', 'needs 0x'],
    ['[]', 'empty'],
    ['{ }', 'empty'],
    ['(c0ff)', 'a UUID'],
    ['\\xc0 \\xff', 'escape'],
    ['\\xc0\\xff ', 'escape'],
    ['ab\\x00', 'escape'],
    ['\\x00-\\x01', 'escape'],
    ['\\x00\\x01,', 'escape'],
    ['\\x00\\n', 'escape'],
    ["b'\\x00'", 'escape'],
    ['0x404040:\t0xc0\t0xff', 'offset'],
    ['0x7ffd10:\t0x00c0ffee', 'offset'],
    ['37 12\n10: 00 00 00 01', 'offset'],
    [' 0000 c0ffee01 02030405', 'offset'],
    ['0010   c0', 'offset'],
    ['1a2b30 ffc0 11ee\n1a2b34', 'offset'],
    ['0x00401000 c0ffee01 02030405\n0x00401008 06070809', 'offset'],
    [`${DIGEST}\tdb`, 'checksum'],
    [`${DIGEST} db`, 'checksum'],
    [`${DIGEST}${DIGEST} db`, 'checksum'],
    [`${DIGEST.slice(32)}  ${DIGEST.slice(32)}`, 'checksum'],
    [`${DIGEST}  ${DIGEST}`, 'checksum'],
    ['0x10 - 0x1f', 'range'],
    ['0x1000-1fff', 'range'],
    ['0x10-0x1f, 0x20-0x2f', 'range'],
    ['0x10..0x1f', 'at index 5'],
    ['0010\u00a0\u00a0c0', 'offset'],
    ['0xdead 0x1', 'zeros'],
    ['{0x1a2b3c4d, 0x2b3c4d}', 'zeros'],
    ['0x1a2b 0x3c 0x5e6f', 'zeros'],
    ['SHA1 Fingerprint=AB:CD', 'label'],
    ['md5:c0ff', 'label'],
    ['SHA256(file)= c0ff', 'label'],
    [`ed25519:${DIGEST}`, 'label'],
    [UUID.slice(0, 18), 'UUID'],
    [UUID.slice(0, 19), 'UUID'],
    [UUID.slice(1), 'UUID'],
    [`{${UUID.slice(0, -1)}}`, 'UUID'],
    ['<Buffer 00 ... 1 more byte>', 'cut short'],
    ['2:0:5e', 'write two digits for each byte'],
    ['{c0ff}', 'needs 0x'],
    [`[${UUID}]`, 'needs 0x'],
    ['urn:uuid:c0ff', 'a UUID'],
    ['00000000  c0 ff', 'offset column'],
    ['0x0010 0xc0 0xff', 'offset column'],
    ['0000: c0ff ee01', 'offset column'],
    ['0x1', 'an even number'],
    ['0x1 02', 'an even number'],
    ['0x01, 0x123', 'an even number'],
    ['\\x1\\x2', 'an even number'],
  ])('rejects %j with a message that explains the cause', (text, cause) => {
    expect(() => FixedBytes.from(text)).toThrow(SyntaxError);
    expect(() => FixedBytes.from(text)).toThrow(cause);
  });

  it('pads an odd number of digits only when there is a single group and a length is given', () => {
    expect(FixedBytes.from(' 1\n', 2).toHex()).toBe('0001');
    expect(() => FixedBytes.from('1 23', 4)).toThrow(SyntaxError);
    expect(() => FixedBytes.fromLittleEndian('abc', 2)).toThrow(SyntaxError);
    expect(() => FixedBytes.zero(2).xor('abc')).toThrow('operand: expected an even number');
    expect(() => FixedBytes.from('\\x074', 2)).toThrow(SyntaxError);
  });

  it('accepts an odd number of digits after 0x where a number is expected, but not bytes', () => {
    const value = FixedBytes.fromBigInt(420, 8);
    expect([value.equals('0x1a4'), value.trim().exactly('0x1a4')]).toEqual([true, false]);
  });

  it('accepts a MAC address without leading zeros in its groups when the width is known', () => {
    const [Mac, text] = [defineKind('Mac', 6), '2-0-5e-a-53-c1'];
    const values = [
      Mac.from(text),
      Mac.parse(text, 'h'),
      FixedBytes.parse(text, 'h', 6),
      FixedBytes.fromLittleEndian(text, 6).reverse(),
      ...FixedBytesIndex.from([text], Mac),
    ];
    expect(values.map((value) => value.toHex())).toEqual(Array(5).fill('02005e0a53c1'));
    expect(() => FixedBytes.from(text, 8)).toThrow(SyntaxError);
    expect(() => FixedBytes.from('2 0 5e a 53 c1', 6)).toThrow(SyntaxError);
    expect(() => Mac.parse('2005e0a53c1', 'h')).toThrow(SyntaxError);
  });
});

describe('fromHex', () => {
  it.each([2, 64, 65])('accepts only a hex digit as the last character of %i bytes', (length) => {
    const accepted = Array.from({ length: 0x200 }, (_, code) => String.fromCharCode(code)).filter(
      (last) => {
        // Read valid text first. Digits left in a reused buffer must not make the next text valid.
        FixedBytes.fromHex(`0x${'00'.repeat(length)}`);
        return (
          outcome(() => FixedBytes.fromHex(`0x${last.padStart(length * 2, '0')}`)) !== 'SyntaxError'
        );
      },
    );
    expect(accepted.join('')).toBe('0123456789ABCDEFabcdef');
  });

  it.each(['', '0x', '0x00C0', 'aBcDeF'])('accepts %j', (text) => {
    expect(FixedBytes.fromHex(text).toHex()).toBe(text.replace('0x', '').toLowerCase());
  });

  it.each([
    ' c0',
    'c0\n',
    'c0 ff ',
    'c0:f',
    '0X00',
    '\\xc0',
    '0x0x',
    'abc',
    '\u0130\u0131',
    '\u00e1a',
  ])('rejects %j', (text) => {
    expect(() => FixedBytes.fromHex(text)).toThrow(SyntaxError);
  });
});
