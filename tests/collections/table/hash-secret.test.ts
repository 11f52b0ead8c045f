import { freshCopy, withoutGlobal } from '../../support/globals';

afterEach(() => jest.restoreAllMocks());

/** A fresh copy of the library, and the hash keys that it uses from then on, as hex. */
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

describe("the tables' hash key", () => {
  it('is what Web Crypto gave, from the first call at which it gives any', async () => {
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

  it('is drawn once, and apart from that of hashCode', async () => {
    const { FixedBytes, FixedBytesSet } = await freshCopy();
    FixedBytes.EMPTY.hashCode();
    const random = jest.spyOn(crypto, 'getRandomValues');
    new FixedBytesSet(['01', '02']).union(['03']);
    expect(random).toHaveBeenCalledTimes(1);
  });

  it('is not needed for a set to work', () =>
    withoutGlobal('crypto', ({ FixedBytesSet }) => {
      expect(new FixedBytesSet(['01', '02', '01']).toJSON()).toEqual(['01', '02']);
    }));
});
