import { expect } from '@open-wc/testing';
import {
  button,
  click,
  find,
  focused,
  mountField,
  mountForm,
  part,
  press,
  settle,
  transfer,
  type,
} from '../test-helpers.js';

const editor = (value) => mountField({ type: 'rich-text', default: value });
const UNSAFE =
  '<p onclick="x()">a<img src="x" onerror="x()"><a href="javascript:x()">b</a><a href="https://a.example/">c</a></p><script>x()</script>';
const REDUCED = '<p>ab<a href="https://a.example/">c</a></p>';

describe('form-field-rich-text', () => {
  it('takes bold and italic from the keyboard', async () => {
    const control = await editor();
    await press('Control+b');
    await type('a');
    await press('Control+b', 'Control+i');
    await type('b');
    expect(control.value).to.equal('<p><strong>a</strong><em>b</em></p>');
  });

  it('makes a heading and a list from the toolbar', async () => {
    const control = await editor();
    await click(button(control, 'Heading'));
    await type('a');
    await press('Enter');
    await click(button(control, 'Bulleted list'));
    await type('b');
    expect(control.value).to.equal('<h2>a</h2><ul><li><p>b</p></li></ul>');
  });

  it('links the selection, and refuses another scheme', async () => {
    const control = await editor('<p>here</p>');
    await press('Control+a', 'Control+k');
    await type('javascript:x');
    await press('Enter');
    expect([control.value, focused().validity.valid]).to.eql(['<p>here</p>', false]);
    focused().select();
    await type('a.example');
    await press('Enter');
    expect(control.value).to.equal('<p><a href="https://a.example/">here</a></p>');
  });

  it('reduces a stored value to the allow-list', async () => {
    const control = await editor(UNSAFE);
    expect([control.value, find(control, 'img[src], script')]).to.eql([REDUCED, undefined]);
  });

  it('reduces a paste to the allow-list', async () => {
    const control = await editor();
    await transfer(focused(), 'paste', { html: UNSAFE });
    expect(control.value).to.equal(REDUCED);
  });

  it('is missing once emptied, and undoes that', async () => {
    const control = await editor('<p>a</p>');
    await press('Control+a', 'Backspace');
    await settle();
    expect(control.value).to.equal(null);
    await press('Control+z');
    expect(control.value).to.equal('<p>a</p>');
  });

  it('keeps spaces and entities through an edit, and in the review', async () => {
    const control = await editor('<p>a  b &amp;lt; &eacute;&nbsp;c</p>');
    await press('Control+End');
    await type('!');
    expect(control.value).to.equal('<p>a  b &amp;lt; é&nbsp;c!</p>');
    const root = await mountForm([{ type: 'rich-text', key: 'x', default: control.value }], {
      review: true,
    });
    await root.next();
    await settle();
    expect(part(root, 'review-value').innerText).to.equal('a  b &lt; é\u00a0c!');
  });
});
