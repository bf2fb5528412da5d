import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { seeded } from '../engine/test-helpers.js';
import { formatDate, readDate } from './date.js';
import {
  currency,
  dateMask,
  hours,
  mask,
  parseDate,
  parseNumber,
  parseTime,
  phone,
  plateBR,
  postcodeBR,
} from './index.js';
import { formatExactly } from './number.js';

const LOCALES =
  'ar ar-EG de de-CH en en-GB en-IN es fr he hi it ja ko nl pl pt pt-PT ru tr zh'.split(' ');

/** `|` marks the caret, before and after. */
function edit(formatter, marked) {
  const text = marked.replace('|', '');
  const [formatted, caret] = [formatter.format(text), formatter.caret(text, marked.indexOf('|'))];
  return `${formatted.slice(0, caret)}|${formatted.slice(caret)}`;
}

const edits = [
  [
    'postcode',
    postcodeBR(),
    {
      '04526001|': '04526-001|',
      '123|456-78': '123|45-678',
      '12x|345': '12|345',
      '０４５２６００１|': '04526-001|',
      '12345-|': '12345-|',
    },
  ],
  [
    'plate',
    plateBR(),
    { 'abc1234|': 'ABC-1234|', 'A|C-1234': 'A|C-1234', 'abc1d23|': 'ABC-1D23|' },
  ],
  [
    'prefix',
    mask('+55 (00) 00000-0000'),
    {
      '5|': '+55 (5|',
      '55912345678|': '+55 (55) 91234-5678|',
      '5511912345678|': '+55 (11) 91234-5678|',
      '+55 11 91234 5678|': '+55 (11) 91234-5678|',
      '+55 (|': '|',
      '+5| (11': '+55 (|11',
    },
  ],
  ['hours', hours(), { '12|': '12:|', '9:|': '9:|', '1|:34': '1|:34', '12345|': '12:34|' }],
  ['date', dateMask('de'), { '01032026|': '01.03.2026|', '1/3/2026|': '1.3.2026|' }],
  [
    'phone',
    phone(),
    {
      '2125550100|': '(212) 555-0100|',
      '+44 20 7946 0000|': '+442079460000|',
      '02079460000|': '02079460000|',
    },
  ],
  [
    'two phones',
    phone('(00) 0000-0000', '(00) 00000-0000'),
    { '1132345678|': '(11) 3234-5678|', '(11) 9123-45678|': '(11) 91234-5678|' },
  ],
  [
    'dollars',
    currency({ currency: 'USD' }),
    { '1234.567|': '$1,234.56|', '$19|,234': '$19|,234', '1.234,5|': '$1,234.5|', '$|': '|' },
  ],
  ['euros', currency({ locale: 'de', currency: 'EUR' }), { '-1234,5|': '-1.234,5|\u00a0€' }],
];
for (const [name, formatter, cases] of edits) {
  test(`formats and keeps the caret: ${name}`, () => {
    for (const [typed, expected] of Object.entries(cases))
      assert.equal(edit(formatter, typed), expected);
  });
  test(`formatting twice changes nothing more: ${name}`, () => {
    const text = fc.string({ unit: fc.constantFrom(...'0159aB-:., +(') });
    fc.assert(
      fc.property(text, (typed) =>
        assert.equal(formatter.format(formatter.format(typed)), formatter.format(typed)),
      ),
      seeded(500),
    );
  });
}

test('a number is read as its locale writes it, and never guessed', () => {
  const cases = {
    en: {
      '1,234.5': 1234.5,
      '45,6': null,
      '1,2345': null,
      '0,123': null,
      '': null,
      '-': null,
      '.5': 0.5,
      '1.': 1,
      '-$1,200': -1200,
      '(5)': -5,
      '1e3': 1000,
      '1 2': null,
      '12kg3': null,
      '１２．５': 12.5,
      '12345678901234567891': null,
      '1.2.3': null,
    },
    de: { '1.234': 1234, '1.23': null, '1,05': 1.05, '1,234.5': null, '12,50 €': 12.5 },
    fr: { '1 234,5': 1234.5, '1\u202f234': 1234, '1.5': 1.5, '1.234': null },
    'en-IN': { '12,34,567': 1234567 },
    ar: { '١٬٢٣٤٫٥': 1234.5 },
    hi: { '१२३': 123 },
  };
  for (const [locale, texts] of Object.entries(cases)) {
    for (const [text, expected] of Object.entries(texts))
      assert.equal(parseNumber(text, locale), expected, `${text} in ${locale}`);
  }
  assert.equal(parseNumber('7 %', 'en', { style: 'percent' }), 0.07);
});

test('every locale reads back the numbers that it writes', () => {
  const formats = [
    undefined,
    {},
    { style: 'currency', currency: 'BRL' },
    { style: 'percent' },
    { style: 'unit', unit: 'kilogram' },
  ];
  for (const locale of LOCALES) {
    for (const format of formats) {
      for (const value of [0, 1, -7, 0.07, 1234.5678, -1234567.5, 1e-7]) {
        const text = formatExactly(value, locale, format);
        if (/\d/.test(text))
          assert.equal(parseNumber(text, locale, format), value, `${text} in ${locale}`);
      }
    }
  }
});

test('dates and times are read in their usual spellings', () => {
  const spellings = {
    'en-GB': ['3/4/2026', '03-04-26', '3rd of Apr. 2026', '2026/4/3', '03042026', '20260403'],
    'en-US': ['4.3.2026', 'Friday, April 3, 2026', '3-Apr-26'],
    pt: ['3 de abril de 2026'],
    ja: ['2026年4月3日'],
  };
  for (const [locale, texts] of Object.entries(spellings))
    for (const text of texts) assert.equal(parseDate(text, locale), '2026-04-03', text);
  for (const text of ['31/2/2026', '3/4', '3/4/202', '3 Foo 2026', '13/13/2026', ''])
    assert.equal(parseDate(text, 'en-GB'), null, text);
  assert.deepEqual(
    ['930', '9.30 PM', '12am', '21h30', '24:00', '13 pm', '9:3'].map((text) => parseTime(text)),
    ['09:30', '21:30', '00:00', '21:30', null, null, null],
  );
});

test('every locale reads back the dates that it writes', () => {
  for (const locale of LOCALES) {
    for (const [mode, value] of [
      ['date', '2026-03-01'],
      ['time', '00:05'],
      ['time', '21:30'],
      ['datetime', '1999-12-31T13:00'],
    ]) {
      assert.equal(
        readDate(formatDate(value, locale), mode, locale),
        value,
        `${formatDate(value, locale)} in ${locale}`,
      );
    }
    for (let month = 0; month < 12; month++) {
      const day = new Date(Date.UTC(2026, month, 17));
      const text = day.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
      assert.equal(parseDate(text, locale), day.toISOString().slice(0, 10), `${text} in ${locale}`);
    }
  }
});
