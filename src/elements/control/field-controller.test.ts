import { expect } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { createForm } from '../../engine/index.js';
import { FieldController } from '../index.js';
import { mount, settle } from '../test-helpers.js';

describe('FieldController', () => {
  it('renders its host for its own field alone, while the host is in the page', async () => {
    const form = createForm({ children: ['a', 'b'].map((key) => ({ type: 'text', key })) });
    const rendered = [];
    class Echo extends LitElement {
      a = new FieldController(this, form.field('a'));
      render() {
        rendered.push(this.a.snapshot.value);
        return html`${this.a.snapshot.value}`;
      }
    }
    customElements.define('echo-field', Echo);
    const echo = await mount('<echo-field></echo-field>');
    for (const step of [
      () => form.set('a', '1'),
      () => form.set('b', '2'),
      () => echo.remove(),
      () => form.set('a', '3'),
    ]) {
      step();
      await settle();
    }
    expect(rendered).to.eql([null, '1']);
  });
});
