import * as library from 'fixed-bytes';
import { FixedBytes, FixedBytes as Bytes, defineKind } from 'fixed-bytes';
import * as the from './ids.js';
import { hash, id, plain } from './ids.js';

declare const [text, length]: [string, number];
declare const maybeClass: typeof FixedBytes | undefined;
const { fromHex } = FixedBytes;
const shift = 'shl';

// prettier-ignore
export const shifted = [
  plain.add(FixedBytes.from([1]).shl(8)), // reported: shiftedInput
  FixedBytes.from([1] as const).shl(8), // reported: shiftedInput
  FixedBytes.from('01').shl(1), // reported: shiftedInput
  FixedBytes.from(plain).shl(8), // reported: shiftedInput
  FixedBytes.from(the.idOrText).shl(8), // reported: shiftedInput
  FixedBytes.from(the.anything).shl(8), // reported: shiftedInput
  FixedBytes.from(text, undefined).shl(8), // reported: shiftedInput
  FixedBytes.fromHex(text).shl(8), // reported: shiftedInput
  FixedBytes.fromLittleEndian([1]).shl(8), // reported: shiftedInput
  FixedBytes.tryFrom(text)?.shl(8), // reported: shiftedInput
  FixedBytes.tryFrom(text)!.shl(8), // reported: shiftedInput
  (FixedBytes.from(text) as FixedBytes).shl(8), // reported: shiftedInput
  (FixedBytes.from(text).shl)(8), // reported: shiftedInput
  FixedBytes['from'](text)[shift](8), // reported: shiftedInput
  (maybeClass?.from(text))?.shl?.(8), // reported: shiftedInput
  Bytes.from(text).shl(8), // reported: shiftedInput
  library.FixedBytes.from(text).shl(8), // reported: shiftedInput
  fromHex(text).shl(8), // reported: shiftedInput

  FixedBytes.from(text, 32).shl(8),
  FixedBytes.from(text, length).shl(8),
  FixedBytes.from(hash).shl(8),
  FixedBytes.from(hash, undefined).shl(8),
  FixedBytes.from(id).shl(8),
  FixedBytes.from(the.userOrOrder).shl(8),
  FixedBytes.from(FixedBytes.zero(4)).shl(8),
  FixedBytes.from(defineKind('Wide', length).zero()).shl(8),
  FixedBytes.tryFrom(the.optional)?.shl(8),
  (FixedBytes.from(text) as FixedBytes<32>).shl(8),
  FixedBytes.from(text).resize(32).shl(8),
  FixedBytes.from(text).checkedShl(8),
  FixedBytes.from(text).shlWithCarry(8),
  FixedBytes.from(text).rotl(8),
  FixedBytes.from(text).not(),
  the.UserId.from(text).shl(8),
  the.Hash.from(text).shl(8),
];

export function generic<N extends number, T extends FixedBytes>(sized: FixedBytes<N>, value: T) {
  return [
    FixedBytes.from(value).shl(8), // reported: shiftedInput
    FixedBytes.from(sized).shl(8),
  ];
}
