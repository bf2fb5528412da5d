import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addMessages, validate } from '../engine/index.js';
import { isNoun } from './nouns.js';

const messageOf = async (field, value, locale) => {
  const spec = { children: [{ type: 'text', key: 'a', required: true, ...field }] };
  return (await validate(spec, { a: value }, { locale })).issues[0].message;
};

test('a label that names a thing is told from one that asks or says something', () => {
  const nouns = [
    'Name',
    'Your date of birth',
    'Confirm password',
    'Tel. no.',
    'Company reg. no.',
    'US state',
    '氏名',
    'Имя',
  ];
  const others = [
    'Where do you live?',
    'Age? (in years)',
    'Tell us more',
    'Describe the fault',
    'State the reason.',
    '¿Dónde vive',
    'أين تسكن؟',
    'お名前は何ですか',
    'Ich stimme zu',
    'Anything else you want to add',
  ];
  assert.deepEqual(
    [...nouns, ...others].filter((label) => isNoun(label)),
    nouns,
  );
  const boxes = ['Consent', 'Terms and conditions', 'Send me news', 'I agree', 'Accept terms'];
  assert.deepEqual(
    boxes.filter((label) => isNoun(label, true)),
    boxes.slice(0, 2),
  );
});

test('a message for a question needs no label', async () => {
  const label = 'How many?';
  assert.deepEqual(
    await Promise.all([
      messageOf({ label }),
      messageOf({ label, type: 'radio', options: [1] }),
      messageOf({ label: 'Send me news', type: 'checkbox' }),
      messageOf({ label, type: 'number', min: 0 }, -1),
      messageOf({ label: 'Count', type: 'number', min: 0 }, -1),
    ]),
    [
      'Enter an answer',
      'Choose an answer',
      'Select this to continue',
      'Your answer must be 0 or more',
      'Count must be 0 or more',
    ],
  );
});

test('shortLabel gives the noun, in your own messages too', async () => {
  const field = {
    label: 'What is your name?',
    shortLabel: { en: 'your name', de: 'Ihren Namen' },
    minLength: 2,
  };
  assert.equal(await messageOf(field), 'Enter your name');
  assert.equal(await messageOf(field, null, 'de'), 'Geben Sie Ihren Namen ein');
  assert.equal(await messageOf(field, 'x'), 'Your name must be at least 2 characters');
  assert.equal(
    await messageOf({ ...field, messages: { tooShort: '{label} is short' } }, 'x'),
    'Your name is short',
  );
});

test('no language puts a question into a message', async () => {
  for (const locale of 'ar de es fr he hi it ja ko nl pl pt ru tr zh'.split(' ')) {
    for (const value of [null, -1, 'x']) {
      const message = await messageOf(
        { label: 'How many?', type: 'number', min: 0 },
        value,
        locale,
      );
      assert.doesNotMatch(message, /How many|nswer|\{/, locale);
    }
  }
});

test("an application's own string is used for a question too, until it gives a plain one", async () => {
  addMessages('en-NZ', { valueMissing: 'Missing: {label}' });
  assert.equal(await messageOf({ label: 'Why?' }, null, 'en-NZ'), 'Missing: Why?');
  addMessages('en-NZ', { 'valueMissing.plain': 'Missing' });
  assert.equal(await messageOf({ label: 'Why?' }, null, 'en-NZ'), 'Missing');
});

test('the colon after a label is left out of a message', async () => {
  assert.equal(
    await messageOf({ label: 'Name:', minLength: 2 }, 'A'),
    'Name must be at least 2 characters',
  );
});
