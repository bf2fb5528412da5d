import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { launchChromium } from '../../scripts/browsers.mjs';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const browser = await launchChromium();
after(() => browser.close());

/** Gives `use` a fresh page at an address. Anything that the page throws fails the test. */
export async function visit(url, use, settings) {
  const context = await browser.newContext(settings);
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  try {
    await page.goto(url);
    await use(page);
  } finally {
    await context.close();
    assert.deepEqual(errors, []);
  }
}

/**
 * The same for a file of a folder, which is served on loopback meanwhile. `routes` has handlers by
 * path.
 */
export async function visitFile(folder, path, use, { headers = {}, routes = {}, settings } = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (Object.hasOwn(routes, pathname)) return routes[pathname](request, response);
    const content = await readFile(join(folder, pathname)).catch(() => undefined);
    const type = `${TYPES[extname(pathname)] ?? 'text/plain'}; charset=utf-8`;
    return response
      .writeHead(content ? 200 : 404, { 'content-type': type, ...headers })
      .end(content);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await visit(`http://127.0.0.1:${server.address().port}/${path}`, use, settings);
  } finally {
    server.close().closeAllConnections();
  }
}

export const pageOf = (body) => `<!doctype html><html lang="en"><title>Test</title><body>${body}`;

/** Waits until `read` gives what is expected, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  for (let tries = 0; tries < 400 && !isDeepStrictEqual(await read(), expected); tries++)
    await sleep(50);
  assert.deepEqual(await read(), expected);
}

export const textsOf = (scope, selector) => async () =>
  (await scope.locator(selector).allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());

export const jsonOf = (scope, selector) => async () =>
  JSON.parse(await scope.locator(selector).textContent());

/** Focuses the input with a label, and types over its text with real keys. */
export async function fill(scope, label, text) {
  const input = scope
    .getByLabel(new RegExp(`^${label}\\b`))
    .and(scope.locator('input, textarea, select, [role=textbox]'));
  await input.press('Control+a');
  await input.pressSequentially(text);
  return input;
}
