import { expect } from '@open-wc/testing';
import { mountField, part, press, record, type } from '../test-helpers.js';

describe('form-field-textarea', () => {
  it('grows between its row limits, and Enter does not submit', async () => {
    const control = await mountField({ type: 'textarea', minRows: 2, maxRows: 3 });
    const submits = record(document.querySelector('form-root'), 'form-submit');
    const heights = [];
    for (let lines = 1; lines <= 4; lines++) {
      await type('a');
      heights.push(part(control, 'input').offsetHeight);
      await press('Enter');
    }
    expect(heights.slice(1).map((height, i) => Math.sign(height - heights[i]))).to.eql([0, 1, 0]);
    expect([control.value, submits]).to.eql(['a\na\na\na\n', []]);
  });
});
