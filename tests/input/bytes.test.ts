import { runInNewContext } from 'node:vm';
import { FixedBytes, bigEndian } from 'fixed-bytes';
import { freshCopy } from '../support/globals';
import { hex } from '../support/plain';

function detached(makeView) {
  const buffer = new ArrayBuffer(4);
  const view = makeView(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return view;
}

function shared() {
  const buffer = new SharedArrayBuffer(2);
  new Uint8Array(buffer).set([1, 2]);
  return buffer;
}

class Lying extends Uint8Array {
  get length() {
    return this.byteLength + 5;
  }
}

describe('byte input', () => {
  it.each([
    ['a value', () => FixedBytes.from('0102')],
    ['a Buffer from the pool', () => Buffer.from([9, 1, 2]).subarray(1)],
    ['a Uint8Array of another realm', () => runInNewContext('Uint8Array.of(1, 2)')],
    ['a subclass that lies about its length', () => new Lying([1, 2])],
    [
      'an array with a false length of its own',
      () => Object.defineProperty(Uint8Array.of(1, 2), 'length', { value: 5 }),
    ],
    ['an ArrayBuffer', () => Uint8Array.of(1, 2).buffer],
    ['an ArrayBuffer of another realm', () => runInNewContext('Uint8Array.of(1, 2).buffer')],
    ['a SharedArrayBuffer', shared],
    ['a DataView at an offset', () => new DataView(Uint8Array.of(9, 1, 2, 9).buffer, 1, 2)],
    ['a Uint8ClampedArray', () => Uint8ClampedArray.of(1, 2)],
    ['an Int8Array with no negatives', () => Int8Array.of(1, 2)],
    ['a Buffer that went through JSON', () => JSON.parse(JSON.stringify(Buffer.of(1, 2)))],
    ['an array', () => [1, 2]],
    ['an iterator', () => [1, 2].values()],
    ['hex', () => '01 02'],
  ])('can be %s', (_, make) => {
    expect(FixedBytes.from(make()).toHex()).toBe('0102');
    expect(FixedBytes.zero(1).or(make()).toHex()).toBe('0102');
    expect(hex(bigEndian.add(make(), [1]))).toBe('0103');
  });

  it('can be an Int8Array of signed bytes, as in Java, whose raw memory is copied', () => {
    const signed = Int8Array.of(9, -64, -1, 127).subarray(1);
    const value = FixedBytes.from(signed);
    signed.fill(0);
    expect(value.toHex()).toBe('c0ff7f');
  });

  it('can be a long Buffer at an odd offset, or a long iterator', () => {
    const bytes = Buffer.from(Array.from({ length: 301 }, (_, i) => i)).subarray(1);
    expect(FixedBytes.zero(300).xor(bytes).toHex()).toBe(bytes.toString('hex'));
    expect(FixedBytes.from(bytes.values()).toHex()).toBe(bytes.toString('hex'));
  });

  it('can be a value from another copy of the package', async () => {
    const foreign = (await freshCopy()).FixedBytes.from('0001');
    const ours = FixedBytes.from('0001');
    expect(foreign).not.toBeInstanceOf(FixedBytes);
    expect(FixedBytes.isFixedBytes(foreign)).toBe(true);
    expect(ours.add(foreign).toHex()).toBe('0002');
    expect([ours.exactly(foreign), FixedBytes.compare(ours, foreign)]).toEqual([true, 0]);
    expect(foreign.hashCode()).toBe(ours.hashCode());
  });

  it.each([
    [[0, 256], RangeError, 'input[1] must be an integer from 0 to 255, got 256'],
    [[-1], RangeError, 'got -1'],
    [[1.5], RangeError, 'got 1.5'],
    [[NaN], RangeError, 'got NaN'],
    [[2 ** 32], RangeError, 'got 4294967296'],
    [new Set([300]), RangeError, 'input[0]'],
    [{ type: 'Buffer', data: [256] }, RangeError, 'input.data[0]'],
    [{ type: 'Buffer', data: '01' }, TypeError, 'got an object'],
    [{ data: [1] }, TypeError, 'got an object'],
    [['1'], TypeError, 'got a string'],
    [[1n], TypeError, 'got a bigint'],
    [new Array(2), TypeError, 'got undefined'],
    [Uint16Array.of(1), TypeError, 'Uint16Array'],
    [new Float64Array(0), TypeError, 'Float64Array'],
    [5, TypeError, /fromBigInt.*zero/],
    [5n, TypeError, /fromBigInt.*zero/],
    [null, TypeError, 'got null'],
    [{ length: 1, 0: 1 }, TypeError, 'got an object'],
    [{ [Symbol.toStringTag]: 'Uint8Array', length: 1 }, TypeError, 'got an object'],
    [{ [Symbol.toStringTag]: 'ArrayBuffer', byteLength: 1 }, TypeError, 'got an object'],
  ])('is rejected when it is not valid bytes (case %#)', (input, type, message) => {
    expect(() => FixedBytes.from(input)).toThrow(type);
    expect(() => FixedBytes.from(input)).toThrow(message);
    expect(FixedBytes.tryFrom(input)).toBeUndefined();
  });

  it.each([
    ['ArrayBuffer', (buffer) => buffer],
    ['Uint8Array', (buffer) => new Uint8Array(buffer)],
    ['Int8Array', (buffer) => new Int8Array(buffer)],
    ['DataView', (buffer) => new DataView(buffer)],
  ])('is rejected when it is a detached %s', (_, makeView) => {
    const input = detached(makeView);
    expect(() => FixedBytes.from(input)).toThrow(TypeError);
    expect(() => FixedBytes.EMPTY.xor(input)).toThrow('operand must be usable memory');
    expect(FixedBytes.EMPTY.equals(input)).toBe(false);
  });

  it('is not treated as a FixedBytes just because it looks like one', () => {
    const lookalikes = [Object.create(FixedBytes.prototype), { toBytes: () => [] }, null, 'c0'];
    expect(lookalikes.filter(FixedBytes.isFixedBytes)).toHaveLength(0);
  });
});

describe('a number as an operand', () => {
  const value = FixedBytes.from('10');

  it.each([1.5, NaN, Infinity, 2 ** 53])(
    'is rejected when it is %p, which is not a safe integer',
    (operand) => {
      expect(() => value.add(operand)).toThrow(RangeError);
      expect(value.equals(operand)).toBe(false);
    },
  );

  it.each([
    'and',
    'or',
    'xor',
    'compareTo',
    'lt',
    'mul',
    'div',
    'mod',
    'wrappingMul',
    'checkedMul',
  ])('must not be negative in %s', (name) => {
    expect(() => value[name](-1)).toThrow('operand must be zero or more');
    expect(() => value[name](-1n)).toThrow(RangeError);
  });

  it('keeps all 53 bits of a safe integer', () => {
    expect(FixedBytes.EMPTY.add(Number.MAX_SAFE_INTEGER).toHex()).toBe('1fffffffffffff');
  });
});
