// Defines two kinds of 32-byte id and a counter, reads them from JSON, and writes them back.

import { FixedBytesMap, type Infer, defineKind } from 'fixed-bytes';

const BlockHash = defineKind('BlockHash', 32, { format: '0x' });
type BlockHash = Infer<typeof BlockHash>;

const TxHash = defineKind('TxHash', 32, { format: '0x' });
type TxHash = Infer<typeof TxHash>;

const Height = defineKind('Height', 8, { format: 'quantity' });
type Height = Infer<typeof Height>;

interface Block {
  hash: BlockHash;
  height: Height;
  transactions: TxHash[];
}

function readBlock(json: string): Block {
  const raw = JSON.parse(json) as { hash: string; height: string; transactions: string[] };
  return {
    hash: BlockHash.from(raw.hash),
    height: Height.from(raw.height),
    transactions: raw.transactions.map(TxHash.from),
  };
}

const block = readBlock(`{
  "hash": "0x000000000019d6689c085ae165831e934ff763ae46a2a6c172b3f1b60a8ce26f",
  "height": "0xff",
  "transactions": ["0x4A5E1E4BAAB89F3A32518A88C31BC87F618F76673E2CC77AB2127B7AFDEDA33B"]
}`);

const blockByTx = new FixedBytesMap<BlockHash, TxHash>(
  block.transactions.map((tx) => [tx, block.hash]),
);

// The map compares bytes, so a different object with the same bytes finds the entry.
const tx = TxHash.from('0x4a5e1e4baab89f3a32518a88c31bc87f618f76673e2cc77ab2127b7afdeda33b');
console.log('found in', blockByTx.get(tx));

// Arithmetic preserves the kind.
const next: Height = block.height.add(1);
console.log(JSON.stringify({ ...block, height: next }));

// @ts-expect-error A BlockHash is not a TxHash, although both are 32 bytes.
blockByTx.get(block.hash);

try {
  readBlock('{ "hash": "0x19d668", "height": "0x0", "transactions": [] }');
} catch (error) {
  console.log(String(error));
}
