// Orca fills in each control, and a whole form, by keyboard. TRANSCRIBE=1 prints all that it says.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { START, hears, press, reader, show, showField, type, valueOf } from './session.mjs';
import './builder.mjs';
import './questions.mjs';
import './real-forms.mjs';

const FRUIT = ['Lemon', 'Lime', 'Plum'];

describe('Orca', () => {
  it('fills in text, and hears its count only near the limit', async () => {
    await showField({
      type: 'text',
      label: 'Code',
      hint: 'On the card',
      required: true,
      counter: true,
      maxLength: 5,
    });
    await press('Tab', /Code entry required.*On the card.*0 of 5/, /invalid/);
    await type('ab', /^/, /Characters/);
    await type('cd', /4 of 5/, /3 of 5/);
    assert.equal(await valueOf(), 'abcd');
  });

  it('hears no error in a half-typed email address until one is shown', async () => {
    await showField({ type: 'text', input: 'email', label: 'Email', default: 'ann' });
    await press('Tab', /Email entry ann/, /invalid/);
    await press('Return', /There is a problem.*must be an email address/);
    await press('Tab', /Email must be an email address.*link/);
    await press('Return', /Email entry ann.*invalid.*must be an email address/);
  });

  it('fills in a textarea and rich text', async () => {
    await show([
      START,
      { type: 'textarea', key: 'a', label: 'Notes' },
      { type: 'rich-text', key: 'x', label: 'Story' },
    ]);
    await press('Tab', /Notes entry/);
    await type('one');
    await press('Tab', /Bold toggle button not pressed/);
    await press('Tab', /Story entry/);
    await type('two');
    assert.deepEqual([await valueOf('/a'), await valueOf()], ['one', '<p>two</p>']);
  });

  it('hears the unit of a number and the hint of its section, and then its error', async () => {
    const weight = {
      type: 'number',
      key: 'x',
      label: 'Weight',
      suffix: 'kg',
      max: 30,
      showIssues: 'after-blur',
    };
    await show([
      START,
      { type: 'section', title: 'Parcel', hint: 'When packed', children: [weight] },
    ]);
    await press('Tab', /Parcel.*Weight entry.*kg.*When packed/);
    await type('45');
    await press('Tab', /Submit.*Weight must be 30 or less/);
  });

  it('moves a slider', async () => {
    await showField({ type: 'range', label: 'Score', max: 10, required: true });
    await press('Tab', /Score.*slider Not answered.*Required/);
    await press('Right', /1/);
    assert.equal(await valueOf(), 1);
  });

  it('ticks a checkbox and turns a switch on', async () => {
    await show([
      START,
      { type: 'checkbox', key: 'a', label: 'News', hint: 'Monthly' },
      { type: 'toggle', key: 'x', label: 'Alerts' },
    ]);
    await press('Tab', /News check box not checked.*Monthly/);
    await press('space', /checked/, /not checked/);
    await press('Tab', /Alerts switch off/);
    await press('space', /^on$/);
    assert.deepEqual([await valueOf('/a'), await valueOf()], [true, true]);
  });

  for (const [spec, value] of [
    [{ type: 'radio' }, 'Lemon'],
    [{ type: 'picker', multiple: true }, ['Lemon']],
  ]) {
    it(`hears the hint and the error of a ${spec.type} group on its option`, async () => {
      await showField({
        ...spec,
        label: 'Which fruit?',
        hint: 'For the cake',
        options: FRUIT,
        required: true,
        showIssues: 'always',
      });
      await press('Tab', /Which fruit\?.*Lemon.*For the cake.*Choose an answer.*Required/);
      await press('space', /selected|checked/);
      assert.deepEqual(await valueOf(), value);
    });
  }

  it('chooses from a dropdown list', async () => {
    await showField({ type: 'picker', label: 'Fruit', options: FRUIT });
    await press('Tab', /Fruit combo box/);
    await press('Down', /Lemon/);
    assert.equal(await valueOf(), 'Lemon');
  });

  it('searches, and adds and removes chips', async () => {
    await showField({
      type: 'picker',
      label: 'Basket',
      options: FRUIT,
      searchable: true,
      multiple: true,
      default: ['Plum'],
    });
    await press('Tab', /Remove Plum/);
    await press('Tab', /Basket.*combo box.*Chosen: Plum/);
    await type('z', /Nothing found/);
    await press('BackSpace', /3 items/);
    await type('li', /Lime/);
    await press('Return', /Added: Lime/);
    await press('BackSpace', /Removed: /);
    assert.equal((await valueOf()).length, 1);
  });

  it('picks a day, and hears which cannot be picked', async () => {
    await showField({
      type: 'date',
      label: 'Day',
      min: '2020-03-04',
      max: '2020-03-06',
      unavailable: ['2020-03-05'],
    });
    await press('Tab', /Day entry e\.g\. 12\/31\/2026/);
    await press('alt+Down', /Friday, March 6, 2020/, /grayed/);
    await press('Left', /Thursday, March 5, 2020.*grayed/);
    await press('Left', /Wednesday, March 4, 2020/, /grayed/);
    await press('Return', /Day entry 03\/04\/2020/);
  });

  it('adds and removes a file', async () => {
    await showField({ type: 'file', label: 'Photo', required: true });
    await press('Tab', /Photo.*Required/);
    // The dialog that picks a file is the desktop's, and not ours to test.
    const file = { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('x') };
    await reader.page.locator('input[type=file]').setInputFiles(file);
    await hears(/Added: me\.png/, /Remove/);
    await press('Tab', /Remove me\.png/);
    await press('Return', /Removed: me\.png/);
  });

  it('presses an action, and hears its result', async () => {
    await showField({ type: 'action', label: 'Ticket', text: 'Take one', run: 'ticket' });
    await press('Tab', /Ticket Take one push button/);
    await press('Return', /A7/);
  });

  it('adds a group, and adds, moves and removes items', async () => {
    await show([
      START,
      {
        type: 'group',
        key: 'a',
        label: 'Address',
        nullable: true,
        children: [{ type: 'text', key: 'street', label: 'Street' }],
      },
      {
        type: 'list',
        key: 'x',
        label: 'Tags',
        item: { type: 'text', label: 'Tag' },
        default: ['old'],
      },
    ]);
    await press('Tab', /Address.*Add push button/);
    await press('Return', /Street entry.*Added: Address/);
    await press('Tab Tab Tab Tab Tab Tab', /Add push button/);
    await press('Return', /Tag entry.*Added: Tag 2/);
    await type('new');
    await press('Tab', /Move up/);
    await press('Return', /Moved to place 1 of 2/);
    await press('Tab Tab', /Remove Tag 1/);
    await press('Return', /Removed: Tag 1/);
    assert.deepEqual(await valueOf(), ['old']);
  });

  it('selects, fills, sorts and finds in a table', async () => {
    await showField({
      type: 'table',
      label: 'Stock',
      children: [
        { type: 'text', key: 'fruit', label: 'Fruit' },
        { type: 'number', key: 'count', label: 'Count' },
      ],
      default: ['Plum', 'Lime', 'Date'].map((fruit, count) => ({ fruit, count })),
    });
    await press('Tab Tab', /Plum/);
    await press('ctrl+space', /Cells selected: 3/);
    await press('ctrl+d', /Cells changed: 3/);
    await press('ctrl+z', /Lime/);
    await press('alt+shift+Right', /Column width/);
    await press('ctrl+f', /Find.*entry/);
    await type('dat', /Date, Fruit, Row 3/);
    await press('Escape', /Date/);
    await press('ctrl+shift+f', /Filter entry/);
    await type('m', /Rows: 2 of 3/);
    await press('Tab', /Sort ascending toggle button not pressed/);
    await press('space', /pressed/);
    await press('Escape', /Lime/);
  });

  it('reads and edits a table', async () => {
    await showField({
      type: 'table',
      label: 'Stock',
      children: [
        { type: 'text', key: 'fruit', label: 'Fruit' },
        { type: 'number', key: 'count', label: 'Count', min: 0, showIssues: 'after-blur' },
        { type: 'checkbox', key: 'ripe', label: 'Ripe' },
        { type: 'number', key: 'mass', label: 'Mass', compute: 'count * 2', suffix: 'kilos' },
      ],
      default: [
        { fruit: 'Lime', count: 15 },
        { fruit: 'Plum', count: 27 },
      ],
    });
    await press('Tab', /Add row/);
    await press('Tab', /Lime.*Escape and then Tab/);
    await press('Down', /Plum/, /Lime|27|Escape/);
    await press('Right', /Count.*27/, /Plum/);
    await press('Up', /15/, /27|Lime/);
    await type('-4');
    await press('Return', /27.*Row 1\. Count must be 0 or more/);
    await press('Up', /-4.*Count must be 0 or more/);
    await press('Right', /Ripe.*No/);
    await press('Left', /-4.*Count must be 0 or more.*Count, Row 1/);
    await press('Right', /Ripe.*No/);
    await press('space', /Yes/);
    await press('Right', /Mass.*-8.*Read only.*kilos/);
    await press('Home', /Fruit.*Lime/, /Escape/);
    await press('F2', /Fruit entry Lime/);
    await press('Escape', /Lime/);
    await press('alt+shift+Down', /Moved to place 2 of 2/);
    await press('Escape Tab', /Next error/);
    assert.deepEqual((await valueOf())[1], { fruit: 'Lime', count: -4, ripe: true, mass: -8 });
  });

  it('fills in a form of several pages, checks it and sends it', async () => {
    const town = { type: 'text', key: 'town', label: 'Where do you live?', required: true };
    const fuel = { type: 'radio', key: 'fuel', label: 'Fuel', options: ['Petrol', 'Electric'] };
    await show(
      [
        { type: 'page', title: 'You', children: [START, town] },
        { type: 'page', title: 'Car', hint: 'See its papers', children: [fuel] },
      ],
      { review: true },
    );
    await reader.page.evaluate(() => {
      document.querySelector('form-root').handler = () =>
        new Promise((done) => setTimeout(done, 1500));
    });
    await press('Return', /There is a problem.*Where do you live\? Enter an answer/);
    await press('Tab', /Where do you live\? Enter an answer.*link/);
    await press('Return', /Where do you live\? entry required.*Enter an answer/);
    await type('Leeds');
    await press('Return', /Step 2 of 3: Car/);
    await press('Tab', /Fuel.*Petrol/);
    await press('space', /selected/);
    await press('Tab Tab', /Next/);
    await press('Return', /Step 3 of 3: Check your answers/);
    await press('Tab Tab', /Change: Where do you live\?/);
    await press('Tab Tab Tab', /Submit/);
    await press('Return', /Sending.*The form has been sent/);
  });
});
