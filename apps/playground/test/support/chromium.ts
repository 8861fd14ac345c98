import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

export const NO_BROWSER = 'No Chromium was found. Put chromium or google-chrome on PATH, or set CHROME_PATH to it.';

/** The browser that CHROME_PATH names, else the first on PATH. */
export function findChromium({ CHROME_PATH, PATH = '' } = process.env): string | undefined {
  if (CHROME_PATH) {
    if (!existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, and there is no such file.`);
    return CHROME_PATH;
  }
  return NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
}

export function launchChromium(executablePath: string): Promise<Browser> {
  const args = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
  return chromium.launch({ executablePath, args });
}
