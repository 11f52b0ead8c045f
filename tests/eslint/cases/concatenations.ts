import * as library from 'fixed-bytes';
import { FixedBytes, FixedBytes as Bytes } from 'fixed-bytes';
import * as the from './ids.js';
import { id, optional, plain } from './ids.js';

declare const n: number;
declare const counters: { fromBigInt(value: number): FixedBytes };
const { fromBigInt } = FixedBytes;

export const keys = [
  plain.concat(FixedBytes.fromBigInt(n)), // reported: concatenatedNumber
  id.concat(id, FixedBytes.fromBigInt(n), id), // reported: concatenatedNumber
  id.concat(...the.ids, FixedBytes.fromBigInt(n)), // reported: concatenatedNumber
  FixedBytes.fromBigInt(n).concat(id), // reported: concatenatedNumber
  FixedBytes.parse('1', 'I')!.concat(id), // reported: concatenatedNumber
  id.concat(FixedBytes.parse('0x1', 'quantity', undefined)), // reported: concatenatedNumber
  id.concat(FixedBytes.fromBigInt(n, void 0, { signed: true })), // reported: concatenatedNumber
  optional?.concat(fromBigInt(n) as FixedBytes), // reported: concatenatedNumber
  id['concat'](Bytes['fromBigInt'](n)), // reported: concatenatedNumber
  id.concat(library.FixedBytes.fromBigInt(n)), // reported: concatenatedNumber
  id.concat(
    fromBigInt(n), // reported: concatenatedNumber
    fromBigInt(n, 4),
    fromBigInt(n), // reported: concatenatedNumber
  ),

  id.concat(FixedBytes.fromBigInt(n, 8)),
  id.concat(FixedBytes.fromBigInt(n, n)),
  id.concat(FixedBytes.fromBigInt(n).resize(8)),
  id.concat(FixedBytes.parse('1', 'I', 8)),
  id.concat(FixedBytes.parse('01', 'hex')),
  id.concat(FixedBytes.from('01')),
  id.concat(the.OrderId.fromBigInt(n), the.Hash.parse('1', 'I')),
  id.concat(counters.fromBigInt(n)),
  id.add(FixedBytes.fromBigInt(n)),
  [plain].concat(FixedBytes.fromBigInt(n)),
];
