import { expect } from '@open-wc/testing';
import { createForm } from '../../engine/index.js';
import { FormRoot } from '../index.js';
import { mount, settle } from '../test-helpers.js';

const formOf = (name) => createForm({ children: [{ type: 'text', key: 'name', default: name }] });
const FIELD = '<form-field-text path="name"></form-field-text>';

async function stage(markup) {
  const box = await mount('<div></div>');
  box.innerHTML = markup;
  return [box, box.querySelector('form-field-text')];
}

describe('a control with a path', () => {
  it('follows the nearest root, also where that is defined later', async () => {
    const [box, control] = await stage(`<form-root><late-root>${FIELD}</late-root></form-root>`);
    box.querySelector('form-root').model = formOf('outer');
    box.querySelector('late-root').model = formOf('inner');
    await settle();
    expect(control.value).to.equal('outer');
    customElements.define('late-root', class extends FormRoot {});
    await settle();
    expect(control.value).to.equal('inner');
    box.querySelector('form-root').model = formOf('another outer');
    await settle();
    expect(control.value).to.equal('inner');
  });

  it('finds a root through a slot, follows its model, and lets go when it is moved out', async () => {
    const [box, control] = await stage(`<div>${FIELD}</div>`);
    const shadow = box.firstChild.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<form-root><slot></slot></form-root>';
    for (const name of ['first', 'second']) {
      shadow.firstChild.model = formOf(name);
      await settle();
      expect(control.value).to.equal(name);
    }
    box.append(control);
    await settle();
    expect(control.field).to.equal(undefined);
  });
});
