// The documentation site, built as for a static host and served under a path prefix.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import axe from 'axe-core';
import MiniSearch from 'minisearch';
import { parse } from 'parse5';
import { serve } from '../demo/server/server.js';
import { THEMES } from '../site/assets.js';
import { buildSite } from '../site/build.js';
import { INDEX_OPTIONS, search } from '../site/client/search-options.js';
import { navigationOf } from '../site/navigation.js';
import { DEMOS } from '../site/pages/demos.js';
import { renderPage } from '../site/render/page.js';
import { compileTailwind } from '../site/tailwind.js';
import { eventually, fill, textsOf, visit } from './support/pages.mjs';

const PREFIX = '/formloom/';
const NARROW = { width: 360, height: 720 };

const ELEMENTS = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations,
);

function* attributesIn(node) {
  yield* node.attrs ?? [];
  for (const child of node.childNodes ?? []) yield* attributesIn(child);
}

const styleOf = (locator, property) => () =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

/** Collects a page's console errors, failed responses, and requests that leave `base`. */
function troubleIn(page, base) {
  const trouble = [];
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on('response', (response) => response.ok() || trouble.push(response.url()));
  page.on('request', (request) => request.url().startsWith(base) || trouble.push(request.url()));
  return trouble;
}

/**
 * Loads a page's examples, and gives its `width` and the titles of those that have `drawn`. It runs
 * in the page, since a locator for each of a hundred frames takes several times as long.
 */
async function loadExamples() {
  const frames = [...document.querySelectorAll('iframe')];
  for (const frame of frames) frame.loading = 'eager';
  const showsAPart = (root) =>
    [...root.querySelectorAll('*')].some(
      (it) => (it.part.length && it.offsetHeight) || (it.shadowRoot && showsAPart(it.shadowRoot)),
    );
  const hasDrawn = ({ contentDocument: example }) =>
    example.readyState === 'complete' &&
    !example.querySelector(':not(:defined)') &&
    showsAPart(example);
  for (let tries = 0; tries < 400 && !frames.every(hasDrawn); tries++)
    await new Promise((resolve) => setTimeout(resolve, 50));
  return {
    width: document.documentElement.scrollWidth,
    drawn: frames.filter(hasDrawn).map(({ title }) => title),
  };
}

async function violationsIn(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ iframes: false, resultTypes: ['violations'] }),
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe('the documentation site', () => {
  const host = mkdtempSync(join(tmpdir(), 'formloom-site-'));
  const folder = join(host, PREFIX);
  let pages;
  let server;
  let base;
  before(async () => {
    pages = await buildSite(folder);
    server = await serve({ site: host });
    base = server.origin + PREFIX;
  });
  after(() => {
    server?.close();
    rmSync(host, { recursive: true });
  });

  const open = (path, use) => visit(base + path, use);
  const htmlOf = (url) => pages.find((page) => page.url === url).html;

  describe('as files', () => {
    it('has no broken link or anchor, and none that leaves its prefix', () => {
      const paths = readdirSync(folder, { recursive: true }).filter((it) => it.endsWith('.html'));
      const documents = new Map(
        paths.map((path) => [
          join(folder, path),
          [...attributesIn(parse(readFileSync(join(folder, path), 'utf8')))],
        ]),
      );
      const leadsSomewhere = (link, from) => {
        const { href, origin, pathname, hash } = new URL(link, base + from);
        if (origin !== server.origin) return true;
        const file = join(host, pathname.replace(/\/$/, '/index.html'));
        const isAnchor = ({ name, value }) => name === 'id' && `#${value}` === decodeURI(hash);
        return (
          href.startsWith(base) && existsSync(file) && (!hash || documents.get(file).some(isAnchor))
        );
      };
      // A link inside an example is part of its story.
      const broken = paths
        .filter((path) => !path.startsWith('examples'))
        .flatMap((path) =>
          documents
            .get(join(folder, path))
            .filter(
              ({ name, value }) => ['href', 'src'].includes(name) && !leadsSomewhere(value, path),
            )
            .map(({ value }) => `${path}: ${value}`),
        );
      assert.deepEqual(broken, []);
    });

    it('lists every guide and every element in the navigation', () => {
      const listed = navigationOf(pages).groups.flatMap(({ links }) => links.map(({ url }) => url));
      const guides = readdirSync('docs').filter((it) => it.endsWith('.md') && it !== 'elements.md');
      const expected = [
        ...guides.map((name) => `/docs/${name.replace('.md', '/')}`),
        ...ELEMENTS.map(({ tagName }) => `/elements/${tagName}/`),
      ];
      assert.deepEqual(
        expected.filter((url) => !listed.includes(url)),
        [],
      );
      assert.deepEqual(navigationOf([{ url: '/docs/new/', title: 'New' }]).groups, [
        { title: 'More', links: [{ url: '/docs/new/', label: 'New' }] },
      ]);
    });

    it("shows each element's examples live, and all that the manifest says of it", () => {
      for (const { tagName, members, events, slots, cssParts, cssStates } of ELEMENTS) {
        const { html, markdown, examples } = pages.find(
          ({ url }) => url === `/elements/${tagName}/`,
        );
        assert.equal(examples.length, markdown.split('```html').length - 1, tagName);
        for (const { name } of [...members, ...events, ...slots, ...cssParts, ...cssStates])
          assert.ok(html.includes(`<code>${name}`), `${tagName}: ${name}`);
      }
    });

    it('describes every export of the engine, with its comment and its members', async () => {
      const html = htmlOf('/api/engine/');
      const names = [...Object.keys(await import('formloom/engine')), 'Form.get', 'Path.parse'];
      assert.deepEqual(
        names.filter((name) => !html.includes(`id="${name}"`)),
        [],
      );
      assert.match(html, /id="createForm">.*<p>Makes a live form/);
      assert.doesNotMatch(html, /@internal/);
    });

    it('has a description for every name and member of the API reference', () => {
      const entries = pages
        .filter(({ url }) => url.startsWith('/api/'))
        .flatMap(({ sections }) => sections.filter(({ tag }) => tag === 'h3' || tag === 'dt'));
      assert.ok(entries.some(({ id }) => id === 'Form.get'));
      const bare = entries.filter(({ text }) => !text);
      assert.deepEqual(
        bare.map(({ id }) => id),
        [],
      );
    });

    it('shows as code alone what cannot run, and refuses a link to nothing', () => {
      const render = (markdown) =>
        renderPage({ url: '/a/', title: 'A', source: 'docs/a.md', markdown });
      const examplesIn = (html) => render(`\`\`\`html\n${html}\n\`\`\``).examples.length;
      assert.equal(examplesIn(`<form-field path="/from" label="To"></form-field>`), 1);
      assert.equal(examplesIn('<form-root src="form.json"></form-root>'), 0);
      assert.equal(examplesIn(`<form-root></form-root><script>import './a.js';</script>`), 0);
      assert.match(render('[a](elements.md#form-root)').html, /"..\/elements\/form-root\/"/);
      assert.throws(() => render('[a](gone.md)'), /docs\/a.md links to docs\/gone.md/);
    });
  });

  describe('its search', () => {
    let index;
    before(() => {
      const json = readFileSync(join(folder, 'assets/search.json'), 'utf8');
      index = MiniSearch.loadJSON(json, INDEX_OPTIONS);
    });
    const firstFor = (query) => search(index, query)[0]?.id;

    it("puts an element's page or a guide first for a plain word", () => {
      const expected = {
        select: 'elements/form-field-picker/',
        dropdown: 'elements/form-field-picker/',
        wizard: 'elements/form-root/',
        accordion: 'elements/form-section/',
        checkbox: 'elements/form-field-checkbox/',
        width: 'elements/form-field-text/',
        readonly: 'docs/servers/',
      };
      for (const [query, page] of Object.entries(expected))
        assert.equal(firstFor(query).split('#')[0], page, query);
    });

    it('puts an entry of the API reference first for its name as code', () => {
      assert.equal(firstFor('createForm'), 'api/engine/#createForm');
      assert.equal(firstFor('setvalues'), 'api/engine/#Form.setValues');
      assert.equal(firstFor('Form.get'), 'api/engine/#Form.get');
    });
  });

  describe('in a browser', () => {
    it('opens every page and draws every example, with no error and nothing from outside', () =>
      open('', async (page) => {
        const trouble = troubleIn(page, base);
        await page.setViewportSize(NARROW);
        for (const { url, examples } of pages) {
          await page.goto(base + url.slice(1));
          const expected = { width: NARROW.width, drawn: examples.map(({ title }) => title) };
          assert.deepEqual(await page.evaluate(loadExamples), expected, url);
        }
        assert.deepEqual(trouble, []);
      }));

    it('passes axe on each kind of page: wide and light, and narrow and dark', () =>
      open('', async (page) => {
        const check = async (paths) => {
          for (const path of paths) {
            await page.goto(base + path);
            assert.deepEqual(await violationsIn(page), [], path);
          }
        };
        await check([
          '',
          'demos/',
          'elements/form-field-date/',
          'api/formatters/',
          'theme-editor/',
        ]);
        await page.emulateMedia({ colorScheme: 'dark' });
        await page.setViewportSize(NARROW);
        await check(['docs/sending/', 'api/lint/']);
        await page.getByRole('button', { name: 'Search' }).click();
        await page.keyboard.type('draft');
        await page.getByRole('option').first().waitFor();
        assert.deepEqual(await violationsIn(page), []);
      }));

    it('finds a page by keyboard, and says when there is none', () =>
      open('docs/paths/', async (page) => {
        await page.keyboard.press('/');
        await page.keyboard.type('qqqq');
        await eventually(textsOf(page, '#search [role=status]'), ['Nothing found for “qqqq”.']);
        await page.keyboard.press('Escape');
        await page.keyboard.press('Control+k');
        await page.keyboard.type('createForm');
        const chosen = textsOf(page, '[aria-selected=true] strong');
        await eventually(chosen, ['createForm formloom/engine']);
        await page.keyboard.press('ArrowDown');
        assert.notDeepEqual(await chosen(), ['createForm formloom/engine']);
        await page.keyboard.press('ArrowUp');
        await page.keyboard.press('Enter');
        await page.waitForURL(`${base}api/engine/#createForm`);
      }));

    it('applies the theme, mode and direction to the examples, and remembers them', () =>
      open('docs/sending/', async (page) => {
        const theme = page.getByLabel('Theme', { exact: true });
        const offered = await theme.evaluate(({ options }) => [...options].map((it) => it.value));
        assert.deepEqual(offered, ['default', ...THEMES]);
        const submit = page.frameLocator('iframe').first().locator('[part~=submit]');
        const look = () =>
          Promise.all(
            ['borderRadius', 'colorScheme', 'direction'].map((it) => styleOf(submit, it)()),
          );
        await eventually(look, ['8px', 'light dark', 'ltr']);
        await theme.selectOption('ledger');
        await page.getByLabel('Mode', { exact: true }).selectOption('dark');
        await page.getByLabel('Direction', { exact: true }).selectOption('rtl');
        await eventually(look, ['0px', 'dark', 'rtl']);
        await page.reload();
        await eventually(look, ['0px', 'dark', 'rtl']);
        assert.equal(await theme.inputValue(), 'ledger');
        assert.equal(await styleOf(page.locator('main'), 'colorScheme')(), 'dark');
      }));

    it('opens the navigation as a drawer on a narrow screen', () =>
      open('', async (page) => {
        await page.setViewportSize(NARROW);
        const link = page.locator('#navigation').getByRole('link', { name: 'Demos' });
        assert.equal(await link.isVisible(), false);
        await page.getByRole('button', { name: 'Menu' }).press('Enter');
        await link.press('Enter');
        await page.waitForURL(`${base}demos/`);
      }));

    it('copies the code of an example, and shows what the example submits', () =>
      open('docs/sending/', async (page) => {
        await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
        await page.locator('.with-example .copy').first().press('Enter');
        await page.getByRole('button', { name: 'Copied' }).waitFor();
        const [, code] = /```html\n(.*?)\n```/s.exec(readFileSync('docs/sending.md', 'utf8'));
        assert.equal(await page.evaluate(() => navigator.clipboard.readText()), code);
        const example = page.frameLocator('iframe').first();
        await (await fill(example, 'Item', 'Tap')).press('Enter');
        await eventually(textsOf(example, 'output'), ['Submitted: {"item":"Tap"}']);
      }));

    it('gives a popup room below its example, and takes the room back', () =>
      open('theme-editor/', async (page) => {
        const frame = page.locator('.preview iframe');
        const day = frame.contentFrame().getByRole('textbox', { name: 'Day' });
        const calendar = frame.contentFrame().locator(':popover-open');
        const overhang = () => frame.evaluate((it) => it.clientHeight - it.parentNode.clientHeight);
        await day.press('Alt+ArrowDown');
        const isWholeBelow = async () =>
          (await calendar.boundingBox()).y > (await day.boundingBox()).y &&
          calendar.evaluate(
            (it) =>
              it.scrollHeight === it.clientHeight &&
              it.getBoundingClientRect().bottom < innerHeight,
          );
        await eventually(isWholeBelow, true);
        await page.keyboard.press('Escape');
        await eventually(overhang, 0);
      }));
  });

  describe('its theme editor', () => {
    const box = (page, name) => page.getByRole('textbox', { name, exact: true });
    const preview = (page, part) =>
      page.frameLocator('.preview iframe').locator(`[part~=${part}]`).first();
    const cssIn = (page, id) => () => page.locator(`${id} code`).textContent();

    it('changes the form, and gives the CSS of the changes alone', () =>
      open('theme-editor/', async (page) => {
        const { cssProperties } = ELEMENTS.find(({ tagName }) => tagName === 'form-root');
        await eventually(() => page.locator('.token').count(), cssProperties.length);
        await preview(page, 'error').waitFor();
        await page.getByLabel('--form-accent, light').fill('#0b6b52');
        await page.getByLabel('--form-accent, dark').fill('#7fdcc0');
        await box(page, '--form-radius').fill('calc(var(--form-space) * 5)');
        await eventually(styleOf(preview(page, 'next'), 'backgroundColor'), 'rgb(11, 107, 82)');
        await eventually(styleOf(preview(page, 'control'), 'borderRadius'), '20px');
        const accent = '  --form-accent: light-dark(#0b6b52, #7fdcc0);\n';
        const radius = '  --form-radius: calc(var(--form-space, 0.25rem) * 5);\n';
        await eventually(cssIn(page, '#plain-css'), `:root {\n${accent}${radius}}`);
        assert.equal(await page.getByLabel('--form-focus, dark').inputValue(), '#7fdcc0');

        await page.reload();
        await page.getByRole('button', { name: 'Reset --form-radius' }).click();
        await eventually(cssIn(page, '#plain-css'), `:root {\n${accent}}`);
        await page.getByRole('button', { name: 'Reset all' }).click();
        await eventually(styleOf(preview(page, 'next'), 'backgroundColor'), 'rgb(47, 84, 209)');
      }));

    it("shows `currentColor` as the page's text colour in each mode", () =>
      open('theme-editor/', async (page) => {
        const swatch = (mode) => page.getByLabel(`--form-label-text, ${mode}`).inputValue();
        const swatches = () => Promise.all(['light', 'dark'].map(swatch));
        await eventually(swatches, ['#1b1e27', '#eceef4']);
        await page.emulateMedia({ colorScheme: 'dark' });
        await page.reload();
        await eventually(swatches, ['#1b1e27', '#eceef4']);
      }));

    it('flags a value that is not valid, and leaves it out', () =>
      open('theme-editor/', async (page) => {
        await box(page, '--form-accent').fill('bluu');
        await box(page, '--form-radius').fill('calc(1px');
        await eventually(textsOf(page, '.token [part~=error]'), [
          'Enter a colour, such as #2f54d1',
          'Enter one whole CSS value',
        ]);
        assert.doesNotMatch(await cssIn(page, '#plain-css')(), /--form/);
      }));

    it('starts from the chosen theme, and wins over it', () =>
      open('theme-editor/', async (page) => {
        await page.getByLabel('Theme', { exact: true }).selectOption('meadow');
        await eventually(() => box(page, '--form-radius').inputValue(), '1rem');
        await box(page, '--form-radius').fill('3px');
        await eventually(styleOf(preview(page, 'control'), 'borderRadius'), '3px');
      }));

    it('gives CSS that Tailwind compiles, and that takes effect', () =>
      open('theme-editor/', async (page) => {
        await box(page, '--form-accent').fill('light-dark(#0b6b52, #7fdcc0)');
        await box(page, '--form-radius').fill('3px');
        await page.locator('#tailwind-css', { hasText: '--radius-form-radius: 3px' }).waitFor();
        const given = await cssIn(page, '#tailwind-css')();
        await page.goto(`${base}examples/theme-editor/preview/`);
        await page.addStyleTag({ content: await compileTailwind(given, 'class="bg-form-accent"') });
        await page.evaluate(() => document.body.classList.add('bg-form-accent'));
        for (const selector of ['[part~=next]', 'body'])
          await eventually(styleOf(page.locator(selector), 'backgroundColor'), 'rgb(11, 107, 82)');
        await eventually(styleOf(page.locator('[part~=control]').first(), 'borderRadius'), '3px');
      }));

    it("styles parts and tokens from Tailwind's classes and variables", () =>
      open('theme-editor/', async (page) => {
        const frame = page.locator('.with-example iframe');
        await frame.scrollIntoViewIfNeeded();
        const part = (name) => frame.contentFrame().locator(`[part~=${name}]`);
        await eventually(styleOf(part('label'), 'textTransform'), 'uppercase');
        await eventually(styleOf(part('control'), 'borderRadius'), '12px');
        assert.match(await styleOf(part('submit'), 'backgroundColor')(), /^oklch\(0\.5/);
      }));
  });

  describe('its demos', () => {
    it('all open from their page, and link back', () =>
      open('demos/', async (page) => {
        const trouble = troubleIn(page, base);
        const links = await page.locator('.cards a').evaluateAll((all) => all.map((it) => it.href));
        assert.deepEqual(
          links,
          DEMOS.map((name) => `${base}${name}/`),
        );
        for (const link of links) {
          await page.goto(link);
          await page.locator('form-root [part~=field]').first().waitFor();
          // To leave sooner would cut off a request for options.
          await page.waitForLoadState('networkidle');
          assert.equal(await page.locator('.brand').evaluate(({ href }) => href), base);
        }
        await page.getByRole('link', { name: 'All demos' }).click();
        await page.waitForURL(`${base}demos/`);
        assert.deepEqual(trouble, []);
      }));

    it("run the server's checks in the page on a static host", () =>
      open('login/', async (page) => {
        const trouble = troubleIn(page, base);
        await fill(page, 'Email', 'demo@example.com');
        await (await fill(page, 'Password', 'formloom')).press('Enter');
        await eventually(textsOf(page, '#result h2'), ['You are logged in']);
        assert.deepEqual(trouble, []);
      }));

    it('are served as they are by `npm start`, with the site at the root', async (test) => {
      const { origin, close } = await serve({ site: folder });
      test.after(close);
      const textAt = async (path) => (await fetch(origin + path)).text();
      assert.match(await textAt('/'), /<title>Formloom<\/title>/);
      assert.equal(await textAt('/quote/'), readFileSync('demo/quote/index.html', 'utf8'));
    });
  });
});
