import { expect } from '@open-wc/testing';
import {
  click,
  composition,
  focused,
  mount,
  part,
  press,
  record,
  settle,
  type,
  wordsOf,
} from '../test-helpers.js';

async function nativeForm(inside) {
  const form = await mount(`<form novalidate>${inside}</form>`);
  form.addEventListener('submit', (event) => event.preventDefault());
  return { form, control: form.elements.x, submits: record(form, 'submit') };
}

describe('a control in a native form', () => {
  it('is focused and named by a label of the page', async () => {
    const { form, control } = await nativeForm(
      '<label for="x">Name</label><form-field-text id="x" name="x">',
    );
    await click(form.querySelector('label'));
    expect(focused()).to.equal(part(control, 'input'));
    expect(focused().ariaLabel).to.equal('Name');
  });

  it('is ticked once by a label of the page', async () => {
    const { form } = await nativeForm(
      '<label for="x">Yes</label><form-field-checkbox id="x" name="x" value="y">',
    );
    await click(form.querySelector('label'));
    expect([...new FormData(form)]).to.eql([['x', 'y']]);
  });

  it('submits once on Enter, and not during a composition', async () => {
    const { control, submits } = await nativeForm(
      '<form-field-text name="x"></form-field-text><button>Go</button>',
    );
    control.focus();
    await composition('start');
    const event = new KeyboardEvent('keypress', {
      key: 'Enter',
      isComposing: true,
      bubbles: true,
      composed: true,
    });
    focused().dispatchEvent(event);
    await composition('end');
    expect(submits.length).to.equal(0);
    await press('Enter');
    expect(submits.length).to.equal(1);
  });

  it("has HTML's validity, passes autocomplete on, and takes a custom error", async () => {
    const { control } = await nativeForm(
      '<form-field-text name="x" input="email" autocomplete="email" value="a">',
    );
    expect([
      control.validity.typeMismatch,
      part(control, 'input').getAttribute('autocomplete'),
    ]).to.eql([true, 'email']);
    control.value = 'a@b.example';
    control.setCustomValidity('Taken');
    expect([control.validity.customError, control.validationMessage]).to.eql([true, 'Taken']);
    control.setCustomValidity('');
    expect(control.validity.valid).to.equal(true);
  });

  it('restores half-typed text from the state that it gave the browser', async () => {
    const { control } = await nativeForm('<form-field-number name="x">');
    let state;
    control.internals.setFormValue = (_, given) => (state = given);
    control.focus();
    await type('12x');
    const { control: later } = await nativeForm('<form-field-number name="x">');
    later.formStateRestoreCallback(state, 'restore');
    await settle();
    expect([part(later, 'input').value, later.validity.badInput]).to.eql(['12x', true]);
  });

  it('lets through the click that makes its message appear', async () => {
    const { form, control } = await nativeForm(
      '<form-field-text name="x" label="Name" required></form-field-text><button type="button">Help</button>',
    );
    const clicks = record(form.querySelector('button'), 'click');
    control.focus();
    await click(form.querySelector('button'));
    await settle();
    expect([clicks.length, wordsOf(control, 'error')]).to.eql([1, ['Enter Name']]);
  });

  it('takes a value that was set before it was upgraded', async () => {
    const early = document.implementation.createHTMLDocument().createElement('form-field-number');
    Object.assign(early, { name: 'x', value: 5 });
    const { form } = await nativeForm('');
    form.append(early);
    await settle();
    expect([part(early, 'input').value, new FormData(form).get('x')]).to.eql(['5', '5']);
  });

  it('shows a bad attribute in place', async () => {
    const { control } = await nativeForm('<form-field-text name="x" input="emial">');
    expect(wordsOf(control, 'exception')[0]).to.contain('email');
  });

  it('has its value and validity before it has drawn itself', async () => {
    const { form } = await nativeForm('');
    form.innerHTML = `<form-field-date name="day" value="2026-03-01"></form-field-date>
      <form-field-rich-text name="story" required></form-field-rich-text>`;
    expect([[...new FormData(form)], form.checkValidity()]).to.eql([
      [
        ['day', '2026-03-01'],
        ['story', ''],
      ],
      false,
    ]);
  });

  it('sends a file inside a group as a part of its own', async () => {
    const { form, control } = await nativeForm(
      `<form-field-group name="x" fields='[{ "type": "file", "key": "scan" }]'></form-field-group>`,
    );
    control.value = { scan: [new File(['%PDF'], 'scan.pdf')] };
    await settle();
    const data = new FormData(form);
    expect([data.get('x'), await data.get('/x/scan/0').text()]).to.eql(['{"scan":[null]}', '%PDF']);
  });

  it('gives the browser no secret to keep, and the form its data in order', async () => {
    const { form } = await nativeForm(`<input name="a" value="1">
      <form-field-text name="x" input="password"></form-field-text>
      <form-field-group name="y" fields='[{ "type": "text", "key": "pin", "sensitive": true }]'></form-field-group>
      <input name="x" value="2">`);
    const given = [];
    for (const { internals } of form.querySelectorAll('form-field-text, form-field-group')) {
      const tell = internals.setFormValue.bind(internals);
      internals.setFormValue = (value, state) => (given.push(value, state), tell(value, state));
    }
    form.children[1].value = 'hunter2';
    form.children[2].value = { pin: 'hunter3' };
    await settle();
    const expected = 'a=1&x=hunter2&y={"pin":"hunter3"}&x=2';
    const textOf = (data) => decodeURIComponent(new URLSearchParams(data));
    let heard;
    form.addEventListener('formdata', ({ formData }) => (heard = textOf(formData)));
    expect([textOf(new FormData(form)), heard]).to.eql([expected, expected]);
    expect(given.length).to.be.above(0);
    expect(given.join()).not.to.contain('hunter');
  });

  it('gives its value to a form that comes later', async () => {
    const { form } = await nativeForm(
      '<form-field-text name="x" input="password" value="pw" form="later">',
    );
    const later = Object.assign(document.createElement('form'), { id: 'later' });
    form.after(later);
    expect([...new FormData(later)]).to.eql([['x', 'pw']]);
    later.remove();
  });

  for (const [how, input] of Object.entries({
    'inside a wrapper': '<div slot="input"><input></div>',
    'under the same name': '<input slot="input" name="x">',
  })) {
    it(`sends the text of an input that is slotted ${how}, once`, async () => {
      const { form } = await nativeForm(`<form-field-text name="x">${input}</form-field-text>`);
      form.querySelector('input').focus();
      await type('Ann');
      expect([...new FormData(form)]).to.eql([['x', 'Ann']]);
    });
  }

  it('sends the empty value of a radio button that is checked', async () => {
    const { form } = await nativeForm(
      '<form-field-radio name="x" value="" label="None"></form-field-radio>',
    );
    await click(part(form, 'input'));
    expect([...new FormData(form)]).to.eql([['x', '']]);
  });
});
