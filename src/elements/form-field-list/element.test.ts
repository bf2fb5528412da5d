import { expect } from '@open-wc/testing';
import {
  click,
  focused,
  focusedPath,
  mountField,
  part,
  parts,
  press,
  type,
  words,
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
