import * as library from 'fixed-bytes';

it('exports exactly these names, because removing an export would break users', () => {
  expect(Object.keys(library).sort()).toEqual([
    'FixedBytes',
    'FixedBytesIndex',
    'FixedBytesMap',
    'FixedBytesSet',
    'MAX_INTEGER_LENGTH',
    'MAX_LENGTH',
    'bigEndian',
    'byteArray',
    'byteRange',
    'defineKind',
    'littleEndian',
    'lowerBound',
    'sorted',
    'splitRange',
    'upperBound',
  ]);
});
