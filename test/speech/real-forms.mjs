// Orca reads details, the hints of options, and a field under its option.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { START, press, show, showField, type, valueOf } from './session.mjs';

describe('Orca, in a form with text and options', () => {
  it("hears an option's hint, and goes on to the field under it", async () => {
    const options = [{ value: 'Other', hint: 'Any small animal' }, 'None'];
    await show([
      START,
      { type: 'radio', key: 'pet', label: 'Pet', options },
      { type: 'text', key: 'x', label: 'Kind', under: { field: 'pet', option: 'Other' } },
    ]);
    await press('Tab', /Pet.*Other.*Any small animal/);
    await press('space', /selected/);
    await press('Tab', /Kind entry/);
    await type('rat');
    assert.equal(await valueOf(), 'rat');
  });

  it('hears what an exclusive option has cleared', async () => {
    const options = [{ value: 'None', exclusive: true }, 'Walk'];
    await showField({ type: 'picker', label: 'Ways', multiple: true, options, default: ['Walk'] });
    await press('Tab', /None check box not checked/);
    await press('space', /Removed: Walk/);
  });

  it('opens details', async () => {
    await show([START, { type: 'content', look: 'details', label: 'Why', text: '[Rules](#r)' }]);
    await press('Tab', /Why.*collapsed/);
    await press('Return', /expanded/);
    await press('Tab', /Rules link/);
  });
});
