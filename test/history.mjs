// The browser's Back and Forward, with `history` on the root.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, fill, textsOf } from './support/pages.mjs';
import { withScript } from './support/scripts.mjs';

const pageOf = (key) => ({ type: 'page', children: [{ type: 'text', key, required: true }] });
const MODEL = { completed: 'Thanks', children: ['a', 'b', 'c'].map(pageOf) };

/** The form is on the last of its three steps. The entry before it has the state `before`. */
const atLastStep = (use) =>
  withScript(
    `import 'formloom';
    if (!history.state) {
      history.replaceState('before', '');
      history.pushState({ router: 1 }, '');
    }
    const root = Object.assign(document.createElement('form-root'), { history: true, model: ${JSON.stringify(MODEL)} });
    document.getElementById('app').append(root);`,
    async (page) => {
      const isAt = (step) => eventually(textsOf(page, '[part~=step-count]'), [`Step ${step} of 3`]);
      const hasState = (state) => eventually(() => page.evaluate(() => history.state), state);
      const go = (by) => page.evaluate((steps) => history.go(steps), by);
      for (const key of ['a', 'b']) await (await fill(page, key, 'x')).press('Enter');
      await isAt(3);
      await use(page, { isAt, hasState, go });
    },
  );

describe('a form with history', () => {
  it("goes back a step with its answers, and keeps a router's state", () =>
    atLastStep(async (page, { isAt, hasState, go }) => {
      await go(-1);
      await isAt(2);
      assert.equal(await page.getByRole('textbox').inputValue(), 'x');
      await hasState({ router: 1, formloomStep: 1 });
      await go(1);
      await isAt(3);
    }));

  it('does not let Forward pass a page with an error', () =>
    atLastStep(async (page, { isAt, hasState, go }) => {
      await go(-2);
      await isAt(1);
      await page.getByRole('textbox').fill('');
      await go(2);
      await page.locator('[part~=summary]').waitFor();
      await hasState({ router: 1, formloomStep: 0 });
      await isAt(1);
    }));

  it('takes back an entry for its own Back, so that the two agree', () =>
    atLastStep(async (page, { isAt, hasState, go }) => {
      await page.getByRole('button', { name: 'Back' }).click();
      await hasState({ router: 1, formloomStep: 1 });
      await go(-1);
      await isAt(1);
    }));

  it('stays on its step when the page follows a link to a heading', () =>
    atLastStep(async (page, { isAt }) => {
      await page.evaluate(() => location.assign('#notes'));
      await fill(page, 'c', 'x');
      await isAt(3);
    }));

  it('is left by one Back once it has been sent', () =>
    atLastStep(async (page, { hasState, go }) => {
      await (await fill(page, 'c', 'x')).press('Enter');
      await page.getByText('Thanks').waitFor();
      await go(-1);
      await hasState('before');
    }));
});
