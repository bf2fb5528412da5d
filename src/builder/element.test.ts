// What differs between browsers: focus, keys, the clipboard, the dialog and the code editor. The
// rest is in test/builder.mjs.
import { expect, html } from '@open-wc/testing';
import {
  click,
  find,
  findAll,
  focused,
  mount,
  press,
  type,
  until,
} from '../elements/test-helpers.js';
import './index.js';

const AGE = { type: 'number', key: 'age', label: 'Age' };
const WHY = { type: 'text', key: 'why', label: 'Why', visible: 'age < 16' };

const builderOf = (...children) =>
  mount(
    html`<form-builder style="height: 34rem; width: 62rem" .spec=${{ children }}></form-builder>`,
  );
const rowsOf = (builder) =>
  findAll(builder, '[role=treeitem]').map((row) => row.getAttribute('aria-label'));
const named = (builder, name) => find(builder, `[aria-label="${name}"]`);

describe('<form-builder>', () => {
  it('types over the label of a new field, and comes back to the outline', async () => {
    const builder = await builderOf();
    named(builder, 'Add number').focus();
    await press('Enter');
    await until(() => focused().localName === 'input');
    await type('Age');
    expect(builder.spec.children).to.deep.equal([AGE]);
    expect(find(builder, '[data-selected]').model.label).to.equal('Age');
    await press('Escape');
    expect(focused()).to.equal(named(builder, 'Age'));
  });

  it('moves, copies and pastes by keyboard, and keeps the focus on the row', async () => {
    const builder = await builderOf(AGE, WHY);
    named(builder, 'Age').focus();
    await press('Control+ArrowDown', 'Control+c', 'Control+v');
    await until(() => rowsOf(builder).length === 3);
    expect(builder.spec.children).to.deep.equal([WHY, AGE, { ...AGE, key: 'age2' }]);
    expect(focused()).to.equal(findAll(builder, '[role=treeitem]')[2]);
  });

  it('asks before a delete, and gives the focus back', async () => {
    const builder = await builderOf(AGE, WHY);
    named(builder, 'Age').focus();
    await press('Delete');
    expect(find(builder, 'dialog').open).to.equal(true);
    await press('Enter');
    expect(rowsOf(builder)).to.deep.equal(['Age', 'Why']);
    expect(focused()).to.equal(named(builder, 'Age'));
  });

  it('takes a negative number in a row, and an expression as text', async () => {
    const builder = await builderOf(AGE, WHY);
    await click(named(builder, 'Why'));
    named(builder, 'Value 1').focus();
    await press('Control+a');
    await type('-2.50');
    expect(builder.spec.children[1].visible).to.equal('age < -2.50');
    named(builder, 'Edit as text').focus();
    await press('Enter');
    await until(() => focused().isContentEditable);
    await press('End');
    await type(' * 2');
    await until(() => builder.spec.children[1].visible === 'age < -2.50 * 2');
    expect(named(builder, 'Edit as text')).to.equal(undefined);
  });
});
