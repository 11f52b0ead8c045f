// A file or a pipe as UTF-8, whose start can be looked at before all of it is read.

import { Readable } from 'node:stream';

const HEAD_LENGTH = 1 << 20;

export async function lookAhead(stream: Readable): Promise<{ head: string; chunks: Readable }> {
  let start = Buffer.alloc(0);
  for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
    if ((start = Buffer.concat([start, chunk])).length >= HEAD_LENGTH) break;
  }
  const chunks = Readable.from(
    (async function* () {
      yield start;
      yield* stream;
    })(),
  );

  // PowerShell writes UTF-16, which shows in its byte-order mark or in the zero half of ASCII.
  const order = start[0] === 0xff || start[1] === 0 ? 'le' : [0xfe, 0].includes(start[0]) && 'be';
  if (!order) return { head: start.toString(), chunks };
  const text = Readable.toWeb(chunks).pipeThrough(new TextDecoderStream(`utf-16${order}`));
  return { head: new TextDecoder(`utf-16${order}`).decode(start), chunks: Readable.fromWeb(text) };
}
