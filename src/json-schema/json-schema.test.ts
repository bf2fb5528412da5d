// How the keywords of a schema become fields, conditions and issues.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codes } from '../engine/test-helpers.js';
import { fromJsonSchema } from './index.js';
import { bank, boolean, card, formFor, integer, object, string } from './test-helpers.js';

test('titles, formats, enums and defaults shape the fields, and overrides change the look', () => {
  const schema = object({
    first_name: { ...string, description: 'As on the card' },
    mail: { ...string, format: 'email', title: 'Email' },
    size: { enum: ['S', 'L'], default: 'L' },
  });
  const form = formFor(schema, {}, { overrides: { size: { type: 'radio' } } });
  const looks = ['first_name', 'mail', 'size']
    .map((key) => form.field(key))
    .map(({ type, label, hint, spec, value }) => [type, label, hint, spec.input, value]);
  assert.deepEqual(looks, [
    ['text', 'First name', 'As on the card', undefined, null],
    ['text', 'Email', '', 'email', null],
    ['radio', 'Size', '', undefined, 'L'],
  ]);
  assert.throws(
    () => fromJsonSchema(schema, { overrides: { '/sise': {} } }),
    /did you mean "\/size"/,
  );
});

test('optional answers that are left empty are left out', async () => {
  const home = object({ city: string, floor: { ...integer, default: 1 } }, { required: ['city'] });
  const form = formFor(
    object({ a: string, b: boolean, list: { type: 'array', items: string }, home }),
  );
  assert.deepEqual(await form.submit(), { valid: true, value: {}, issues: [] });
  form.set('/home/floor', 2);
  assert.deepEqual(codes(form.issues()), ['/home/city valueMissing']);
});

test("the schema's issues land on their fields, once each", () => {
  const line = object(
    {
      'a/b': { ...string, minLength: 3 },
      n: { ...integer, exclusiveMinimum: 0 },
      mail: { ...string, format: 'email' },
    },
    { required: ['n'], additionalProperties: false },
  );
  const form = formFor(
    object({ lines: { type: 'array', items: { $ref: '#/$defs/line' } } }, { $defs: { line } }),
    {
      lines: [{ 'a/b': 'x', mail: 'no' }, { n: 0 }, { n: 1.5 }],
    },
  );
  assert.deepEqual(
    form.issues().map(({ path, message }) => `${path} ${message}`),
    [
      '/lines/0/a~1b A/b must be at least 3 characters',
      '/lines/0/n Enter N',
      '/lines/0/mail Mail must be an email address, like name@example.com',
      '/lines/1/n N must be more than 0',
      '/lines/2/n N must be a whole number',
    ],
  );
});

test('oneOf is a choice, which follows the data and then the person', async () => {
  const form = formFor(object({ pay: { oneOf: [card, bank] } }, { required: ['pay'] }), {
    pay: { kind: 'bank', iban: 'X', number: 5 },
  });
  const choice = form.field('/pay/$choice');
  assert.deepEqual([choice.selectedOptions[0].label, form.valid], ['Bank', true]);
  choice.set(0);
  assert.deepEqual(codes(form.issues()), ['/pay/number valueMissing']);
  form.set('/pay/number', '4111');
  assert.deepEqual((await form.submit()).value, { pay: { kind: 'card', number: '4111' } });
});

const conditional = object(
  { pet: boolean, card: string },
  {
    if: { properties: { pet: { const: true } }, required: ['pet'] },
    then: { properties: { breed: string }, required: ['breed'] },
    dependentSchemas: { card: { properties: { zip: string }, required: ['zip'] } },
  },
);

test('if and dependencies show and require fields', () => {
  const form = formFor(conditional);
  assert.deepEqual(
    [form.field('breed').hidden, form.field('zip').hidden, form.valid],
    [true, true, true],
  );
  form.set('pet', true);
  form.set('card', '1');
  assert.deepEqual(codes(form.issues()), ['/breed valueMissing', '/zip valueMissing']);
});

test('to hide a field that the schema requires does not get past the schema', () => {
  const form = formFor(object({ a: string }, { required: ['a'] }));
  form.field('a').setHidden(true);
  assert.deepEqual(codes(form.issues()), ['/ valueMissing']);
});

test('what cannot be drawn is an error that names the place', () => {
  assert.throws(
    () => fromJsonSchema(object({ a: { $ref: 'https://example.com/a.json' } })),
    /#\/properties\/a: .*nothing is fetched/,
  );
  assert.throws(
    () => fromJsonSchema(object({ kids: { type: 'array', items: { $ref: '#' } } })),
    /#\/properties\/kids\/items: .*without end/,
  );
  assert.throws(() => fromJsonSchema(string), /is an object/);
});
