import { expect } from '@open-wc/testing';
import { cellAt, paste } from '../form-field-table/test-helpers.js';
import {
  click,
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
import './register.js';

const RANGE = { type: 'date-range', key: 'x', label: 'Stay' };
const MAY = { from: '2027-05-01', to: '2027-05-03' };

describe('<form-field-date-range>', () => {
  it('takes two dates', async () => {
    const control = await mountField(RANGE);
    await type('5/1/2027');
    await press('Tab', 'Tab');
    await type('5/3/2027');
    expect(control.value).to.eql(MAY);
  });

  it('names the range in the summary, whose link leads to the end at fault', async () => {
    const root = await mountForm([{ ...RANGE, default: { from: MAY.to, to: MAY.from } }]);
    await root.submit();
    const link = await until(() => part(root, 'summary-link'));
    expect(words(link)).to.equal('End must be May 3, 2027 or later (Stay)');
    await click(link);
    expect(focusedPath()).to.equal('/x/to');
  });

  it('is one answer in the review', async () => {
    const root = await mountForm([{ ...RANGE, default: MAY }], { review: true });
    root.page = 'review';
    await until(() => part(root, 'review-value'));
    expect(wordsOf(root, 'review-value')).to.eql(['05/01/2027 – 05/03/2027']);
    await click(part(root, 'review-change'));
    await until(() => focusedPath() === '/x/from');
  });

  it('has three boxes for each end with entry: parts', async () => {
    const control = await mountField({ ...RANGE, entry: 'parts', default: MAY });
    expect(
      parts(control, 'input')
        .map(({ value }) => value)
        .join(),
    ).to.equal('5,1,2027,5,3,2027');
  });

  it("is pasted into a table's cell, and edited there", async () => {
    const table = await mountField({ type: 'table', children: [RANGE], default: [{}] });
    await paste('2027-05-01 – 2027-05-03');
    expect(words(cellAt(table, 0, 0))).to.equal('05/01/2027 – 05/03/2027');
    await type('5/2/2027');
    expect(table.value).to.eql([{ x: { ...MAY, from: '2027-05-02' } }]);
  });
});
