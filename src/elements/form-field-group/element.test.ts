import { expect } from '@open-wc/testing';
import { button, click, controlAt, find, mountField, type, words } from '../test-helpers.js';

describe('form-field-group', () => {
  it('is a fieldset with a legend, which can be made present and missing', async () => {
    const control = await mountField({
      type: 'group',
      nullable: true,
      children: [{ type: 'text', key: 'city' }],
    });
    expect([words(find(control, 'fieldset > legend')), control.value]).to.eql(['Answer', null]);
    await click(button(control, 'Add'));
    controlAt(control, '/x/city').focus();
    await type('Leeds');
    expect(control.value).to.eql({ city: 'Leeds' });
    await click(button(control, 'Remove Answer'));
    expect([control.value, controlAt(control, '/x/city').offsetHeight]).to.eql([null, 0]);
  });
});
