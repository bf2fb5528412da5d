import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { bundleApps } from '../demo/server/bundle.js';
import { eventually, fill, jsonOf, pageOf, textsOf, visitFile } from './support/pages.mjs';
import { CHECKOUT, project, read } from './support/project.mjs';

const ENTERED = {
  name: 'Weft',
  notes: 'Two\nlines',
  story: '<p>Once</p>',
  price: 1.5,
  volume: 11,
  agreed: true,
  alerts: false,
  size: 2,
  cup: 1,
  day: '2026-03-04',
  files: ['a.txt'],
  ticket: 'A-1',
  home: { city: 'Leeds' },
  tags: ['new'],
  stops: [{ city: 'York' }],
};

/**
 * Answers every control by keyboard, checks what the framework holds, and has the framework set
 * them all back.
 */
async function useEveryControl(page, scope, output) {
  const answers = jsonOf(page, output);
  const control = (type) => scope.locator(`.stack > form-field-${type}`);
  const values = () =>
    scope.locator('.stack > :not(button, pre)').evaluateAll((all) => all.map(({ value }) => value));
  const first = await answers();

  for (const [label, text] of Object.entries({
    Name: 'Weft',
    Notes: 'Two\nlines',
    Story: 'Once',
    Day: '3/4/2026',
  }))
    await fill(scope.locator('.stack'), label, text);
  const price = await fill(control('number'), 'Price', '1.0');
  await price.press('ArrowLeft');
  await price.pressSequentially('5');
  await eventually(async () => (await answers()).price, 1.5);
  assert.deepEqual(await price.evaluate(({ value, selectionStart }) => [value, selectionStart]), [
    '1.50',
    3,
  ]);

  const KEYS = {
    range: 'ArrowRight',
    checkbox: 'Space',
    toggle: 'Space',
    picker: 'ArrowDown',
    radio: 'Space',
    action: 'Enter',
  };
  for (const [type, key] of Object.entries(KEYS))
    await control(type).locator('[part~=input]').first().press(key);
  await control('file')
    .locator('input')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await fill(control('group'), 'City', 'Leeds');
  for (const [type, text] of Object.entries({ list: 'new', table: 'York' })) {
    await control(type).locator('[part~=add]').press('Enter');
    await control(type).locator('input:focus, [role=gridcell]:focus').waitFor();
    await page.keyboard.type(text);
  }
  await eventually(answers, ENTERED);

  await scope.getByText('Start again').click();
  await eventually(answers, first);
  await eventually(values, Object.values(first));
}

async function useWholeForm(page) {
  const root = page.locator('form-root');
  await fill(root, 'Quantity', '3');
  await eventually(textsOf(page, '#count'), ['Items: 3']);
  await fill(root, 'Coupon', 'SPRING');
  await (await fill(root, 'Email', 'a@example.com')).press('Enter');
  await eventually(jsonOf(page, '#sent'), {
    email: 'a@example.com',
    quantity: 3,
    coupon: 'SPRING',
    gift: false,
  });
  assert.equal(
    await root
      .locator('[part~=submit]')
      .evaluate((button) => getComputedStyle(button).borderRadius),
    '32px',
  );
}

/** Each app's own type checker, with a mistake in a template that it has to find. */
const APPS = {
  vue: ['vue-tsc', 'App.vue', 'v-model="answers.price"', 'v-model="answers.name"'],
  react: ['tsc', 'Controls.tsx', "bind('price')", "bind('name')"],
  angular: ['ngc', 'app.ts', '$event.detail.value', '$event.detail.vaule'],
};

describe('the framework apps, on the installed package', () => {
  const open = (app, use) => visitFile(project.path('demo'), `${app}/index.html`, use);

  before(async () => {
    cpSync(join(CHECKOUT, 'demo'), project.path('demo'), {
      recursive: true,
      filter: (path) => basename(path) !== 'build',
    });
    await bundleApps(project.path('demo'));
  });

  for (const [app, [checker, file, right, wrong]] of Object.entries(APPS)) {
    it(`${app}: passes ${checker}, which finds a mistake in a template`, async () => {
      const check = () => project.run(`npx ${checker} -p demo/${app}`);
      await check();
      const path = `demo/${app}/${file}`;
      project.write(path, readFileSync(project.path(path), 'utf8').replace(right, wrong));
      await assert.rejects(check, new RegExp(file));
    });

    it(`${app}: draws a model with a slot, a themed part and the submit event`, () =>
      open(app, useWholeForm));

    it(`${app}: binds every control both ways`, () =>
      open(app, (page) =>
        useEveryControl(
          page,
          page.locator(app === 'angular' ? 'model-controls' : '#app'),
          '#answers',
        ),
      ));
  }

  it('angular: binds every control in a reactive form, with touched and disabled', () =>
    open('angular', async (page) => {
      const scope = page.locator('reactive-controls');
      const count = (selector) => () => scope.locator(`.stack > ${selector}`).count();
      await eventually(count('.ng-untouched'), 15);
      await scope.getByLabel('Name').focus();
      for (
        let tabs = 0;
        tabs < 60 && !(await scope.locator('.stack > button:focus').count());
        tabs++
      )
        await page.keyboard.press('Tab');
      await eventually(count('.ng-touched'), 15);

      await useEveryControl(page, scope, '#reactive-answers');
      for (const disabled of [15, 0]) {
        await scope.getByText('Enable or disable').click();
        await eventually(count(':state(disabled)'), disabled);
      }
    }));

  it('react: in Strict Mode, re-renders only the user of an edited field, and disposes on unmount', async () => {
    project.write('renders.jsx', read('test/fixtures/renders.jsx'));
    await project.bundle('renders.jsx', { jsx: 'automatic' });
    project.write('renders.html', pageOf('<script type="module" src="out/renders.js"></script>'));
    await visitFile(project.folder, 'renders.html', async (page) => {
      await page.getByLabel('loaded').waitFor();
      await page.evaluate(() => window.form.initialize());
      await page.getByTitle('2').waitFor();
      await page.evaluate(() => (window.rendered.length = 0));
      await fill(page, 'first', 'ab');
      assert.deepEqual(
        await page.evaluate(() => [[...new Set(window.rendered)], window.form.get('first')]),
        [['first'], 'ab'],
      );
      const ending = () =>
        new Promise(
          (resolve) => (
            window.form.state$.subscribe({ complete: () => resolve('ended') }),
            window.app.unmount()
          ),
        );
      assert.equal(await page.evaluate(ending), 'ended');
    });
  });
});
