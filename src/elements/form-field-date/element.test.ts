import { expect } from '@open-wc/testing';
import {
  click,
  find,
  findAll,
  focused,
  insert,
  mount,
  mountField,
  part,
  press,
  type,
  until,
  words,
} from '../test-helpers.js';
// With these loaded, a calendar opens at the very key that asks for it.
import '../popup/popup.js';
import './calendar.js';

const date = (spec, locale) => mountField({ type: 'date', ...spec }, { locale });

describe('form-field-date', () => {
  for (const [locale, mode, text, value] of [
    ['en-US', 'date', '3/4/2026', '2026-03-04'],
    ['en-GB', 'date', '3/4/2026', '2026-04-03'],
    ['de', 'date', '3. März 2026', '2026-03-03'],
    ['en-US', 'time', '5:30 pm', '17:30'],
    ['en-GB', 'datetime', '3 Apr 2026 09:05', '2026-04-03T09:05'],
  ]) {
    it(`reads "${text}" in ${locale}, and again as it then writes it`, async () => {
      const control = await date({ mode }, locale);
      await insert(text);
      control.blur();
      await until(() => control.field.touched);
      expect(control.value).to.equal(value);
      const written = part(control, 'input').value;
      const other = await date({ mode }, locale);
      await insert(written);
      expect(other.value).to.equal(value);
    });
  }

  it('keeps a day that does not exist as text, flagged', async () => {
    const control = await date({});
    await type('2/30/2026');
    await press('Tab', 'Tab');
    expect([control.value, part(control, 'input').value, control.field.issues[0].code]).to.eql([
      null,
      '2/30/2026',
      'badInput',
    ]);
  });

  it('is picked from the calendar by keyboard, which then gives focus back', async () => {
    const control = await date({ default: '2026-01-31' });
    await press('Alt+ArrowDown', 'PageDown');
    expect(focused().closest('td').ariaLabel).to.equal('Saturday, February 28, 2026');
    await press('ArrowRight', 'ArrowDown', 'Enter');
    expect([control.value, part(control, 'calendar')]).to.eql(['2026-03-08', undefined]);
    expect(focused()).to.equal(part(control, 'input'));
  });

  it('stays within its limits, and refuses an unavailable day', async () => {
    const control = await date({ default: '2026-03-06', max: '2026-03-08', unavailable: [0, 6] });
    await press('Alt+ArrowDown', 'ArrowDown', 'Enter');
    expect([words(focused()), focused().ariaDisabled, control.value]).to.eql([
      '8',
      'true',
      '2026-03-06',
    ]);
    await press('Escape');
    expect(part(control, 'calendar')).to.equal(undefined);
  });

  for (const [locale, first] of Object.entries({ 'en-US': 'Sunday', de: 'Montag' })) {
    it(`starts the week on ${first} in ${locale}`, async () => {
      const control = await date({}, locale);
      await click(part(control, 'open'));
      expect(find(control, 'th').abbr).to.equal(first);
    });
  }

  it('picks a day and a time', async () => {
    const control = await date({ mode: 'datetime', default: '2026-03-02T09:30' });
    await press('Alt+ArrowDown', 'ArrowRight', 'Enter');
    findAll(control, 'select')[1].focus();
    await press('ArrowDown');
    expect(control.value).to.equal('2026-03-03T09:31');
  });

  it('opens over the edge of a dialog, and Escape closes only the calendar', async () => {
    const dialog = await mount(
      '<dialog style="overflow:hidden;margin-top:0"><form-field-date label="Day" value="2026-03-02"></form-field-date></dialog>',
    );
    const control = dialog.firstChild;
    dialog.showModal();
    await press('Alt+ArrowDown', 'ArrowDown', 'ArrowDown');
    const { x, y, bottom } = focused().getBoundingClientRect();
    expect(bottom).to.be.above(dialog.getBoundingClientRect().bottom);
    expect(control.shadowRoot.elementFromPoint(x + 15, y + 15)).to.equal(focused());
    await press('Escape');
    expect([dialog.open, part(control, 'calendar')]).to.eql([true, undefined]);
  });

  it('keeps the century behind a short date when its text is edited', async () => {
    const control = await date({ format: { dateStyle: 'short' }, default: '1938-05-17' }, 'en-US');
    await press('End');
    await type('x');
    await press('Backspace');
    control.blur();
    await until(() => part(control, 'input').value === '5/17/38');
    expect(control.value).to.equal('1938-05-17');
  });
});
