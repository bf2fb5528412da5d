import { expect } from '@open-wc/testing';
import {
  click,
  findAll,
  focusedPath,
  mountForm,
  parts,
  settle,
  until,
  words,
  wordsOf,
} from '../test-helpers.js';

const PAGES = [
  {
    type: 'page',
    title: 'Order',
    children: [
      {
        type: 'picker',
        key: 'size',
        label: 'Size',
        options: [{ value: 1, label: 'Small' }],
        default: 1,
      },
      {
        type: 'number',
        key: 'price',
        label: 'Price',
        format: { style: 'currency', currency: 'USD' },
        default: 5,
      },
      { type: 'text', key: 'pin', label: 'PIN', input: 'password', default: '1234' },
      { type: 'text', key: 'gone', label: 'Gone', visible: false, default: 'x' },
      { type: 'text', key: 'note', label: 'Note' },
    ],
  },
  { type: 'page', title: 'Hidden', visible: false, children: [{ type: 'text', key: 'never' }] },
];

async function review(children) {
  const root = await mountForm(children, { review: true });
  await root.next();
  await settle();
  return root;
}

describe('form-review', () => {
  it('shows the active answers in words, and no password', async () => {
    const root = await review(PAGES);
    expect([
      wordsOf(root, 'review-heading'),
      wordsOf(root, 'review-label'),
      wordsOf(root, 'review-value'),
    ]).to.eql([
      ['Order'],
      ['Size', 'Price', 'PIN', 'Note'],
      ['Small', '$5.00', '••••••••', 'Not answered'],
    ]);
  });

  it('leads back to the field of an answer', async () => {
    const root = await review(PAGES);
    await click(parts(root, 'review-change')[1]);
    expect(await until(() => focusedPath())).to.equal('/price');
  });

  it('shows the first rows of a table, and counts the rest', async () => {
    const rows = Array.from({ length: 203 }, (_, n) => ({ n }));
    const root = await review([
      { type: 'table', key: 't', default: rows, children: [{ type: 'number', key: 'n' }] },
    ]);
    expect([findAll(root, 'td').length, findAll(root, 'p').map(words)]).to.eql([
      200,
      ['and 3 more'],
    ]);
  });
});
