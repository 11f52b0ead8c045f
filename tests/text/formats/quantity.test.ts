import { FixedBytesIndex, defineKind } from 'fixed-bytes';

const Height = defineKind('Height', 8, { format: 'quantity' });
const index = FixedBytesIndex.from(['0x0', '0xff', '0x1b4', '0x1b5', '0xffff'], Height);
const height = Height.fromBigInt(0x1b4);

describe.each([
  '0x1b4',
  '0x01b4',
  '0x001b4',
  '0X01B4',
  ' 0x01b4\n',
  `0x${'1b4'.padStart(64, '0')}`,
])('the quantity %j', (text) => {
  it('is found in an index of its kind', () => {
    expect([
      index.has(text),
      index.indexOf(text),
      index.lowerBound(text),
      index.upperBound(text),
    ]).toEqual([true, 2, 2, 3]);
    expect([index.nearest(text, 1).map(String), index.abbreviate(text)]).toEqual([
      ['0x1b4'],
      '00000000000001b4',
    ]);
  });

  it('is loaded into an index as the same id', async () => {
    expect(FixedBytesIndex.from([text, height], Height).toJSON()).toEqual(['0x1b4']);
    expect((await FixedBytesIndex.fromLines(`${text}\n0x1b4`, Height)).toJSON()).toEqual(['0x1b4']);
  });

  it('is the same id in the methods of a value', () => {
    expect([
      height.equals(text),
      height.exactly(text),
      height.timingSafeEquals(text),
      height.commonPrefixBits(text),
    ]).toEqual([true, true, true, 64]);
  });
});

describe('a quantity kind', () => {
  it.each(['0x10000000000000000', '0x010000000000000000'])(
    'sorts %s, which is too large, after every id',
    (text) => {
      const withLargest = FixedBytesIndex.from(['0x1', '0xffffffffffffffff'], Height);
      expect([
        withLargest.has(text),
        withLargest.lowerBound(text),
        withLargest.upperBound(text),
      ]).toEqual([false, 2, 2]);
    },
  );

  it('does not take digits without 0x for a hex number, because they may be decimal', () => {
    expect(() => FixedBytesIndex.from(['0436'], Height)).toThrow('must be 8 bytes, got 2');
  });

  it('appends hex that is not its own text to a key without padding it', () => {
    expect(height.concat('0x00', '0a').toHex()).toBe('00000000000001b4000a');
  });

  it('still accepts only its own text in from', () => {
    expect(() => Height.from('0x01b4')).toThrow(SyntaxError);
  });
});
