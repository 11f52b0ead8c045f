import { EDGE_CASES, ROWS, checkRow, sampleCases } from './support/oracle';

const cases = [...EDGE_CASES, ...sampleCases(400)];

describe('compared with bigint arithmetic, at mixed widths and on unaligned views', () => {
  it.each(Object.keys(ROWS))(
    '%s returns the same result and does not modify its operands',
    (name) => {
      for (const oneCase of cases) checkRow(name, oneCase);
    },
  );
});
