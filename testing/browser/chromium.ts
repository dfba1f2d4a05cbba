import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** Starts, headless, the browser that $CHROMIUM names, or the `chromium` on the PATH. */
export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((directory) => join(directory, 'chromium'));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath || !existsSync(executablePath)) {
    throw new Error('Chromium is missing. Install it (apt-get install chromium), or set CHROMIUM to its path.');
  }
  return chromium.launch({ executablePath, args: QUIET });
}
