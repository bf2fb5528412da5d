import { expect } from '@open-wc/testing';
import {
  click,
  find,
  focused,
  focusedPath,
  mountForm,
  part,
  parts,
  press,
  record,
  settle,
  type,
} from '../test-helpers.js';
import { until, words, wordsOf } from '../test-helpers.js';

const page = (title, key, more) => ({
  type: 'page',
  title,
  children: [{ type: 'text', key, label: key, required: true }],
  ...more,
});
const PAGES = [page('One', 'a'), page('Two', 'b', { visible: "a != 'skip'" }), page('Three', 'c')];

describe('steps', () => {
  it('checks only the current page on Next, and leads to its mistake', async () => {
    const root = await mountForm(PAGES);
    await click(part(root, 'next'));
    expect([wordsOf(root, 'summary-link'), focused()]).to.eql([['Enter a'], part(root, 'summary')]);
    await press('Tab', 'Enter');
    await type('x');
    await press('Enter');
    expect([words(focused()), wordsOf(root, 'error'), part(root, 'summary')]).to.eql([
      'Two',
      [],
      undefined,
    ]);
  });

  it('skips a hidden page, both ways, and leaves it out of the value', async () => {
    const root = await mountForm(PAGES, {}, { values: { a: 'skip', b: 'kept', c: 'z' } });
    const submits = record(root, 'form-submit');
    await root.next();
    expect([root.page.title, words(find(root, '#count'))]).to.eql(['Three', 'Step 2 of 2']);
    await click(part(root, 'submit'));
    await click(part(root, 'back'));
    expect([root.page.title, submits[0].value]).to.eql(['One', { a: 'skip', c: 'z' }]);
  });
});

describe('tabs', () => {
  it('move with the arrows, and mark those with errors', async () => {
    const root = await mountForm(PAGES, { view: 'tabs' }, { values: { a: 'x' } });
    part(root, 'tab').focus();
    await press('ArrowLeft');
    expect([root.page.title, words(focused())]).to.eql(['Three', 'Three']);
    await root.submit();
    await settle();
    expect(wordsOf(root, 'tab')).to.eql(['One', 'TwoErrors: 1', 'ThreeErrors: 1']);
  });

  it("turn to a field's page from the summary", async () => {
    const root = await mountForm(PAGES, { view: 'tabs' });
    const failures = record(root, 'form-submit-failed');
    await click(part(root, 'submit'));
    await click(parts(root, 'summary-link')[2]);
    await until(() => focusedPath());
    expect([root.page.title, focusedPath(), failures[0].issues.length]).to.eql(['Three', '/c', 3]);
  });
});

describe('a single view', () => {
  it('draws every page, with one button', async () => {
    const root = await mountForm(PAGES, { view: 'single' });
    expect([wordsOf(root, 'label'), words(part(root, 'actions'))]).to.eql([
      ['a', 'b', 'c'],
      'Submit',
    ]);
  });
});
