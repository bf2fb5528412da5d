// The element, as an application uses it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { field, withBuilder } from '../support/builder.mjs';
import { eventually, textsOf } from '../support/pages.mjs';

const TOWN = field('text', 'town', 'Town');

describe('<form-builder>', () => {
  it('tells of edits alone, leaves its input as it was, and takes back its own output', () =>
    withBuilder([], async ({ page, element, row, box, button, children, tab }) => {
      await element.evaluate(
        (builder, town) => {
          window.heard = [];
          window.given = Object.freeze({ odd: 1, children: Object.freeze([Object.freeze(town)]) });
          for (const name of ['form-spec-change', 'form-change', 'form-submit', 'input'])
            document.addEventListener(name, () => window.heard.push(name));
          builder.addEventListener(
            'form-spec-change',
            ({ detail }) => (builder.spec = new Proxy(detail.spec, {})),
          );
          builder.spec = window.given;
        },
        { ...TOWN, lable: 'kept' },
      );
      for (const view of ['Try it', 'Translate', 'JSON', 'Design']) await tab(view);
      await row('Town').click();
      assert.ok(await element.evaluate((builder) => builder.spec === window.given));
      await box('Label').fill('City');
      assert.deepEqual(await children(), [{ ...TOWN, label: 'City', lable: 'kept' }]);
      await button('Undo').click();
      await eventually(() => box('Label').inputValue(), 'Town');
      assert.deepEqual(await page.evaluate(() => window.heard), [
        'form-spec-change',
        'form-spec-change',
      ]);
    }));

  it('loses no typing to an application that hands each edit back late', () =>
    withBuilder([], async ({ page, element, add, rows }) => {
      await element.evaluate((builder) => {
        window.held = [];
        builder.addEventListener('form-spec-change', ({ detail }) => {
          window.held.push(structuredClone(detail.spec));
          if (window.held.length > 2) builder.spec = window.held.at(-3);
        });
      });
      await add('text', 'Hello world');
      await eventually(rows, ['Hello world']);
      await page.locator('h1').click();
      await element.evaluate((builder) => (builder.spec = window.held[0]));
      await eventually(rows, ['Text 1']);
    }));

  it("offers a registry's type with no further code, and keeps one that it does not know", () =>
    withBuilder(
      [field('stamp', 's', 'Stamp', { ink: 1 })],
      async ({ element, add, box, children, preview }) => {
        await element.evaluate((builder) => {
          const colour = { properties: { maxShades: 'count' }, accepts: () => true };
          builder.registry = { types: { colour } };
        });
        await add('colour', 'Paint');
        await box('Max shades').fill('4');
        await preview.getByRole('textbox', { name: 'Paint' }).waitFor();
        assert.deepEqual(await children(), [
          field('stamp', 's', 'Stamp', { ink: 1 }),
          field('colour', 'paint', 'Paint', { maxShades: 4 }),
        ]);
      },
    ));

  it('draws every type of the palette', () =>
    withBuilder([], async ({ page, preview, rows, drawn, button }) => {
      const buttons = await page.locator('[part=palette-button]').all();
      for (const one of buttons) {
        await page.locator('#form-settings').click();
        await one.click();
      }
      // The first page holds what was there before it, and a hidden field is not drawn.
      await eventually(async () => (await rows()).length, buttons.length + 1);
      await eventually(async () => (await drawn()).length, buttons.length);
      assert.equal(await preview.locator('[part~=exception]').count(), 0);
      assert.equal(await button('1 problem').count(), 0);
    }));

  it('says why it cannot open a spec, and keeps the one that it has', () =>
    withBuilder([TOWN], async ({ page, element, rows }) => {
      await element.evaluate((builder) => (builder.spec = '{}'));
      await eventually(textsOf(page, '.builder > .failure'), [
        'The definition could not be opened: "spec" takes an object',
      ]);
      assert.deepEqual(await rows(), ['Town']);
    }));

  it('shows markup in a label as text', () =>
    withBuilder([field('text', 'a', '<img src=x>')], async ({ page, tab, rows }) => {
      assert.deepEqual(await rows(), ['<img src=x>']);
      await tab('Translate');
      assert.equal(await page.locator('form-builder img').count(), 0);
    }));

  it("follows the page's language", () =>
    withBuilder([TOWN], async ({ page, button }) => {
      await page.evaluate(() => (document.documentElement.lang = 'de'));
      await button('Rückgängig').waitFor();
    }));
});

describe("the builder's page", () => {
  it('says when the work cannot be kept', () =>
    withBuilder([], async ({ page, add }) => {
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new Error('full');
        };
      });
      await add('text', 'A');
      await page.getByText('could not keep your work').waitFor();
    }));

  it('follows the edits of another tab', () =>
    withBuilder(undefined, async ({ page, rows }) => {
      const other = await page.context().newPage();
      await other.goto(page.url());
      await other.getByRole('button', { name: 'Add date', exact: true }).click();
      await eventually(rows, ['Date 1']);
    }));
});
