import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeCsv } from './index.js';
import { cellsIn, date, number, picker, read, tableOf, text } from './test-helpers.js';

const euros = number('n', { format: { style: 'currency', currency: 'EUR' } });
const moment = date('d', { mode: 'datetime' });

/** What each cell is read as. One that is refused keeps its text. */
const READ: [string, object, string, Record<string, unknown>][] = [
  [
    'accounts',
    number('n'),
    'en',
    {
      ' $-   ': 0,
      '-': 0,
      '$ - ': 0,
      '$(1,200.50)': -1200.5,
      '($ 5)': -5,
      '-$ 5': -5,
      '5-': -5,
      '▲500': -500,
      '$.50': 0.5,
      '1.5E+3': 1500,
    },
  ],
  [
    'German accounts',
    number('n'),
    'de',
    {
      '-   €': 0,
      '-      5,00 €': -5,
      '5,00- €': -5,
      '€ 5,00-': -5,
      '12,-': 12,
      '12,– €': 12,
      "Fr. 1'200.–": 1200,
    },
  ],
  [
    'currency words',
    number('n'),
    'en',
    {
      '1 200 Ft': 1200,
      '5,50 руб.': 5.5,
      '500円': 500,
      'Rs. 1,20,000.50': 120000.5,
      RM5: 5,
      '7 TL': 7,
      'ZAR 9': 9,
      '3 euros': 3,
      'R$ 2,5': 2.5,
      'kr. 5': 5,
      'S/ 4': 4,
      '\\500': 500,
    },
  ],
  [
    'what is no plain amount',
    number('n'),
    'en',
    {
      '5k': '5k',
      '5 M$': '5 M$',
      '5¢': '5¢',
      '--5': '--5',
      '(5': '(5',
      '5 kg': '5 kg',
      '1-2': '1-2',
      '5 CR': '5 CR',
      NULL: null,
      '\\N': null,
    },
  ],
  ['another currency', euros, 'en', { '5 €': 5, 'EUR 5': 5, $5: '$5', '5 CHF': '5 CHF' }],
  [
    'a unit',
    number('n', { suffix: 'kg' }),
    'en',
    { '12 kg': 12, '12KG': 12, '12 g': '12 g', '3 ft': '3 ft' },
  ],
  ['a unit with a digit', number('n', { suffix: 'm2' }), 'en', { '12 m2': 12, '12 m': '12 m' }],
  ['a unit with signs', number('n', { suffix: '€/m²' }), 'de', { '12,5 €/m²': 12.5 }],
  ['a percent suffix', number('n', { suffix: '%' }), 'en', { '12.5%': 12.5, '12.5': 12.5 }],
  ['a share', number('n', { format: { style: 'percent' } }), 'tr', { '%15': 0.15, '0,2': 0.2 }],
  [
    'short months',
    date('d'),
    'en',
    {
      '23-Mrz-15': '2015-03-23',
      '23. Okt 15': '2015-10-23',
      '23-mrt-15': '2015-03-23',
      '23-févr.-15': '2015-02-23',
      '23-dic-15': '2015-12-23',
      '23.янв.15': '2015-01-23',
      '23-paź-15': '2015-10-23',
      '23.XI.15': '2015-11-23',
      '23JAN2015': '2015-01-23',
      '23-jui-15': '23-jui-15',
    },
  ],
  [
    'Asian short months',
    date('d'),
    'ja',
    { '23-1月-15': '2015-01-23', '23 Jan 15': '2015-01-23', '2015年1月23日': '2015-01-23' },
  ],
  [
    'serial days and timestamps',
    date('d'),
    'en',
    {
      46085: '2026-03-04',
      20260304: '2026-03-04',
      2026: '2026',
      '2026-03-04T00:00:00.000Z': '2026-03-04',
      '3/25/2026 12:00:00 AM': '2026-03-25',
      '2026-03-04 13:12': '2026-03-04',
    },
  ],
  [
    'timestamps',
    moment,
    'en',
    {
      '2026-03-04 09:30:00.000': '2026-03-04T09:30',
      '2026-03-04 09:30:15.250000+01': '2026-03-04T09:30:15.250',
      '2026-03-04T09:30:00-05:00': '2026-03-04T09:30',
      '04-MAR-26 09.30.00.000000 PM': '2026-03-04T21:30',
      'Mar  4 2026  9:30AM': '2026-03-04T09:30',
      '2026-03-04-09.30.00.000000': '2026-03-04T09:30',
      '2026-03-04 09:30:00 UTC': '2026-03-04T09:30',
      1772616600: '2026-03-04T09:30',
      '46085.5': '2026-03-04T12:00',
      '2026-03-04': '2026-03-04T00:00',
    },
  ],
  [
    'times',
    date('t', { mode: 'time' }),
    'en',
    {
      '0.375': '09:00',
      '1899-12-30 09:30:00': '09:30',
      '09:30:00.000': '09:30',
      '9:30 PM': '21:30',
    },
  ],
  [
    'a birthday',
    date('d', { max: { expression: 'today()' } }),
    'en-US',
    { '5/6/41': '1941-05-06', '5/6/2041': '2041-05-06' },
  ],
  ['a due day', date('d', { min: '2020-01-01' }), 'en-US', { '5/6/75': '2075-05-06' }],
  [
    'options that are numbers',
    picker('p', { options: [0.5, 10, 2000, '07', { value: 0.19, label: 'Standard' }] }),
    'de',
    { '0,5': 0.5, '10,00': 10, '2.000': 2000, 7: '07', '19%': 0.19, 5: '5' },
  ],
];

for (const [what, column, locale, cases] of READ) {
  test(`reads ${what}`, () => {
    const values = cellsIn(column, Object.keys(cases), locale);
    assert.deepEqual(
      Object.fromEntries(Object.keys(cases).map((key, at) => [key, values[at]])),
      cases,
    );
  });
}

test('23-Jan-15 has the day first in every language', () => {
  for (const locale of 'en-CA ja zh ko sv hu lt eu fr de'.split(' ')) {
    assert.deepEqual(
      cellsIn(date('d'), ['23-Jan-15', '23 Jan 15', 'Jan 23, 15'], locale),
      Array(3).fill('2015-01-23'),
      locale,
    );
  }
});

test('says what it leaves out of a timestamp', () => {
  const file = 'a,d\n2026-03-04 13:12,2026-03-04T09:30:00Z';
  assert.deepEqual(read(file, [date('a'), moment])[1], [
    'a: the time of day is left out, as in “2026-03-04 13:12”',
    'd: the time zone is left out, as in “2026-03-04T09:30:00Z”',
  ]);
});

test('an export comes back in another language, with a note where that took a guess', () => {
  const columns = [text('a'), number('kg')];
  const csv = (locale) => writeCsv([{ a: 'x', kg: 1.125 }], tableOf(...columns), { locale });
  assert.deepEqual(read(csv('en'), columns, 'en'), [[['x', 1.125]], []]);
  assert.deepEqual(read(csv('de'), columns, 'de'), [[['x', 1.125]], []]);
  assert.deepEqual(read(csv('en'), columns, 'de')[0], [['x', 1.125]]);
  assert.deepEqual(read(csv('de'), columns, 'en'), [
    [['x', 1.125]],
    ['kg: “1,125” can be read in two ways, and is taken as 1.125'],
  ]);
  assert.deepEqual(read('kg\n1.125', [number('kg')], 'de')[1].length, 1);
  assert.deepEqual(read('kg\n1.125', [number('kg')], 'de', { decimal: '.' }), [[[1.125]], []]);
});

test('what one column proves holds for the others, even if it is not imported', () => {
  const numbers = 'a\tb\n1.200\t0,75';
  assert.deepEqual(read(numbers, [number('a'), number('b')]), [[[1200, 0.75]], []]);
  assert.deepEqual(read(numbers, [number('a')]), [[[1200]], ['The column “b” is not used']]);
  assert.deepEqual(read('a,b\n01/02/2026,25/03/2026', [date('a'), date('b')], 'en-US'), [
    [['2026-02-01', '2026-03-25']],
    [],
  ]);
});

test('a guess is reported where the columns disagree, or the locale does not fit the file', () => {
  const told = (file, columns, locale) => read(file, columns, locale)[1].length;
  const days = ['a', 'b', 'c'].map((key) => date(key));
  assert.equal(told('a,b,c\n1/2/2026,25/3/2026,3/25/2026', days, 'en-US'), 1);
  assert.equal(told('a,b\n1.125,x\n"2,5",y', [number('a'), text('b')], 'en'), 1);
  assert.equal(told('a\n15', [number('a', { format: { style: 'percent' } })], 'en'), 1);
  const inLocales = ['en-US', 'en-GB', 'en', 'de'].map((tag) =>
    told('a\n1/2/2026', [days[0]], tag),
  );
  assert.deepEqual(inLocales, [0, 0, 1, 1]);
  assert.deepEqual(read('a\n01.02.2026', [days[0]], 'en-US')[0], [['2026-02-01']]);
  assert.deepEqual(read('a\n26/02/01', [days[0]], 'en', { dateOrder: 'ymd' }), [
    [['2026-02-01']],
    [],
  ]);
});

test('a label that two options share is read against its own row', () => {
  const options = [
    { value: 'il', label: 'Springfield', visible: "state == 'IL'" },
    { value: 'ma', label: 'Springfield', visible: ({ get }) => get('state') === 'MA' },
  ];
  const file = 'town,state\nSpringfield,MA\nSpringfield,IL\nSpringfield,TX';
  assert.deepEqual(read(file, [picker('town', { options }), text('state')]), [
    [
      ['ma', 'MA'],
      ['il', 'IL'],
      ['Springfield', 'TX'],
    ],
    ['Row 4, town: “Springfield” cannot be read'],
  ]);
});
