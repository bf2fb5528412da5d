import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { TYPES } from '../../engine/definition/built-in-types.js';
import { FieldElement } from '../index.js';
import { button, click, find, part, parts, press, transfer, type } from '../test-helpers.js';
import '../form-field-date-range/register.js';
import '../form-field-matrix/register.js';
import '../form-field-ranking/register.js';
import '../form-field-rating/register.js';
import '../form-field-signature/register.js';
import { controlSuite } from './index.js';

const typing = (text) => (control) => (control.focus(), type(text));
const pressing = (key) => (control) => (control.focus(), press(key));
const pasting = (text) => (control) => (
  control.focus(),
  document.execCommand('insertText', false, text)
);
const file = new File(['x'], 'note.txt');
const signed = new File(['x'], 'signature.png', { type: 'image/png' });
const name = [{ type: 'text', key: 'name' }];

const CONTROLS = [
  [{ type: 'text' }, 'a', typing('a')],
  [{ type: 'textarea' }, 'a', typing('a')],
  [{ type: 'number' }, 7, typing('7')],
  [{ type: 'range', min: 0, max: 9 }, 9, pressing('End')],
  [{ type: 'checkbox' }, true, typing(' '), ['on']],
  [{ type: 'toggle' }, true, typing(' '), ['on']],
  [{ type: 'picker', options: [1, 2] }, 2, typing('2')],
  [{ type: 'picker', options: [1, 2], multiple: true }, [1], typing(' '), ['1']],
  [
    { type: 'picker', options: [1, 2], searchable: true },
    1,
    (control) => (control.focus(), press('ArrowDown', 'Enter')),
  ],
  [{ type: 'radio', options: [1, 2] }, 2, (control) => click(parts(control, 'option')[1])],
  [{ type: 'date' }, '2026-03-02', pasting('3/2/2026')],
  [{ type: 'file' }, [file], (control) => transfer(control, 'drop', { files: [file] }), [file]],
  [{ type: 'date', entry: 'parts' }, '2026-03-02', pasting('3/2/2026')],
  [{ type: 'rating' }, 1, typing(' ')],
  [{ type: 'matrix', rows: ['a'], options: [1, 2] }, { a: 1 }, typing(' '), ['{"a":1}']],
  [{ type: 'ranking', options: [1, 2] }, [2, 1], pressing('ArrowDown'), ['2', '1']],
  [{ type: 'signature' }, [signed], typing('A'), [signed]],
  [
    { type: 'date-range' },
    { from: '2026-03-02', to: '2026-03-04' },
    async (control) => {
      // The first date goes straight into the model, so that the control makes one edit.
      const from = control.field.children[0];
      from.set('2026-03-02');
      await control.updateComplete;
      parts(control, 'input')[1].focus();
      document.execCommand('insertText', false, '3/4/2026');
    },
    ['{"from":"2026-03-02","to":"2026-03-04"}'],
  ],
  [{ type: 'rich-text' }, '<p>a</p>', typing('a')],
  [{ type: 'action', run: () => 'A-1' }, 'A-1', (control) => click(part(control, 'input'))],
  [
    { type: 'list', item: { type: 'checkbox' } },
    [false],
    (control) => click(part(control, 'add')),
    ['[false]'],
  ],
  [
    { type: 'group', nullable: true, children: [{ ...name[0], default: 'Ann' }] },
    { name: 'Ann' },
    (control) => click(button(control, 'Add')),
    ['{"name":"Ann"}'],
  ],
  [
    { type: 'table', children: name },
    [{ name: null }],
    (control) => click(part(control, 'add')),
    ['[{"name":null}]'],
  ],
];

for (const [spec, value, enter, entries = [`${value}`]] of CONTROLS) {
  describe(`the shared suite: ${Object.entries(spec).map(([key, item]) => (key === 'type' ? item : key))}`, () => {
    for (const { name, run } of controlSuite({
      tag: `form-field-${spec.type}`,
      spec,
      value,
      enter,
      entries,
    }))
      it(name, run);
  });
}

describe('the shared suite', () => {
  it('runs on every built-in type that a person answers', () => {
    const tested = CONTROLS.map(([{ type }]) => type);
    const isAnswered = ({ unseen, shape }) => !unseen && shape !== 'layout' && shape !== 'none';
    const missing = Object.keys(TYPES).filter(
      // A deferred field takes no answer until it has become a field of another type.
      (type) => isAnswered(TYPES[type]) && type !== 'deferred' && !tested.includes(type),
    );
    expect(missing, 'types to add to CONTROLS').to.eql([]);
  });

  it('fails a control that changes its model without telling the page', async () => {
    class Silent extends FieldElement {
      fieldType = 'checkbox';
      renderControl(field) {
        return html`<button part="input" type="button" @click=${() => field.set(true)}>On</button>`;
      }
    }
    customElements.define('silent-control', Silent);
    const enter = (control) => find(control, 'button').click();
    const [first] = controlSuite({
      tag: 'silent-control',
      spec: { type: 'checkbox' },
      value: true,
      enter,
      entries: [],
    });
    expect(await first.run().catch(({ message }) => message)).to.match(/^after an edit: expected/);
  });
});
