import { bigEndian, littleEndian } from 'fixed-bytes';

const walks = (items) => [items, items.reversed(), items.msbToLsb(), items.lsbToMsb()];

describe('enumerate', () => {
  it('walks big-endian bytes each way, trimmed by default', () => {
    const items = bigEndian.enumerate([0, 1, 2, 0]);
    expect(items).toMatchObject({ length: 3, isLittleEndian: false, isTrimmed: true });
    expect(walks(items).map((walk) => [...walk].join(''))).toEqual(['120', '021', '120', '021']);
  });

  it('walks little-endian bytes each way, whole on request', () => {
    const items = littleEndian.enumerate([1, 2, 0], { trim: false });
    expect(items).toMatchObject({ length: 3, isLittleEndian: true, isTrimmed: false });
    expect(walks(items).map((walk) => [...walk].join(''))).toEqual(['120', '021', '021', '120']);
  });

  it('is frozen, as a pair and its sides are', () => {
    const pairs = bigEndian.enumeratePair([1], [2, 3]);
    expect([bigEndian.enumerate([1]), pairs, pairs.left].every(Object.isFrozen)).toBe(true);
  });

  it('can be walked any number of times', () => {
    for (const walk of walks(bigEndian.enumerate([7]))) expect([...walk, ...walk]).toEqual([7, 7]);
  });

  it('does not follow later changes to its input', () => {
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
  it('aligns the two and keeps each side at its own length', () => {
    const pairs = littleEndian.enumeratePair([1, 2, 3, 0], [4, 0]);
    expect(pairs).toMatchObject({ length: 3, minLength: 1, isLittleEndian: true, isTrimmed: true });
    expect([...pairs].join(' ')).toBe('1,4 2,0 3,0');
    expect([...pairs.reversed()].join(' ')).toBe('3,0 2,0 1,4');
    expect([[...pairs.left], [...pairs.right]]).toEqual([[1, 2, 3], [4]]);
  });
});
