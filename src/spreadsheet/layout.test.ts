import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readRows } from './index.js';
import { date, number, read, tableOf, text } from './test-helpers.js';

const costs = [text('Item'), number('Amount')];
const DATA = [
  ['A', 10],
  ['B', 20],
];

/** Each file, and the rows of it that are reported. */
const WITH_EXTRAS: Record<string, [string, number[]]> = {
  'a title': ['Costs\nMarch 2026,\n\nItem,Amount\nA,10\nB,20', [1, 2]],
  'a line of units': ['Item,Amount\n,(€)\nA,10\nB,20', [2]],
  'a total': ['Item,Amount\nA,10\nB,20\nTotal,30', [4]],
  'a total that does not add up': ['Item,Amount\nA,10\nB,20\nTOTAL:,99', [4]],
  'a total with no sum': ['Item,Amount\nA,10\nB,20\nTotal,', [4]],
  'totals in other languages': ['Item;Amount\nA;10\n小計;10\nB;20\nИтого;30,00 ₽', [3, 5]],
  'the totals of groups': [
    'Item,Amount\nA,10\nSubtotal,10\nB,20\nEast Total,30\nGrand Total,30',
    [3, 5, 6],
  ],
  'a repeated title and header': [
    'Costs\nItem,Amount\nA,10\nCosts\n\ufeffITEM,amount\nB,20',
    [1, 4, 5],
  ],
  "a database's rule and count": ['Item | Amount\n-----+------\nA | 10\nB | 20\n(2 rows)', [2, 5]],
  'a comment and a page number': ['Item,Amount\nA,10\n# checked\nPage 1 of 2\nB,20', [3, 4]],
  'a note after an empty row': ['Item,Amount\nA,10\nB,20\n,\nFor staff,', [5]],
  'a sentence under the rows': ['Item,Amount\nA,10\nB,20\nAll prices include the tax,', [4]],
};

for (const [what, [file, reported]] of Object.entries(WITH_EXTRAS)) {
  test(`leaves out and reports ${what}`, () => {
    const { rows, problems } = readRows(file, tableOf(...costs));
    assert.deepEqual([rows.map(Object.values), problems.map(({ row }) => row)], [DATA, reported]);
  });
}

test('keeps data that only looks like a total or a note', () => {
  const file = 'Item,Amount\nA,10\nTotal Recall,10\nTotal,7\nSam,\nB,20\n,5\nBo Lee,';
  const [rows, problems] = read(file, costs);
  assert.deepEqual(
    [rows.length, problems],
    [7, ['Row 4 may be a total, and is kept: “Total · 7”']],
  );
});

test('keeps a line with no delimiter that may be data, and says so', () => {
  assert.deepEqual(read('Item,Amount\nA,10\nFruit\nB,20', costs), [
    [DATA[0], ['Fruit', null], DATA[1]],
    ['Row 3 has only one cell, and may not be data: “Fruit”'],
  ]);
});

test('a cell of data that is the name of a column makes no header', () => {
  const columns = [date('Day'), text('Note'), number('Deposit')];
  for (const notes of [
    ['Rent', 'Deposit', 'Tax'],
    ['Deposit', 'Rent', 'Tax'],
  ]) {
    const [rows] = read(notes.map((note) => `2026-03-01,${note},5`).join('\n'), columns);
    assert.deepEqual(
      rows.map((row) => row[1]),
      notes,
    );
  }
  assert.equal(read('Al,Leeds\nBo,City\nCy,York', [text('Name'), text('City')])[0].length, 3);
});

test('the header option says whether the first row is data', () => {
  assert.deepEqual(read('Was,Wert\nA,10\nB,20', costs, 'en', { header: true })[0], DATA);
  assert.deepEqual(read('A,10\nB,20', costs, 'en', { header: false }), [DATA, []]);
  assert.equal(read('Item,Amount\nA,10', costs, 'en', { header: false })[0].length, 2);
});

test('matches near names, and reports those that are a guess', () => {
  const match = (header, column) => {
    const { columns, problems } = readRows(`id;${header}\n1;2`, tableOf(text('id'), column));
    if (!columns[1].key) return 'none';
    return problems.length ? 'guess' : 'sure';
  };
  const amount = number('Amount');
  const euros = number('Amount', { prefix: '€' });
  const CASES = [
    ['Amount (EUR)', amount, 'sure'],
    ['Amount in EUR', euros, 'sure'],
    ['amount_eur', amount, 'sure'],
    ['Mass', number('Mass [kg]'), 'sure'],
    ['Amount (USD)', euros, 'guess'],
    ['Amount (thousands)', amount, 'guess'],
    ['Amounts', amount, 'guess'],
    ['Amuont', amount, 'guess'],
    ['Net amount', amount, 'guess'],
    ['Mass (lb)', number('Mass (kg)'), 'none'],
    ['Address 2', text('Address 1'), 'none'],
    ['Rate', text('Date'), 'none'],
  ];
  for (const [header, column, verdict] of CASES)
    assert.equal(match(header, column), verdict, header);
  const rivals = readRows('Item,Amount due,Amount paid\nA,1,2', tableOf(...costs));
  assert.deepEqual(
    rivals.columns.map(({ key }) => key),
    ['Item', null, null],
  );
});
