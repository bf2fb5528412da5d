// Drives the builder's page of the site, with the built bundle, as a person would.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { validate } from 'formloom/engine';
import { lint } from 'formloom/lint';
import { EXAMPLE } from '../demo/builder/example.js';
import { field, withBuilder } from './support/builder.mjs';
import { eventually, jsonOf, textsOf, visit } from './support/pages.mjs';
import './builder/editing.mjs';
import './builder/embedding.mjs';

async function exportAs(builder, extension) {
  const [download] = await Promise.all([
    builder.page.waitForEvent('download'),
    builder.button(`Download ${extension}`).click(),
  ]);
  const path = join(mkdtempSync(join(tmpdir(), 'formloom-')), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

describe('someone who types no JSON and no expression', () => {
  it('builds three pages with a condition, a list, a total and German, and takes away a file that runs', () =>
    withBuilder(undefined, async (builder) => {
      const { page, add, box, button, choose, tab } = builder;
      await box('Title').fill('Club trip');
      await add('page', 'You');
      await add('radio', 'How do you travel?');
      await box('Options').fill('Train\nCar');
      await add('text', 'Number plate');
      await page.getByLabel('Required', { exact: true }).check();
      await button('Show only when').click();
      await choose('Field 1', 'How do you travel?');
      await choose('Value 1', 'Car');
      await add('page', 'Costs');
      await add('list', 'Receipts');
      await add('number', 'Amount');
      await button('Add up this column').click();
      await button('Add a step').click();
      await choose('Operation 2', '× times');
      await choose('Field 2', 'A number…');
      await page.getByLabel('Value 2').fill('0.5');
      await add('page', 'Finish');
      await add('checkbox', 'All is true');

      await tab('Translate');
      await choose('Translate into', 'German');
      await button('Add language').click();
      await page.getByText('12 missing').waitFor();
      const german =
        'Ausflug,Sie,Wie reisen Sie?,Zug,Auto,Kennzeichen,Kosten,Belege,Betrag,Summe,Ende,Alles stimmt';
      await page.keyboard.type(german.replaceAll(',', '\n'));
      await eventually(textsOf(page, '.pill'), ['Complete', 'Complete']);

      await page.reload();
      await button('Export').click();
      const spec = JSON.parse(readFileSync(await exportAs(builder, '.json'), 'utf8'));
      assert.deepEqual(lint(spec), []);
      assert.match(readFileSync(await exportAs(builder, '.ts'), 'utf8'), /list\(\s*'receipts'/);
      const path = await exportAs(builder, '.html');
      assert.match(path, /club-trip\.html$/);

      const fillIn = async (form) => {
        const next = () => form.getByRole('button', { name: 'Weiter' }).click();
        await form.getByRole('radio', { name: 'Zug' }).check();
        assert.equal(await form.getByLabel('Kennzeichen').isVisible(), false);
        await form.getByRole('radio', { name: 'Auto' }).check();
        await form.getByRole('textbox', { name: 'Kennzeichen' }).fill('B-1');
        await next();
        for (const amount of ['10', '5,5']) {
          await form.getByRole('button', { name: 'Hinzufügen' }).click();
          await form.getByRole('textbox', { name: 'Betrag' }).last().fill(amount);
        }
        await next();
        await form.getByLabel('Alles stimmt').check();
        await form.locator('[part~=submit]').click();
        const [saved] = await Promise.all([
          form.waitForEvent('download'),
          form.locator('#download').click(),
        ]);
        const answers = JSON.parse(readFileSync(await saved.path(), 'utf8'));
        assert.deepEqual(answers, {
          howDoYouTravel: 'Car',
          numberPlate: 'B-1',
          receipts: [{ amount: 10 }, { amount: 5.5 }],
          total: 7.75,
          allIsTrue: true,
        });
        assert.equal((await validate(spec, answers)).valid, true);
      };
      await visit(`${pathToFileURL(path)}`, fillIn, { locale: 'de', offline: true });
    }));
});

describe('the views', () => {
  it('try the form on a phone, in a theme and a language, beside its value and issues', () =>
    withBuilder(EXAMPLE, async ({ page, tab, button, choose }) => {
      await tab('Try it');
      await button('Phone').click();
      await choose('Theme', 'Ledger');
      await choose('Language', 'German');
      const device = page.locator('[part=device]');
      await device.getByRole('textbox', { name: 'Vollständiger Name' }).fill('Ann');
      assert.equal(await device.evaluate(({ clientWidth }) => clientWidth), 360);
      const radius = await device
        .locator('[part~=next]')
        .evaluate((one) => getComputedStyle(one).borderRadius);
      assert.equal(radius, '0px');
      await eventually(async () => (await jsonOf(page, '.result pre')()).name, 'Ann');
      await eventually(textsOf(page, '.result code'), ['/email', '/ticket', '/terms']);
    }));

  it('keep the JSON and the form in step, and complete and mark the JSON', () =>
    withBuilder([field('text', 'a', 'Town')], async ({ page, tab, box, row, children }) => {
      await tab('JSON');
      await row('Town').click();
      await box('Label').fill('City');
      await page.locator('.cm-line', { hasText: '"City"' }).click();
      await page.keyboard.press('End');
      await page.keyboard.type(',\n"requ');
      await page
        .getByText(/mistake at line/)
        .first()
        .waitFor();
      await page.getByRole('option', { name: /"required"/ }).click();
      await page.keyboard.type('"gone"');
      await eventually(children, [field('text', 'a', 'City', { required: 'gone' })]);
      await eventually(textsOf(page, '.cm-lintRange'), ['"required"']);
      await page
        .getByRole('group', { name: 'Require only when' })
        .getByText('unknown field "gone"')
        .waitFor();
    }));

  it('keep JSON that cannot be read through other edits, until it is given up', () =>
    withBuilder([], async ({ page, tab, button }) => {
      await tab('JSON');
      const editor = page.getByRole('textbox', { name: 'The definition as JSON' });
      await editor.fill('{ "half');
      await button('Add text').click();
      await page.getByRole('treeitem').waitFor();
      assert.equal(await editor.textContent(), '{ "half');
      await button('Start again').click();
      await editor.getByText('"Text 1"').waitFor();
    }));

  it('refuse to export a page that would send to an email address', () =>
    withBuilder([], async ({ page, button }) => {
      await button('Export').click();
      await page.getByLabel('Send the answers to').fill('me@example.com');
      await button('Download .html').click();
      await eventually(textsOf(page, 'dialog .error'), [
        'Enter an address that starts with https:// or http://',
      ]);
    }));

  for (const colorScheme of ['light', 'dark']) {
    it(`have no fault that axe finds, and fit 1,024 px, in ${colorScheme}`, () =>
      withBuilder(
        {
          ...EXAMPLE,
          children: [...EXAMPLE.children, field('text', 'x', 'Odd', { visible: 'gone > 1' })],
        },
        async ({ page, tab, row, button, faults }) => {
          await button('1 problem').waitFor();
          for (const name of ['Where do you study?', 'Total', 'Ticket', 'Odd']) {
            await row(name).click();
            assert.deepEqual(await faults(), [], name);
          }
          for (const view of ['Try it', 'Translate', 'JSON']) {
            await tab(view);
            await page.locator('[part=device], table, .cm-editor').first().waitFor();
            assert.deepEqual(await faults(), [], view);
          }
          for (const name of ['Open', 'Export', '1 problem', 'Keyboard shortcuts']) {
            await button(name).click();
            assert.deepEqual(await faults(), [], name);
            await page.keyboard.press('Escape');
          }
        },
        { colorScheme, viewport: { width: 1024, height: 768 } },
      ));
  }
});

describe('Open', () => {
  const paste = async ({ button, page }, text) => {
    await button('Open').click();
    await page
      .locator('dialog textarea')
      .fill(typeof text === 'string' ? text : JSON.stringify(text));
    await button('Open the text').click();
  };

  it('takes a SurveyJS form, says what differs, and can be undone', () =>
    withBuilder([field('text', 'mine', 'Mine')], async (builder) => {
      const { page, button, rows } = builder;
      await paste(builder, {
        elements: [{ type: 'text', name: 'town', title: 'Town', correctAnswer: 'York' }],
      });
      await page.getByText('"correctAnswer" is left out').waitFor();
      await button('Continue').click();
      await eventually(rows, ['Town']);
      await button('Undo').click();
      await eventually(rows, ['Mine']);
    }));

  it('takes a JSON Schema, and adds the header of a file as a table', () =>
    withBuilder([], async (builder) => {
      const { page, button, rows, children } = builder;
      await paste(builder, {
        type: 'object',
        properties: { town: { type: 'string', title: 'Town' } },
      });
      await eventually(rows, ['Town']);
      await button('Open').click();
      const buffer = Buffer.from('Item;Price\nTea;1,50\n');
      await page
        .locator('dialog [type=file]')
        .setInputFiles({ name: 'Stock.csv', mimeType: 'text/csv', buffer });
      await eventually(rows, ['Town', 'Stock', 'Item', 'Price']);
      assert.deepEqual(
        (await children())[1].children.map(({ type }) => type),
        ['text', 'number'],
      );
    }));

  it('says where JSON is broken, and keeps the text and the form', () =>
    withBuilder([field('text', 'mine', 'Mine')], async (builder) => {
      await paste(builder, '{\n"children": [}');
      await eventually(textsOf(builder.page, 'dialog .failure'), [
        'The JSON has a mistake at line 2, column 14',
      ]);
      assert.equal(await builder.page.locator('dialog textarea').inputValue(), '{\n"children": [}');
      assert.deepEqual(await builder.rows(), ['Mine']);
    }));
});
