// Compiled against the packed package, never run. Each @ts-expect-error must meet its error.

import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  bigEndian,
  defineKind,
  lowerBound,
  sorted,
  splitRange,
} from 'fixed-bytes';
import type {
  BytesLike,
  FormattedKind,
  FormattedValue,
  Infer,
  Kind,
  KindValue,
  KindWithFields,
  Operand,
  TextCodec,
} from 'fixed-bytes';

declare function accepts<T>(...values: T[]): void;

// Widths
const hash = FixedBytes.from('00', 32);
accepts<FixedBytes<32>>(
  hash,
  FixedBytes.zero(32),
  FixedBytes.EMPTY.resize(32),
  FixedBytes.from(hash),
);
accepts<FixedBytes<32>>(hash.xor(hash).not().shl(1).rotr(1).wrappingAdd(1).withBit(0).reverse());
accepts<FixedBytes<32> | undefined>(hash.checkedSub(1), FixedBytes.tryFrom(null, 32));
accepts<FixedBytes<32>>(hash.andNot(FixedBytes.zero(64)).andNot('0f').reverseBits());
accepts<FixedBytes<32> | undefined>(hash.checkedShl(1));
accepts<FixedBytes>(hash);
accepts<32>(hash.length);
// @ts-expect-error another width
accepts<FixedBytes<32>>(FixedBytes.zero(16));
// @ts-expect-error an unknown width
accepts<FixedBytes<32>>(FixedBytes.from('00'));
// @ts-expect-error a sum may be wider
accepts<FixedBytes<32>>(hash.add(hash));
// @ts-expect-error the operand is wider
accepts<FixedBytes<32>>(hash.xor(FixedBytes.zero(64)));
// @ts-expect-error the operand may be wider
accepts<FixedBytes<32>>(hash.xor(FixedBytes.from('00')));

// Kinds, exported so that their types must be nameable in a user's declarations
export const BlockHash = defineKind('BlockHash', 32);
export type BlockHash = Infer<typeof BlockHash>;
export const TxHash = defineKind('TxHash', 32);
export const tx = TxHash.random();
accepts<FixedBytes<32>>(tx);
accepts<BlockHash>(BlockHash.from(tx), BlockHash.zero());
// @ts-expect-error another kind
accepts<BlockHash>(tx);
// @ts-expect-error a plain value has no kind
accepts<BlockHash>(hash);
accepts<StandardSchemaV1<BytesLike, BlockHash>>(BlockHash);
accepts<StandardJSONSchemaV1<BytesLike, BlockHash>>(BlockHash);
declare const output: StandardSchemaV1.InferOutput<typeof BlockHash>;
accepts<BlockHash>(output);
// @ts-expect-error another kind's schema
accepts<StandardSchemaV1<BytesLike, BlockHash>>(TxHash);

// Arguments
accepts<Operand>(hash, 'ff', [1], new Uint8Array(1), new ArrayBuffer(1), 1, BigInt(1));
// @ts-expect-error a lone number
FixedBytes.from(5);
// @ts-expect-error no such format
hash.toString('utf8');
// @ts-expect-error no public constructor
new FixedBytes();

// Collections
accepts<Infer<typeof TxHash>[]>(sorted([tx]), [tx].sort(FixedBytes.compare));
accepts<{ id: FixedBytes }[]>(sorted([{ id: hash }], { key: (row) => row.id }));
accepts<number>(lowerBound([{ id: hash }], hash, { key: (row) => row.id }));
// @ts-expect-error records need a key
sorted([{ id: hash }]);
accepts<number | undefined>(new FixedBytesMap([[hash, 1]]).get('00'));
accepts<FixedBytes[]>([...new FixedBytesSet([tx]).union(new FixedBytesMap<number>())]);

// Collections with no kind named take any bytes, whatever they began with
new FixedBytesSet(['01']).add(Uint8Array.of(2));
new FixedBytesSet([tx])
  .add(BlockHash.zero())
  .add('01')
  .union([[1]]);
new FixedBytesMap([[tx, 1]]).set('01', 2);
accepts<Iterable<BytesLike>>(new FixedBytesSet(['01']));
accepts<FixedBytes[]>(sorted(new FixedBytesSet(['01'])), Array.from(new FixedBytesSet(['01'])));
accepts<Iterable<[BytesLike, number]>>(new FixedBytesMap([['01', 1]]));
export class Logged extends FixedBytesSet {
  override add(key: BytesLike): this {
    return super.add(key);
  }
}

// Collections of a kind
type TxHash = Infer<typeof TxHash>;
export const txs = new FixedBytesSet<TxHash>([tx]);
export const fees: FixedBytesMap<number, TxHash> = new FixedBytesMap([[tx, 1]]);
accepts<TxHash>(...txs, ...txs.add(tx).union([tx]).intersection(fees), ...fees.keys());
accepts<FixedBytesSet>(txs);
accepts<FixedBytesMap<number>>(fees);
export const hasIn = <K extends FixedBytes>(set: FixedBytesSet<K>, key: K) => set.has(key);
// @ts-expect-error another kind
txs.add(BlockHash.zero());
// @ts-expect-error another kind
fees.get(BlockHash.zero());
// @ts-expect-error text has no kind
new FixedBytesSet<TxHash>(['00']);
// @ts-expect-error a set of another kind
txs.union(new FixedBytesSet<BlockHash>());
// @ts-expect-error a set of another kind
accepts<FixedBytesSet<BlockHash>>(txs);
// @ts-expect-error a set of no kind
accepts<FixedBytesSet<TxHash>>(new FixedBytesSet<FixedBytes>());

// Indexes and ranges
export const plainIndex = FixedBytesIndex.from(['00', hash, tx, new Uint8Array(32)], 32);
export const txIndex = FixedBytesIndex.from(['00', hash, tx, new Uint8Array(32), [0]], TxHash);
accepts<FixedBytes<32>>(...plainIndex, ...plainIndex.nearest('00', 1));
accepts<TxHash>(
  ...txIndex.withPrefix('c0f').union(txIndex),
  ...FixedBytesIndex.fromBytes([0], TxHash),
);
accepts<boolean>(plainIndex.has(new Uint8Array(1)), txIndex.has(tx));
accepts<FixedBytesIndex>(plainIndex, txIndex);
accepts<TxHash>(...splitRange(tx, tx, 2)[0]);
accepts<FixedBytes>(...splitRange('00', hash, 2)[0]);
// @ts-expect-error another kind
txIndex.has(BlockHash.zero());
// @ts-expect-error another kind
FixedBytesIndex.from([BlockHash.zero()], TxHash);
// @ts-expect-error an index of another kind
txIndex.union(FixedBytesIndex.from([], BlockHash));

// The platform takes our arrays with no cast
export const bytes = hash.toBytes();
new Blob([bytes, bigEndian.trim(bytes)]);
void crypto.subtle.digest('SHA-256', bytes);

// Kinds with a format, exported so that their types must be nameable too
export const UserId = defineKind('UserId', 16, { format: 'uuid' });
export type UserId = Infer<typeof UserId>;
const codec: TextCodec = {
  encode: (copy) => copy.join(),
  decode: (text) => new Uint8Array(text.length),
};
export const Nonce = defineKind('Nonce', 16, { format: codec });
export type Nonce = Infer<typeof Nonce>;
export const user = UserId.random();
export const nonce = Nonce.copyFrom(new Uint8Array(16), 0);
export const next = nonce.wrappingAdd(1);
export const { from: readNonce, parse: parseNonce } = Nonce;
accepts<FormattedKind<'UserId', 16>>(UserId);
accepts<FormattedKind>(UserId, Nonce);
accepts<Kind<'UserId', 16>>(UserId);
accepts<FormattedValue<'Nonce', 16>>(nonce);
accepts<FormattedValue>(user, nonce);
accepts<KindValue<'Nonce', 16>>(nonce);
accepts<FixedBytes<16>>(user, FixedBytes.from(user));
accepts<FixedBytes>(user);
accepts<StandardSchemaV1<BytesLike, UserId>>(UserId);
accepts<StandardJSONSchemaV1<BytesLike, UserId>>(UserId);
accepts<`0x${string}`>(user.toString('0x'));
accepts<UserId>(
  UserId.from(user),
  UserId.from(''),
  UserId.from(FixedBytes.from(nonce)),
  UserId.parse('', 'hex'),
  UserId.fromBigInt(1),
  UserId.zero(),
  ...[''].map(UserId.from),
);
// @ts-expect-error no such format
defineKind('Id', 16, { format: 'base58' });
// @ts-expect-error half a codec
defineKind('Id', 16, { format: { encode: String } });

// Methods that preserve the kind
accepts<Nonce>(
  nonce.and(hash).or('').xor(nonce).not().shl(1).shr(1).rotl(1).rotr(1).reverse(),
  nonce.andNot(hash).andNot(1).reverseBits(),
  nonce.withBit(0).withBits(0, 1, 1).extractBits([1]).depositBits(bytes),
  nonce.add(1).sub(BigInt(1)).mul(2).div(nonce).mod(2),
  nonce.wrappingAdd(1).wrappingSub(1).wrappingMul(1).saturatingAdd(1).saturatingSub(1),
  nonce.shlWithCarry(1).value,
  nonce.shrWithCarry(1).value,
  ...splitRange(nonce, nonce, 1)[0],
  ...sorted([nonce]),
);
accepts<Nonce | undefined>(
  nonce.checkedAdd(1),
  nonce.checkedSub(1),
  nonce.checkedMul(1),
  nonce.checkedShl(1),
  Nonce.tryFrom(user),
);
// @ts-expect-error what changes the width is plain
accepts<Nonce>(nonce.resize(16));
// @ts-expect-error a carry is plain
accepts<Nonce>(nonce.shlWithCarry(1).carry);
// @ts-expect-error the way out
accepts<Nonce>(FixedBytes.from(nonce));

// A union of kinds takes any operand that has no kind
const Port = defineKind('Port', 2, { format: 'I' });
type Port = Infer<typeof Port>;
const either = Math.random() < 0.5 ? nonce : Port.random();
accepts<Nonce | Port>(
  either.and(1).or(BigInt(1)).xor(1).div(2).mod(2).add(1).andNot(1),
  either.and(hash).or('').xor(bytes).div([2]).mod(hash),
);
declare const formattedOrPlain: Nonce | BlockHash | FixedBytes<4>;
accepts<FixedBytes>(formattedOrPlain.and(1), formattedOrPlain.mod(hash));
// @ts-expect-error the operand may be of another kind
either.and(nonce);
// @ts-expect-error the result may be of either kind
accepts<Nonce>(either.and(1));

// Generic functions infer the kind and the width
const increment = <Name extends string, N extends number>(id: FormattedValue<Name, N>) =>
  id.add(1).xor(id).and(1);
const invert = <N extends number>(value: FixedBytes<N>) => value.not();
accepts<Nonce>(increment(nonce));
accepts<FixedBytes<16>>(invert(nonce));

// The compiler keeps kinds apart
declare const anything: unknown;
declare const maybeUser: UserId | undefined;
accepts<boolean>(
  nonce.equals(anything),
  nonce.equals(nonce),
  nonce.equals(hash),
  nonce.exactly(''),
  nonce.equals(1),
  nonce.equals(null),
  user.equals(maybeUser),
  nonce.lt(1),
);
if (UserId.is(anything)) accepts<UserId>(anything);
// @ts-expect-error another kind
accepts<UserId>(nonce);
// @ts-expect-error another kind
UserId.from(nonce);
// @ts-expect-error another kind
UserId.from(tx);
// @ts-expect-error another kind
nonce.equals(user);
// @ts-expect-error another kind
nonce.equals(maybeUser);
// @ts-expect-error another kind
nonce.exactly(tx);
// @ts-expect-error another kind
nonce.add(user);
// @ts-expect-error another kind
nonce.xor(user);
// @ts-expect-error another kind
nonce.andNot(user);
// @ts-expect-error another kind
nonce.checkedMul(user);
// @ts-expect-error another kind
nonce.compareTo(user);
// @ts-expect-error another kind
nonce.lt(user);
// @ts-expect-error another kind
nonce.timingSafeEquals(user);
// @ts-expect-error another kind
nonce.extractBits(user);

// Collections preserve the kind
export const users = FixedBytesIndex.from(['', user, bytes], UserId);
export const userSet = new FixedBytesSet<UserId>([user]);
accepts<UserId>(
  ...users,
  ...users.nearest('', 1),
  ...FixedBytesIndex.fromBytes(bytes, UserId),
  ...userSet.union(users),
);
accepts<number>(users.upperBound(''), users.indexOf(user));
accepts<FixedBytesIndex>(users);
accepts<FixedBytesSet>(userSet);
// @ts-expect-error another kind
users.has(nonce);
// @ts-expect-error another kind
FixedBytesIndex.from([nonce], UserId);
// @ts-expect-error a set reads text as hex
userSet.add('');

// Loading
declare const texts: AsyncIterable<string>;
declare const pieces: AsyncIterable<Uint8Array>;
declare const body: NonNullable<Response['body']>;
export const loaded = FixedBytesIndex.fromLines(body, UserId, {
  skip: 1,
  otherLine: (text, number) => (number > 1 ? text : undefined),
});
accepts<Promise<FixedBytesIndex<UserId>>>(loaded, FixedBytesIndex.fromAsync(texts, UserId));
accepts<Promise<FixedBytesIndex<TxHash>>>(
  FixedBytesIndex.fromLines(pieces, TxHash),
  FixedBytesIndex.fromAsync([tx], TxHash),
);
accepts<Promise<FixedBytesIndex<FixedBytes<32>>>>(
  FixedBytesIndex.fromLines('', 32),
  FixedBytesIndex.fromLines([bytes], 32),
  FixedBytesIndex.fromAsync(pieces, 32),
);
accepts<FixedBytes<4>>(FixedBytes.copyFrom(bytes, 0, 4));
// @ts-expect-error lines without their ends
void FixedBytesIndex.fromLines(texts, 32);
// @ts-expect-error another kind
void FixedBytesIndex.fromAsync([nonce], UserId);

// Kinds with fields
export const Snowflake = defineKind('Snowflake', 8, {
  format: 'I',
  fields: { time: 42, worker: { bits: 10 }, sequence: 12 },
});
export const Salt = defineKind('Salt', 2);
export const RowKey = defineKind('RowKey', 42, {
  fields: {
    user: UserId,
    order: { kind: Snowflake, descending: true },
    salt: Salt,
    narrow: { bits: 53, signed: 'sortable' },
    wide: 54,
    tick: { bits: 21, signed: 'twosComplement' },
  },
});
export const { pack, unpack, range } = RowKey;
export const row = unpack(bytes);
export const rowKey = pack({ ...row, user: '', narrow: 1n, wide: 1, salt: bytes });
export const ofUser = range({ user });
export const ofOrders = range({ user, order: { gte: row.order, lt: undefined } });
export const Nested = defineKind('Nested', 43, { fields: { row: RowKey, flags: 8 } });
export function rangeOf<T extends UserId>(id: T) {
  return RowKey.range({ user: id });
}
type Same<A, B> = [A, B] extends [B, A] ? true : false;
type RowKey = Infer<typeof RowKey>;
accepts<
  Same<
    ReturnType<typeof RowKey.unpack>,
    {
      user: UserId;
      order: Infer<typeof Snowflake>;
      salt: Infer<typeof Salt>;
      narrow: number;
      wide: bigint;
      tick: number;
    }
  >
>(true);
row.tick = 1;
accepts<FormattedKind<'RowKey', 42>>(RowKey);
accepts<KindWithFields>(RowKey, Snowflake);
accepts<RowKey>(...[row].map(pack), ...ofUser, ...range({}), ...(ofOrders ?? []));
accepts<RowKey[]>(...[{ user }].map(range));
accepts<number>(...[rowKey, bytes, ''].map(unpack).map(({ narrow }) => narrow));
accepts<FixedBytesIndex<RowKey>>(FixedBytesIndex.from([rowKey], RowKey));
Snowflake.range({ time: { gt: 0.5, lte: 1n } });
Snowflake.range({ worker: {}, time: 1 });
declare const timeOrBounds: number | { gte: number };
declare const someBits: number;
export const unknownWidth = defineKind('Some', 8, { fields: { n: someBits } }).unpack(bytes).n;
accepts<Same<typeof unknownWidth, number | bigint>>(true);
// @ts-expect-error a query with bounds may match nothing
accepts<RowKey[]>(ofOrders);
// @ts-expect-error a query that may have bounds may match nothing
accepts<unknown[]>(Snowflake.range({ time: timeOrBounds }));
// @ts-expect-error another kind
pack({ ...row, user: row.order });
// @ts-expect-error another kind, in a field whose kind has no format
pack({ ...row, salt: user });
// @ts-expect-error another kind
unpack(user);
// @ts-expect-error another kind
range({ user: nonce });
// @ts-expect-error another kind as a bound
range({ user: { gt: nonce } });
// @ts-expect-error a missing field
Snowflake.pack({ time: 1, worker: 1 });
// @ts-expect-error text in an integer field
Snowflake.pack({ time: '1', worker: 1, sequence: 1 });
// @ts-expect-error an unknown name
range({ user, orders: row.order });
const misspelt = { time: 1, wroker: 1 };
// @ts-expect-error an unknown name, in a variable
Snowflake.range(misspelt);
// @ts-expect-error an unknown bound
Snowflake.range({ time: { gte: 1, le: 2 } });
// @ts-expect-error only an unknown bound
Snowflake.range({ time: { le: 2 } });
// @ts-expect-error only an unknown name
Snowflake.range({ tme: 2 });
// @ts-expect-error a Date is not a bound
Snowflake.range({ time: { gt: new Date() } });
// @ts-expect-error a value is not a query
range(user);
declare const parsed: ReturnType<typeof JSON.parse>;
accepts<RowKey[] | undefined>(range(parsed), range({ user: parsed }));
declare const period: { gte?: number; lt?: number | undefined };
Snowflake.range({ time: period });
// @ts-expect-error a Date is not a number
Snowflake.range({ time: new Date() });
// @ts-expect-error a field that may be undefined
range({ user: user as UserId | undefined });
// @ts-expect-error two's complement does not sort
range({ ...row, tick: { gt: 0 } });
// @ts-expect-error signed must name its encoding
defineKind('Signed', 1, { fields: { n: { bits: 8, signed: true } } });
// @ts-expect-error a kind without fields
void UserId.pack;
