import { expect } from '@open-wc/testing';
import { mountField, press, wordsOf } from '../test-helpers.js';

describe('form-field-range', () => {
  it('is missing until it is moved, also to its lowest value', async () => {
    const control = await mountField({
      type: 'range',
      min: 0,
      max: 1,
      step: 0.1,
      format: { style: 'percent' },
    });
    expect(control.value).to.equal(null);
    await press('Home');
    expect(control.value).to.equal(0);
    await press('ArrowRight', 'ArrowRight', 'ArrowRight');
    expect([control.value, wordsOf(control, 'value-text')]).to.eql([0.3, ['30%']]);
  });
});
