import { bigEndian, littleEndian } from 'fixed-bytes';

const walks = (items) => [items, items.reversed(), items.msbToLsb(), items.lsbToMsb()];

describe('enumerate', () => {
  it('iterates over big-endian bytes in each order, skipping leading zeros by default', () => {
    const items = bigEndian.enumerate([0, 1, 2, 0]);
    expect(items).toMatchObject({ length: 3, isLittleEndian: false, isTrimmed: true });
    expect(walks(items).map((walk) => [...walk].join(''))).toEqual(['120', '021', '120', '021']);
  });

  it('iterates over little-endian bytes in each order, keeping zeros when trim is false', () => {
    const items = littleEndian.enumerate([1, 2, 0], { trim: false });
    expect(items).toMatchObject({ length: 3, isLittleEndian: true, isTrimmed: false });
    expect(walks(items).map((walk) => [...walk].join(''))).toEqual(['120', '021', '021', '120']);
  });

  it('returns a frozen object, as enumeratePair does for the pair and its sides', () => {
    const pairs = bigEndian.enumeratePair([1], [2, 3]);
    expect([bigEndian.enumerate([1]), pairs, pairs.left].every(Object.isFrozen)).toBe(true);
  });

  it('can be iterated any number of times', () => {
    for (const walk of walks(bigEndian.enumerate([7]))) expect([...walk, ...walk]).toEqual([7, 7]);
  });

  it('is not affected by later changes to its input', () => {
    const bytes = Uint8Array.of(1, 2);
    const items = bigEndian.enumerate(bytes, { trim: false });
    const pairs = bigEndian.enumeratePair(bytes, bytes, { trim: false });
    bytes.fill(9);
    expect([[...items], [...pairs].flat()]).toEqual([
      [1, 2],
      [1, 1, 2, 2],
    ]);
  });
});

describe('enumeratePair', () => {
  it('aligns the two inputs, while left and right keep their own lengths', () => {
    const pairs = littleEndian.enumeratePair([1, 2, 3, 0], [4, 0]);
    expect(pairs).toMatchObject({ length: 3, minLength: 1, isLittleEndian: true, isTrimmed: true });
    expect([...pairs].join(' ')).toBe('1,4 2,0 3,0');
    expect([...pairs.reversed()].join(' ')).toBe('3,0 2,0 1,4');
    expect([[...pairs.left], [...pairs.right]]).toEqual([[1, 2, 3], [4]]);
  });
});
