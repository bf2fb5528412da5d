// Orca works the builder by keyboard.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hears, press, reader, showBuilder, type } from './session.mjs';

const AGE = { type: 'number', key: 'age', label: 'Age', required: true };
const WHY = { type: 'text', key: 'why', label: 'Reason', visible: 'age < 16' };

const children = () => reader.page.locator('form-builder').evaluate(({ spec }) => spec.children);

/** Skips the tab stops on the way to a control. */
async function goTo(role, name, expected) {
  await reader.page.getByRole(role, { name, exact: true }).focus();
  await hears(expected);
}

describe('Orca, in the builder,', () => {
  it('reads the outline, and hears of a move, of what a delete affects, and of an undo', async () => {
    await showBuilder([{ type: 'page', title: 'Start', children: [AGE, WHY] }]);
    await press('Down', /Age.*number, Required/, /combo box/);
    await press('Down', /Reason.*text, Conditional/, /combo box/);
    await press('alt+Up', /Moved Reason to 1 of 2 in Start/);
    await press('Down', /Age/);
    await press('Delete', /Delete “Age”.*Reason.*Show only when.*Cancel/);
    await press('Tab', /Delete anyway/);
    await press('Return', /Deleted Age/);
    await press('ctrl+z', /Undone/);
    assert.deepEqual((await children())[0].children, [WHY, AGE]);
  });

  it('adds a field, names it, and gives it a condition', async () => {
    await showBuilder([AGE]);
    await goTo('button', 'Add text', /Questions.*Add text/i);
    await press('Right', /Add textarea/);
    await press('Return', /Label entry Textarea 1.*Added Textarea 1/);
    await type('Story');
    await goTo('button', 'Show only when', /Show only when/);
    await press('Return', /Show only when.*Field 1 combo box/);
    await press('Down', /Age/, /Comparison/);
    await press('Tab', /Remove row 1/);
    await press('Tab', /Comparison 1 combo box.*is/);
    await press('Tab', /Value 1/);
    await type('7');
    await press('Escape', /Story.*Conditional/);
    assert.deepEqual((await children())[1], {
      type: 'textarea',
      key: 'story',
      label: 'Story',
      visible: 'age == 7',
    });
  });

  it('hears why a key is refused, what is not translated, and the JSON', async () => {
    await showBuilder([AGE, { ...WHY, label: { en: 'Reason', de: 'Grund' } }]);
    await goTo('textbox', 'Key', /Key entry age/);
    await press('ctrl+a', /^/);
    await type('why', /“Reason” has this key already/);
    await goTo('tab', 'Design', /Design page tab/);
    await press('Right', /Try it page tab/, /combo box/);
    await press('Right', /Translate page tab/, /combo box/);
    await goTo('button', 'Remove German', /Remove German/);
    await press('Tab', /Age, Label, English/);
    await press('Tab', /Age, Label, German.*Missing/);
    await goTo('tab', 'Translate', /Translate page tab/);
    await press('Right', /JSON page tab/);
    await press('Tab', /Undo/);
    await goTo('treeitem', 'Age', /Age/);
    await press('Tab', /The definition as JSON/);
    await press('Down', /key.*age/);
  });
});
