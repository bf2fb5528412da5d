// A form from `formloom/server` in a browser: with no script, and as the elements take it over.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { handleForm } from 'formloom/server';
import { eventually, textsOf, visitFile } from './support/pages.mjs';
import { project } from './support/project.mjs';

const BUNDLE = project.path('node_modules/formloom/dist/browser');
const STRICT = { 'content-security-policy': "default-src 'self'" };
const field = (type, key, more) => ({ type, key, label: key, ...more });

const layout = (main, script) => `<!doctype html><html lang="en"><title>Test</title>
  <link rel="stylesheet" href="/formloom.css"><script type="module" src="/${script}"></script>
  <main><h1>Test</h1>${main}<p id="end">The end</p></main>`;

/** Serves a form under a strict policy. Its script is held back until `takeOver` is called. */
async function serve(definition, use, { script = 'auto.js', settings, ...options } = {}) {
  const saved = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  async function apply(request, response) {
    const { method, headers } = request;
    const body = method === 'POST' ? Readable.toWeb(request) : undefined;
    const given = new Request('http://127.0.0.1/apply', { method, headers, body, duplex: 'half' });
    const { done, value, html, status } = await handleForm(definition, given, options);
    if (done) saved.push(value);
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...STRICT });
    response.end(layout(done ? '<p>Saved</p>' : html, 'held.js'));
  }
  const routes = {
    '/apply': apply,
    '/favicon.ico': (_, response) => response.writeHead(204).end(),
    '/held.js': (_, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(`import('/late.js');`),
    '/late.js': (_, response) =>
      released.then(() => response.writeHead(302, { location: `/${script}` }).end()),
  };
  const run = async (page) => {
    const refused = [];
    page.on(
      'console',
      (message) => /Content Security/.test(message.text()) && refused.push(message.text()),
    );
    const press = (name) =>
      Promise.all([
        page.waitForEvent('load'),
        page.getByRole('button', { name, exact: true }).click(),
      ]);
    const takeOver = async () => {
      release();
      await page.locator('form[data-formloom]').waitFor({ state: 'detached' });
    };
    await use({ page, saved, press, release, takeOver });
    assert.deepEqual(refused, []);
  };
  await visitFile(BUNDLE, 'apply', run, { routes, settings }).finally(release);
}

const SIZES = ['Small', { value: 'Large', hint: 'For two' }];
const EVERYTHING = {
  title: 'Order',
  hint: 'It takes a minute.',
  children: [
    { type: 'content', look: 'note', text: '## Read this\n\n- [Terms](/terms)' },
    {
      type: 'section',
      title: 'You',
      columns: 2,
      children: [
        field('text', 'Name', { required: true, hint: 'In full' }),
        field('number', 'Age', { width: 3, suffix: 'years', max: 99 }),
      ],
    },
    field('textarea', 'Notes', { counter: true, maxLength: 99 }),
    field('date', 'Day'),
    field('date', 'Born', { entry: 'parts', hint: 'As in your passport' }),
    field('checkbox', 'Gift', { hint: 'Wrapped' }),
    field('toggle', 'News'),
    field('radio', 'Size', { options: SIZES }),
    field('picker', 'Extras', { multiple: true, inline: true, options: SIZES.slice(0, 1) }),
    field('picker', 'Box', { options: ['Red', 'Blue'] }),
    field('file', 'Scan'),
    field('group', 'Home', { children: [field('text', 'Town')] }),
    field('list', 'Pets', { default: [{}], children: [field('text', 'Kind')] }),
    field('list', 'Tags', { default: ['a'], item: { type: 'text', label: 'Tag' } }),
    { type: 'empty', label: 'Delivery', text: 'Three days' },
  ],
};

/** Where each label that is seen stands, and the end of the page. */
const placesOn = (page) =>
  page.locator('[part~=label]:not(.unseen, [hidden]), #end').evaluateAll((all) =>
    all
      .map((element) => element.getBoundingClientRect())
      .map(({ x, y }) => [Math.round(y + scrollY), Math.round(x)])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]),
  );

const violationsOn = async (page) => {
  await page.evaluate(axe.source);
  return page.evaluate(async () =>
    (await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
  );
};

describe('a form from the server', () => {
  for (const width of [360, 900]) {
    it(`stays where it is, errors and all, as the elements take over at ${width} px`, () =>
      serve(
        EVERYTHING,
        async ({ page, press, takeOver }) => {
          await page.getByLabel('Age').fill('old');
          await press('Submit');
          const errors = textsOf(page, '[part~=error], [part~=summary] a');
          const before = [await placesOn(page), await errors()];
          assert.deepEqual(await violationsOn(page), []);
          await takeOver();
          await eventually(async () => [await placesOn(page), await errors()], before);
          await page.locator('[part~=summary]:focus').waitFor();
        },
        { settings: { viewport: { width, height: 700 } } },
      ));
  }

  it('keeps its step, its answers, a chosen file and the caret', () =>
    serve(
      {
        children: [[field('text', 'Name')], [field('file', 'Scan'), field('number', 'Fee')]].map(
          (children) => ({ type: 'page', children }),
        ),
      },
      async ({ page, saved, press, takeOver }) => {
        await page.getByLabel('Name').fill('Ash');
        await press('Next');
        await page
          .getByLabel('Scan')
          .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
        await page.getByLabel('Fee').pressSequentially('13.');
        await page.keyboard.press('ArrowLeft');
        await page.keyboard.press('ArrowLeft');
        await takeOver();
        await page.keyboard.type('2');
        assert.equal(await page.getByLabel('Fee').inputValue(), '123.');
        await page.keyboard.press('Enter');
        await page.getByText('Saved').waitFor();
        assert.deepEqual(
          saved.map(({ Name, Scan, Fee }) => [Name, Scan[0].name, Fee]),
          [['Ash', 'a.txt', 123]],
        );
      },
      { script: 'formloom.js?v=2' },
    ));

  it("shows the route's issues in place with nothing lost, and then its thank-you page", () =>
    serve(
      {
        completed: 'Welcome, {Name}',
        children: [field('text', 'Name'), field('text', 'Word', { input: 'password' })],
      },
      async ({ page, saved, takeOver }) => {
        await page.getByLabel('Name').fill('admin');
        await page.getByLabel('Word').fill('hunter2');
        await takeOver();
        await page.keyboard.press('Enter');
        await eventually(textsOf(page, '[part~=error]'), ['Taken']);
        await page.getByRole('textbox', { name: 'Name' }).fill('Ash');
        await page.keyboard.press('Enter');
        await page.getByText('Welcome, Ash').waitFor();
        assert.deepEqual(saved, [{ Name: 'Ash', Word: 'hunter2' }]);
      },
      {
        csrf: { token: 'abc' },
        extraRules: {
          '/Name': (name) => (name === 'admin' ? { code: 'taken', message: 'Taken' } : null),
        },
      },
    ));

  it('is left to finish while it has yet to ask again for a secret of an earlier page', () => {
    const secret = field('text', 'Code', { sensitive: true });
    const children = [[secret], [field('text', 'Name')]].map((one) => ({
      type: 'page',
      children: one,
    }));
    return serve({ children }, async ({ page, saved, press, release }) => {
      await page.getByLabel('Code').fill('4711');
      await press('Next');
      release();
      await page.waitForLoadState('networkidle');
      await page.getByLabel('Code').fill('4711');
      await press('Submit');
      assert.deepEqual(saved, [{ Code: '4711', Name: null }]);
    });
  });

  it("says that a record's secret has to be given again, also once the elements are there", () =>
    serve(
      { children: [field('text', 'Code', { sensitive: true })] },
      async ({ page, takeOver }) => {
        await takeOver();
        await page.getByText('Give it again').waitFor();
      },
      { values: { Code: '4711' } },
    ));

  it('works with no script: Enter goes on, and a tick shows the field under it', () => {
    const pet = field('radio', 'Pet', { options: ['Cat', 'Other'] });
    const kind = field('text', 'Kind', { under: { field: 'Pet', option: 'Other' } });
    const rows = field('table', 'Rows', { default: [{}], children: [field('number', 'Qty')] });
    return serve(
      {
        children: [
          { type: 'page', children: [field('text', 'Name')] },
          { type: 'page', children: [rows, pet, kind] },
        ],
      },
      async ({ page, saved, press }) => {
        await press('Next');
        assert.equal(await page.getByLabel('Kind').isVisible(), false);
        await page.getByLabel('Other').check();
        await page.getByLabel('Kind').fill('Rat');
        await page.getByLabel('Qty').fill('2');
        await page.keyboard.press('Enter');
        await page.getByText('Saved').waitFor();
        assert.deepEqual(saved, [{ Name: null, Rows: [{ Qty: 2 }], Pet: 'Other', Kind: 'Rat' }]);
      },
      { settings: { javaScriptEnabled: false } },
    );
  });
});

describe("the browser's builds", () => {
  const withPage = (body, use) => {
    const home = (_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(layout(body, 'auto.js'));
    return visitFile(BUNDLE, 'home', use, { routes: { '/home': home } });
  };

  it('each need no other file to start', () => {
    for (const name of ['formloom.js', 'auto.js']) {
      assert.doesNotMatch(readFileSync(join(BUNDLE, name), 'utf8'), /\b(from|import)"\.\//);
    }
  });

  it('auto.js defines only the controls that the page draws, also one that comes later', () =>
    withPage(
      `<form-root><script type="application/json">{"children":[{"type":"toggle","key":"a"}]}</script></form-root>`,
      async (page) => {
        const defined = () =>
          page.evaluate(() =>
            ['toggle', 'text', 'table'].filter((type) => customElements.get(`form-field-${type}`)),
          );
        await page.getByRole('switch').waitFor();
        assert.deepEqual(await defined(), ['toggle']);
        await page.evaluate(() => document.body.append(document.createElement('form-field-text')));
        await eventually(defined, ['toggle', 'text']);
      },
    ));

  it('auto.js draws the fields before the first whose control is on its way, and then the rest', () => {
    const inner = { type: 'section', children: [field('text', 'b'), field('toggle', 'c')] };
    const model = { children: [field('text', 'a'), inner, field('text', 'd')] };
    return withPage('<form-root></form-root>', async (page) => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/auto/*', (route) => released.then(() => route.continue()));
      const root = page.locator('form-root');
      await root.evaluate((element, given) => (element.model = given), model);
      const drawn = textsOf(page, '[part~=label], [part~=submit]');
      await eventually(drawn, ['a', 'b']);
      await page.getByLabel('a').pressSequentially('An');
      release();
      await eventually(drawn, ['a', 'b', 'c', 'd', 'Submit']);
      await page.keyboard.type('n');
      assert.equal(await root.evaluate(({ form }) => form.get('a')), 'Ann');
    });
  });

  it('a date can be typed although its calendar does not load, and opens once it does', () =>
    withPage('', async (page) => {
      await page.route('**/auto/calendar-*', (route) => route.abort());
      await page.evaluate(() => {
        document.body.innerHTML = '<form-field-date label="Day"></form-field-date>';
      });
      await page.getByRole('textbox').fill('2027-05-01');
      await page.keyboard.press('Alt+ArrowDown');
      await page.locator('[part~=exception]').waitFor();
      await page.unrouteAll();
      await page.getByRole('button', { name: 'Try again' }).click();
      await page.getByRole('textbox').press('Alt+ArrowDown');
      await page.getByText('May 2027').first().waitFor();
    }));

  it('a root in a native form adds its answers to that', () => {
    const model = {
      children: [
        field('number', 'n', { default: 2 }),
        field('text', 'gone', { visible: false }),
        field('group', 'g', { children: [field('toggle', 'on')] }),
      ],
    };
    return withPage(
      `<form><input name="own" value="1" aria-label="Own"><form-root><script type="application/json">${JSON.stringify(model)}</script></form-root></form>`,
      (page) =>
        eventually(
          () =>
            page.evaluate(() =>
              decodeURIComponent(new URLSearchParams(new FormData(document.forms[0]))),
            ),
          'own=1&n=2&g[on]=false',
        ),
    );
  });
});
