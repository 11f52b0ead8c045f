import * as library from 'fixed-bytes';

it('exports these names and no others, since none can be taken back', () => {
  expect(Object.keys(library).sort()).toEqual([
    'FixedBytes',
    'FixedBytesIndex',
    'FixedBytesMap',
    'FixedBytesSet',
    'MAX_INTEGER_LENGTH',
    'MAX_LENGTH',
    'bigEndian',
    'byteArray',
    'defineKind',
    'littleEndian',
    'lowerBound',
    'sorted',
    'splitRange',
    'upperBound',
  ]);
});
