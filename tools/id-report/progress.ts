// Shows progress on the last line of standard error, if that is a terminal.

import { type ReadStream, statSync } from 'node:fs';

const UPDATE_INTERVAL_MS = 200;

/** Yields `chunks` unchanged, while showing how much of `file` has been read. */
export async function* withProgress<T>(
  chunks: AsyncIterable<T>,
  file: ReadStream,
): AsyncGenerator<T> {
  const { size } = statSync(file.path);
  const showAmountRead = (): void => {
    const { bytesRead } = file;
    // A pipe has a size of 0, so it has no percentage.
    const amount = size > 0 ? `${Math.floor((bytesRead * 100) / size)}%` : `${bytesRead} bytes`;
    showStatus(`Reading: ${amount}`);
  };
  const timer = setInterval(showAmountRead, UPDATE_INTERVAL_MS);
  try {
    yield* chunks;
  } finally {
    clearInterval(timer);
  }
  showAmountRead();
  showStatus('Sorting');
}

export function clearProgress(): void {
  showStatus('');
}

function showStatus(text: string): void {
  // Move to the start of the line and erase it.
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
