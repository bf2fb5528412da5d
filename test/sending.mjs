// Sending and drafts against a real server, with real redirects and navigations.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text as bodyOf } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, fill, pageOf, textsOf, visitFile } from './support/pages.mjs';
import { project } from './support/project.mjs';

const BUNDLE = 'node_modules/formloom/dist/browser';
const NAME = { type: 'text', key: 'name', label: 'Name' };

const redirect = (status, location) => (_, response) =>
  response.writeHead(status, { location }).end();
const json = (status, body) => (_, response) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

/** A page that is served only to a request that accepts HTML, and takes its time. */
const html = (words) => async (request, response) => {
  await sleep(300);
  const status = request.headers.accept.includes('text/html') ? 200 : 406;
  response.writeHead(status, { 'content-type': 'text/html' }).end(pageOf(words));
};

/**
 * Opens a form that posts to `/save`. `use` gets the page and the bodies that have arrived there.
 */
function open(attributes, children, { '/save': save, ...others }, use) {
  const spec = `<script type="application/json">${JSON.stringify({ children })}</script>`;
  const root = `<form-root action="/save" draft="order" ${attributes}>${spec}</form-root>`;
  project.write(
    'send.html',
    pageOf(`<script type="module" src="${BUNDLE}/formloom.js"></script>${root}`),
  );
  const bodies = [];
  const record = async (request, response) => {
    bodies.push(await bodyOf(request));
    save(request, response);
  };
  return visitFile(project.folder, 'send.html', (page) => use(page, bodies), {
    routes: { '/save': record, ...others },
  });
}

const press = (page, name) => page.getByRole('button', { name }).click();
const storedKeys = (page) => page.evaluate(() => Object.keys(localStorage));

describe('sending to a real server', () => {
  it('a double click sends once, a 303 leads to its page, and the draft is gone', () =>
    open(
      '',
      [NAME],
      { '/save': redirect(303, '/thanks'), '/thanks': html('Thank you') },
      async (page, bodies) => {
        await fill(page, 'Name', 'Ann');
        await page.getByRole('button', { name: 'Submit' }).dblclick({ delay: 80 });
        await page.getByText('Thank you').waitFor();
        assert.deepEqual([bodies, await storedKeys(page)], [['{"name":"Ann"}'], []]);
      },
    ));

  it('a 307 moves the request, and not the person', () => {
    const refusal = json(422, { issues: [{ path: ['name'], message: 'Taken' }] });
    return open('', [NAME], { '/save': redirect(307, '/v2'), '/v2': refusal }, async (page) => {
      await fill(page, 'Name', 'Ann');
      await press(page, 'Submit');
      await eventually(textsOf(page, '[part~=error]'), ['Taken']);
      assert.match(page.url(), /send\.html$/);
    });
  });

  it('answers that met a login page are offered on the way back', () =>
    open(
      '',
      [NAME],
      { '/save': redirect(302, '/login'), '/login': html('Sign in') },
      async (page) => {
        const address = page.url();
        await fill(page, 'Name', 'Ann');
        await press(page, 'Submit');
        await page.waitForURL('**/login');
        await page.goto(address);
        await press(page, 'Restore answers');
        await eventually(() => page.getByLabel('Name').inputValue(), 'Ann');
      },
    ));

  it('a native form posts as a browser does', () =>
    open(
      'native',
      [{ type: 'group', key: 'who', children: [NAME] }],
      { '/save': html('Saved') },
      async (page, bodies) => {
        await fill(page, 'Name', 'Ann');
        await page.getByRole('button', { name: 'Submit' }).dblclick();
        await page.getByText('Saved').waitFor();
        assert.deepEqual(bodies.map(decodeURIComponent), ['who[name]=Ann']);
      },
    ));

  it('a reply that breaks off is not called a failure', () =>
    open('', [NAME], { '/save': (request) => request.socket.destroy() }, async (page) => {
      await fill(page, 'Name', 'Ann');
      await press(page, 'Submit');
      await page.getByText('may or may not have been received').waitFor();
      assert.deepEqual(await storedKeys(page), ['formloom-draft:order']);
    }));

  it('a double click on Next turns one page', () => {
    const pages = ['One', 'Two'].map((title) => ({
      type: 'page',
      title,
      children: [{ ...NAME, key: title }],
    }));
    return open('', pages, { '/save': json(200, {}) }, async (page, bodies) => {
      await page.getByRole('button', { name: 'Next' }).dblclick({ delay: 80 });
      await page.getByText('Step 2 of 2').waitFor();
      await fill(page, 'Name', 'Ann');
      assert.deepEqual(bodies, []);
    });
  });

  it('sends although no chunk loads, and saves a draft once they do', () =>
    open('', [NAME], { '/save': json(422, { issues: ['Later'] }) }, async (page, bodies) => {
      await page.route('**/chunks/drafting-*', (route) => route.abort());
      await page.reload();
      await fill(page, 'Name', 'Ann');
      await press(page, 'Submit');
      await eventually(() => bodies, ['{"name":"Ann"}']);
      await page.unrouteAll();
      await press(page, 'Try again');
      await eventually(() => storedKeys(page), ['formloom-draft:order']);
    }));

  it('no chunk that loads late imports another, whose failure Firefox would remember', () => {
    const folder = join(project.folder, BUNDLE, 'chunks');
    const chunks = readdirSync(folder);
    const importing = chunks.filter((name) =>
      /(from|import)"\.\//.test(readFileSync(join(folder, name), 'utf8')),
    );
    assert.ok(chunks.length > 15);
    // Without the takeover, a plain form goes on working.
    assert.deepEqual(
      importing.map((name) => name.split('-')[0]),
      ['takeover'],
    );
  });
});
