import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  answerable,
  button,
  click,
  controlAt,
  findAll,
  focused,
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
  wordsOf,
} from '../test-helpers.js';
import './register.js';

const MATRIX = { type: 'matrix', rows: ['Food', 'Noise'], options: ['Bad', 'Good'] };
const focusedRow = () => words(part(focused().closest('[part~=row]'), 'row-label'));
const topOf = (element) => Math.round(element.getBoundingClientRect().top);

describe('<form-field-matrix>', () => {
  it('has one stop for Tab in each row', async () => {
    const control = await mountField(MATRIX);
    await press('ArrowDown', 'Tab');
    await type(' ');
    expect(control.value).to.eql({ Food: 'Good', Noise: 'Bad' });
  });

  it('is a table where its options fit, and a stack of the same inputs where they do not', async () => {
    const isTableAt = (control, width) => {
      control.getRootNode().host.style.width = `${width}px`;
      const [first, second] = findAll(control, 'input');
      return topOf(first) === topOf(second);
    };
    const short = await mountField(MATRIX);
    expect([isTableAt(short, 500), isTableAt(short, 360)]).to.eql([true, false]);
    const options = [...'abcdef'].map((letter) => `Dissatisfied ${letter}`);
    const long = await mountField({ ...MATRIX, options });
    expect([isTableAt(long, 1000), isTableAt(long, 600)]).to.eql([true, false]);
  });

  it('shows an error at the row that lacks an answer, and the summary leads there', async () => {
    const root = await mountForm([
      { ...MATRIX, key: 'x', label: 'Views', required: true, default: { Food: 'Bad' } },
    ]);
    await root.submit();
    await until(() => part(root, 'summary-link'));
    expect(parts(root, 'row').map(({ ariaInvalid }) => ariaInvalid)).to.eql(['false', 'true']);
    expect(wordsOf(root, 'error')).to.eql(['Choose an answer for “Noise”']);
    await click(part(root, 'summary-link'));
    expect(focusedRow()).to.equal('Noise');
  });

  it('shows the error of a row once that row is left', async () => {
    const control = await mountField({ ...MATRIX, required: true }, { showIssues: 'after-blur' });
    await press('Tab');
    expect(wordsOf(control, 'error')).to.eql(['Choose an answer for “Food”']);
  });

  it('has a line and a link for each row in the review', async () => {
    const root = await mountForm([{ ...MATRIX, key: 'x', default: { Noise: 'Good' } }], {
      review: true,
    });
    root.page = 'review';
    await until(() => part(root, 'review-value'));
    expect(wordsOf(root, 'review-value')).to.eql(['Not answered', 'Good']);
    await click(parts(root, 'review-change')[1]);
    await until(() => focused().type === 'radio');
    expect([focusedRow(), focused().checked]).to.eql(['Noise', true]);
  });

  it('follows the conditions of its rows and its options', async () => {
    const rows = [
      'a',
      { value: 'b', visible: "get('/on')" },
      { value: 'c', enabled: "get('/on')" },
    ];
    const options = [1, { value: 2, visible: "get('/on')" }];
    const root = await mountForm([
      { type: 'checkbox', key: 'on' },
      { type: 'matrix', key: 'x', rows, options },
    ]);
    const control = controlAt(root, '/x');
    const drawn = () => [wordsOf(control, 'row-label'), findAll(control, 'input:enabled').length];
    expect(drawn()).to.eql([['a', 'c'], 1]);
    root.form.set('on', true);
    await settle();
    expect(drawn()).to.eql([['a', 'b', 'c'], 6]);
  });

  it('takes several answers in a row, and an exclusive one alone', async () => {
    const options = ['am', 'pm', { value: 'never', exclusive: true }];
    const control = await mountField({ type: 'matrix', rows: ['Mon'], options, multiple: true });
    const [am, pm, never] = parts(control, 'choice');
    await click(am);
    await click(pm);
    expect(control.value).to.eql({ Mon: ['am', 'pm'] });
    await click(never);
    expect(control.value).to.eql({ Mon: ['never'] });
  });

  it('loads its options once for all rows, and tries again after a failure', async () => {
    const options = answerable();
    const control = await mountField({ ...MATRIX, options });
    expect(parts(control, 'loading')).to.have.length(1);
    options.calls[0].reject(new Error('busy'));
    await click(await until(() => button(control, 'Try again')));
    options.calls[1].resolve(['Bad', 'Good']);
    await until(() => findAll(control, 'input').length === 4);
    expect(options.calls).to.have.length(2);
  });

  it('takes no edit while it is read-only', async () => {
    const control = await mountField({ ...MATRIX, readonly: true });
    await click(part(control, 'choice'));
    expect([control.value.Food, findAll(control, ':checked')]).to.eql([null, []]);
  });

  it('works from attributes in a native form, and is restored by the browser', async () => {
    const draw = () =>
      mount(
        html`<form>
          <form-field-matrix name="x" rows='["a"]' options="[1, 2]"></form-field-matrix>
        </form>`,
      );
    const { x: control } = (await draw()).elements;
    let state;
    control.internals.setFormValue = (_, given) => (state = given);
    await click(parts(control, 'choice')[1]);
    const later = await draw();
    later.elements.x.formStateRestoreCallback(state, 'restore');
    await settle();
    expect(new FormData(later).get('x')).to.equal('{"a":2}');
  });
});
