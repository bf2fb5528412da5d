import { expect, fixtureCleanup } from '@open-wc/testing';
import { html } from 'lit';
import { createForm, defineForm } from '../engine/index.js';
import { FieldElement } from './index.js';
import { SCENES, mountExamples } from './test-scenes.js';
import {
  click,
  controlAt,
  deep,
  find,
  mount,
  mountField,
  mountForm,
  part,
  parts,
  press,
  settle,
  type,
  until,
  words,
} from './test-helpers.js';

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [sheet];
afterEach(() => sheet.replaceSync(''));

const isMarked = (element) => getComputedStyle(element).scrollMarginTop === '7px';

/** The elements that a rule of the page reaches with these part names. */
function reached(names, host = 'form-root') {
  sheet.replaceSync(`${host}::part(${names}) { scroll-margin-top: 7px }`);
  return [...deep(document.body)].filter(isMarked);
}

const keysOf = (names) => reached(names).map((element) => element.getRootNode().host.field.key);
const wordsAt = (names) => reached(names).map(words);
const text = (key, more) => ({ type: 'text', key, label: key, ...more });

describe('the states of a field, as parts', () => {
  it('are on each of its parts, and follow it', async () => {
    const advise = () => ({ code: 'odd', severity: 'warning', message: 'Odd' });
    const root = await mountForm([
      text('a', { required: true }),
      text('b', { rules: [advise], showIssues: 'always' }),
      text('c', { enabled: false }),
      text('d', { readonly: true, default: 'x', hideLabel: true }),
      text('e', { default: 'x', rules: [() => new Promise(() => {})] }),
    ]);
    controlAt(root, '/a').focus();
    await press('Tab');
    await type('typed');
    root.form.field('/a').showIssues();
    await settle();
    const expected = {
      invalid: 'a',
      required: 'a',
      touched: 'a',
      warning: 'b',
      focused: 'b',
      dirty: 'b',
      empty: 'ac',
      filled: 'bde',
      disabled: 'c',
      readonly: 'd',
      unlabelled: 'd',
      pending: 'e',
    };
    for (const [state, keys] of Object.entries(expected)) {
      for (const name of ['field', 'label', 'text-control', 'input']) {
        expect(keysOf(`${name} is-${state}`).join(''), `${name} ${state}`).to.equal(keys);
      }
    }
    await press('Shift+Tab');
    await type('x');
    expect([keysOf('input is-invalid'), keysOf('input is-focused')]).to.eql([[], ['a']]);
  });

  it('count text that cannot be read as filled, so that no label covers it', async () => {
    await mountField({ type: 'number' });
    await type('abc');
    expect([keysOf('label is-filled'), keysOf('label is-empty')]).to.eql([['x'], []]);
  });

  it('are on the parts of a control that knows nothing of them', async () => {
    customElements.define(
      'my-plain-input',
      class extends FieldElement {
        renderControl = () => html`<input part="input" />`;
        updated() {}
      },
    );
    await mountForm([text('a', { required: true })], { renderers: { text: 'my-plain-input' } });
    expect(keysOf('input is-required')).to.eql(['a']);
  });

  it('are the custom states of <form-field> too', async () => {
    const form = createForm(
      { children: [text('a', { required: true })] },
      { showIssues: 'always' },
    );
    const field = await mount(html`<form-field .model=${form.field('/a')}></form-field>`);
    const states = () =>
      ['invalid', 'required', 'empty', 'dirty'].filter((name) => field.matches(`:state(${name})`));
    expect(states()).to.eql(['invalid', 'required', 'empty']);
    expect(reached('input is-invalid', 'form-field')).to.have.length(1);
    form.field('/a').set('x');
    await settle();
    expect(states()).to.eql(['required', 'dirty']);
  });
});

describe('the states of an item, as parts', () => {
  it('tell the chosen option, and keep a disabled one apart from a disabled field', async () => {
    const options = ['S', 'M', { value: 'L', disabled: true }];
    const control = await mountField({ type: 'radio', options, default: 'M' });
    expect(wordsAt('option is-selected')).to.eql(['M']);
    for (const [isDisabled, expected] of [
      [true, ['S', 'M', 'L']],
      [false, ['L']],
    ]) {
      control.field.setDisabled(isDisabled);
      await settle();
      expect(wordsAt('option is-disabled')).to.eql(expected);
    }
  });

  it('tell the active option of a list', async () => {
    await mountField({ type: 'picker', searchable: true, options: ['S', 'M'], default: 'S' });
    await press('ArrowDown', 'ArrowDown');
    expect([wordsAt('option is-selected'), wordsAt('option is-active')]).to.eql([['S'], ['M']]);
  });

  it('tell the chosen day, the active one and those that are closed', async () => {
    const spec = { type: 'date', default: '2020-03-04', unavailable: ['2020-03-20'] };
    const control = await mountField(spec);
    await click(part(control, 'open'));
    await until(() => part(control, 'calendar'));
    await press('ArrowRight');
    const days = ['selected', 'active', 'disabled', 'today'].map((name) =>
      wordsAt(`day is-${name}`),
    );
    expect(days).to.eql([['4'], ['5'], ['20'], []]);
  });

  it('tell steps and tabs apart', async () => {
    const pages = ['A', 'B', 'C'].map((title) => ({
      type: 'page',
      title,
      part: `page-${title}`,
      children: [text(title)],
    }));
    const root = await mountForm(pages);
    await root.next();
    await settle();
    const steps = ['done', 'current', 'disabled'].map((name) => wordsAt(`step is-${name}`));
    expect(steps).to.eql([['A'], ['B'], ['C']]);
    expect(wordsAt('step page-C')).to.eql(['C']);
    root.view = 'tabs';
    await settle();
    expect(wordsAt('tab is-selected')).to.eql(['B']);
  });

  it("give a row and a cell their own states, and not the table's", async () => {
    const children = [{ type: 'number', key: 'n', min: 0, part: 'amount' }];
    const table = {
      type: 'table',
      key: 't',
      minItems: 9,
      children,
      default: [{ n: 5 }, { n: 6 }, { n: -7 }],
    };
    await mountForm([table], {}, { showIssues: 'always' });
    expect(wordsAt('cell is-invalid')).to.eql(['-7']);
    expect(wordsAt('cell amount')).to.eql(['5', '6', '-7']);
    const numbersOf = (names) => reached(names).map((row) => words(row.firstElementChild));
    expect([numbersOf('row is-even'), numbersOf('row is-invalid')]).to.eql([['2'], ['3']]);
  });
});

describe("a definition's part", () => {
  it('names one field, or one section without its fields', async () => {
    const children = [text('a'), text('b', { part: 'postcode short' })];
    await mountForm([{ type: 'section', title: 'Where', part: 'address', children }]);
    expect([keysOf('input postcode'), keysOf('text-label short')]).to.eql([['b'], ['b']]);
    expect([wordsAt('title address'), reached('input address')]).to.eql([['Where'], []]);
  });

  it('takes no name that would confuse the control', async () => {
    const root = await mountForm([text('a', { part: 'input is-invalid x:label' })]);
    expect([parts(root, 'input').length, reached('is-invalid').length]).to.eql([1, 0]);
  });

  it("is left to a registry's type that has a property of that name", async () => {
    const registry = { types: { spare: { accepts: () => true, properties: { part: 'count' } } } };
    const model = defineForm({ children: [{ type: 'spare', key: 'a', part: 7 }] }, registry);
    const root = await mount(
      html`<form-root .model=${model} .renderers=${{ spare: 'form-field-text' }}></form-root>`,
    );
    expect(part(root, 'input').part.contains('7')).to.equal(false);
  });
});

describe('reach', () => {
  /** Whether it draws something that it does not merely inherit. */
  function paints(element) {
    if (element.closest('.unseen, .ProseMirror *') || !element.checkVisibility()) return false;
    if (element.matches('svg, input, select, textarea, button, a, progress, canvas')) return true;
    const style = getComputedStyle(element);
    const outer = getComputedStyle(
      element.assignedSlot ?? element.parentElement ?? element.getRootNode().host,
    );
    const differs = ['color', 'fontSize', 'fontWeight'].some((name) => style[name] !== outer[name]);
    return differs || /[1-9]/.test(style.borderWidth + style.backgroundColor);
  }

  function expectAllInReach(name) {
    const drawn = [...deep(document.body)].filter(
      (element) =>
        element.getRootNode() !== document && !element.shadowRoot && element.localName !== 'option',
    );
    const names = new Set(drawn.flatMap((element) => [...element.part]));
    const unnamed = drawn.filter((element) => !element.part.length && paints(element));
    const noButton = drawn.filter(
      (element) => element.localName === 'button' && !element.part.contains('button'),
    );
    // Each name sets a property of its own, so that one look tells which have arrived.
    sheet.replaceSync(
      [...names]
        .map(
          (one) =>
            `@property --reached-${one} { syntax: '*'; inherits: false } ::part(${one}) { --reached-${one}: 1 }`,
        )
        .join(''),
    );
    const lost = drawn.flatMap((element) =>
      [...element.part].filter(
        (one) => !getComputedStyle(element).getPropertyValue(`--reached-${one}`),
      ),
    );
    expect(
      [...unnamed, ...noButton].map((element) => element.cloneNode().outerHTML),
      name,
    ).to.eql([]);
    expect([...new Set(lost)], name).to.eql([]);
  }

  it('takes in all that any example draws', async () => {
    await mountExamples();
    expectAllInReach('examples');
  });

  it('takes in all that any scene draws', async () => {
    for (const [name, stage] of Object.entries(SCENES)) {
      await stage();
      await settle();
      expectAllInReach(name);
      fixtureCleanup();
    }
  });

  it('lets label, hint, error and control be put in any order', async () => {
    const root = await mountForm(
      [text('a', { hint: 'Help', required: true })],
      {},
      { showIssues: 'always' },
    );
    const order = ['error', 'control', 'hint', 'label'];
    sheet.replaceSync(order.map((name, at) => `::part(${name}) { order: ${at} }`).join(''));
    const top = (name) => part(controlAt(root, '/a'), name).getBoundingClientRect().top;
    expect([...order].reverse().sort((a, b) => top(a) - top(b))).to.eql(order);
  });

  it('has a prefix and a hint only while there is one', async () => {
    const control = await mount('<form-field-text label="Site"></form-field-text>');
    expect([part(control, 'prefix'), part(control, 'hint').hidden]).to.eql([undefined, true]);
    control.innerHTML = '<i slot="prefix">www.</i><i slot="hint">Yours</i>';
    await until(() => part(control, 'prefix'));
    expect(find(control, '#hint').hidden).to.equal(false);
  });
});

describe('tokens', () => {
  it("change an input's edge and keep that of an invalid one", async () => {
    const root = await mountForm(
      [text('a', { required: true }), text('b')],
      {},
      { showIssues: 'always' },
    );
    root.style.cssText =
      '--form-border: rgb(0, 0, 9); --form-error: rgb(9, 0, 0); --form-motion: 0s';
    const edges = () => parts(root, 'box').map((box) => getComputedStyle(box).borderTopColor);
    expect(edges()).to.eql(['rgb(9, 0, 0)', 'rgb(0, 0, 9)']);
    root.style.setProperty('--form-invalid-border', 'rgb(0, 9, 0)');
    expect(edges()).to.eql(['rgb(0, 9, 0)', 'rgb(0, 0, 9)']);
  });
});
