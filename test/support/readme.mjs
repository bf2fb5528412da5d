// The README's first example, as a suite for any way of installing the package.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { examplesIn, withAssertions } from './examples.mjs';
import { eventually, fill, jsonOf, pageOf, textsOf, visitFile } from './pages.mjs';

export const [definition, markup, server] = examplesIn('README.md').filter(
  ({ language }) => language !== 'sh',
);

export async function signUp(page) {
  await (await fill(page, 'Age', '12')).press('Enter');
  await eventually(textsOf(page, '[part~=error]'), ['Enter Email', 'Select this to continue']);
  await fill(page, 'Email', 'a@example.com');
  for (const key of ['Tab', 'Tab', 'Space', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.locator('output:not(:empty)').waitFor();
  await eventually(jsonOf(page, 'output'), { email: 'a@example.com', age: 12, consent: true });
}

/** @param install - Gives a project that has the package. */
export function describeReadme(source, install) {
  describe(`the README's example, installed from ${source}`, () => {
    let user;
    before(async () => {
      user = await install();
      user.write(definition.name, definition.code);
    });

    it('runs in a plain page', () => {
      user.write('plain.html', pageOf(markup.code));
      return visitFile(user.folder, 'plain.html', signUp);
    });

    it('runs in a bundler', async () => {
      const [, elements, script] = /(.*)<script type="module">(.*)<\/script>/s.exec(markup.code);
      user.write('app.js', script.replace(/'[^']*formloom\.js'/, "'formloom'"));
      await user.bundle('app.js', { minify: true });
      user.write(
        'bundled.html',
        pageOf(`${elements}<script type="module" src="out/app.js"></script>`),
      );
      await visitFile(user.folder, 'bundled.html', signUp);
    });

    it('validates in Node', async () => {
      user.write('server.js', `${withAssertions(server.code)}\nconsole.log(issues.length);`);
      assert.equal((await user.run('node server.js')).trim(), '2');
    });
  });
}
