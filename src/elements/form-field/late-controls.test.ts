// A tag can be defined only once in a page, so each test here has a late tag to itself.
import { expect } from '@open-wc/testing';
import { createForm, defineForm } from '../../engine/index.js';
import { cellAt } from '../form-field-table/test-helpers.js';
import { find, mountField, mountForm, part, until, words, wordsOf } from '../test-helpers.js';
import { LATE_CONTROLS } from './late-controls.js';

const isDefined = (type) => !!customElements.get(`form-field-${type}`);

describe('a late tag', () => {
  it('is not defined by importing the package', () => {
    expect(Object.keys(LATE_CONTROLS).filter(isDefined)).to.eql([]);
  });

  it('is left to a program that has a type of its name, in a field, a table and the review', async () => {
    const children = [
      { type: 'rating', key: 'a', default: 'AAA' },
      { type: 'table', key: 'b', children: [{ type: 'rating', key: 'c' }], default: [{ c: 'B' }] },
    ];
    const types = { rating: { accepts: (value) => typeof value === 'string' } };
    const model = () => createForm(defineForm({ children }, { types }));
    const root = await mountForm([], { model: model() });
    const review = await mountForm([], { model: model(), review: true });
    review.page = 'review';
    await until(() => part(review, 'review-value'));
    expect([isDefined('rating'), wordsOf(review, 'review-value')[0]]).to.eql([false, 'AAA']);
    class Own extends HTMLElement {}
    customElements.define('form-field-rating', Own);
    expect(await until(() => find(root, 'form-field-rating'))).to.be.instanceOf(Own);
  });

  it("is defined for a table's column before the first key", async () => {
    const children = [{ type: 'ranking', key: 'order', options: [{ value: 1, label: 'One' }] }];
    const table = await mountField({ type: 'table', children, default: [{ order: [1] }] });
    expect(words(cellAt(table, 0, 0))).to.equal('1. One');
    expect(find(table, '.editor').localName).to.equal('form-field-ranking');
  });

  it("is defined for a list's item", async () => {
    const item = { type: 'matrix', rows: ['a'], options: [1] };
    const list = await mountField({ type: 'list', item, default: [{}] });
    await until(() => find(list, 'input[type=radio]'));
  });

  it('is defined for the review of a page that was never drawn', async () => {
    const signed = { type: 'signature', key: 'x', default: [{ name: 'a.png', size: 1 }] };
    const pages = [{ type: 'text', key: 'a' }, signed].map((field) => ({
      type: 'page',
      children: [field],
    }));
    const root = await mountForm(pages, { review: true });
    root.page = 'review';
    await until(() => wordsOf(root, 'review-value').includes('Signed'));
  });
});
