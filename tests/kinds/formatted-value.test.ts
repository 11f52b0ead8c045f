import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  defineKind,
  sorted,
  splitRange,
} from 'fixed-bytes';
import { freshCopy } from '../support/globals';
import { COPIERS, FORMATS } from '../support/kinds';
import { hex, seededBytes } from '../support/plain';

const Count = defineKind('Count', 1, { format: 'I' });
const Tag = defineKind('Tag', 1, { format: '0x' });
const ten = Count.from('10');

describe('a value of a kind with a format', () => {
  it("prints the kind's name and its text, and cannot be cloned or constructed directly", () => {
    expect([inspect(ten), inspect(COPIERS[0](ten)), Count.format]).toEqual([
      'Count <10>',
      'Count <10>',
      'I',
    ]);
    const zeros = '0'.repeat(32);
    expect(inspect(defineKind('Key', 999, { format: 'hex' }).zero())).toBe(
      `Key <${zeros}...${zeros}>`,
    );
    expect(() => structuredClone(ten)).toThrow('Count: send toJSON()');
    expect(() => new ten.constructor()).toThrow('no public constructor');
    expect([ten instanceof FixedBytes, ten[Symbol.toStringTag]]).toEqual([true, undefined]);
    expect(() => Buffer.from(ten)).toThrow('use toBytes()');
  });

  it('behaves like a plain value in explicit formats, database driver hooks and comparisons', () => {
    expect([ten.toString(''), ten.toSqlString(), ten.toBSON(), ten > Count.from('9')]).toEqual([
      '0A',
      "X'0a'",
      Uint8Array.of(10),
      true,
    ]);
  });

  it('is returned by every factory method of the kind', () => {
    const made = [
      Count.zero(),
      Count.random(),
      Count.fromBigInt(3),
      Count.parse('0a', 'h'),
      Count.tryFrom([1]),
      Count.from(FixedBytes.from('01')),
    ];
    expect(made.every(Count.is)).toBe(true);
    expect(Count.copyFrom(Buffer.of(1, 10, 3), 1)).toStrictEqual(ten);
    expect(() => Count.copyFrom(Buffer.of(1), 1)).toThrow(
      'Count: source must be at least 2 bytes, got 1',
    );
  });

  it('names its kind in the error when a result is out of range', () => {
    const tooLarge = 'the result does not fit in Count: it needs 2 bytes, and Count has 1';
    expect(() => ten.add(246)).toThrow(
      new RangeError(
        `${tooLarge}; for a wider intermediate result, calculate with toBigInt(); to get undefined instead, use checkedAdd`,
      ),
    );
    expect(() => ten.or(256)).toThrow(new RangeError(tooLarge));
    for (const call of [() => ten.sub(11), () => ten.add(-11)])
      expect(call).toThrow('Count must be zero or more');
    expect(`${ten.or([0, 0, 1])}`).toBe('11');
  });

  it('keeps its kind in the ranges that splitRange returns', () => {
    for (const first of [ten, COPIERS[0](ten)])
      expect(JSON.stringify(splitRange(first, Count.from('13'), 2))).toBe(
        '[["10","11"],["12","13"]]',
      );
  });

  it('becomes a plain value when passed to FixedBytes.from or to a kind without a format', () => {
    const Byte = defineKind('Byte', 1);
    const plain = [
      FixedBytes.from(ten),
      FixedBytes.tryFrom(ten),
      Byte.from(ten),
      FixedBytesIndex.from([ten], Byte).at(0),
      FixedBytes.zero(1).or(ten),
    ];
    expect(plain).toStrictEqual(Array(5).fill(FixedBytes.from('0a')));
    expect(['format' in Byte, 'copyFrom' in Byte]).toEqual([false, false]);
  });

  it('belongs to any kind with the same name and width, but is compared by its bytes alone', () => {
    const Again = defineKind('Count', 1, { format: 'hex' });
    const Wider = defineKind('Count', 2, { format: 'I' });
    expect([Again.is(ten), `${Again.from(ten)}`, Wider.is(ten), Tag.tryFrom(ten)]).toEqual([
      true,
      '0a',
      false,
      undefined,
    ]);
    expect(() => Tag.from(ten)).toThrow(/^Tag must be .* kind Count.*FixedBytes\.from/);
    expect(() => Wider.from(ten)).toThrow(TypeError);
    expect(defineKind('Count', 1, { format: 'I' }).from('10')).toStrictEqual(ten);
    const tag = Tag.from('0x0a');
    expect([
      ten.exactly(tag),
      ten.hashCode() === tag.hashCode(),
      new FixedBytesSet([ten]).has(tag),
    ]).toEqual([true, true, true]);
  });

  it("reads text operands in the kind's format, but prefixes, keys and static arguments as hex", () => {
    expect([
      ten.equals('10'),
      ten.equals('0a'),
      `${ten.add('10')}`,
      ten.concat('10').toHex(),
    ]).toEqual([true, false, '20', '0a0a']);
    const index = FixedBytesIndex.from(['10', '16'], Count);
    expect([
      index.indexOf('16'),
      index.lowerBound('11'),
      index.abbreviate('16'),
      `${index.nearest('11', 1)}`,
    ]).toEqual([1, 1, '10', '10']);
    expect([
      ten.startsWith('0a'),
      FixedBytes.compare(ten, '0a'),
      new FixedBytesSet([ten]).has('0a'),
      index.withPrefix('10').toJSON(),
    ]).toEqual([true, 0, true, ['16']]);
  });

  it.each(['hex', '0x', 'h', 'uuid', 'quantity'])(
    'reads text operands as lenient hex when the format is %s',
    (format) => {
      const Id = defineKind('Id', 16, { format });
      const id = Id.fromBigInt(0xc0ff);
      expect([
        id.equals('C0:FF'),
        id.xor('0x0ff').toNumber(),
        FixedBytesIndex.from([id], Id).has(id.toString('H')),
      ]).toEqual([true, 0xc000, true]);
    },
  );

  it('keeps its kind in another copy of the package', async () => {
    const copy = await freshCopy();
    const Theirs = copy.defineKind('Count', 1, { format: 'I' });
    expect([Theirs.is(ten), Count.is(Theirs.zero()), Tag.tryFrom(Theirs.zero())]).toEqual([
      true,
      true,
      undefined,
    ]);
    expect(
      [new copy.FixedBytesSet([ten]), copy.FixedBytesIndex.from(['10'], Count)].map((held) =>
        held.toJSON(),
      ),
    ).toEqual([['10'], ['10']]);
  });
});

describe('a copy of a value that was made property by property', () => {
  it('can be sorted and compared together with original values', () => {
    const copy = COPIERS[0](ten);
    const list = [Count.from('11'), copy, Count.from('9')];
    for (const result of [sorted(list), list.toSorted(FixedBytes.compare)])
      expect(result.join()).toBe('9,10,11');
    expect([copy.equals(copy), [...copy], Object.isFrozen(Count.from(copy))]).toEqual([
      true,
      [10],
      true,
    ]);
    expect(copy).toStrictEqual(ten);
  });

  it.each([undefined, 'zz', '0a0b'])(
    'throws when used after its contents property is changed to %j',
    (contents) => {
      expect(() => Object.assign(COPIERS[0](ten), { contents }).toHex()).toThrow(
        'a copy without its bytes',
      );
    },
  );

  it.each(COPIERS)('throws when used if the original was a plain value (case %#)', (copier) => {
    const copy = copier(FixedBytes.from('0a'));
    expect(() => copy.add(1)).toThrow('a copy without its bytes');
    expect(FixedBytes.isFixedBytes(copy)).toBe(false);
  });
});

describe('a collection of values that have kinds', () => {
  const MAKERS = [Count.from, Tag.from, FixedBytes.from];
  const TEXTS = [(n) => `${n}`, (n) => `0x${hexOf(n)}`, (n) => hexOf(n)];
  const hexOf = (n) => n.toString(16).padStart(2, '0');
  const key = fc.tuple(fc.nat(40), fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, fc.nat(2)));
  const valueOf = ([n, kind]) => MAKERS[kind]([n]);
  const textOf = ([n, kind]) => TEXTS[kind](n);

  it('returns each key with the kind that it was first added with, across additions and deletions', () => {
    const steps = fc.array(fc.tuple(key, fc.nat(60)), { maxLength: 300, size: 'max' });
    const property = fc.property(steps, (all) => {
      const [model, set, map] = [new Map(), new FixedBytesSet(), new FixedBytesMap()];
      for (const [[n, kind], action] of all) {
        if (action === 0) for (const held of [model, set, map]) held.clear();
        else if (action < 30)
          expect([set.delete([n]), map.delete([n])]).toEqual(Array(2).fill(model.delete(n)));
        else {
          if (!model.has(n)) model.set(n, kind);
          set.add(valueOf([n, kind]));
          map[['set', 'getOrInsert', 'getOrInsertComputed'][action % 3]](
            valueOf([n, kind]),
            String,
          );
        }
      }
      expect([set.toJSON(), map.toJSON().map(([text]) => text)]).toEqual(
        Array(2).fill([...model].map(textOf)),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('keeps the kind of each key in the results of the set methods', () => {
    const keys = fc.uniqueArray(key, { selector: ([n]) => n, maxLength: 25, size: 'max' });
    const property = fc.property(keys, keys, fc.boolean(), (a, b, asSet) => {
      const only = (list, others, isIn) =>
        list.filter(([n]) => others.some(([m]) => m === n) === isIn);
      const other = asSet ? new FixedBytesSet(b.map(valueOf)) : b.map(valueOf);
      for (const [name, expected] of Object.entries({
        union: [...a, ...only(b, a, false)],
        intersection: only(a, b, true),
        difference: only(a, b, false),
        symmetricDifference: [...only(a, b, false), ...only(b, a, false)],
      })) {
        expect(new FixedBytesSet(a.map(valueOf))[name](other).toJSON()).toEqual(
          expected.map(textOf),
        );
      }
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it('keeps the kind in the getOrInsertComputed callback and in every result of an index', () => {
    expect(
      [ten, COPIERS[0](ten)].map((id) => new FixedBytesMap().getOrInsertComputed(id, String)),
    ).toEqual(['10', '10']);
    const index = FixedBytesIndex.fromBytes([10, 11], Count);
    const others = [
      index.slice(1),
      index.withPrefix('0'),
      index.union(index),
      index.intersection(index),
      index.nearest(ten, 2),
    ];
    expect(others.flatMap((ids) => [...ids]).every(Count.is)).toBe(true);
    expect(FixedBytesIndex.from(JSON.parse(JSON.stringify(index)), Count)).toStrictEqual(index);
  });

  it('has different contents from a collection whose keys have the same text but other bytes', () => {
    const [decimal, plain] = [new FixedBytesSet([ten]), new FixedBytesSet(['10'])];
    expect([decimal.toJSON(), decimal.contents, plain.contents]).toEqual([
      plain.toJSON(),
      ['0a'],
      ['10'],
    ]);
  });
});

// The widest of the short widths is first, so that leftover bytes in a reused array would show up
// in the narrower values after it.
const WIDTHS = [24, 1, 8, 15, 16, 17, 20, 25, 32];

it.each(WIDTHS)('a value of %i bytes stores its hex in the data property "contents"', (width) => {
  const Id = defineKind('Id', width, { format: 'base64' });
  for (let seed = 0; seed < 50; seed++) {
    const bytes = seededBytes(seed, width);
    expect(Object.getOwnPropertyDescriptor(Id.from(bytes), 'contents')?.value).toBe(hex(bytes));
  }
});

describe('blank text', () => {
  const BLANKS = ['', '  ', '\t', '\r\n', '\u00a0', '\ufeff', '\u200b'];
  const matches = (id, text) => [id.equals(text), id.exactly(text)];
  const lenientDecode = (text) => Uint8Array.of(Number(text));

  it.each(FORMATS)('does not equal the zero of a kind with the format %j', (format) => {
    const zero = defineKind('Id', 16, { format }).zero();
    for (const id of [zero, ...COPIERS.map((copier) => copier(zero))])
      for (const text of BLANKS) expect(matches(id, text)).toEqual([false, false]);
  });

  it('does not equal zero even if the codec reads it as zero', () => {
    const Id = defineKind('Id', 1, { format: { encode: String, decode: lenientDecode } });
    expect([matches(Id.zero(), ''), matches(Id.zero(), '0')]).toEqual([
      [false, false],
      [true, true],
    ]);
  });

  it("equals a value only if it is that value's own text", () => {
    const format = { encode: ([byte]) => `${byte || ''}`, decode: lenientDecode };
    for (const Id of [defineKind('Id', 1, { format }), defineKind('Id', 0, { format: 'hex' })]) {
      expect(matches(Id.zero(), '')).toEqual([true, true]);
      expect(matches(Id.zero(), ' ')).toEqual([false, false]);
    }
  });

  it('is not equal, and does not throw, if the codec cannot write the value', () => {
    const format = { encode: () => JSON.parse(''), decode: lenientDecode };
    expect(defineKind('Id', 1, { format }).zero().equals('')).toBe(false);
  });

  it('still equals a plain zero, and the zero of a kind without a format', () => {
    for (const zero of [FixedBytes.zero(16), defineKind('Id', 16).zero()])
      expect(BLANKS.filter((text) => !zero.equals(text))).toEqual([]);
  });
});
