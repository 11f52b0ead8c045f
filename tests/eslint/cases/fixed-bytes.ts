// Another library's class, with the same name, the same file name and similar methods.

export declare class FixedBytes {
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
