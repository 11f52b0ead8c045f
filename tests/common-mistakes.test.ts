// Runs both code cells of each row in the manual's table of common mistakes.

import { FixedBytes, defineKind } from 'fixed-bytes';
import { codeIn, readTable } from './support/markdown.cjs';
import { outcome } from './support/plain';

const { from } = FixedBytes;
const Amount = defineKind('Amount', 1, { format: 'I' });
const Iv = defineKind('Iv', 16);
const [a, b, c] = [200, 3, 4].map((n) => Amount.fromBigInt(n));

/** For each row: its variables, the result of the mistake, and the result of the right code. */
const ROWS = [
  [{ flags: from('1234'), mask: from('0f') }, '0030', '1230'],
  [{}, '00', '0000010000000000'],
  [{ flags: from('1230'), mask: from('0f') }, true, false],
  [{ counter: from('01') }, '01', '02'],
  [{ a: from('f0'), b: from('20'), n: from('fb') }, '0015', '15'],
  [{ balance: from('0001') }, '1001', '03e9'],
  [{ target: from('0123'), count: 8 }, '2300', undefined],
  [{ keystream: from('102030'), chunk: from('0102') }, '102132', '1122'],
  [{ data: from('102030400102') }, '10203142', '11223040'],
  [{ data: from('102030'), key: from('0102') }, '102132', '112231'],
  [{ data: from('8000'), position: 0 }, false, true],
  [
    {
      address: from('2001 0db8 0000 0000 0000 0000 0a00 0001'),
      netmask: from([255, 0, 0, 0]),
      network: from([10, 0, 0, 0]),
    },
    true,
    false,
  ],
  [{ a, b, c }, 'RangeError', (150).toString(16)],
  [{ iv: Buffer.alloc(12, 0xff) }, '00'.repeat(4) + 'ff'.repeat(12), 'RangeError'],
];

const cells = readTable('docs/arithmetic-and-bits.md', 'Mistake').map(([mistake, , right]) => [
  codeIn(mistake)[0],
  codeIn(right)[0],
]);

function run(code, variables) {
  const scope = { FixedBytes, Amount, Iv, ...variables };
  const body = code.startsWith('if')
    ? `${code} return true; return false;`
    : code.endsWith(';')
      ? `${code} return counter;`
      : `return ${code};`;
  return outcome(() => new Function(...Object.keys(scope), body)(...Object.values(scope)));
}

describe('the table of common mistakes', () => {
  it('has a test for each row', () => {
    expect(cells).toHaveLength(ROWS.length);
  });

  it.each(cells.map((row, i) => [...row, ...ROWS[i]]))(
    'is right that %s should be %s',
    (mistake, right, variables, wrongResult, rightResult) => {
      expect([run(mistake, variables), run(right, variables)]).toEqual([wrongResult, rightResult]);
    },
  );
});
