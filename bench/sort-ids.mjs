// node bench/sort-ids.mjs INPUT OUTPUT WIDTH: writes the distinct ids of a file to another file, in order.

import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { FixedBytesIndex } from 'fixed-bytes';

const [input, output, width] = process.argv.slice(2);

const index = await FixedBytesIndex.fromLines(createReadStream(input), Number(width));
await writeFile(output, index.toTextChunks());
