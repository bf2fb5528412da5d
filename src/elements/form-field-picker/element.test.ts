import { expect } from '@open-wc/testing';
import {
  answerable,
  button,
  click,
  findAll,
  mount,
  mountField,
  part,
  parts,
  press,
  settle,
  type,
  until,
  words,
  wordsOf,
} from '../test-helpers.js';

const picker = (spec) => mountField({ type: 'picker', ...spec });

async function remotePicker() {
  const source = answerable();
  const options = ({ query, signal }) => (query ? source(query, signal) : []);
  const control = await picker({ searchable: true, debounce: 0, options });
  const asked = (query, time = 0) =>
    until(() => source.calls.filter(({ args }) => args[0] === query)[time]);
  return { control, asked };
}

describe('form-field-picker', () => {
  it('is a select with groups, whose values keep their type', async () => {
    const options = [
      { value: 1, label: 'Number', group: 'Kinds' },
      { value: '1', label: 'Text', group: 'Kinds' },
    ];
    const control = await picker({ options });
    await press('ArrowDown');
    expect(control.value).to.equal(1);
    await press('ArrowDown');
    expect([control.value, findAll(control, 'optgroup').map(({ label }) => label)]).to.eql([
      '1',
      ['Kinds'],
    ]);
  });

  it('reads option children', async () => {
    const control = await mount(
      '<form-field-picker label="Size"><option>S</option><option selected value="m">M</option></form-field-picker>',
    );
    expect([control.value, control.field.options.map(({ label }) => label)]).to.eql([
      'm',
      ['S', 'M'],
    ]);
  });

  it('shows progress while loading, the cause of a failure, and options after a retry', async () => {
    const source = answerable();
    const control = await picker({ options: () => source() });
    expect(wordsOf(control, 'loading')).to.eql(['Loading…']);
    source.calls[0].reject(new Error('offline'));
    expect(words(await until(() => part(control, 'exception')))).to.contain('offline');
    await click(button(control, 'Try again'));
    source.calls[1].resolve(['Red']);
    expect((await until(() => part(control, 'input'))).options[1].text).to.equal('Red');
  });

  it('searches whatever the accents, and skips a disabled option', async () => {
    const control = await picker({
      searchable: true,
      options: [{ value: 'Sá', disabled: true }, 'São Paulo', 'Rio'],
    });
    await type('sa');
    expect(wordsOf(control, 'option')).to.eql(['Sá', 'São Paulo']);
    await press('Enter');
    expect([control.value, part(control, 'input').value]).to.eql(['São Paulo', 'São Paulo']);
  });

  it('says when nothing is found, and Escape brings the answer back', async () => {
    const control = await picker({ searchable: true, options: ['Rio'], default: 'Rio' });
    await press('End');
    await type('x');
    expect(wordsOf(control, 'listbox')).to.eql(['Nothing found']);
    await press('Escape');
    expect([control.value, part(control, 'input').value]).to.eql(['Rio', 'Rio']);
  });

  it('shows several answers as chips, which a click or Backspace removes', async () => {
    const control = await picker({
      searchable: true,
      multiple: true,
      options: ['a', 'b', 'c'],
      default: ['c'],
    });
    await type('a');
    await press('Enter');
    await type('b');
    await until(() => wordsOf(control, 'option').join() === 'b');
    await click(part(control, 'option'));
    expect(control.value).to.eql(['c', 'a', 'b']);
    await press('Backspace');
    await click(part(control, 'remove'));
    expect([control.value, parts(control, 'chip').length]).to.eql([['a'], 1]);
  });

  it('draws few of 10,000 options, and reaches the last', async () => {
    const control = await picker({ searchable: true, options: [...Array(10_000).keys()] });
    await press('ArrowUp');
    expect(parts(control, 'option').length).to.be.within(1, 40);
    await press('Enter');
    expect(control.value).to.equal(9999);
  });

  it('never shows a reply that was overtaken', async () => {
    const { control, asked } = await remotePicker();
    await type('a');
    const first = await asked('a');
    await type('b');
    (await asked('ab')).resolve(['Abbey']);
    await until(() => part(control, 'option'));
    first.resolve(['Apple']);
    await settle();
    expect([wordsOf(control, 'option'), part(control, 'loading'), first.args[1].aborted]).to.eql([
      ['Abbey'],
      undefined,
      true,
    ]);
  });

  it('shows a failed search, and Enter tries again', async () => {
    const { control, asked } = await remotePicker();
    await type('a');
    const failed = await asked('a');
    failed.reject(new Error('busy'));
    expect(words(await until(() => part(control, 'exception')))).to.contain('busy');
    await press('Enter');
    (await asked('a', 1)).resolve(['Apple']);
    expect(words(await until(() => part(control, 'option')))).to.equal('Apple');
  });

  it('shows the label of a stored remote value', async () => {
    const options = async ({ query, value }) =>
      !query && value ? [{ value, label: `Part ${value}` }] : [];
    const control = await picker({ searchable: true, options, default: 7 });
    await control.field.form.settled();
    await settle();
    expect(part(control, 'input').value).to.equal('Part 7');
  });

  for (const [reply, value, codes] of [
    [['Oslo'], 'Oslo', []],
    [[], null, ['badInput']],
  ]) {
    it(`makes a submit wait for the reply when it is left early, and then gives ${value}`, async () => {
      const source = answerable();
      const options = ({ query }) => (query ? source() : []);
      const control = await picker({ searchable: true, debounce: 0, options });
      await type('Oslo');
      await press('Tab');
      let verdict;
      void control.field.form.submit().then((result) => (verdict = result));
      await settle();
      expect(verdict).to.equal(undefined);
      await until(() => source.calls.forEach(({ resolve }) => resolve(reply)) ?? verdict);
      expect([
        verdict.value.x,
        verdict.issues.map(({ code }) => code),
        part(control, 'input').value,
      ]).to.eql([value, codes, 'Oslo']);
    });
  }

  it('shows an option with an empty value as chosen', async () => {
    const control = await picker({
      options: ['S', { value: '', label: 'Any size' }],
      default: 'S',
    });
    await press('ArrowDown');
    expect([control.value, words(part(control, 'input').selectedOptions[0])]).to.eql([
      null,
      'Any size',
    ]);
  });
});
