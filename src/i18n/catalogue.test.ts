import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addMessages, createForm, list, text, validate } from '../engine/index.js';
import { localize } from './catalogue.js';
import { perLocale } from './locale.js';

const spec = { children: [text('city', { label: 'City', required: true })] };
const messageIn = async (locale) => (await validate(spec, {}, { locale })).issues[0].message;

test('a tag with an underscore loads its language at the first call', async () => {
  const first = await messageIn('pt_BR');
  assert.notEqual(first, 'Enter City');
  assert.equal(await messageIn('pt-BR'), first);
  assert.equal(createForm(spec, { locale: 'pt_BR' }).issues()[0].message, first);
});

test('an empty or malformed tag means English', async () => {
  for (const locale of ['', ' ', 'de-', 'not a tag'])
    assert.equal(await messageIn(locale), 'Enter City');
});

test('added messages are found however their tag is spelt', async () => {
  addMessages('sv_fi', { valueMissing: 'Ange {label}' });
  addMessages('tl', { valueMissing: 'Ilagay ang {label}' });
  addMessages('not a tag', { valueMissing: 'Lost' });
  assert.equal(await messageIn('sv-FI-u-nu-latn'), 'Ange City');
  assert.equal(await messageIn('tl'), 'Ilagay ang City');
  assert.equal(await messageIn('en'), 'Enter City');
});

test('text by language goes by the nearest tag, then English, then the first', () => {
  const texts = {
    de: 'de',
    'pt-PT': 'pt-PT',
    pt_br: 'pt-BR',
    zh: 'zh',
    'zh-Hant': 'zh-Hant',
    'en-GB': 'en-GB',
  };
  const found = ['pt-BR', 'pt-AO', 'zh-Hant-TW', 'zh-CN', 'fr', ''].map((locale) =>
    localize(texts, locale),
  );
  assert.deepEqual(found, ['pt-BR', 'pt-PT', 'zh-Hant', 'zh', 'en-GB', 'en-GB']);
  assert.equal(localize({ 'not a tag': 'lost', en: 'en' }, 'en-US'), 'en');
  assert.equal(localize({ de: 'de', fr: 'fr' }, 'it'), 'de');
});

test('a message takes the plural rules of the language that it is in', async () => {
  async function tooMany(locale, maxItems) {
    const tags = list('tags', { label: 'Tags', item: { type: 'text' }, maxItems });
    return (await validate({ children: [tags] }, { tags: Array(30).fill('a') }, { locale }))
      .issues[0].message;
  }
  assert.equal(await tooMany('uk', 21), 'Tags must have at most 21 items');
  assert.equal(await tooMany('vi', 1), 'Tags must have at most 1 item');
  addMessages('uk', { tooMany: { one: 'one', other: 'other' } });
  assert.equal(await tooMany('uk', 21), 'one');
});

test('what is kept for each locale is let go when there are many', () => {
  const objectFor = perLocale(() => ({}));
  const first = objectFor('en');
  assert.equal(objectFor('en'), first);
  for (let count = 0; count < 1000; count++) objectFor(`en-x-${count}`);
  assert.notEqual(objectFor('en'), first);
});
