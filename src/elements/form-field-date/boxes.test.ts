import { expect } from '@open-wc/testing';
import {
  findAll,
  focused,
  insert,
  mountField,
  parts,
  press,
  settle,
  type,
  wordsOf,
} from '../test-helpers.js';
import { readSegments } from '../../formatters/segments.js';

const PARTS = { type: 'date', entry: 'parts' };
const textsOf = (control) => parts(control, 'input').map(({ value }) => value);

async function fill(...texts) {
  for (const text of texts) {
    if (text) await type(text);
    await press('Tab');
  }
}

describe('a date in three boxes', () => {
  it('has its boxes in the order of the locale', async () => {
    const orderIn = async (locale) =>
      parts(await mountField(PARTS, { locale }), 'input')
        .map(({ id }) => id[0])
        .join('');
    expect([await orderIn('en-US'), await orderIn('en-GB'), await orderIn('ja')]).to.eql([
      'mdy',
      'dmy',
      'ymd',
    ]);
  });

  it('reads names of months and the digits of any script', () => {
    for (const [locale, day, month, year, expected = '1980-03-07'] of [
      ['en', '07', 'mar', '1980'],
      ['en', '7th', 'March', ' 1980 '],
      ['de', '7.', 'märz', '1980'],
      ['fr', '7', 'March', '1980'],
      ['ru', '7', 'марта', '1980'],
      ['ar', '٧', '٣', '١٩٨٠'],
      ['ja', '７日', '３月', '１９８０年'],
      ['th', '7', '3', '2523'],
      ['th', '7', 'มีนาคม', '1980'],
      ['fa', '7', '3', '1980'],
      ['en', '7', 'ju', '1980', null],
      ['en', '7', '3', '80', null],
      ['en', '30', '2', '1980', null],
      ['en', '7', '13', '1980', null],
    ]) {
      expect(readSegments({ day, month, year }, locale), `${locale} ${month}`).to.equal(expected);
    }
  });

  it('keeps half a date, names it as an error, and leads to the box at fault', async () => {
    const control = await mountField(PARTS, { locale: 'en-GB' });
    await fill('7', 'a/b', '1980');
    await control.field.form.submit();
    await settle();
    expect([control.value, textsOf(control)]).to.eql([null, ['7', 'a/b', '1980']]);
    expect(wordsOf(control, 'error')).to.eql([
      'Answer must be a real date, with a day, a month and a 4-digit year',
    ]);
    control.focus();
    expect([focused().id, findAll(control, '[aria-invalid=true]').length]).to.eql(['month', 1]);
  });

  it("puts a field's text back in its boxes, as after a draft", async () => {
    const control = await mountField(PARTS);
    await fill('a/b', '', '19');
    const later = await mountField(PARTS);
    later.field.set(null, { text: control.field.text });
    await settle();
    expect(textsOf(later)).to.eql(['a/b', '', '19']);
  });

  it('keeps each text in its own box when the language changes', async () => {
    const control = await mountField(PARTS, { locale: 'en-US' });
    await fill('3', '7');
    control.field.form.setLocale('en-GB');
    await settle();
    expect(textsOf(control)).to.eql(['7', '3', '']);
  });

  it('spreads a pasted date over the boxes', async () => {
    const control = await mountField(PARTS);
    await insert('1980-03-07');
    expect([control.value, textsOf(control)]).to.eql(['1980-03-07', ['3', '7', '1980']]);
  });

  it('asks the browser for the three parts of a birthday', async () => {
    const control = await mountField({ ...PARTS, autocomplete: 'bday' });
    const tokens = parts(control, 'input').map((input) => input.getAttribute('autocomplete'));
    expect(tokens).to.eql(['bday-month', 'bday-day', 'bday-year']);
  });

  it("is one input in a table's cell", async () => {
    const children = [{ ...PARTS, key: 'day' }];
    const table = await mountField({ type: 'table', children, default: [{}] });
    await type('3/7/1980');
    await press('Enter');
    expect(table.value).to.eql([{ day: '1980-03-07' }, { day: null }]);
  });
});
