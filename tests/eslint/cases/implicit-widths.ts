import { FixedBytes, type Format, type FormattedValue, defineKind } from 'fixed-bytes';
import * as the from './ids.js';
import { hash, id, optional, other, plain, userOrOrder } from './ids.js';

const Wide = defineKind('Wide', the.names.length);
const WideWithFormat = defineKind('WideWithFormat', the.names.length, { format: 'hex' });

export const narrowMasks = [
  plain.and(plain.not()), // reported: narrowMask
  FixedBytes.from('1234').and(FixedBytes.from('0f').not()), // reported: narrowMask
  hash.and(plain.not()), // reported: narrowMask
  plain.and(hash.not()), // reported: narrowMask
  hash.and(FixedBytes.zero(1).not()), // reported: narrowMask
  optional?.and(plain.not()), // reported: narrowMask
  userOrOrder.and(plain.not()), // reported: narrowMask
  hash.add(1).and(hash.not()), // reported: narrowMask

  hash.and(hash.not()),
  id.and(other.not()),
  optional?.and(id.not()),
  id.and(FixedBytes.mask(16, 0, 8).not()),
  hash.shl(1).and(FixedBytes.zero(32).withBit(1).not()),
  Wide.zero().and(Wide.zero().not()),
  WideWithFormat.zero().and(WideWithFormat.zero().not()),
  plain.andNot(plain),
  plain.and(plain),
  plain.and(plain.reverse()),
  plain.xor(plain.not()),
  the.anything.and(plain.not()),
];

export const masksInOtherForms = [
  plain.not().and(hash), // reported: narrowMask
  hash.not().and(plain), // reported: narrowMask
  plain.not().and(id), // reported: narrowMask
  optional?.not().and(plain), // reported: narrowMask
  plain['not']()['and'](hash), // reported: narrowMask
  (plain.not() as FixedBytes).and(hash), // reported: narrowMask
  plain.not().and(plain.not()), // reported: narrowMask
  plain.and(optional?.not()!), // reported: narrowMask
  plain.and!(plain.not!() satisfies FixedBytes), // reported: narrowMask

  hash.not().and(hash),
  id.not().and(other),
  optional?.not().and(id),
  Wide.zero().not().and(Wide.zero()),
  hash.and(plain.not() as FixedBytes<32>),
  plain.not().and(0xff),
  plain.not().and('ff'),
  plain.not().or(hash),
  plain.reverse().and(hash),
];

export function generic<T extends FixedBytes, N extends number, M extends number, K extends string>(
  [t, n, m]: [T, FixedBytes<N>, FixedBytes<M>],
  [ofKind, ofAnyKind, ofTwoWidths]: [FormattedValue<K>, FormattedValue, FixedBytes<4 | 16>],
) {
  return [
    n.and(m.not()), // reported: narrowMask
    t.and(plain.not()), // reported: narrowMask
    ofAnyKind.and(ofAnyKind.not()), // reported: narrowMask
    ofTwoWidths.and(ofTwoWidths.not()), // reported: narrowMask
    t.and(t.not()),
    n.and(n.not()),
    ofKind.and(ofKind.not()),
  ];
}

export function constrained<T extends FixedBytes<32>>(value: T, maybe: T | undefined) {
  return [value.and(hash.not()), hash.and(value.not()), maybe?.and(value.not())];
}

declare const [format, numberFormat]: [Format, 'I' | 'quantity'];
declare const optionalLength: number | undefined;
const { fromBigInt } = FixedBytes;

export const missingLengths = [
  FixedBytes.fromBigInt(1n).shl(40), // reported: missingLength
  FixedBytes.fromBigInt(1n).not(), // reported: missingLength
  FixedBytes.fromBigInt(1n).rotl(1), // reported: missingLength
  FixedBytes.fromBigInt(1n).rotr(1), // reported: missingLength
  FixedBytes.fromBigInt(1n).reverse(), // reported: missingLength
  FixedBytes.fromBigInt(1n).reverseBits(), // reported: missingLength
  FixedBytes.fromBigInt(1n).shlWithCarry(1), // reported: missingLength
  FixedBytes.fromBigInt(1n).checkedShl(1), // reported: missingLength
  FixedBytes.fromBigInt(1n).checkedAdd(1), // reported: missingLength
  FixedBytes.fromBigInt(1n).wrappingSub(2), // reported: missingLength
  FixedBytes.fromBigInt(1n).saturatingAdd(1), // reported: missingLength
  FixedBytes.fromBigInt(-1n, undefined, { signed: true }).shl(8), // reported: missingLength
  fromBigInt(1).shl(8), // reported: missingLength
  FixedBytes.parse('1', 'I').shl(8), // reported: missingLength
  FixedBytes.parse('1', 'IBE').not(), // reported: missingLength
  FixedBytes.parse('1', 'ILE').wrappingMul(2), // reported: missingLength
  FixedBytes.parse('1', numberFormat).not(), // reported: missingLength
  FixedBytes.fromBigInt(1n)!.shl(40), // reported: missingLength
  (<FixedBytes<8>>FixedBytes.fromBigInt(1n)).shl(40), // reported: missingLength

  FixedBytes.fromBigInt(1n, 8).shl(40),
  FixedBytes.fromBigInt(1n, optionalLength).shl(40),
  FixedBytes.fromBigInt(...([1n, 8] as const)).shl(40),
  FixedBytes.fromBigInt(1n).resize(8).shl(40),
  FixedBytes.fromBigInt(1n).shr(1),
  FixedBytes.fromBigInt(1n).add(1),
  FixedBytes.fromBigInt(1n).andNot(1),
  FixedBytes.parse('1', 'I', 8).shl(8),
  FixedBytes.parse('01', 'hex').shl(1),
  FixedBytes.parse('01', format).shl(1),
  the.OrderId.fromBigInt(1n).shl(40),
  the.OrderId.parse('1', 'I').shl(40),
  the.Hash.fromBigInt(1n).not(),
];
