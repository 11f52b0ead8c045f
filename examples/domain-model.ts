// Two kinds of 32-byte id that the compiler keeps apart, read from JSON and written back.

import { FixedBytesMap, type Infer, defineKind } from 'fixed-bytes';

const BlockHash = defineKind('BlockHash', 32);
type BlockHash = Infer<typeof BlockHash>;

const TxHash = defineKind('TxHash', 32);
type TxHash = Infer<typeof TxHash>;

interface Block {
  hash: BlockHash;
  transactions: TxHash[];
}

function readBlock(json: string): Block {
  const raw = JSON.parse(json) as { hash: string; transactions: string[] };
  return { hash: BlockHash.from(raw.hash), transactions: raw.transactions.map(TxHash.from) };
}

// Bitcoin's first block.
const block = readBlock(`{
  "hash": "000000000019d6689c085ae165831e934ff763ae46a2a6c172b3f1b60a8ce26f",
  "transactions": ["0x4A5E1E4BAAB89F3A32518A88C31BC87F618F76673E2CC77AB2127B7AFDEDA33B"]
}`);

const blockByTx = new FixedBytesMap<BlockHash, TxHash>(
  block.transactions.map((tx) => [tx, block.hash]),
);

// The map goes by content, so another object with the same bytes finds the entry.
const tx = TxHash.from('4a5e1e4baab89f3a32518a88c31bc87f618f76673e2cc77ab2127b7afdeda33b');
console.log('found in', blockByTx.get(tx)?.toHex());
console.log('zero bits of work', block.hash.leadingZeros());
console.log(JSON.stringify(block));

// @ts-expect-error A block's hash is not a transaction's, though both are 32 bytes.
blockByTx.get(block.hash);

try {
  readBlock('{ "hash": "19d668", "transactions": [] }');
} catch (error) {
  console.log(String(error));
}
