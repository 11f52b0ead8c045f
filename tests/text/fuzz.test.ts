import fc from 'fast-check';
import { FixedBytes } from 'fixed-bytes';
import { decodePlainHex, tryReadLenientHex } from '../../src/text/hex/readers';
import { decodeUuidText } from '../../src/text/hex/uuid-layout';
import fieldText from '../fixtures/field-text.json';
import vectors from '../fixtures/hex-text.json';
import { fuzzSettings } from '../support/fuzz';
import { BUILT_IN } from '../support/kinds';
import { hex, mustMatch, outcome } from '../support/plain';

const fuzz = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), fuzzSettings);

const MARKS = [
  ..." \n:-_,.{}[]()<>\t*'=+/\\xX01279afgAFZ\u00a0\u200b\ufeff\u0130\u00e1\ud800\u0000",
];
const piece = fc.oneof(
  fc.constantFrom(
    ...MARKS,
    '0x',
    '\\x',
    '0b',
    "X'",
    'urn:uuid:',
    '<Buffer ',
    '0010',
    '  ',
    'c0',
    'FF',
    'beef',
    '255',
    '',
  ),
  fc.string({ unit: 'binary', maxLength: 1 }),
);

/**
 * Generates either valid text with a few edits, or a random sequence of the tokens that the parsers
 * look for.
 */
const textLike = (valid) =>
  fc.oneof(
    fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join('')),
    fc
      .tuple(valid, fc.array(fc.tuple(fc.nat(200), fc.nat(2), piece), { maxLength: 3 }))
      .map(([start, edits]) =>
        edits.reduce((text: string, [place, cut, insert]) => {
          const at = place % (text.length + 1);
          return text.slice(0, at) + insert + text.slice(at + cut);
        }, start),
      ),
  );

function writtenIn(format) {
  const lengths = format.endsWith('id')
    ? { minLength: 16, maxLength: 16 }
    : { maxLength: 70, size: 'max' };
  return fc.uint8Array(lengths).map((bytes) => FixedBytes.from(bytes).toString(format));
}

const hexLike = textLike(
  fc.oneof(
    writtenIn('hc'),
    writtenIn('0x'),
    fc.constantFrom(...[...vectors, ...fieldText].map(({ text }) => text)),
  ),
);

describe('parsing random text', () => {
  it.each(BUILT_IN)(
    "the format %s returns a value that round-trips, or throws one of the library's own errors",
    (format) => {
      fuzz(textLike(writtenIn(format)), (text) => {
        let value;
        try {
          value = FixedBytes.parse(text, format);
        } catch (error) {
          expect(String(error)).toMatch(/^(Syntax|Range)Error: text\b.*, got /);
          return;
        }
        mustMatch(
          hex(FixedBytes.parse(value.toString(format), format)),
          hex(value),
          () => 'round trip',
        );
      });
    },
  );

  it('the fast hex reader accepts only plain hex, and the lenient reader agrees with it', () => {
    fuzz(hexLike, (text) => {
      const digits = /^(?:0x)?((?:[0-9a-fA-F]{2})*)$/.exec(text)?.[1].toLowerCase();
      mustMatch(
        outcome(() => decodePlainHex(text)),
        digits,
        () => 'fast',
      );
      mustMatch(
        outcome(() => FixedBytes.fromHex(text)),
        digits ?? 'SyntaxError',
        () => 'strict',
      );
      if (digits !== undefined)
        mustMatch(hex(tryReadLenientHex(text, 'text')), digits, () => 'tolerant');
    });
  });

  it('the fast UUID reader accepts only the standard layout, and the lenient reader agrees with it', () => {
    fuzz(textLike(writtenIn('uuid')), (text) => {
      const isUuid = /^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/.test(text);
      const digits = isUuid ? text.replaceAll('-', '').toLowerCase() : undefined;
      mustMatch(
        outcome(() => decodeUuidText(text)),
        digits,
        () => 'fast',
      );
      if (isUuid) mustMatch(hex(tryReadLenientHex(text, 'text')), digits, () => 'tolerant');
    });
  });

  it('the lenient hex reader never drops or adds a digit', () => {
    fuzz(hexLike, (text) => {
      const actual = outcome(() => FixedBytes.from(text));
      if (actual === 'SyntaxError') return;
      const groups =
        text
          .toLowerCase()
          .replace(/urn:uuid:|<buffer/, '')
          .replaceAll('0x', ' ')
          .match(/[0-9a-f]+/g) ?? [];
      mustMatch(actual, groups.map((group) => group.padStart(2, '0')).join(''), () => 'digits');
    });
  });

  it('hex in equal groups and lines is accepted, whatever its bytes are', () => {
    const layout = fc.record({
      bytes: fc.uint8Array({ minLength: 1, maxLength: 100, size: 'max' }),
      zeros: fc.nat(9),
      size: fc.constantFrom(1, 2, 4, 8, 16, 30),
      perLine: fc.constantFrom(1, 4, 8, 16, 100),
      lineEnd: fc.constantFrom('\n', '\r\n', '\n    '),
    });
    fuzz(layout, ({ bytes, zeros, size, perLine, lineEnd }) => {
      const digits = hex(bytes.fill(0, 0, zeros));
      const groups = digits.match(new RegExp(`.{1,${size * 2}}`, 'g')) ?? [];
      const text = groups.map((group, i) => group + ((i + 1) % perLine ? ' ' : lineEnd)).join('');
      mustMatch(
        outcome(() => FixedBytes.from(text)),
        digits,
        () => text,
      );
    });
  });

  it('the base64 reader accepts and rejects the same text as atob', () => {
    fuzz(textLike(writtenIn('base64')), (text) => {
      const expected = outcome(() => Buffer.from(atob(text), 'latin1')).replace(
        'InvalidCharacter',
        'Syntax',
      );
      mustMatch(
        outcome(() => FixedBytes.parse(text, 'base64')),
        expected,
        () => 'base64',
      );
    });
  });
});
