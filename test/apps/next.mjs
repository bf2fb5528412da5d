import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { before, describe, it } from 'node:test';
import { freePort } from '../../scripts/launchers.mjs';
import { installApp } from '../support/apps.mjs';
import { findsMistake, placeOrder } from '../support/order.mjs';
import { env } from '../support/package.mjs';
import { eventually, textsOf, visit } from '../support/pages.mjs';

describe('Next', () => {
  let app;
  before(async () => {
    app = await installApp('next');
    await app.run('npm run build');
  });

  /** Gives the address of a server that lives as long as a test. */
  async function start(test) {
    const port = await freePort();
    const command = ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', port];
    const server = spawn(process.execPath, command, { cwd: app.folder, env, stdio: 'ignore' });
    test.after(() => server.kill());
    const origin = `http://127.0.0.1:${port}`;
    await eventually(
      () =>
        fetch(origin).then(
          ({ ok }) => ok,
          () => false,
        ),
      true,
    );
    return origin;
  }

  it('draws a form on a direct load, which can be filled in', async (test) => {
    const origin = await start(test);
    assert.match(await (await fetch(origin)).text(), /<form-field-number label="Age" min="18">/);
    await visit(origin, placeOrder);
  });

  it('draws a definition that a server component gives', async (test) =>
    visit(`${await start(test)}/contact`, async (page) => {
      await page.locator('form-field-date input').press('Enter');
      await eventually(textsOf(page, '[part~=error]'), ['Enter Day']);
    }));

  it('sends a plain form, and keeps what is typed into it before the scripts come', async (test) =>
    visit('about:blank', async (page) => {
      const url = `${await start(test)}/contact`;
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/*.js', (route) => released.then(() => route.continue()));
      await page.goto(url, { waitUntil: 'commit' });
      await page.getByLabel('Day').pressSequentially('3/4/');
      release();
      await page.locator('form-field-date input:focus').waitFor();
      await page.keyboard.type('2027');
      assert.equal(
        await page.locator('form-field-date').evaluate(({ value }) => value),
        '2027-03-04',
      );
    }));

  it('knows the type of the submitted value', () =>
    findsMistake(app, 'npx tsc --noEmit', {
      path: 'app/order-form.tsx',
      right: 'value.email',
      wrong: 'value.emial',
      named: /'emial' does not exist/,
    }));
});
