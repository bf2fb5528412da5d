import { expect } from '@open-wc/testing';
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
  settle,
  type,
  until,
} from './test-helpers.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function violations() {
  await Promise.all(document.getAnimations().map((animation) => animation.cancel()));
  const result = await axe.run(document.body, { runOnly: WCAG, resultTypes: ['violations'] });
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

const addToHead = (tag, properties) =>
  new Promise((onload) =>
    document.head.append(Object.assign(document.createElement(tag), properties, { onload })),
  );

let axe;

before(async () => {
  await addToHead('script', { src: '/node_modules/axe-core/axe.min.js' });
  for (const theme of ['ledger', 'meadow'])
    await addToHead('link', { rel: 'stylesheet', href: `/src/theme/themes/${theme}.css` });
  ({ axe } = window);
});

describe('axe', () => {
  it('finds a control that has no name', async () => {
    await mount('<form-field-text></form-field-text>');
    expect((await violations()).join()).to.match(/^label:/);
  });

  for (const theme of ['default', 'ledger', 'meadow']) {
    for (const scheme of ['light', 'dark']) {
      it(`finds nothing in any state of any example: ${theme}, ${scheme}`, async function () {
        this.timeout(240_000);
        const draw = ([, spec]) =>
          html`<form-root
            .model=${createForm({ children: [{ ...spec, key: 'x' }] }, { showIssues: 'always' })}
          >
            <span slot="actions"></span>
          </form-root>`;
        const colours =
          scheme === 'dark' ? 'background: #16181d; color: #eee' : 'background: #fff; color: #111';
        await mount(
          html`<main class="form-theme-${theme}" style="color-scheme: ${scheme}; ${colours}">
            ${SETS.flatMap(({ states }) => states.map(draw))}
          </main>`,
        );
        expect(await violations()).to.eql([]);
      });
    }
  }

  const pages = ['One', 'Two'].map((title) => ({
    type: 'page',
    title,
    children: [
      { type: 'section', title, children: [{ type: 'text', key: title, required: true }] },
    ],
  }));
  const options = [{ value: 'Lime', group: 'Citrus' }];
  const SCENES = {
    'steps with a summary': async () => (await mountForm(pages)).next(),
    'tabs with errors': async () => (await mountForm(pages, { view: 'tabs' })).submit(),
    'a review': async () => ((await mountForm(pages, { review: true })).page = 'review'),
    'an open list': () =>
      mountField({ type: 'picker', searchable: true, options }).then(() => press('ArrowDown')),
    'an empty list': () =>
      mountField({ type: 'picker', searchable: true, options }).then(() => type('x')),
    'an open calendar': async () =>
      click(part(await mountField({ type: 'date', mode: 'datetime' }), 'open')),
    'a cell being edited': () => mountTable(rowsOf(50)).then(() => type('x')),
    async 'an import'() {
      const table = await mountTable([]);
      await dropFile(table, 'Item,Count\nInk,lots');
      await until(() => find(table, 'select'));
    },
  };
  for (const [name, stage] of Object.entries(SCENES)) {
    it(`finds nothing in ${name}`, async () => {
      await stage();
      await settle();
      expect(await violations()).to.eql([]);
    });
  }
});

describe('announcements', () => {
  it('reads out an error made by typing, and leaves those of a submit to the summary', async () => {
    const control = await mountField({ type: 'text', required: true });
    const live = () => control.shadowRoot.getElementById('messages').ariaLive;
    expect(live()).to.equal('polite');
    await press('Tab', 'Enter');
    expect([live(), !!part(control, 'error')]).to.eql(['off', true]);
  });
});
