// The three panes: the outline, the preview and the inspector.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { field, withBuilder } from '../support/builder.mjs';
import { eventually, textsOf } from '../support/pages.mjs';

const [A, B, C] = ['A', 'B', 'C'].map((label) => field('text', label.toLowerCase(), label));
const AGE = field('number', 'age', 'Age');
const WHY = field('text', 'why', 'Why', { visible: 'age < 16' });
const section = (title, ...children) => ({ type: 'section', title, children });

/** @param share - How far down the target it is dropped. */
async function drag(page, source, target, share) {
  // The library for dragging loads after the builder.
  await page.waitForLoadState('networkidle');
  const [from, to] = [await source.boundingBox(), await target.boundingBox()];
  await page.mouse.move(from.x + 5, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width / 2, to.y + to.height * share, { steps: 5 });
  await page.locator('[part=drop-mark]').waitFor({ state: 'attached' });
}

describe('the outline', () => {
  it('moves, duplicates, cuts, pastes, deletes and undoes by keyboard, and the preview follows', () =>
    withBuilder([A, section('S', B), C], async ({ row, rows, drawn, press, children }) => {
      async function after(keys, expected) {
        await press(...keys);
        await eventually(rows, [...expected]);
        await eventually(drawn, [...expected]);
      }
      await row('A').focus();
      await after(['Alt+ArrowDown', 'Alt+ArrowRight'], 'SBAC');
      await after(['Control+d'], 'SBAAC');
      await after(['End', 'Control+x'], 'SBAA');
      await after(['b', 'Control+v'], 'SBCAA');
      await after(['ArrowUp', 'Delete'], 'SCAA');
      assert.deepEqual(await children(), [section('S', C, A, { ...A, key: 'a2' })]);
      await after(Array(6).fill('Control+z'), 'ASBC');
      await after(['Control+Shift+z'], 'SBAC');
    }));

  it('takes a cut and a paste for a move', () =>
    withBuilder(
      [AGE, WHY, field('group', 'g', 'G', { children: [] })],
      async ({ row, press, children }) => {
        await row('Age').press('Control+x');
        await press('End', 'Control+v');
        await eventually(async () => (await children())[0].visible, "get('/g/age') < 16");
      },
    ));

  it('leads by Tab to the settings and back, and takes back a field that was added by a slip', () =>
    withBuilder([A, B], async ({ page, row, rows, press, button, inspector }) => {
      await row('B').press('Tab');
      assert.equal(await inspector.locator('[title="Move up"]:focus').count(), 1);
      await press('Shift+Tab');
      assert.equal(await page.locator('[role=treeitem]:focus').getAttribute('aria-label'), 'B');
      await button('Add date').click();
      await inspector.locator('input:focus').waitFor();
      await press('Control+z');
      await eventually(rows, ['A', 'B']);
      await page.locator('[role=treeitem]:focus').waitFor();
    }));

  it('folds, and is searched by label, key and type', () =>
    withBuilder([section('S', AGE, WHY), C], async ({ page, row, rows, press, box }) => {
      await row('S').press('ArrowLeft');
      await eventually(rows, ['S', 'C']);
      await page.getByRole('searchbox').fill('NUMB');
      await eventually(rows, ['S', 'Age']);
      await press('Enter', 'Enter');
      await eventually(
        () => box('Label').evaluate((one) => one.matches(':focus') && one.value),
        'Age',
      );
    }));

  it('says what depends on a field before it goes, and then marks that', () =>
    withBuilder([AGE, WHY], async ({ page, row, button, choose, children, drawn, add }) => {
      await row('Age').press('Delete');
      await eventually(textsOf(page, 'dialog li'), ['Why: Show only when']);
      await button('Delete anyway').click();
      await button('1 problem').waitFor();
      assert.deepEqual([await children(), await drawn()], [[WHY], ['Why']]);
      await add('number', 'Years');
      await row('Why').click();
      await choose('Field 1', 'Years');
      await button('1 problem').waitFor({ state: 'detached' });
      assert.equal((await children())[0].visible, 'years < 16');
    }));
});

describe('a drag', () => {
  it('moves a field in the outline, unless Escape calls it off', () =>
    withBuilder([A, section('S'), C], async ({ page, row, children, press }) => {
      await drag(page, row('C'), row('A'), 0.1);
      await press('Escape');
      await page.mouse.up();
      await drag(page, row('A'), row('S'), 0.5);
      await page.mouse.up();
      await eventually(children, [section('S', A), C]);
    }));

  it('adds from the palette to the form, and moves a field there by its label', () =>
    withBuilder([A, B], async ({ page, button, preview, rows }) => {
      const fieldB = preview.locator('form-field-text').last();
      await drag(page, button('Add date'), fieldB, 0.2);
      await page.mouse.up();
      await eventually(rows, ['A', 'Date 1', 'B']);
      await drag(page, preview.locator('[part~=label]').first(), fieldB, 0.9);
      await page.mouse.up();
      await eventually(rows, ['Date 1', 'B', 'A']);
    }));
});

describe('the preview', () => {
  it('selects what is clicked: a hidden field, a field of a list, a column', () => {
    const rows = [
      field('list', 'l', 'L', { children: [A] }),
      field('table', 't', 'T', { children: [B] }),
    ];
    return withBuilder([AGE, WHY, ...rows], async ({ preview, box }) => {
      for (const [role, name] of [
        ['textbox', 'Why'],
        ['textbox', 'A'],
        ['columnheader', 'B'],
      ]) {
        await preview.getByRole(role, { name, exact: role === 'textbox' }).click();
        await eventually(() => box('Label').inputValue(), name);
      }
    });
  });

  it('keeps its other fields, and their totals, through an edit', () => {
    const total = field('number', 'total', 'Total', { compute: 'age * 2' });
    return withBuilder([section('S', total, AGE, A)], async ({ preview, row, box }) => {
      const input = (name) => preview.getByRole('textbox', { name, exact: true });
      await input('A').fill('kept');
      await row('S').click();
      await box('Title').fill('Sums');
      await preview.getByRole('heading', { name: 'Sums' }).waitFor();
      await row('Age').click();
      await box('Key').fill('years');
      await input('Age').fill('4');
      await eventually(() => input('Total').inputValue(), '8');
      assert.equal(await input('A').inputValue(), 'kept');
    });
  });

  it('stays through settings that are half finished', () =>
    withBuilder([AGE, WHY], async ({ page, row, box, button, drawn, children, inspector }) => {
      await row('Age').click();
      await button('Limits').click();
      await box('Minimum').fill('10');
      await box('Maximum').fill('5');
      await eventually(textsOf(inspector, '[part~=error]'), ['"min" is more than "max"']);
      await box('Maximum').fill('50');
      await box('Key').clear();
      await box('Key').pressSequentially('why');
      await eventually(textsOf(inspector, '[part~=error]'), ['“Why” has this key already']);
      await row('Why').click();
      await button('Edit as text').click();
      await box('Show only when').press('End');
      await page.keyboard.type(' &&');
      await button('1 problem').waitFor();
      assert.deepEqual(await drawn(), ['Age', 'Why']);
      assert.deepEqual(await children(), [
        { ...AGE, min: 10, max: 50 },
        { ...WHY, visible: 'age < 16 &&' },
      ]);
    }));
});

describe('the inspector', () => {
  it("takes none of one field's refused text along to the next", () =>
    withBuilder([AGE, field('number', 'n', 'N')], async ({ row, box, button, inspector }) => {
      await row('Age').click();
      await button('Limits').click();
      await box('Minimum').fill('abc');
      await box('Key').fill('n');
      await row('N').click();
      await eventually(textsOf(inspector, '[part~=error]'), []);
      assert.equal(await box('Minimum').inputValue(), '');
    }));
});

describe('logic', () => {
  it('is completed as text, by label too, and goes back to rows', () =>
    withBuilder(
      [field('number', 'n1', 'Height'), A],
      async ({ page, row, button, children, box }) => {
        await row('A').click();
        await button('Show only when').click();
        await button('Edit as text').click();
        await box('Show only when').pressSequentially('Heig');
        await page.getByRole('option', { name: /n1/ }).click();
        await page.keyboard.type(' >= 2');
        await button('Edit as text').click();
        assert.equal(await page.getByLabel('Comparison 1').inputValue(), 'atLeast');
        assert.equal((await children())[1].visible, 'n1 >= 2');
      },
    ));

  it('checks one field against another', () =>
    withBuilder([field('date', 'from', 'Start'), field('date', 'to', 'End')], async (builder) => {
      const { row, button, choose, box, children } = builder;
      await row('End').click();
      await button('Check that').click();
      await choose('Field 1', 'End');
      await choose('Comparison 1', 'is after');
      await button('Compare with another field').click();
      await choose('Value 1', 'Start');
      await box('Error text').fill('Too early');
      assert.deepEqual((await children())[1].rules, [
        { assert: 'to > from', message: 'Too early' },
      ]);
    }));

  it('follows an option whose words or stored value change', () => {
    const pet = field('radio', 'pet', 'Pet', { options: ['Cat', 'Dgo'] });
    return withBuilder(
      [pet, { ...A, visible: "pet == 'Dgo'" }],
      async ({ row, box, button, choose, children }) => {
        await row('Pet').click();
        await box('Options').press('Control+End');
        for (const key of [...Array(3).fill('Backspace'), ...'Dog'])
          await box('Options').press(key);
        assert.equal((await children())[1].visible, "pet == 'Dog'");
        await button('Option details').click();
        await choose('Details of', 'Dog');
        await box('Stored value').fill('2');
        assert.deepEqual(await children(), [
          { ...pet, options: ['Cat', { value: 2, label: 'Dog' }] },
          { ...A, visible: 'pet == 2' },
        ]);
      },
    );
  });
});
