import { spawn } from 'node:child_process';
import { before, describe, it } from 'node:test';
import { freePort } from '../../scripts/launchers.mjs';
import { installApp } from '../support/apps.mjs';
import { env } from '../support/package.mjs';
import { eventually, visit } from '../support/pages.mjs';

describe('a route of handleForm', () => {
  let app;
  before(async () => {
    app = await installApp('servers');
  });

  // Node's own server has no files to serve, and so no elements.
  for (const [name, hasScripts] of [
    ['node', false],
    ['express', false],
    ['express', true],
    ['hono', false],
    ['hono', true],
  ]) {
    it(`works in ${name}, ${hasScripts ? 'with the elements' : 'with no script'}`, async (test) => {
      const PORT = await freePort();
      const server = spawn(process.execPath, [`${name}.js`], {
        cwd: app.folder,
        env: { ...env, PORT },
      });
      test.after(() => server.kill());
      let saved = '';
      server.stdout.on('data', (text) => (saved += text));
      const url = `http://127.0.0.1:${PORT}/apply`;
      await eventually(
        () =>
          fetch(url).then(
            ({ ok }) => ok,
            () => false,
          ),
        true,
      );
      const fillIn = async (page) => {
        if (hasScripts) await page.locator('form-field-number').waitFor();
        await page.getByLabel('Age').fill('7');
        await page.keyboard.press('Enter');
        await page.getByRole('link', { name: 'Enter Name' }).waitFor();
        await page.getByRole('textbox', { name: 'Name' }).fill('Ash');
        await page.keyboard.press('Enter');
        await page.getByText('Thank you, Ash.').waitFor();
      };
      await visit(url, fillIn, { javaScriptEnabled: hasScripts });
      await eventually(() => saved, '{"name":"Ash","age":7}\n');
    });
  }
});
