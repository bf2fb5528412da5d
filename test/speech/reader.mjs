// Orca reading Chromium. A test presses keys, and is given what Orca has said.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { Desktop } from './desktop.mjs';

/** In milliseconds: the silence that ends a reply, and how long to wait for expected words. */
const SILENCE = 700;
const PATIENCE = 10_000;

export class Reader {
  #desktop = new Desktop();
  #transcript = join(this.#desktop.home, 'transcript');
  /** How much of the transcript has been given out. */
  #heard = 0;
  #browser;

  /** The page, to set a scene or to read a result. */
  get page() {
    return this.#browser.pages()[0];
  }

  async start() {
    const desktop = this.#desktop;
    await desktop.open();
    const preferences = join(desktop.home, 'orca');
    mkdirSync(preferences);
    const transcriber = new URL('transcriber.py', import.meta.url);
    copyFileSync(transcriber, join(preferences, 'orca-customizations.py'));
    writeFileSync(this.#transcript, '');
    desktop.env.TRANSCRIPT = this.#transcript;
    desktop.start('orca', ['--user-prefs', preferences]);
    if (!(await this.hear(/screen reader on/i, 60_000))) {
      throw new Error('Orca has not started. Only one can run for each user.');
    }

    const { executablePath, args } = await chromiumOptions();
    this.#browser = await chromium.launchPersistentContext(join(desktop.home, 'chromium'), {
      executablePath,
      headless: false,
      viewport: null,
      env: desktop.env,
      // A window with no address bar, which would take the keys.
      args: [
        ...args,
        '--app=data:text/html,',
        '--force-renderer-accessibility',
        '--ozone-platform=x11',
      ],
    });
    // With no window manager, nothing else gives the window the keyboard.
    const windows = desktop.xdotool('search', '--sync', '--onlyvisible', '--class', 'chrom');
    desktop.xdotool('windowfocus', '--sync', windows.trim().split('\n').at(-1));
    await this.hear();
  }

  async stop() {
    await this.#browser?.close();
    this.#desktop.close();
  }

  async open(address) {
    await this.page.goto(address);
    await this.hear(/Finished loading/);
  }

  /** Presses keys by their names in X, such as `shift+Tab` or `Down Return`. */
  press(keys) {
    this.#desktop.xdotool('key', '--delay', '80', ...keys.split(' '));
  }

  type(text) {
    this.#desktop.xdotool('type', '--delay', '80', '--', text);
  }

  /** Waits for words that match, and then for silence. Gives all that was said since it last did. */
  async hear(expected = /^/, patience = PATIENCE) {
    const deadline = Date.now() + patience;
    const read = () => readFileSync(this.#transcript, 'utf8').slice(this.#heard);
    const inOneLine = (text) => text.trim().replaceAll('\n', ' ');
    while (!expected.test(inOneLine(read())) && Date.now() < deadline) await sleep(50);
    let said;
    while (said !== read()) {
      said = read();
      await sleep(SILENCE);
    }
    this.#heard += said.length;
    return inOneLine(said);
  }
}
