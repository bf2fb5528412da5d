import { expect } from '@open-wc/testing';
import { paste } from '../form-field-table/test-helpers.js';
import {
  button,
  click,
  controlAt,
  focused,
  mountField,
  mountForm,
  part,
  parts,
  press,
  settle,
  until,
  wordsOf,
} from '../test-helpers.js';
import './register.js';

const RANKING = { type: 'ranking', options: ['a', 'b', 'c'] };
const labelsOf = (control) =>
  parts(control, 'ranked-item')
    .map((item) => item.querySelector('bdi').textContent)
    .join('');

/** Presses on `from`, and moves to the middle of `to`. Gives what lets go. */
async function drag(from, to, pointerType = 'mouse') {
  const send = (name, over) => {
    const { top, height } = over.getBoundingClientRect();
    const init = { clientY: top + height / 2, pointerType, bubbles: true, composed: true };
    from.dispatchEvent(new PointerEvent(name, init));
    return settle();
  };
  await send('pointerdown', from);
  await send('pointermove', to);
  return () => send('pointerup', to);
}

describe('<form-field-ranking>', () => {
  it('has no places until the given order is kept, and can be cleared again', async () => {
    const control = await mountField(RANKING);
    expect([control.value, wordsOf(control, 'place')]).to.eql([[], ['', '', '']]);
    await click(button(control, 'Keep this order'));
    expect([control.value, wordsOf(control, 'place')]).to.eql([[...'abc'], [...'123']]);
    await press('Enter');
    expect(control.value).to.eql([]);
  });

  it('moves an option with its buttons and with keys, keeps focus on it, and says its place', async () => {
    const control = await mountField(RANKING);
    const said = [];
    document.ariaNotify = (words) => said.push(words);
    await press('Enter', 'ArrowDown');
    expect([control.value, focused().ariaLabel]).to.eql([[...'bca'], 'Move down: a']);
    await until(() => said.join().includes('a: Place 3 of 3'));
    delete document.ariaNotify;
    await press('Home');
    expect(control.value).to.eql([...'abc']);
  });

  it('is dragged in one step of undo, and Escape puts the option back', async () => {
    const control = await mountField(RANKING);
    const items = () => parts(control, 'ranked-item');
    await (
      await drag(items()[2], items()[0])
    )();
    expect(control.value).to.eql([...'cab']);
    const drop = await drag(items()[0], items()[2]);
    await press('Escape');
    await drop();
    expect(control.value).to.eql([...'cab']);
    control.field.form.undo();
    await settle();
    expect([control.value, labelsOf(control)]).to.eql([[], 'abc']);
  });

  it('is dragged by a finger only at its handle', async () => {
    const control = await mountField(RANKING);
    const [first, second] = parts(control, 'ranked-item');
    await (
      await drag(first, second, 'touch')
    )();
    expect(control.value).to.eql([]);
    await (
      await drag(part(first, 'grip'), second, 'touch')
    )();
    expect(control.value).to.eql([...'bac']);
  });

  it('ranks no more than maxItems, and fewer if the person likes', async () => {
    const control = await mountField({ ...RANKING, maxItems: 2 });
    await click(parts(control, 'add')[2]);
    expect([control.value, labelsOf(control)]).to.eql([['c'], 'cab']);
    await click(parts(control, 'move-up')[2]);
    expect([control.value, labelsOf(control)]).to.eql([['c'], 'cba']);
    await click(parts(control, 'move-up')[1]);
    expect([control.value, part(control, 'add').ariaDisabled]).to.eql([['b', 'c'], 'true']);
    await click(part(control, 'remove'));
    expect(control.value).to.eql(['c']);
  });

  it('leaves a disabled option out, and offers one that appears later', async () => {
    const options = [{ value: 'a', disabled: true }, 'b', { value: 'c', visible: 'on' }];
    const root = await mountForm([
      { type: 'checkbox', key: 'on' },
      { type: 'ranking', key: 'x', options },
    ]);
    const control = controlAt(root, '/x');
    await click(part(control, 'accept'));
    root.form.set('on', true);
    await settle();
    expect([control.value, labelsOf(control)]).to.eql([['b'], 'bca']);
    await click(part(control, 'accept'));
    expect(control.value).to.eql(['b', 'c']);
  });

  it('has no buttons while it is read-only', async () => {
    const control = await mountField({ ...RANKING, readonly: true, default: [...'cba'] });
    expect([parts(control, 'button'), labelsOf(control)]).to.eql([[], 'cba']);
  });

  it("is pasted into a table's cell, and edited there", async () => {
    const children = [{ ...RANKING, key: 'order' }];
    const table = await mountField({ type: 'table', children, default: [{}] });
    await paste('c; a; b');
    expect(table.value).to.eql([{ order: [...'cab'] }]);
    await press('Enter', 'ArrowDown');
    expect(table.value).to.eql([{ order: [...'acb'] }]);
  });
});
