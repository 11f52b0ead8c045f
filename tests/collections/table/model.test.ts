import fc from 'fast-check';
import { FixedBytesMap, FixedBytesSet } from 'fixed-bytes';
import { mustMatch } from '../../support/plain';

/**
 * Returns the nth test key. The keys include the empty key, keys that differ only in width, and
 * keys longer than each length threshold in the table.
 */
const keyFor = (n) =>
  n === 0
    ? ''
    : '00'.repeat([0, 1, 31, 64, 200][n % 5]) +
      Math.floor(n / 5)
        .toString(16)
        .padStart(4, '0');

const steps = (keys) =>
  fc.array(
    fc.tuple(
      fc.oneof(
        {
          arbitrary: fc.constantFrom('put', 'put', 'delete', 'read', 'advance', 'advance'),
          weight: 30,
        },
        { arbitrary: fc.constantFrom('open', 'open', 'putMany', 'deleteMany'), weight: 6 },
        { arbitrary: fc.constant('clear'), weight: 1 },
      ),
      fc.nat(keys),
    ),
    { maxLength: 250, size: 'max' },
  );

const text = (value) => JSON.stringify(value);

function runBeside(ours, native, put, script) {
  const both = (act) => mustMatch(text(act(ours)), text(act(native)), () => String(act));
  const iterators: Map<unknown, Iterator<unknown>>[] = [];
  script.forEach(([step, n], time) => {
    const many = Array.from({ length: 40 }, (_, i) => keyFor(n + i));
    if (step === 'put') both((c) => put(c, keyFor(n), time) === c);
    if (step === 'putMany') both((c) => many.map((key) => put(c, key, time).size));
    if (step === 'delete') both((c) => c.delete(keyFor(n)));
    if (step === 'deleteMany') both((c) => many.map((key) => c.delete(key)));
    if (step === 'clear') both((c) => c.clear());
    if (step === 'read') both((c) => [c.size, many.map((key) => [c.has(key), c.get?.(key)])]);
    if (step === 'open') {
      const method = ['keys', 'values', 'entries', Symbol.iterator][n % 4];
      iterators.push(new Map([ours, native].map((c) => [c, c[method]()])));
    }
    if (step === 'advance') both((c) => iterators.slice(-4).map((pair) => pair.get(c)?.next()));
  });
  both((c) => [c.size, [...c]]);
}

describe.each([12, 150])(
  'compared with a native collection of hex strings, using %i keys',
  (keys) => {
    const check = (run) => fc.assert(fc.property(steps(keys), run), { seed: keys, numRuns: 60 });

    it('a map behaves the same, even when it changes during iteration', () => {
      check((script) =>
        runBeside(new FixedBytesMap(), new Map(), (c, key, value) => c.set(key, value), script),
      );
    });

    it('a set behaves the same, even when it changes during iteration', () => {
      check((script) => runBeside(new FixedBytesSet(), new Set(), (c, key) => c.add(key), script));
    });
  },
);
