// Opens the builder's page, and names the things that a person does there.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after } from 'node:test';
import { serve } from '../../demo/server/server.js';
import { eventually, visit } from './pages.mjs';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const server = await serve();
after(() => server.close());

export const field = (type, key, label, more) => ({ type, key, label, ...more });

function builderOn(page) {
  const element = page.locator('form-builder');
  const inspector = page.locator('[part=inspector]');
  const preview = page.locator('[part=preview]');
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  const box = (name) => inspector.getByRole('textbox', { name, exact: true });
  const spec = () => element.evaluate((builder) => builder.spec);
  return {
    page,
    element,
    inspector,
    preview,
    button,
    box,
    spec,
    children: async () => (await spec()).children,
    row: (name) => page.getByRole('treeitem', { name, exact: true }),
    rows: () => page.getByRole('treeitem').evaluateAll((all) => all.map((one) => one.ariaLabel)),
    /** The labels and titles that the preview has, in order. */
    drawn: () =>
      preview
        .locator('[data-entry]')
        .evaluateAll((all) => all.map(({ model }) => model.label ?? model.title)),
    tab: (name) => page.getByRole('tab', { name }).click(),
    choose: (name, label) =>
      page.getByRole('combobox', { name, exact: true }).selectOption({ label }),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Adds a field, and types over the label that then has the focus. */
    async add(type, label) {
      await button(`Add ${type}`).click();
      await eventually(() => inspector.locator('input:focus').count(), 1);
      await page.keyboard.type(label);
    },
    /** What axe finds, and whether anything is wider than the window. */
    async faults() {
      await page.evaluate(AXE);
      return page.evaluate(async () => {
        const { violations } = await window.axe.run({
          runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'],
        });
        const frame = document.querySelector('form-builder').shadowRoot.querySelector('.builder');
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        return frame.scrollWidth > innerWidth ? [...found, 'too wide'] : found;
      });
    },
  };
}

/** @param spec - A definition, or its children. */
export const withBuilder = (spec, use, settings) =>
  visit(
    `${server.origin}/builder/`,
    async (page) => {
      page.setDefaultTimeout(15_000);
      const builder = builderOn(page);
      await builder.button('Add text').waitFor();
      const given = Array.isArray(spec) ? { children: spec } : spec;
      if (given) await builder.element.evaluate((one, json) => (one.spec = json), given);
      await use(builder);
    },
    { viewport: { width: 1400, height: 900 }, ...settings },
  );
