import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { lint } from 'formloom/lint';
import { bundleApps } from '../demo/server/bundle.js';
import { serve } from '../demo/server/server.js';
import { eventually, fill, textsOf, visit } from './support/pages.mjs';
import { CHECKOUT } from './support/project.mjs';

describe('the demo', () => {
  let server;
  before(async () => {
    await bundleApps(join(CHECKOUT, 'demo'));
    server = await serve();
  });
  after(() => server.close());

  const open = (path, use) => visit(`${server.origin}${path}`, use);
  const post = async (path, body) => {
    const response = await fetch(`${server.origin}${path}`, { method: 'POST', body });
    return [response.status, await response.json()];
  };

  it("leads through the quote by keyboard, to the server's issue and then to the result", () =>
    open('/quote/', async (page) => {
      const errors = textsOf(page, '[part~=error]');
      await (await fill(page, 'Full name', 'Test Driver')).press('Enter');
      await eventually(errors, ['Enter Email']);
      await (await fill(page, 'Email', 'a@example.com')).press('Enter');
      await page.getByLabel('Make').press('T');
      await page.getByRole('option', { name: 'Yaris' }).waitFor({ state: 'attached' });
      await page.getByLabel('Model').press('Y');
      await (await fill(page, 'Number plate', 'aaa0000')).press('Enter');
      await page.getByLabel('Comprehensive').press('Space');
      await page.getByLabel('My answers are true').press('Space');
      await page.keyboard.press('Enter');
      await page.getByText('Get my quote').press('Enter');
      await page
        .getByRole('link', { name: 'This car already has a policy with us' })
        .press('Enter');
      await eventually(errors, ['This car already has a policy with us']);
      await fill(page, 'Number plate', 'abc1234');
      for (const title of ['Cover', 'Check your answers']) {
        await page.locator('[part~=next]').press('Enter');
        await page.getByRole('heading', { name: title, exact: true }).waitFor();
      }
      await page.getByText('Get my quote').press('Enter');
      await eventually(textsOf(page, '#result h2'), ['Your quote: €590.00 a year']);
    }));

  it('takes the grant, which is JSON alone, from its first page to its thank-you page', () =>
    open('/grant/', async (page) => {
      const next = async (title) => {
        await page.getByRole('button', { name: 'Next' }).click();
        await page.getByRole('heading', { name: title, exact: true }).waitFor();
      };
      const fillAll = async (answers) => {
        for (const [name, text] of Object.entries(answers))
          await page.getByRole('textbox', { name }).first().fill(text);
      };
      await page.getByLabel('I own it').check();
      await page.getByLabel('District').selectOption('Old Town');
      await fillAll({ Street: '1 Mill Lane', Postcode: 'A1' });
      await next('You');
      await page.getByLabel('Letter').check();
      await fillAll({ 'full name': 'Test Applicant', Day: '7', Month: '3', Year: '1980' });
      await next('Your household');
      await page.getByLabel('None of these').check();
      await fillAll({ 'other people': '0', income: '30000' });
      await next('The repairs');
      for (const worn of await page.getByRole('radio', { name: /Worn/ }).all()) await worn.check();
      await fillAll({ Work: 'Roof', Estimate: '900' });
      await next('Declaration');
      await fillAll({ Start: '1/2/2099', End: '1/9/2099' });
      await page.getByLabel('I, Test Applicant, have given').check();
      await page.locator('form-field-signature').getByRole('textbox').fill('T. Applicant');
      await next('Check your answers');
      await page.getByRole('button', { name: 'Submit' }).click();
      await page.getByText('You have asked for £450.00.').waitFor();
    }));

  it('fills the expense report with 100,000 rows', () =>
    open('/expenses/', async (page) => {
      await page.locator('#fill').click();
      await eventually(() => page.getByRole('grid').getAttribute('aria-rowcount'), '100002');
    }));

  it('has definitions that lint finds nothing in', async () => {
    for (const name of ['expenses', 'login', 'quote', 'trip']) {
      const definitions = await import(`../demo/${name}/definition.js`);
      assert.deepEqual(lint(definitions[name]), [], name);
    }
    assert.deepEqual(
      lint(await (await fetch(`${server.origin}/grant/definition.json`)).json()),
      [],
    );
  });

  it('trusts nothing that is posted to its server', async () => {
    const [status, { issues }] = await post(
      '/api/login',
      '{ "email": 5, "password": "formloom", "admin": true }',
    );
    assert.deepEqual(
      [status, issues.map(({ path, code }) => `${path} ${code}`)],
      [422, ['/email wrongType', '/password denied']],
    );
    assert.equal((await post('/api/login', '{'))[0], 400);
  });

  it('has examples that run in Node', () => {
    const lastLine = (name) =>
      `${execFileSync(process.execPath, [join(CHECKOUT, 'demo', name, 'example.js')])}`
        .trim()
        .split('\n')
        .at(-1);
    assert.equal(lastLine('login'), 'Logging in as demo@example.com');
    assert.equal(lastLine('trip'), 'The fare is 48, whatever the sender says');
  });
});
