import { expect } from '@open-wc/testing';
import { click, mount, mountField, part, press, settle, type } from '../test-helpers.js';

const lone = (attributes = '') =>
  mount(
    `<form>${['s', 'm', 'l'].map((value) => `<form-field-radio name="size" value="${value}" label="${value}" ${attributes}></form-field-radio>`).join('')}</form>`,
  );

describe('form-field-radio', () => {
  it('moves through a group with the arrows, past a disabled option', async () => {
    const control = await mountField({
      type: 'radio',
      options: [1, { value: 2, disabled: true }, 3],
    });
    await type(' ');
    await press('ArrowDown');
    expect(control.value).to.equal(3);
  });

  it('alone, takes turns with the others of its name', async () => {
    const form = await lone();
    await click(part(form.children[2], 'input'));
    await press('ArrowDown');
    expect([
      [...form.children].map(({ checked }) => checked),
      new FormData(form).getAll('size'),
    ]).to.eql([[true, false, false], ['s']]);
  });

  it('alone and required, is satisfied by any button of its name', async () => {
    const form = await lone('required');
    expect(form.checkValidity()).to.equal(false);
    await click(part(form.children[1], 'input'));
    expect(form.checkValidity()).to.equal(true);
    form.reset();
    await settle();
    expect([form.checkValidity(), new FormData(form).getAll('size')]).to.eql([false, []]);
  });
});
