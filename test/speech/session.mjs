// One Orca for a file of tests, with the built elements served to it on loopback.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after } from 'node:test';
import { Reader } from './reader.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Test</title>
<script type="module" src="formloom.js"></script><main><form-root></form-root></main>`;

const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, 'http://127.0.0.1');
  if (pathname === '/') return response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
  const script = await readFile(join('dist/browser', pathname)).catch(() => undefined);
  return response.writeHead(script ? 200 : 404, { 'content-type': 'text/javascript' }).end(script);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

export const reader = new Reader();
await reader.start();

after(async () => {
  await reader.stop();
  server.close().closeAllConnections();
});

/** Draws a form, with focus in its field `start`. */
export async function show(children, properties = {}) {
  await reader.open(`http://127.0.0.1:${server.address().port}/`);
  await reader.page.evaluate(
    async ([spec, more]) => {
      const { defineForm } = await import('/formloom.js');
      const model = defineForm(spec, { actions: { ticket: () => 'A7' } });
      Object.assign(document.querySelector('form-root'), { model }, more);
    },
    [{ children }, properties],
  );
  await reader.page.locator('[part~=input]').first().waitFor();
  await reader.page.evaluate(() => document.querySelector('form-root').focusField('/start'));
  await reader.hear(/Start/);
}

/** Draws the builder, with focus on the first row of its outline. */
export async function showBuilder(children) {
  await reader.open(`http://127.0.0.1:${server.address().port}/`);
  await reader.page.evaluate(
    async (spec) => {
      await import('/builder.js');
      const builder = Object.assign(document.createElement('form-builder'), { spec });
      document.querySelector('form-root').replaceWith(builder);
    },
    { children },
  );
  await reader.page.getByRole('treeitem').first().focus();
  await reader.hear(/Outline/i);
}

export const START = { type: 'text', key: 'start', label: 'Start' };

/** Draws one field, which the next Tab reaches. */
export const showField = (spec) => show([START, { key: 'x', ...spec }]);

export const valueOf = (path = '/x') =>
  reader.page.evaluate((path) => document.querySelector('form-root').form.get(path), path);

/** Asserts what Orca says next, and what it must not say meanwhile. */
export async function hears(expected, unwanted) {
  const said = await reader.hear(expected);
  if (process.env.TRANSCRIBE) console.log(said);
  assert.match(said, expected);
  if (unwanted) assert.doesNotMatch(said, unwanted);
}

export async function press(keys, expected, unwanted) {
  reader.press(keys);
  await hears(expected, unwanted);
}

export async function type(text, expected = /^/, unwanted = undefined) {
  reader.type(text);
  await hears(expected, unwanted);
}
