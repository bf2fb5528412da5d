// All that the elements can draw, for the tests that look at everything.
import { html } from 'lit';
import { SETS } from '../../demo/gallery/examples.js';
import { createForm } from '../engine/index.js';
import { dropFile, mountTable, rowsOf } from './form-field-table/test-helpers.js';
import {
  click,
  find,
  mount,
  mountField,
  mountForm,
  part,
  press,
  type,
  until,
} from './test-helpers.js';

/** Every example of the gallery in every state. */
export function mountExamples() {
  const draw = ([, spec]) =>
    html`<form-root
      .model=${createForm({ children: [{ ...spec, key: 'x' }] }, { showIssues: 'always' })}
    >
      <span slot="actions"></span>
    </form-root>`;
  return mount(html`<main>${SETS.flatMap(({ states }) => states.map(draw))}</main>`);
}

const pages = ['One', 'Two'].map((title) => ({
  type: 'page',
  title,
  children: [
    {
      type: 'section',
      title,
      collapsible: true,
      children: [{ type: 'text', key: title, required: true }],
    },
  ],
}));
const options = [{ value: 'Lime', group: 'Citrus' }];

/** Each draws something that the examples do not. */
export const SCENES = {
  'steps with a summary': async () => (await mountForm(pages)).next(),
  'tabs with errors': async () => (await mountForm(pages, { view: 'tabs' })).submit(),
  'a review': async () => ((await mountForm(pages, { review: true })).page = 'review'),
  'an open list': () =>
    mountField({ type: 'picker', searchable: true, options }).then(() => press('ArrowDown')),
  'an empty list': () =>
    mountField({ type: 'picker', searchable: true, options }).then(() => type('x')),
  'an open calendar': async () =>
    click(part(await mountField({ type: 'date', mode: 'datetime' }), 'open')),
  'a review of a table': async () => {
    const table = {
      type: 'table',
      key: 'rows',
      children: [{ type: 'text', key: 'name' }],
      default: [{ name: 'Ink' }],
    };
    (await mountForm([table], { review: true })).page = 'review';
  },
  'optional marks': () => mountForm([{ type: 'text', key: 'name' }], { mark: 'optional' }),
  'a link being added': () => mountField({ type: 'rich-text' }).then(() => press('Control+k')),
  'a calendar in a cell': async () => {
    const control = await mountField({
      type: 'table',
      children: [{ type: 'date', key: 'day' }],
      default: [{}],
    });
    await click(await until(() => part(control, 'open')));
  },
  'a cell being edited': () => mountTable(rowsOf(50)).then(() => type('x')),
  async 'an import'() {
    const table = await mountTable([]);
    await dropFile(table, 'Item,Count\nInk,lots');
    await until(() => find(table, 'select'));
  },
};
