import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CHROMIUM_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The first of some programs that is on `PATH`. */
export const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/**
 * How to launch Chromium: the one in `CHROME_PATH`, an installed one, or on Linux the one that npm
 * has brought.
 */
export async function chromiumOptions() {
  const args = process.getuid?.() === 0 ? [...QUIET, '--no-sandbox'] : QUIET;
  const installed =
    process.env.CHROME_PATH ??
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    CHROMIUM_PLACES.find(existsSync);
  if (installed) return { executablePath: installed, args };
  if (process.platform !== 'linux')
    throw new Error('No browser was found: install Chrome, or set CHROME_PATH.');
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), args, headless: 'shell' };
}

/** Chromium under Playwright, for the tests of whole pages and for the benchmark. */
export async function launchChromium(more = []) {
  const { chromium } = await import('playwright-core');
  const { executablePath, args } = await chromiumOptions();
  return chromium.launch({ executablePath, args: [...args, ...more] });
}
