import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, fill, pageOf, visitFile } from './support/pages.mjs';
import { project, read } from './support/project.mjs';

const POLICY =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html formloom ProseMirrorClipboard";

describe('under a strict Content-Security-Policy', () => {
  it('every control draws and works, with no violation', async () => {
    project.write('examples.js', read('demo/gallery/examples.js'));
    project.write('strict.js', read('test/fixtures/strict.js'));
    project.write('strict.html', pageOf('<script type="module" src="strict.js"></script>'));
    const use = async (page) => {
      const valueOf = (key) => () =>
        page.evaluate((path) => document.querySelector('form-root').form.get(path), key);

      const story = await fill(page, 'Story', 'ab');
      for (const key of ['Control+a', 'Control+b', 'Control+c', 'Control+v', 'Control+v'])
        await story.press(key);
      await eventually(valueOf('Rich text'), '<p><strong>ab</strong></p>'.repeat(2));

      await (await fill(page, 'Part', 'Part 77')).press('Enter');
      await eventually(valueOf('Searchable picker'), 77);

      await (await fill(page, 'Delivery', '3/3/2026')).press('Alt+ArrowDown');
      await page.getByLabel('Wednesday, March 4, 2026').click();
      await eventually(valueOf('Date'), '2026-03-04');

      await page.getByRole('gridcell', { name: 'Paper' }).click();
      for (const key of ['Control+c', 'ArrowDown', 'Control+v']) await page.keyboard.press(key);
      await eventually(valueOf('/Table/1/item'), 'Paper');
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByText('Export').click(),
      ]);
      assert.equal(download.suggestedFilename(), 'Order.csv');

      await page
        .getByLabel('Receipts')
        .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: await page.screenshot() });
      await page.locator('[part~=preview]').waitFor();

      assert.equal(await page.locator('[part~=exception]').count(), 0);
      assert.deepEqual(await page.evaluate(() => window.violations), []);
      await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
      await eventually(() => page.evaluate(() => window.violations.length), 1);
    };
    await visitFile(project.folder, 'strict.html', use, {
      headers: { 'content-security-policy': POLICY },
    });
  });
});
