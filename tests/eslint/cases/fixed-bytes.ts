// Another library's class, with the same name, the same file name and similar methods.

import { plain } from './ids.js';

export declare class FixedBytes {
  [Symbol.iterator](): Iterator<number>;
  readonly length: number;
  equals(other: unknown): boolean;
  exactly(other: unknown): boolean;
  compareTo(other: FixedBytes): number;
  hashCode(): number;
  toBytes(): Uint8Array;
  toHex(): string;
  and(other: FixedBytes): FixedBytes;
  not(): FixedBytes;
  static fromBigInt(value: bigint): FixedBytes;
}

declare const [a, b]: FixedBytes[];

a === b;
[a].includes(b);
[a, b].sort();
new Set([a]);
a.and(b.not());
FixedBytes.fromBigInt(1n).not();
b.not().and(a);
void plain.concat(FixedBytes.fromBigInt(1n));

declare class FixedBytesSet {
  union(other: FixedBytesSet): FixedBytesSet;
}

new FixedBytesSet().union(new FixedBytesSet());
