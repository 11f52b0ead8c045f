import { FixedBytes } from 'fixed-bytes';
import * as the from './ids.js';
import { hash, id, plain } from './ids.js';

declare const n: bigint;
declare const maybe: FixedBytes | undefined;
declare const idOrPlain: the.UserId | FixedBytes<4>;
interface BigNumber {
  add(other: unknown): BigNumber;
  mod(other: unknown): BigNumber;
}
declare const big: BigNumber;

// prettier-ignore
export const remainders = [
  plain.add(plain).mod(n), // reported: widenedRemainder
  plain.mul(plain).mod(n), // reported: widenedRemainder
  hash.add(hash).mod(hash), // reported: widenedRemainder
  FixedBytes.random(32).add(1).mod(n), // reported: widenedRemainder
  idOrPlain.add(1).mod(n), // reported: widenedRemainder
  plain.add(n).sub(plain).mod(n), // reported: widenedRemainder
  plain.add(plain).div(2).mod(n), // reported: widenedRemainder
  plain.add(1).mod(n).toHex(), // reported: widenedRemainder
  plain.add(1).mod(n).add(1).toBytes(), // reported: widenedRemainder
  plain.add(1).mod(n).not().resize(32), // reported: widenedRemainder
  plain.add(1).mod(n).exactly(hash), // reported: widenedRemainder
  the.Hash.from(hash.add(1).mod(n)), // reported: widenedRemainder
  maybe?.add(1).mod(n), // reported: widenedRemainder
  (maybe?.add(1))!.mod(n), // reported: widenedRemainder
  (hash.add(1) as the.Hash).mod(n), // reported: widenedRemainder
  plain[plain.add(1).mod(1) as unknown as 'toNumber'](), // reported: widenedRemainder
  plain['mul'](2)['mod'](n), // reported: widenedRemainder

  plain.add(plain).mod(n).resize(32),
  plain.mul(plain).mod(n).toBigInt(),
  plain.add(1).mod(7).toNumber(),
  plain.add(1).mod(7)['toNumber'](),
  (maybe?.add(1).mod(n))?.resize(32),
  (plain.add(1).mod(n) as FixedBytes).resize!(32),
  plain.mul(plain).mod(n).add(1).mod(n).resize(32),
  plain.add(1).mod(n).div(2).toBigInt(),
  plain.add(1).mod(n).sub(1).mul(2).toBigInt(),
  plain.add(1).mod(n).trim(),
  plain.add(1).mod(n).isZero(),
  plain.add(1).mod(n).equals(hash),
  plain.add(1).mod(n).compareTo(hash),
  plain.add(1).mod(n).lte(hash),
  id.add(1).mod(n),
  id.mul(2).sub(1).mod(n),
  the.optional?.add(1).mod(n),
  the.userOrOrder.add(1).mod(n),
  plain.add(1).resize(32).mod(n),
  plain.add(1).div(n),
  plain.wrappingAdd(1).mod(n),
  plain.sub(1).mod(n),
  plain.mod(n),
  big.add(plain).mod(n),
];

export function generic<T extends FixedBytes, U extends the.UserId>(value: T, userId: U) {
  return [
    value.add(1).mod(n), // reported: widenedRemainder
    userId.add(1).mod(n),
  ];
}
