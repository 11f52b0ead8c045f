import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Starts the Chromium browser that is installed on this machine. */
export function launchChromium() {
  const candidates = process.env.PATH.split(delimiter).map((entry) => join(entry, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath)
    throw new Error('Install chromium, or set CHROMIUM to the path of a Chromium browser.');
  return chromium.launch({ executablePath, args: ['--disable-quic'] });
}
