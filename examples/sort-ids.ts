// Sorts records by a binary id, loads a file of ids, and pages through it.
// Run with: npm run example examples/sort-ids.ts

import { createReadStream } from 'node:fs';
import { FixedBytesIndex, type Infer, defineKind, sorted } from 'fixed-bytes';

const Sha256 = defineKind('Sha256', 32, { format: 'hex' });
type Sha256 = Infer<typeof Sha256>;

const PAGE_SIZE = 2;

/** Returns the ids that follow `cursor`, or the first page if there is no cursor. */
function pageAfter(index: FixedBytesIndex<Sha256>, cursor?: Sha256): Sha256[] {
  const start = cursor === undefined ? 0 : index.upperBound(cursor);
  return [...index.slice(start, start + PAGE_SIZE)];
}

async function main(): Promise<void> {
  // `sorted` keeps duplicates. Records with the same key stay in their original order.
  const uploads = [
    { name: 'a.txt', checksum: Uint8Array.of(0xc0, 0xff) },
    { name: 'b.txt', checksum: Uint8Array.of(0x00, 0xee) },
    { name: 'copy of a.txt', checksum: Uint8Array.of(0xc0, 0xff) },
  ];
  const byChecksum = sorted(uploads, { key: (upload) => upload.checksum });
  console.log('sorted:', byChecksum.map((upload) => upload.name).join(', '));

  // An index sorts the ids and removes duplicates. The file has one hash on each line.
  const index = await FixedBytesIndex.fromLines(createReadStream('examples/hashes.txt'), Sha256);
  console.log('distinct ids:', index.size);

  // The last id of each page is the cursor for the next page.
  for (let page = pageAfter(index); page.length > 0; page = pageAfter(index, page.at(-1))) {
    console.log('page:', page.map((id) => index.abbreviate(id, 8)).join(' '));
  }
}

void main();
