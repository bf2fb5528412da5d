// Orca answers a rating, a matrix, a ranking, a signature and the two kinds of date.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { press, reader, showField, type, valueOf } from './session.mjs';

/** These controls load when they are first drawn. */
async function showQuestion(spec) {
  await showField(spec);
  await reader.page.locator(`form-field-${spec.type} :is(input, button)`).first().waitFor();
}

describe('Orca, in a survey', () => {
  it('hears what the end of a rating means', async () => {
    await showQuestion({ type: 'rating', label: 'Stay', minText: 'Poor', required: true });
    await press('Tab', /Stay.*1 star \(Poor\).*Required/);
    await press('space', /selected/);
    assert.equal(await valueOf(), 1);
  });

  it("hears each row of a matrix, with the row's hint and error", async () => {
    const rows = ['Food', { value: 'Room', hint: 'At night' }];
    const options = ['Bad', 'Good'];
    await showQuestion({ type: 'matrix', label: 'Views', rows, options, required: true });
    await press('Tab', /Views.*Food.*Bad.*Required/);
    await press('space', /selected/);
    await press('Tab', /Room.*Bad.*At night/);
    await press('Tab', /Submit/);
    await press('Return', /There is a problem/);
    await press('Tab', /Room.*link/);
    await press('Return', /Room.*Bad.*Choose an answer/);
  });

  it('hears the new place of an option in a ranking', async () => {
    await showQuestion({ type: 'ranking', label: 'Order', options: ['Price', 'Speed', 'Looks'] });
    await press('Tab', /Order.*Move down: Price.*Not ranked/);
    await press('Return', /Price: Place 2 of 3/);
    assert.deepEqual(await valueOf(), ['Speed', 'Price', 'Looks']);
  });

  it('signs by typing', async () => {
    await showQuestion({ type: 'signature', label: 'Consent', required: true });
    await press('Tab', /Consent.*type your name.*entry required/);
    await type('ada');
    await press('Tab', /Undo/);
    await press('Return', /Not signed/);
  });

  it('hears the question of a date in three boxes, and of a range', async () => {
    await showQuestion({ type: 'date', entry: 'parts', label: 'Born', hint: 'As on your card' });
    await press('Tab', /Born.*Month entry.*As on your card/);
    await press('Tab', /Day entry/, /As on your card/);
    await showQuestion({ type: 'date-range', label: 'Stay', hint: 'A week at most' });
    await press('Tab', /Stay.*Start entry.*A week at most/);
  });
});
