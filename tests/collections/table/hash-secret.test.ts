import { freshCopy, withoutGlobal } from '../../support/globals';

afterEach(() => jest.restoreAllMocks());

/** Loads a new copy of the library, and records every hash key that the copy uses, as hex. */
async function watchedCopy() {
  const keys = new Set();
  let library;
  await jest.isolateModulesAsync(async () => {
    const hash = await import('../../../src/kernels/hash');
    const { halfSipHash } = hash;
    jest.spyOn(hash, 'halfSipHash').mockImplementation((key, ...rest) => {
      keys.add(Buffer.from(key.buffer).toString('hex'));
      return halfSipHash(key, ...rest);
    });
    library = await import('fixed-bytes');
  });
  return { library, keys };
}

describe('the secret hash key of sets and maps', () => {
  it('comes from Web Crypto as soon as Web Crypto works, even if it failed at first', async () => {
    const random = jest.spyOn(crypto, 'getRandomValues').mockImplementation(() => {
      throw new Error('not at load');
    });
    const { library, keys } = await watchedCopy();
    const texts = Array.from({ length: 100 }, (_, i) => `${1000 + i}`);
    const map = new library.FixedBytesMap(texts.map((text, i) => [text, i]));
    map.delete('1001');
    const walk = map.values();
    expect(walk.next().value).toBe(0);

    keys.clear();
    random.mockImplementation((bytes) => bytes.fill(0x5a));
    expect(texts.map((text) => map.get(text))).toEqual(
      texts.map((_, i) => (i === 1 ? undefined : i)),
    );
    expect([...keys]).toEqual(['5a'.repeat(8)]);
    expect(walk.next().value).toBe(2);
  });

  it('is generated once, separately from the key that hashCode uses', async () => {
    const { FixedBytes, FixedBytesSet } = await freshCopy();
    FixedBytes.EMPTY.hashCode();
    const random = jest.spyOn(crypto, 'getRandomValues');
    new FixedBytesSet(['01', '02']).union(['03']);
    expect(random).toHaveBeenCalledTimes(1);
  });

  it('does not need Web Crypto for a set to work', () =>
    withoutGlobal('crypto', ({ FixedBytesSet }) => {
      expect(new FixedBytesSet(['01', '02', '01']).toJSON()).toEqual(['01', '02']);
    }));
});
