// Shows progress on the last line of standard error, if that is a terminal.

import { type ReadStream, statSync } from 'node:fs';
import type { TextChunks } from './line-splitter.js';

let shownStatus = '';

/** Yields `chunks` unchanged, while showing how much of `file` has been read. */
export async function* withProgress(chunks: TextChunks, file: ReadStream): TextChunks {
  const { size } = statSync(file.path);
  // A pipe has a size of 0, so it has no percentage.
  const [bytesPerUnit, unit] = size > 0 ? [size / 100, '%'] : [1e6, ' MB'];
  for await (const chunk of chunks) {
    showStatus(`Reading: ${Math.round(file.bytesRead / bytesPerUnit)}${unit}`);
    yield chunk;
  }
  showStatus('Sorting');
}

/** Replaces the last status. Without `text`, erases it. */
export function showStatus(text = ''): void {
  if (process.stderr.isTTY && text !== shownStatus) process.stderr.write(`\r\x1b[K${text}`);
  shownStatus = text;
}
