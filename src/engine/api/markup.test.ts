import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, defineForm, validate } from '../index.js';

const name = { type: 'text', key: 'name' };
const marked = (children, values) => createForm({ markup: true, children }, { values });
const hintWith = (hint, field, value) =>
  marked(
    [
      { ...field, key: 'a' },
      { type: 'text', key: 'b', hint },
    ],
    { a: value },
  ).field('b').hint;

describe('text with markup', () => {
  it('is left alone in a form that does not ask for it', () => {
    const label = '**{name}** {';
    assert.equal(createForm({ children: [{ ...name, label }] }).field('name').label, label);
  });

  it('gives plain words, in which an answer stays as it was typed', () => {
    const age = { type: 'number', key: 'age', label: '[Age](/why) of **{name}** {{x}}' };
    const form = marked([name, age], { name: '*a* [b](c) {name}' });
    assert.equal(form.field('age').label, 'Age of *a* [b](c) {name} {x}');
  });

  it('shows a value in words', () => {
    const options = [
      { value: 1, label: '**One**' },
      { value: 2, label: 'Two' },
    ];
    for (const [field, value, words] of [
      [{ type: 'picker', multiple: true, options }, [1, 2], 'One, Two'],
      [{ type: 'date' }, '2027-03-01', 'March 1, 2027'],
      [{ type: 'text' }, '2027-03-01', '2027-03-01'],
      [{ type: 'text', input: 'password' }, 'secret', '••••••••'],
      [{ type: 'number', format: { style: 'percent' } }, 0.5, '50%'],
      [{ type: 'checkbox', trueText: 'Agreed' }, true, 'Agreed'],
      [{ type: 'toggle' }, false, 'No'],
      [{ type: 'file' }, [{ name: 'a.png', size: 1 }], 'a.png'],
      [
        { type: 'date-range' },
        { from: '2027-03-01', to: '2027-03-02' },
        'March 1, 2027 – March 2, 2027',
      ],
      [{ type: 'text', visible: false }, 'unseen', ''],
    ]) {
      assert.equal(hintWith('{a}', field, value), words);
    }
    assert.equal(hintWith('{addDays(a, 1)}', { type: 'date' }, '2027-03-01'), 'March 2, 2027');
    assert.equal(hintWith("{a ? '{' : '}'} {1000 / 8}", name, 'x'), '{ 125');
  });

  it('tells subscribers when a value, the language or a loaded label changes', async () => {
    const town = {
      type: 'picker',
      key: 'town',
      options: async () => [{ value: 7, label: { en: 'Munich', de: 'München' } }],
    };
    const form = marked([town, { type: 'page', title: 'In {town}', children: [] }], { town: 7 });
    const [page] = form.pages;
    const titles = [page.title];
    page.subscribe(() => titles.push(page.title));
    await form.initialize();
    form.setLocale('de');
    form.set('town', null);
    assert.deepEqual(titles, ['In 7', 'In Munich', 'In München', 'In ']);
  });

  it('names each row in its messages, on a server too', async () => {
    const age = { type: 'number', key: 'age', label: '*Age* of {name}', min: 0 };
    const spec = {
      markup: true,
      children: [{ type: 'table', key: 'kids', children: [name, age] }],
    };
    const { issues } = await validate(spec, {
      kids: ['Ash', 'Bo'].map((name) => ({ name, age: -1 })),
    });
    assert.deepEqual(
      issues.map(({ message }) => message),
      ['Age of Ash must be 0 or more', 'Age of Bo must be 0 or more'],
    );
  });

  it('is not read in options that are answers', () => {
    const form = marked([name, { type: 'radio', key: 'who', options: { from: 'name' } }], {
      name: '**{x',
    });
    assert.equal(form.field('who').options[0].label, '**{x');
  });

  it('survives a label that shows its own field', () => {
    const own = { type: 'radio', key: 'a', label: '{a}', options: [{ value: 1, label: 'One{a}' }] };
    assert.match(marked([own], { a: 1 }).field('a').label, /^One/);
  });

  it('is refused with its cause', () => {
    const define = (text) => () => defineForm({ children: [name, { type: 'content', text }] });
    assert.throws(define('Hello {nmae}'), /did you mean "name"/);
    assert.throws(define({ de: 'Hallo {name' }), /write "\{\{" for a brace/);
  });
});
