import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  createForm,
  defineForm,
  list,
  number,
  page,
  section,
  table,
  text,
  validate,
} from '../index.js';
import { codes } from '../test-helpers.js';

const a = { type: 'text', key: 'a' };
const mistakes = [
  [[{ ...a, requierd: true }], /field \/a: unknown property "requierd": did you mean "required"/],
  [
    [{ type: 'table', key: 't', children: [{ ...a, minLength: '3' }] }],
    /\/t\/\*\/a: "minLength" must be/,
  ],
  [[{ ...a, input: 'emial' }], /did you mean "email"/],
  [[{ ...a, rules: ['phoen'] }], /did you mean "phone"/],
  [[{ ...a, rules: [{ assert: 'a', mesage: 'x' }] }], /did you mean "message"/],
  [[{ ...a, pattern: '(' }], /field \/a: Invalid regular expression/],
  [[{ ...a, formatter: 'hour' }], /did you mean "hours"/],
  [[{ ...a, unique: true }], /outside a list/],
  [[{ type: 'picker', key: 'p', options: 'cities' }], /"cities"/],
  [[{ type: 'text' }], /needs a "key"/],
  [[{ type: 'group', key: 'g' }], /needs "children"/],
  [[{ type: 'number', key: 'n', min: 2, max: 1 }], /"min" is more than "max"/],
  [[null], /expected an object/],
  [[a, { type: 'section', children: [a] }], /"a" is used twice/],
  [
    [
      { ...a, compute: 'b' },
      { type: 'text', key: 'b', visible: 'a' },
    ],
    /cycle: field \/a needs field \/b needs field \/a/,
  ],
  [
    [{ type: 'section', title: 'S', visible: 'a', children: [a] }],
    /cycle: section "S" needs field \/a/,
  ],
];
for (const [children, message] of mistakes) {
  test(`refuses ${JSON.stringify(children)}`, () =>
    assert.throws(() => defineForm({ children }), { name: 'DefinitionError', message }));
}

test('refuses a newer format', () =>
  assert.throws(() => defineForm({ formloom: 2, children: [] }), /reads format 1/));

test('the builders return what JSON holds', () => {
  const built = defineForm({
    children: [
      page('P', [
        section('S', { columns: 2 }, [table('t', [text('a')])]),
        list('l', { item: number('n') }),
      ]),
    ],
  });
  const inner = {
    type: 'section',
    title: 'S',
    columns: 2,
    children: [{ type: 'table', key: 't', children: [a] }],
  };
  assert.deepEqual(JSON.parse(JSON.stringify(built)), {
    children: [
      {
        type: 'page',
        title: 'P',
        children: [inner, { type: 'list', key: 'l', item: { type: 'number', key: 'n' } }],
      },
    ],
  });
});

test('the registry adds a field type, a rule and a source by name', async () => {
  const stars = {
    properties: { most: 'count' },
    accepts: Number.isInteger,
    check: (value, spec) =>
      value > spec.most ? { code: 'rangeOverflow', params: { max: spec.most } } : undefined,
  };
  const definition = defineForm(
    {
      children: [
        { type: 'stars', key: 's', most: 5 },
        { type: 'picker', key: 'p', options: 'sizes', rules: [{ rule: 'not', value: 'L' }] },
      ],
    },
    {
      types: { stars },
      sources: { sizes: () => ['S', 'L'] },
      rules: { not: (value, { params }) => (value === params.value ? { code: 'no' } : undefined) },
    },
  );
  assert.deepEqual(codes((await validate(definition, { s: 6, p: 'L' })).issues), [
    '/s rangeOverflow',
    '/p no',
  ]);
});

test('a codec lets the program hold its own type', async () => {
  const codec = {
    is: (value) => value instanceof Date,
    encode: (date) => date.toISOString().slice(0, 10),
    decode: (day) => new Date(day),
  };
  const definition = defineForm({
    children: [{ type: 'date', key: 'd', min: '2026-01-01', codec }],
  });
  const form = createForm(definition, { values: { d: new Date('2025-01-01') } });
  assert.deepEqual(codes(form.issues()), ['/d rangeUnderflow']);
  form.set('d', '2026-03-01');
  assert.equal(form.get('d'), form.get('d'));
  assert.deepEqual(
    [(await form.submit()).value, form.serialize()],
    [{ d: new Date('2026-03-01') }, { d: '2026-03-01' }],
  );
  assert.deepEqual((await validate(definition, { d: '2026-03-01' })).value, {
    d: new Date('2026-03-01'),
  });
});
