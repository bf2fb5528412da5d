import { expect } from '@open-wc/testing';
import { click, mountField, part, type, wordsOf } from '../test-helpers.js';

describe('form-field-checkbox', () => {
  it('goes round three states, each with its words', async () => {
    const control = await mountField({
      type: 'checkbox',
      tristate: true,
      trueText: 'Yes',
      falseText: 'No',
    });
    const seen = [];
    for (let turn = 0; turn < 3; turn++) {
      await type(' ');
      seen.push([
        control.value,
        part(control, 'input').indeterminate,
        ...wordsOf(control, 'value-text'),
      ]);
    }
    expect(seen).to.eql([
      [true, false, 'Yes'],
      [false, false, 'No'],
      [null, true],
    ]);
  });

  it('stays as it is when read-only', async () => {
    const control = await mountField({ type: 'checkbox', readonly: true });
    await click(part(control, 'input'));
    expect([control.value, part(control, 'input').checked]).to.eql([false, false]);
  });
});
