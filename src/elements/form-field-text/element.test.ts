import { expect } from '@open-wc/testing';
import {
  answerable,
  caretText,
  click,
  composition,
  find,
  focused,
  insert,
  mount,
  mountField,
  part,
  press,
  putCaret,
  record,
  settle,
  type,
  until,
  wordsOf,
} from '../test-helpers.js';

const masked = (mask, value, more) =>
  mountField({ type: 'text', formatter: { mask }, default: value, ...more });

describe('form-field-text', () => {
  it('ties its label, hint and error to the input', async () => {
    const control = await mountField({ type: 'text', hint: 'As on your card', required: true });
    await control.field.form.submit();
    await settle();
    const input = part(control, 'input');
    const described = input.getAttribute('aria-describedby').split(' ');
    expect(input.labels[0].textContent).to.equal('Answer');
    expect(described.map((id) => control.shadowRoot.getElementById(id).textContent.trim())).to.eql([
      'As on your card',
      'Enter Answer',
      '',
    ]);
    expect([input.ariaInvalid, input.ariaRequired]).to.eql(['true', 'true']);
  });

  it('shows markup in a label or a value as text', async () => {
    const control = await mountField({
      type: 'text',
      label: '<img src=x>',
      default: '<b>bold</b>',
    });
    expect([wordsOf(control, 'label'), find(control, 'img, b')]).to.eql([
      ['<img src=x>'],
      undefined,
    ]);
  });

  it('reveals a password, and counts characters', async () => {
    const control = await mountField({
      type: 'text',
      input: 'password',
      counter: true,
      maxLength: 8,
    });
    await type('abc');
    expect([part(control, 'input').type, wordsOf(control, 'counter')]).to.eql([
      'password',
      ['Characters: 3 of 8'],
    ]);
    await click(part(control, 'reveal'));
    expect([part(control, 'input').type, control.value]).to.eql(['text', 'abc']);
  });

  it('offers suggestions, and keeps other text as it is', async () => {
    const control = await mountField({ type: 'text', suggestions: ['Lemon', 'Lime', 'Plum'] });
    await type('l');
    await type('i');
    expect([wordsOf(control, 'option'), control.value]).to.eql([['Lime'], 'li']);
    await press('ArrowDown', 'Enter');
    expect([control.value, part(control, 'listbox')]).to.eql(['Lime', undefined]);
  });

  it('asks a remote source for suggestions', async () => {
    const source = answerable();
    const control = await mountField({
      type: 'text',
      suggestions: (scope) => source(scope),
      debounce: 0,
    });
    await type('p');
    (await until(() => source.calls.find(({ args }) => args[0].query === 'p'))).resolve(['Peach']);
    await until(() => part(control, 'option'));
    expect(wordsOf(control, 'option')).to.eql(['Peach']);
  });

  it("adopts the page's own input", async () => {
    const form = await mount(
      '<form><form-field-text name="user" label="User"><input slot="input" name="user" value="a"></form-field-text></form>',
    );
    const inputs = record(form, 'input');
    form.firstChild.focus();
    await press('End');
    await type('b');
    expect(focused()).to.equal(form.querySelector('input'));
    expect([form.firstChild.value, new FormData(form).getAll('user'), inputs.length]).to.eql([
      'ab',
      ['ab'],
      1,
    ]);
  });
});

describe('a mask', () => {
  it('keeps the caret after a digit typed in the middle', async () => {
    const control = await masked('00000-000', '12456-78');
    putCaret(control, 2);
    await type('3');
    expect(caretText(control)).to.equal('123|45-678');
  });

  it('deletes over a separator, backwards and forwards', async () => {
    const control = await masked('00000-000', '12345-678');
    putCaret(control, 6);
    await press('Backspace');
    expect(caretText(control)).to.equal('1234|6-78');
    putCaret(control, 5);
    await press('Delete');
    expect(control.value).to.equal('12346-8');
  });

  it('refuses a letter without moving the caret', async () => {
    const control = await masked('00000-000', '12345-678');
    putCaret(control, 3);
    await type('x');
    expect(caretText(control)).to.equal('123|45-678');
  });

  for (const text of ['+55 11 98765', '1198765', '(11) 98765']) {
    it(`takes a paste of "${text}" after its fixed prefix`, async () => {
      const control = await masked('+55 (00) 00000');
      await insert(text);
      expect(control.value).to.equal('+55 (11) 98765');
    });
  }

  it('formats what autofill puts in with only a change event', async () => {
    const control = await masked('00000-000');
    Object.assign(part(control, 'input'), { value: '04526001' }).dispatchEvent(
      new Event('change', { bubbles: true }),
    );
    await settle();
    expect([control.value, part(control, 'input').value]).to.eql(['04526-001', '04526-001']);
  });

  it('leaves a composition alone until it ends', async () => {
    const control = await masked('00000-000');
    await composition('start');
    await insert('045260', 'insertCompositionText');
    expect(part(control, 'input').value).to.equal('045260');
    await composition('end');
    expect([caretText(control), control.value]).to.eql(['04526-0|', '04526-0']);
  });

  it('stores the raw text on request', async () => {
    const control = await masked('AAA-0000', undefined, { raw: true });
    await type('ABC1234');
    await press('Tab');
    expect([part(control, 'input').value, control.value]).to.eql(['ABC-1234', 'ABC1234']);
  });

  for (const [formatter, pasted, shown, value] of [
    [{ mask: '+34 000 000 000' }, '+34 612345678', '+34 612 345 678', '+34 612 345 678'],
    [{ mask: '+34 000 000 000' }, '0034612345678', '+34 612 345 678', '+34 612 345 678'],
    [{ mask: '+34 000 000 000' }, '+33 612345678', '+33 612345678', null],
    [{ mask: '0000' }, '12345', '12345', null],
    ['phone', '555 123 4567 ext. 8', '555 123 4567 ext. 8', null],
    ['currency', '2,5', '2,5', null],
    [{ mask: '0000' }, '12.5', '12.5', null],
    ['date', '2026-03-01', '2026-03-01', null],
  ]) {
    it(`${value ? 'reads' : 'keeps and flags'} a pasted "${pasted}"`, async () => {
      const control = await mountField({ type: 'text', formatter });
      await insert(pasted);
      const codes = control.field.issues.map(({ code }) => code);
      expect([part(control, 'input').value, control.value, codes]).to.eql([
        shown,
        value,
        value ? [] : ['badInput'],
      ]);
    });
  }

  for (const [formatter, typed] of [
    ['phone', '4155552671x12'],
    ['currency', '5k'],
    ['hours', '9:30pm'],
  ]) {
    it(`flags a typed "${typed}", which without its letters would mean something else`, async () => {
      const control = await mountField({ type: 'text', formatter });
      await type(typed);
      expect([control.value, control.field.issues[0].code]).to.eql([null, 'badInput']);
    });
  }

  it('stores a raw date with short groups so that it reads back the same', async () => {
    const control = await mountField({ type: 'text', formatter: 'date', raw: true });
    await type('1/12/2026');
    expect(control.value).to.equal('01122026');
  });
});
