import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  click,
  controlAt,
  find,
  findAll,
  focused,
  mount,
  mountField,
  mountForm,
  part,
  parts,
  press,
  settle,
  type,
  until,
  wordsOf,
} from '../test-helpers.js';
import { cellAt, paste } from '../form-field-table/test-helpers.js';
import './register.js';

const namesOf = (control) => findAll(control, 'input').map(({ ariaLabel }) => ariaLabel);
const SCORE = { type: 'rating', look: 'numbers', min: 0, max: 10, minText: 'No', maxText: 'Yes' };

describe('<form-field-rating>', () => {
  it('fills the stars up to the one that is clicked, and moves with the arrows', async () => {
    const control = await mountField({ type: 'rating' });
    await click(parts(control, 'star')[2]);
    expect([control.value, findAll(control, '[part~=is-active]').length]).to.eql([3, 3]);
    await press('ArrowDown');
    expect(control.value).to.equal(4);
    expect(namesOf(control).slice(0, 2)).to.eql(['1 star', '2 stars']);
  });

  it('shows and says what the ends mean', async () => {
    const control = await mountField(SCORE);
    expect([...wordsOf(control, 'min-text'), ...wordsOf(control, 'max-text')]).to.eql([
      'No',
      'Yes',
    ]);
    expect([0, 5, 10].map((at) => namesOf(control)[at])).to.eql(['0 (No)', '5', '10 (Yes)']);
  });

  it('keeps 0 to 10 on one line in 288 px, with targets of 24 px', async () => {
    const control = await mountField(SCORE);
    control.style.width = '288px';
    const boxes = parts(control, 'score').map((point) => point.getBoundingClientRect());
    expect(new Set(boxes.map(({ top }) => top)).size).to.equal(1);
    expect(Math.min(...boxes.map(({ width }) => width))).to.be.at.least(24);
  });

  it('is cleared by its button or by Delete, unless it is required', async () => {
    const control = await mountField({ ...SCORE, default: 0 });
    await click(part(control, 'clear'));
    expect([control.value, focused().type]).to.eql([null, 'radio']);
    await type(' ');
    await press('Delete');
    expect(control.value).to.equal(null);
    const required = await mountField({ type: 'rating', required: true, default: 2 });
    await press('Delete');
    expect([required.value, part(required, 'clear')]).to.eql([2, undefined]);
  });

  it('takes no edit while it is read-only', async () => {
    const control = await mountField({ type: 'rating', readonly: true, default: 2 });
    await click(parts(control, 'star')[4]);
    expect([control.value, find(control, ':checked').ariaLabel]).to.eql([2, '2 stars']);
  });

  it('follows a limit that is an expression', async () => {
    const root = await mountForm([
      { type: 'number', key: 'most', default: 3 },
      { type: 'rating', key: 'x', max: { expression: 'most' } },
    ]);
    const counts = [];
    for (const most of [7.5, null, 1e9, -4]) {
      root.form.set('most', most);
      await settle();
      counts.push(parts(controlAt(root, '/x'), 'star').length);
    }
    expect(counts).to.eql([7, 5, 101, 0]);
  });

  it('works from attributes in a native form', async () => {
    const form = await mount(
      html`<form><form-field-rating name="x" min="0" value="0"></form-field-rating></form>`,
    );
    expect([form.elements.x.value, new FormData(form).get('x')]).to.eql([0, '0']);
  });

  it('is put in words by the review', async () => {
    const root = await mountForm([{ ...SCORE, key: 'x', default: 10 }], { review: true });
    root.page = 'review';
    await until(() => part(root, 'review-value'));
    expect(wordsOf(root, 'review-value')).to.eql(['10 out of 10 (Yes)']);
  });

  it("is typed and pasted in a table's cell", async () => {
    const children = [{ type: 'rating', key: 'stars' }];
    const table = await mountField({ type: 'table', children, default: [{}, {}] });
    await type('4');
    await press('Enter');
    await paste('2');
    expect(table.value).to.eql([{ stars: 4 }, { stars: 2 }]);
    expect(cellAt(table, 0, 0).textContent.trim()).to.equal('4');
  });
});
