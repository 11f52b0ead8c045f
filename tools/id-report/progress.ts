// Shows progress on the last line of standard error, if that is a terminal.

import { type ReadStream, statSync } from 'node:fs';

const UPDATE_INTERVAL_MS = 200;

/** Shows how much of `file` has been read. Returns a function to call when reading has finished. */
export function startProgress(file: ReadStream): () => void {
  const { size } = statSync(file.path);
  const update = (): void => {
    // A pipe has a size of 0, so it has no percentage.
    const { bytesRead } = file;
    const amount = size > 0 ? `${Math.floor((bytesRead * 100) / size)}%` : `${bytesRead} bytes`;
    showStatus(`Reading: ${amount}`);
  };
  const timer = setInterval(update, UPDATE_INTERVAL_MS).unref();
  return () => {
    clearInterval(timer);
    update();
    showStatus('Sorting');
  };
}

export function clearProgress(): void {
  showStatus('');
}

function showStatus(text: string): void {
  // Move to the start of the line and erase it.
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
