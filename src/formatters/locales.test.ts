// Whatever `Intl` writes reads back the same or is refused, and the common forms are read.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatDate, readDate } from './date.js';
import { currency, dateMask, parseDate, parseNumber, parseTime } from './index.js';

const COMMON =
  `ar ar-EG ar-SA bg bn ca cs da de de-AT de-CH el en en-AU en-CA en-GB en-IN es es-MX et fa fi fr fr-CA
  fr-CH he hi hr hu id it ja ko lt lv mr ms nb nl pl pt pt-PT ro ru sk sl sr sv sw ta th tr uk ur vi zh zh-HK
  zh-TW`.split(/\s+/);
const OTHERS =
  `am bo ckb-IR cy dz en-NL en-SE eu hy ka km ky lg lrc en-u-ca-iso8601 mn mt my ne ps tt ug am-u-ca-ethiopic
  ar-u-ca-islamic-umalqura en-u-ca-buddhist he-u-ca-hebrew ja-u-ca-japanese th-u-nu-thai zh-TW-u-ca-roc`.split(
    /\s+/,
  );

const STYLES = ['full', 'long', 'medium', 'short'];
const EXTRAS = [
  {},
  { year: '2-digit' },
  { weekday: 'long' },
  { weekday: 'short' },
  { era: 'short' },
];
const DAY_FORMATS = [
  {},
  ...STYLES.map((dateStyle) => ({ dateStyle })),
  ...['numeric', '2-digit', 'narrow', 'short', 'long'].flatMap((month) =>
    EXTRAS.map((extra) => ({ year: 'numeric', month, day: 'numeric', ...extra })),
  ),
];
const TIME_FORMATS = [
  ...STYLES.map((timeStyle) => ({ timeStyle })),
  ...['h11', 'h12', 'h23'].map((hourCycle) => ({ timeStyle: 'medium', hourCycle })),
  ...['narrow', 'short', 'long'].map((dayPeriod) => ({
    hour: 'numeric',
    minute: 'numeric',
    hour12: true,
    dayPeriod,
  })),
];
const NUMBER_FORMATS = [
  {},
  { signDisplay: 'always' },
  { style: 'percent' },
  ...['scientific', 'engineering', 'compact'].map((notation) => ({ notation })),
  ...['USD', 'EUR'].flatMap((code) =>
    [{}, { currencySign: 'accounting' }, { currencyDisplay: 'name' }, { notation: 'compact' }].map(
      (extra) => ({
        style: 'currency',
        currency: code,
        ...extra,
      }),
    ),
  ),
  ...['meter', 'celsius', 'percent'].map((unit) => ({ style: 'unit', unit, unitDisplay: 'long' })),
].map((format) => ({ ...format, minimumFractionDigits: 0, maximumFractionDigits: 9 }));

/** One in each month, with a day and a year that could each be taken for the month. */
const DAYS = Array.from({ length: 12 }, (_, month) =>
  new Date(Date.UTC(month % 2 ? 2026 : 2009, month, ((month * 5 + 3) % 12) + 1))
    .toISOString()
    .slice(0, 10),
);
const TIMES = ['00:05', '03:30', '09:10', '12:00', '12:30', '15:04', '19:00', '23:11'];
const MOMENTS = ['2026-03-04T09:10', '2011-10-02T21:05'];
const NUMBERS = [1, -5, 0.125, 1.234, 1234, -1234.5, 1_200_000, 3e9];

const INSTANT_OF = {
  date: (day) => new Date(day),
  time: (time) => new Date(`2000-01-01T${time}Z`),
  datetime: (moment) => new Date(`${moment}Z`),
};

for (const locale of [...COMMON, ...OTHERS]) {
  const isCommon = COMMON.includes(locale);
  const ownCalendar = new Intl.DateTimeFormat(locale).resolvedOptions().calendar;

  function assertReadsBack(mode, format, values, mustRead) {
    for (const calendar of new Set([ownCalendar, 'gregory'])) {
      const formatter = new Intl.DateTimeFormat(locale, { ...format, calendar, timeZone: 'UTC' });
      for (const value of values) {
        const text = formatter.format(INSTANT_OF[mode](value));
        const read = readDate(text, mode, locale);
        if (read !== null || (isCommon && mustRead))
          assert.equal(read, value, `${text} was read as ${read}`);
      }
    }
  }

  test(`dates and times read back the same, or are refused: ${locale}`, () => {
    // Two digits do not tell which of two calendars a year is of.
    const tellsYear = ({ dateStyle, year }) =>
      !year && (dateStyle !== 'short' || ownCalendar === 'gregory');
    for (const format of DAY_FORMATS) assertReadsBack('date', format, DAYS, tellsYear(format));
    for (const format of TIME_FORMATS)
      assertReadsBack('time', format, TIMES, format.timeStyle === 'short');
    for (const dateStyle of STYLES) {
      assertReadsBack(
        'datetime',
        { dateStyle, timeStyle: 'short' },
        MOMENTS,
        tellsYear({ dateStyle }),
      );
    }
  });

  test(`what a date field writes is always read: ${locale}`, () => {
    const days = [...DAYS, '0099-01-02', '1404-03-04', '2569-03-04', '9999-12-31'];
    for (const [mode, values] of Object.entries({ date: days, time: TIMES, datetime: MOMENTS })) {
      for (const value of values)
        assert.equal(readDate(formatDate(value, locale), mode, locale), value);
    }
  });

  test(`numbers read back the same, or are refused: ${locale}`, () => {
    for (const format of NUMBER_FORMATS) {
      const formatter = new Intl.NumberFormat(locale, format);
      for (const value of NUMBERS) {
        const text = formatter.format(value);
        assert.equal(parseNumber(text, locale) ?? value, value, text);
        const read = parseNumber(text, locale, format);
        // Arabic and Hebrew write "one metre" with no digit.
        const mustRead = isCommon && !format.notation && /\p{Nd}/u.test(text);
        if (read !== null || mustRead) assert.equal(read, value, `${text} was read as ${read}`);
      }
    }
  });
}

test('a year is read in the calendar that it belongs to', () => {
  assert.equal(parseDate('4/3/2569', 'th'), '2026-03-04');
  assert.equal(parseDate('4/3/2026', 'th'), '2026-03-04');
  assert.equal(parseDate('29/2/2567', 'th'), '2024-02-29');
  assert.equal(parseDate('۱۴۰۴/۱۲/۱۳', 'fa'), '2026-03-04');
  assert.equal(parseDate('1404/12/30', 'fa'), null);
  assert.equal(parseDate('4/3/69', 'th'), null);
});

test('a day before Christ, or of the first century, is not read as a recent one', () => {
  for (const locale of COMMON) {
    for (const era of ['narrow', 'short', 'long']) {
      const format = {
        era,
        year: 'numeric',
        month: 'long',
        day: 'numeric',
        calendar: 'gregory',
        timeZone: 'UTC',
      };
      const text = new Date('-002025-03-04').toLocaleDateString(locale, format);
      assert.equal(parseDate(text, locale), null, `${text} in ${locale}`);
    }
  }
  assert.equal(parseDate('March 4, 99 AD'), null);
});

test('a tag may have an underscore, and an empty or malformed one means English', () => {
  const resultsIn = (locale) => [
    parseNumber('1,234', locale),
    parseNumber('5 %', locale, { style: 'percent' }),
    parseDate('3/4/2026', locale),
    parseTime('9 pm', locale),
    dateMask(locale).format('03042026'),
    currency({ locale, currency: 'BRL' }).format('1234'),
  ];
  assert.deepEqual(resultsIn('pt_BR'), resultsIn('pt-BR'));
  for (const locale of ['en_US', '', 'not a tag', null])
    assert.deepEqual(resultsIn(locale), resultsIn('en'));
});

test('an amount in cents, or in another currency by its code, is refused', () => {
  const euros = { style: 'currency', currency: 'EUR' };
  const read = (text) => parseNumber(text, 'en', euros);
  assert.deepEqual(['50¢', '5 USD', '5 EUR', '€5'].map(read), [null, null, 5, 5]);
});
