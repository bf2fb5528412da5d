import { expect } from '@open-wc/testing';
import {
  caretText,
  click,
  composition,
  focused,
  insert,
  mountField,
  part,
  press,
  putCaret,
  settle,
  type,
} from '../test-helpers.js';

const number = (spec, locale) => mountField({ type: 'number', ...spec }, { locale });
const stateOf = (control) => [
  control.value,
  part(control, 'input').value,
  control.field.issues[0]?.code,
];

describe('form-field-number', () => {
  for (const [locale, text, value] of [
    ['de', '1.234,5', 1234.5],
    ['en', '1,234.5', 1234.5],
    ['fr', '1 234,5', 1234.5],
    ['ar', '١٢٫٥', 12.5],
    ['ja', '１２', 12],
  ]) {
    it(`reads ${text} in ${locale}`, async () => {
      const control = await number({}, locale);
      await insert(text);
      expect(control.value).to.equal(value);
    });
  }

  it('keeps text that it cannot read, flagged, also on leaving and stepping', async () => {
    const control = await number({});
    await type('45,6');
    await press('ArrowUp', 'Tab');
    expect(stateOf(control)).to.eql([null, '45,6', 'badInput']);
  });

  it('is missing, not zero, once emptied', async () => {
    const control = await number({ default: 5 });
    await press('End', 'Backspace', 'Tab');
    expect(stateOf(control)).to.eql([null, '', undefined]);
  });

  it('keeps half-typed text when its value is written back', async () => {
    const control = await number({});
    control.addEventListener('input', () => Object.assign(control, { value: control.value }));
    await type('1.50');
    expect([control.value, caretText(control)]).to.eql([1.5, '1.50|']);
  });

  it('steps with no float noise, and stops at its limit', async () => {
    const control = await number({ default: 0.1, step: 0.1, max: 0.4, spinner: true });
    await press('ArrowUp', 'ArrowUp');
    expect(control.value).to.equal(0.3);
    await click(part(control, 'increase'));
    await click(part(control, 'increase'));
    expect([control.value, part(control, 'increase').ariaDisabled]).to.eql([0.4, 'true']);
  });

  it('does not step during a composition', async () => {
    const control = await number({ default: 1 });
    await composition('start');
    focused().dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowUp', isComposing: true, bubbles: true }),
    );
    await settle();
    expect(control.value).to.equal(1);
  });

  it('groups live, and deletes over a separator', async () => {
    const control = await number({ liveGrouping: true });
    await type('1234567');
    expect(caretText(control)).to.equal('1,234,567|');
    putCaret(control, 6);
    await press('Backspace');
    expect([caretText(control), control.value]).to.eql(['123|,567', 123567]);
  });

  it('keeps its magnitude when a digit of a formatted amount is deleted', async () => {
    const control = await number({ default: 1234 }, 'de');
    control.field.set(1234, { text: '1.234' });
    await settle();
    await press('End', 'Backspace');
    expect(control.value).to.equal(123);
  });

  it('writes currency and percent in their usual form on leaving', async () => {
    const price = await number({ format: { style: 'currency', currency: 'USD' } });
    await type('1234.5');
    await press('Tab');
    expect(stateOf(price)).to.eql([1234.5, '$1,234.50', undefined]);
    const share = await number({ format: { style: 'percent' } });
    await type('7');
    await press('Tab');
    expect(stateOf(share)).to.eql([0.07, '7%', undefined]);
  });

  it('flags a number with more digits than it can hold', async () => {
    for (const digits of ['12345678901234567891', '0.12345678901234567891']) {
      const control = await mountField({ type: 'number' });
      await insert(digits);
      control.blur();
      await settle();
      expect([control.value, control.field.issues[0].code, part(control, 'input').value]).to.eql([
        null,
        'badInput',
        digits,
      ]);
    }
  });

  it('gives a full keyboard to a person whose keypad has only the other decimal mark', async () => {
    const control = await mountField({ type: 'number', min: 0 });
    expect(part(control, 'input').inputMode).to.equal('decimal');
    await type('2,5');
    expect([control.value, part(control, 'input').inputMode]).to.eql([null, 'text']);
  });
});
