import { type Browser, chromium } from 'playwright-core';
import { findProgram } from './programs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

export const NO_BROWSER = 'No Chromium was found. Put chromium or google-chrome on PATH, or set CHROME_PATH to it.';

export const findChromium = (): string | undefined => findProgram('CHROME_PATH', NAMES);

export function launchChromium(executablePath: string): Promise<Browser> {
  const args = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
  return chromium.launch({ executablePath, args });
}
