// Compiled against the packed package and the real libraries' types, never run.

import { createSlice } from '@reduxjs/toolkit';
import { base58 } from '@scure/base';
import { FixedBytes, FixedBytesMap, FixedBytesSet, type Infer, defineKind } from 'fixed-bytes';
import { type Draft, produce } from 'immer';
import { type Hash, keccak256 } from 'viem';

declare function accepts<T>(...values: T[]): void;

const TxHash = defineKind('TxHash', 32);
type TxHash = Infer<typeof TxHash>;
const BlockHash = defineKind('BlockHash', 32);

accepts<Hash>(TxHash.random().toString('0x'), keccak256(FixedBytes.EMPTY.toString('0x')));
// @ts-expect-error this format has no prefix
accepts<Hash>(TxHash.random().toString('hc'));

const Nonce = defineKind('Nonce', 8, { format: 'I' });
type Nonce = Infer<typeof Nonce>;
const Address = defineKind('Address', 32, { format: base58 });

const state = {
  nonce: Nonce.zero(),
  address: Address.zero(),
  tx: TxHash.zero(),
  block: BlockHash.zero(),
  all: [TxHash.zero()],
  seen: new FixedBytesSet<TxHash>(),
  fees: new FixedBytesMap<number, TxHash>(),
};

function change(draft: Draft<typeof state>): void {
  accepts<TxHash>(draft.tx, ...draft.all);
  accepts<FixedBytes<32>>(draft.block, draft.tx.xor(draft.block));
  draft.all.push(draft.tx, TxHash.random());
  accepts<boolean>(state.seen.has(draft.tx), draft.fees.has(draft.tx));
  draft.nonce = draft.nonce.add(1);
  accepts<Nonce>(draft.nonce, Nonce.from(draft.nonce));
  // @ts-expect-error another kind
  draft.nonce.equals(draft.address);
  // @ts-expect-error another kind
  accepts<TxHash>(draft.block);
}

produce(state, change);
createSlice({ name: 'ids', initialState: state, reducers: { change: (draft) => change(draft) } });
