import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readRows, writeCsv } from './index.js';

const table = {
  type: 'table',
  key: 'rows',
  children: [
    { type: 'rating', key: 'stars' },
    {
      type: 'ranking',
      key: 'order',
      options: [
        { value: 1, label: 'Price' },
        { value: 2, label: 'Speed' },
      ],
    },
    { type: 'date-range', key: 'stay' },
    { type: 'matrix', key: 'free', rows: ['mon'], options: ['am'], multiple: true },
  ],
};

test('ratings, rankings, ranges of dates and matrices come back from CSV as they went in', async () => {
  const rows = [
    {
      stars: 4,
      order: [2, 1],
      stay: { from: '2027-05-01', to: '2027-05-03' },
      free: { mon: ['am'] },
    },
    { stars: 1, order: [], stay: { from: null, to: '2027-05-03' }, free: null },
  ];
  const text = writeCsv(rows, table);
  assert.match(text, /4,"?Speed; Price"?,2027-05-01 – 2027-05-03,/);
  const read = await readRows(text, table);
  assert.deepEqual([read.rows, read.problems], [rows, []]);
});

test('a range of dates is read with a dash, a spaced hyphen or an ISO slash', async () => {
  const cells = ['13/5/2027–14/5/2027', '2027-05-13 - 2027-05-14', '2027-05-13/2027-05-14'];
  const { rows } = await readRows(['stay', ...cells].join('\n'), table);
  assert.deepEqual(
    rows.map(({ stay }) => stay),
    Array(3).fill({ from: '2027-05-13', to: '2027-05-14' }),
  );
});
