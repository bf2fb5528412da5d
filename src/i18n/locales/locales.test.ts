import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addMessages, createForm, validate } from '../../engine/index.js';
import english from '../../english.js';

const spec = {
  children: [{ type: 'text', key: 'a', label: { en: 'Name', ru: 'Имя' }, minLength: 3 }],
};
const placeholders = (entry) => [...new Set((entry.other ?? entry).match(/\{\w+\}/g))].sort();

test('a language loads when it is first wanted, live and on a server', async () => {
  assert.equal(
    (await validate(spec, { a: 'x' }, { locale: 'ru-RU' })).issues[0].message,
    'Поле «Имя» должно содержать минимум 3 символа',
  );
  const form = createForm(spec, { values: { a: 'x' } });
  const messages = [];
  form.field('a').subscribe(({ issues }) => messages.push(issues[0].message));
  form.setLocale('de');
  await form.settled();
  assert.equal(messages.at(-1), 'Name muss mindestens 3 Zeichen lang sein');
});

test("an application's own strings outlast the loading of a language, and an unknown one falls back on English", async () => {
  addMessages('fr', { tooShort: 'Trop court' });
  const messageIn = async (locale) =>
    (await validate(spec, { a: 'x' }, { locale })).issues[0].message;
  assert.deepEqual(
    [await messageIn('fr'), await messageIn('sw'), await messageIn('not a tag')],
    ['Trop court', ...Array(2).fill('Name must be at least 3 characters')],
  );
});

for (const tag of 'ar de es fr he hi it ja ko nl pl pt ru tr zh'.split(' ')) {
  test(`${tag} has every key, with its placeholders and only its own plural forms`, async () => {
    const { default: catalogue } = await import(`./${tag}.js`);
    // A language may have more plain messages than English needs.
    const keys = Object.keys(catalogue).filter((key) => key in english || !key.endsWith('.plain'));
    assert.deepEqual(keys.sort(), Object.keys(english).sort());
    const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions();
    for (const [key, entry] of Object.entries(catalogue)) {
      const wanted = placeholders(english[key.replace('.plain', '')]);
      const isPlain = key.endsWith('.plain');
      assert.deepEqual(
        placeholders(entry),
        wanted.filter((name) => !isPlain || name !== '{label}'),
        key,
      );
      if (typeof entry === 'object')
        assert.deepEqual(
          Object.keys(entry).filter((form) => !pluralCategories.includes(form)),
          [],
          key,
        );
    }
  });
}
