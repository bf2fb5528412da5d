import { expect } from '@open-wc/testing';
import {
  click,
  controlAt,
  focused,
  focusedPath,
  mountField,
  mountForm,
  part,
  parts,
  press,
  type,
  until,
  words,
  wordsOf,
} from '../test-helpers.js';

const tags = (more) =>
  mountField({ type: 'list', item: { type: 'text', label: 'Tag' }, default: ['a', 'b'], ...more });

describe('form-field-list', () => {
  it('focuses an added item, and stops adding at its limit', async () => {
    const control = await tags({ maxItems: 3 });
    await press('Enter');
    await type('c');
    expect([control.value, focusedPath(), part(control, 'add').disabled]).to.eql([
      ['a', 'b', 'c'],
      '/x/2',
      true,
    ]);
  });

  it('keeps focus with an item that is moved', async () => {
    const control = await tags({ default: ['a', 'b', 'c'] });
    part(control, 'move-down').focus();
    await press('Enter', 'Enter');
    expect(control.value).to.eql(['b', 'c', 'a']);
    expect(focused()).to.equal(parts(control, 'move-down')[2]);
  });

  it('moves focus on when an item is removed, and to Add after the last', async () => {
    const control = await tags();
    await click(part(control, 'remove'));
    expect([control.value, words(focused())]).to.eql([['b'], 'Remove Tag 1']);
    await press('Enter');
    expect([control.value, words(focused())]).to.eql([[], 'Add']);
  });
});

describe('a list of cards', () => {
  const children = [{ type: 'text', key: 'name', label: 'Name', required: true }];
  const pets = (more) =>
    mountField({
      type: 'list',
      children,
      default: [{ name: 'Rex' }, { name: 'Tom' }],
      itemTitle: '{rowNumber()}: **{name}**',
      ...more,
    });

  it('has its own words, and titles that follow the answers and the order', async () => {
    const control = await pets({ addText: 'Add a pet', removeText: 'Drop' });
    await until(() => part(control, 'strong'));
    await click(part(control, 'move-down'));
    expect(wordsOf(control, 'item-title')).to.eql(['1: Tom', '2: Rex']);
    expect([words(part(control, 'add')), words(part(control, 'remove'))]).to.eql([
      'Add a pet',
      'Drop: 1: Tom',
    ]);
  });

  it('brings a removed item back to its place, whatever has been typed since', async () => {
    const control = await pets();
    await click(part(control, 'remove'));
    control.field.form.set('/x/0/name', 'Tim');
    await click(part(control, 'undo'));
    expect(control.value).to.eql([{ name: 'Rex' }, { name: 'Tim' }]);
    expect([focusedPath(), part(control, 'removed')]).to.eql(['/x/0/name', undefined]);
  });

  it('stops offering an item that undo has brought back', async () => {
    const control = await pets();
    await click(part(control, 'remove'));
    control.field.form.undo();
    await until(() => parts(control, 'item').length === 2);
    expect(part(control, 'removed')).to.equal(undefined);
  });

  it('collapses an item, and opens it for a link to a field in it', async () => {
    const control = await pets({ collapsible: true });
    const isSeen = () => controlAt(control, '/x/0/name').offsetHeight > 0;
    await click(part(control, 'disclosure'));
    expect([isSeen(), part(control, 'disclosure').ariaExpanded]).to.eql([false, 'false']);
    await control.getRootNode().host.focusField('/x/0/name');
    expect([isSeen(), focusedPath()]).to.eql([true, '/x/0/name']);
  });

  it('has no buttons to add and remove while it keeps its count', async () => {
    const count = { expression: 'n' };
    const root = await mountForm([
      { type: 'number', key: 'n' },
      { type: 'list', key: 'x', children, minItems: count, maxItems: count },
    ]);
    await click(part(root, 'input'));
    await type('2');
    expect(['item', 'add', 'remove'].map((name) => parts(root, name).length)).to.eql([2, 0, 0]);
  });
});
