import { FixedBytes, MAX_INTEGER_LENGTH, MAX_LENGTH, bigEndian, byteArray } from 'fixed-bytes';
import { mustMatch } from './support/plain';

const { from, fromBigInt, filled, zero } = FixedBytes;

describe('FixedBytes', () => {
  it.each([
    [0, '00'],
    [127, '7f'],
    [128, '0080'],
    [-1, 'ff'],
    [-128, '80'],
    [-129, 'ff7f'],
    [-(2n ** 63n), '8000000000000000'],
  ])('stores the signed integer %p in the fewest bytes possible', (value, hex) => {
    expect(fromBigInt(value, undefined, { signed: true }).toHex()).toBe(hex);
  });

  it.each([
    [-1, 1, false],
    [256, 1, false],
    [128, 1, true],
    [-129, 1, true],
    [-1, 0, true],
  ])('throws because %p does not fit in %i bytes (signed: %p)', (value, length, signed) => {
    expect(() => fromBigInt(value, length, { signed })).toThrow(RangeError);
  });

  it('converts to a number up to Number.MAX_SAFE_INTEGER, and throws above it', () => {
    expect(from('1fffffffffffff', 100).toNumber()).toBe(Number.MAX_SAFE_INTEGER);
    expect(() => from('20000000000000').toNumber()).toThrow(RangeError);
  });

  it('writes nothing in copyTo unless the whole value fits', () => {
    const target = Buffer.alloc(3);
    expect(() => from('0102').copyTo(target, 2)).toThrow('target must be at least 4 bytes, got 3');
    expect(() => from('0102').copyTo(target, -1)).toThrow(RangeError);
    expect(target.toString('hex')).toBe('000000');
  });

  it('converts to a bigint for < and <=, and to text in templates and concatenation', () => {
    const [small, large] = [from('ff'.repeat(20)), from('01'.padEnd(42, '0'))];
    expect([small < large, large <= small]).toEqual([true, false]);
    expect([`${from('c0ff')}`, from('c0ff') + '']).toEqual(['C0 FF', 'C0 FF']);
    expect(small.valueOf()).toBe(small);
  });

  it('returns false from equals and exactly for invalid input, instead of throwing', () => {
    const revoked = Proxy.revocable({}, {});
    revoked.revoke();
    for (const other of [undefined, null, {}, 'zz', [256], Symbol(), -1, true, revoked.proxy]) {
      expect([zero(0).equals(other), zero(0).exactly(other)]).toEqual([false, false]);
    }
  });

  it('returns undefined from tryFrom for invalid input, but throws for an invalid length', () => {
    expect(FixedBytes.tryFrom('01', 2)?.toHex()).toBe('0001');
    expect(FixedBytes.tryFrom('010203', 2)).toBeUndefined();
    expect(() => FixedBytes.tryFrom('01', -1)).toThrow(RangeError);
  });

  it('throws when Array#map passes an index as the length argument', () => {
    for (const name of ['from', 'tryFrom', 'fromLittleEndian']) {
      expect(() => ['01', '02'].map(FixedBytes[name])).toThrow(TypeError);
      expect(() => ['01', '02'].map(FixedBytes[name])).toThrow(
        `write (item) => FixedBytes.${name}(item)`,
      );
    }
    expect(() => [2, 2].map(byteArray.create)).toThrow('Array.from');
  });

  it('returns hash codes that are 32-bit integers and rarely collide', () => {
    const codes = Array.from({ length: 1000 }, (_, i) => fromBigInt(i, 32).hashCode());
    expect(codes.every((code) => (code | 0) === code)).toBe(true);
    expect(new Set(codes).size).toBeGreaterThan(990);
  });

  it('shifts by any safe integer count, however large', () => {
    for (const count of [2 ** 31, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER]) {
      expect([from('ff').shl(count).toHex(), from('ff').shr(count).toHex()]).toEqual(['00', '00']);
      expect(FixedBytes.EMPTY.shrWithCarry(count).carry.length).toBe(0);
    }
  });

  it('never includes the input in an error message', () => {
    const secret = '314159265358';
    const calls = [
      () => from(`${secret}z`),
      () => from(`${secret}1`),
      () => from(secret, 2),
      () => from(Number(secret)),
      () => from([secret]),
      () => fromBigInt(BigInt(secret), 2),
      () => fromBigInt(-Number(secret)),
      () => fromBigInt(Number(secret) + 0.5),
      () => FixedBytes.parse('hc', secret),
      () => FixedBytes.parse('hc', secret.slice(0, 4)),
      () => FixedBytes.parse(secret, 'd'),
      () => zero(1).sub(secret),
    ];
    for (const call of calls) expect(call).toThrow(/^(?!.*3141).+$/);
  });
});

it('shifts only zero by a huge count in checkedShl', () => {
  const count = Number.MAX_SAFE_INTEGER;
  const results = ['', '0000', '0001'].map((hex) => from(hex).checkedShl(count)?.toHex());
  expect(results).toEqual(['', '0000', undefined]);
});

describe('the size limits', () => {
  const full = filled(MAX_LENGTH, 0xff);
  const largest = filled(MAX_INTEGER_LENGTH, 0xff);
  const tooWide = zero(MAX_INTEGER_LENGTH + 1);

  it.each([
    ['a length', () => zero(MAX_LENGTH + 1)],
    ['an array', () => from(new Uint8Array(MAX_LENGTH + 1))],
    ['a buffer', () => from(new ArrayBuffer(MAX_LENGTH + 1))],
    ['a sparse array', () => from(new Array(2 ** 31))],
    ['a sum', () => full.add(1)],
    ['a concatenation', () => full.concat('00')],
    ['a carry', () => from('01').shlWithCarry(MAX_LENGTH * 8 + 1)],
    ['an append', () => byteArray.append([1], MAX_LENGTH)],
    ['a pad', () => bigEndian.pad([1], MAX_LENGTH + 1)],
  ])('reject %s that exceeds MAX_LENGTH', (_, call) => {
    expect(call).toThrow(RangeError);
    expect(call).toThrow(String(MAX_LENGTH));
  });

  it.each([
    ['toBigInt', () => tooWide.toBigInt()],
    ['a factor', () => tooWide.wrappingMul(1)],
    ['a dividend', () => tooWide.div(2)],
    ['a divisor', () => zero(1).div(tooWide.not())],
    ['decimal text', () => tooWide.toString('I')],
    ['a length for fromBigInt', () => fromBigInt(1, MAX_INTEGER_LENGTH + 1)],
    ['a bigint', () => fromBigInt(2n ** 524_288n)],
    ['a sign bit', () => fromBigInt(2n ** 524_287n, undefined, { signed: true })],
    ['an operand', () => zero(1).wrappingAdd(-(2n ** 524_288n))],
    ['a parsed number', () => FixedBytes.parse(String(2n ** 524_288n), 'I')],
  ])('reject %s that exceeds MAX_INTEGER_LENGTH', (_, call) => {
    expect(call).toThrow(RangeError);
    expect(call).toThrow('MAX_INTEGER_LENGTH');
  });

  it('allow values that are exactly at each limit', () => {
    expect(full.wrappingAdd(2).toNumber()).toBe(1);
    expect(largest.wrappingMul(largest).toNumber()).toBe(1);
    expect(largest.toBigInt() === 2n ** 524_288n - 1n).toBe(true);
    expect(FixedBytes.parse(largest.toString('I'), 'I').exactly(largest)).toBe(true);
  });
});

it('orders values correctly whether they first differ within the cached order keys or after them', () => {
  const top = 1n << 79n;
  const numbers = Array.from({ length: 79 }, (_, bit) => [
    top | (1n << BigInt(bit)),
    top | ((1n << BigInt(bit)) - 1n),
  ]).flat();
  for (const x of numbers) {
    for (const y of numbers) {
      const [a, b] = [fromBigInt(x, 10), fromBigInt(y, 12)];
      const expected = x < y ? -1 : x > y ? 1 : 0;
      mustMatch(
        [a.compareTo(b), FixedBytes.compare(a, b)],
        [expected, expected],
        () => `${a} and ${b}`,
      );
    }
  }
});
