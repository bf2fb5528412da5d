import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  click,
  controlAt,
  find,
  focusedPath,
  mount,
  mountField,
  mountForm,
  part,
  parts,
  press,
  settle,
  until,
  words,
  wordsOf,
} from './test-helpers.js';

const text = (key, more) => ({ type: 'text', key, label: key, ...more });
const boxOf = (element, name) => part(element, name).getBoundingClientRect();
const styleOf = (element, name, pseudo) => getComputedStyle(part(element, name), pseudo);

describe('width', () => {
  for (const spec of [
    { type: 'text', default: 'SW1A 1AA' },
    { type: 'number', default: 123_456, suffix: 'metres' },
    { type: 'picker', options: ['Scotland'], default: 'Scotland' },
    { type: 'picker', options: ['Scotland'], default: 'Scotland', searchable: true },
    { type: 'textarea', default: 'SW1A 1AA' },
  ]) {
    it(`makes a ${spec.type} just wide enough`, async () => {
      const control = await mountField({ ...spec, width: 8 });
      const input = part(control, 'input');
      expect(boxOf(control, 'box').width).to.be.within(80, 240);
      expect(input.scrollWidth).to.be.at.most(input.clientWidth + 1);
    });
  }

  it('gives way to a narrow column', async () => {
    const control = await mount(
      '<form-field-text width="80" style="width: 200px"></form-field-text>',
    );
    expect(boxOf(control, 'box').width).to.equal(200);
  });
});

describe('options', () => {
  const spec = { type: 'radio', options: ['Yes', 'No'], hint: 'Pick one', default: 'Yes' };

  it('come after their hint, and stand side by side where they are inline', async () => {
    const control = await mountField({ ...spec, inline: true });
    const [yes, no] = parts(control, 'option').map((option) => option.getBoundingClientRect());
    expect(boxOf(control, 'hint').bottom).to.be.at.most(yes.top);
    expect([no.top, no.left > yes.right]).to.eql([yes.top, true]);
  });

  it('lose their colour where they are read-only', async () => {
    const colourOf = async (readonly) =>
      styleOf(await mountField({ ...spec, readonly }), 'input').backgroundColor;
    expect(await colourOf(true)).not.to.equal(await colourOf(false));
  });
});

describe('the slider', () => {
  it('is hollow until it is answered, and then has its thumb at the value', async () => {
    const control = await mountField({ type: 'range', min: 10, max: 20 });
    expect([styleOf(control, 'thumb').borderTopStyle, boxOf(control, 'fill').width]).to.eql([
      'dashed',
      0,
    ]);
    await click(part(control, 'input'));
    const middleOf = ({ left, width }) => left + width / 2;
    expect([control.value, styleOf(control, 'thumb').borderTopStyle]).to.eql([15, 'solid']);
    expect(middleOf(boxOf(control, 'thumb'))).to.be.closeTo(middleOf(boxOf(control, 'track')), 1);
  });
});

describe('labels', () => {
  const fields = [
    text('a', { required: true }),
    text('b'),
    text('c', { readonly: true }),
    { type: 'checkbox', key: 'd', label: 'd' },
  ];
  const hasAsterisk = (root) => styleOf(root, 'label', '::after').content.includes('*');

  it('can be hidden, and still name the input', async () => {
    const control = await mountField({ type: 'text', hideLabel: true });
    expect(boxOf(control, 'label').width).to.equal(1);
    expect(words(part(control, 'input').labels[0])).to.equal('Answer');
  });

  it('have an asterisk, which a line explains', async () => {
    const root = await mountForm(fields);
    expect([hasAsterisk(root), words(part(root, 'mark-note'))]).to.eql([
      true,
      'Fields marked * are required.',
    ]);
    expect(part(await mountForm([text('b')]), 'mark-note')).to.equal(undefined);
  });

  it('can mark what may be left out instead', async () => {
    const root = await mountForm(fields, { mark: 'optional' });
    expect(wordsOf(root, 'label')).to.eql(['a', 'b (optional)', 'c', 'd']);
    expect([hasAsterisk(root), part(root, 'mark-note')]).to.eql([false, undefined]);
  });

  it("follow the root's mark in a layout of the page's own", async () => {
    const root = await mount(
      html`<form-root mark="optional" .model=${{ children: fields }}
        ><form-field path="/b"></form-field
      ></form-root>`,
    );
    expect(wordsOf(root, 'mark')).to.eql(['(optional)']);
  });
});

describe('a collapsible section', () => {
  const section = {
    type: 'section',
    title: 'More',
    collapsed: true,
    children: [text('a', { required: true })],
  };
  const isOpen = (root) => controlAt(root, '/a').checkVisibility();

  it('opens and closes by keyboard, and says which it is', async () => {
    const root = await mountForm([section]);
    const button = part(root, 'disclosure');
    expect([isOpen(root), button.ariaExpanded]).to.eql([false, 'false']);
    button.focus();
    await press('Enter');
    expect([isOpen(root), button.ariaExpanded]).to.eql([true, 'true']);
    await press('Enter');
    expect(isOpen(root)).to.equal(false);
  });

  it('opens for an error, and for a link to a field in it', async () => {
    const root = await mountForm([section]);
    await root.submit();
    await settle();
    expect(isOpen(root)).to.equal(true);
    await click(part(root, 'disclosure'));
    expect(isOpen(root)).to.equal(false);
    await click(part(root, 'summary-link'));
    expect(focusedPath()).to.equal('/a');
  });

  it('stays as it was left while another page is shown', async () => {
    const pages = [[section], [text('b')]].map((children) => ({ type: 'page', children }));
    const root = await mountForm(pages, { view: 'tabs' });
    await click(part(root, 'disclosure'));
    for (const at of [1, 0]) await click(parts(root, 'tab')[at]);
    expect(isOpen(root)).to.equal(true);
  });
});

describe('in little room', () => {
  it('twelve steps fit, and the current one keeps its title', async () => {
    const pages = Array.from({ length: 12 }, (_, at) => ({
      type: 'page',
      title: 'Your present address',
      children: [text(`a${at}`)],
    }));
    const root = await mountForm(pages);
    root.style.width = '288px';
    const [current, next] = parts(root, 'step-title').map((title) => title.getBoundingClientRect());
    expect(part(root, 'steps').scrollWidth).to.equal(288);
    expect([current.width > 60, next.width]).to.eql([true, 1]);
  });

  it('a calendar that fits on neither side of its input is whole in the window', async () => {
    const control = await mountField({ type: 'date' });
    control.style.cssText = `position: fixed; top: 100px; --form-control-height: ${innerHeight - 200}px`;
    control.focus();
    await press('Alt+ArrowDown');
    const calendar = await until(() => part(control, 'calendar'));
    calendar.style.setProperty('--form-control-height', '2rem');
    await until(() => calendar.scrollHeight <= calendar.clientHeight + 1);
    await until(() => calendar.getBoundingClientRect().bottom <= innerHeight);
    expect(calendar.getBoundingClientRect().top).to.be.at.least(0);
  });

  it('a table shows on which side it goes on', async () => {
    const children = [...'abcdefghijkl'].map((key) => text(key));
    const root = await mountForm([{ type: 'table', key: 't', children, default: [{}] }]);
    const signs = () =>
      parts(root, 'scroll-sign')
        .map((sign) => sign.checkVisibility())
        .join();
    expect(await until(() => signs() === 'false,true')).to.equal(true);
    find(root, '[role=grid]').scrollLeft = 10_000;
    expect(await until(() => signs() === 'true,false')).to.equal(true);
    root.style.width = '3000px';
    expect(await until(() => signs() === 'false,false')).to.equal(true);
  });
});
