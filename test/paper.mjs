// Prints forms to PDF and reads them back with Poppler, and looks at states in forced colours.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { pageOf, visitFile } from './support/pages.mjs';

const PAGE = pageOf('<script type="module" src="formloom.js"></script><form-root></form-root>');
const routes = {
  '/form': (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE),
};

/** Gives `use` a page that has drawn these fields. */
const withForm = (children, use) =>
  visitFile(
    'dist/browser',
    'form',
    async (page) => {
      await page.locator('form-root').evaluate((root, model) => (root.model = model), { children });
      await page.locator('[part~=field]').first().waitFor({ state: 'attached' });
      await page.waitForLoadState('networkidle');
      await use(page);
    },
    { routes },
  );

const wordsOn = async (page) =>
  execFileSync('pdftotext', ['-raw', '-', '-'], {
    input: await page.pdf(),
    encoding: 'utf8',
  }).split(/\s+/);
const imageOf = async (page) =>
  execFileSync('pdftoppm', ['-mono', '-r', '60'], { input: await page.pdf() });

const series = (prefix, length) => Array.from({ length }, (_, at) => `${prefix}${at}`);

async function assertPrinted(page, expected) {
  const printed = new Set(await wordsOn(page));
  assert.deepEqual(
    expected.filter((word) => !printed.has(word)),
    [],
  );
}

describe('on paper', () => {
  it('long answers are whole, and a password stays hidden', () => {
    const [line, lines, option] = [series('a', 80), series('b', 90), series('c', 60)];
    const children = [
      { type: 'text', key: 'a', default: line.join(' ') },
      { type: 'textarea', key: 'b', default: lines.join('\n') },
      { type: 'picker', key: 'c', options: [option.join(' ')], default: option.join(' ') },
      { type: 'text', key: 'd', input: 'password', default: 'secret' },
      { type: 'date', key: 'e' },
    ];
    return withForm(children, async (page) => {
      await assertPrinted(page, [...line, ...lines, ...option]);
      assert.doesNotMatch((await wordsOn(page)).join(' '), /secret|2026/);
    });
  });

  it('a table has all its rows and columns, and is as before afterwards', () => {
    const keys = series('k', 9);
    const rows = series('r', 120).map((row) =>
      Object.fromEntries(keys.map((key) => [key, row + key])),
    );
    rows[3].k0 = series('long', 30).join(' ');
    const table = {
      type: 'table',
      key: 't',
      children: keys.map((key) => ({ type: 'text', key })),
      default: rows,
    };
    return withForm([table], async (page) => {
      await page.getByRole('gridcell').first().click();
      await assertPrinted(page, rows.flatMap(Object.values).join(' ').split(' '));
      await page.keyboard.type('new');
      assert.equal(await page.getByRole('textbox').inputValue(), 'new');
      assert.ok((await page.getByRole('row').count()) < 50);
    });
  });

  it('words and numbers are not broken in a narrow box, a wide table or its review', async () => {
    const keys = series('k', 20);
    const row = Object.fromEntries(keys.map((key) => [key, `word${key}`]));
    row.k0 = series('long', 30).join(' ');
    const children = [
      { type: 'text', key: 'n', width: 3, default: '123456789' },
      {
        type: 'table',
        key: 't',
        children: keys.map((key) => ({ type: 'text', key })),
        default: [row],
      },
    ];
    const words = ['123456789', ...Object.values(row).join(' ').split(' ')];
    await withForm(children, async (page) => {
      await assertPrinted(page, words);
      await page.locator('form-root').evaluate((root) => {
        root.replaceWith(
          Object.assign(document.createElement('form-review'), { model: root.form }),
        );
      });
      await page.locator('[part~=review-table]').waitFor();
      await assertPrinted(page, words);
    });
  });

  it('other pages and a collapsed section are there too', () => {
    const folded = {
      type: 'section',
      title: 'More',
      collapsed: true,
      children: [{ type: 'text', key: 'a', default: 'folded' }],
    };
    const table = {
      type: 'table',
      key: 't',
      children: [{ type: 'text', key: 'b' }],
      default: [{ b: 'later' }],
    };
    const pages = [[folded], [table, { type: 'date', key: 'c', default: '2020-03-04' }]];
    return withForm(
      pages.map((children) => ({ type: 'page', children })),
      (page) => assertPrinted(page, ['folded', 'later', '03/04/2020']),
    );
  });

  for (const [spec, value] of [
    [{ type: 'checkbox' }, true],
    [{ type: 'toggle' }, true],
    [{ type: 'radio', options: ['S'] }, 'S'],
  ]) {
    it(`a ${spec.type} that is on has more ink than one that is off`, () =>
      withForm([{ key: 'x', ...spec }], async (page) => {
        const inkOf = (image) =>
          image.reduce((sum, byte) => sum + byte.toString(2).replaceAll('0', '').length, 0);
        await page.addStyleTag({ content: ':root { --form-motion: 0s }' });
        const off = inkOf(await imageOf(page));
        await page.locator('form-root').evaluate((root, value) => root.form.set('x', value), value);
        assert.ok(inkOf(await imageOf(page)) > off + 10);
      }));
  }
});

describe('in forced colours', () => {
  const STATES = [
    {},
    { enabled: false },
    { readonly: true },
    { rules: [{ assert: 'false' }], showIssues: 'always' },
  ];

  it('a box looks different in each state, with no help from colour', () =>
    withForm(
      STATES.map((state, at) => ({ type: 'text', key: `k${at}`, default: 'x', ...state })),
      async (page) => {
        await page.emulateMedia({ forcedColors: 'active' });
        const edges = await page
          .locator('[part~=box]')
          .evaluateAll((boxes) =>
            boxes
              .map((box) => getComputedStyle(box))
              .map((style) => style.borderStyle + style.borderWidth),
          );
        assert.equal(new Set(edges).size, STATES.length);
      },
    ));

  it('a pressed tool has an edge', () =>
    withForm(
      [{ type: 'rich-text', key: 'x', default: '<p><strong>word</strong></p>' }],
      async (page) => {
        await page.emulateMedia({ forcedColors: 'active' });
        await page.getByRole('textbox').press('Control+a');
        const edgeOf = (options) =>
          page.getByRole('button', options).evaluate((tool) => getComputedStyle(tool).borderWidth);
        assert.deepEqual(
          [await edgeOf({ name: 'Bold', pressed: true }), await edgeOf({ name: 'Italic' })],
          ['2px', '0px'],
        );
      },
    ));
});
