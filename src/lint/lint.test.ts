import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { z } from 'zod';
import { functionNamesWith } from '../engine/expression/compile.js';
import { defineForm } from '../engine/index.js';
import { seeded } from '../engine/test-helpers.js';
import { SIGNATURES } from './functions.js';
import { lint } from './index.js';

const FIELDS = [
  { type: 'date', key: 'born' },
  { type: 'date', key: 'opens', mode: 'time' },
  { type: 'number', key: 'age' },
  { type: 'text', key: 'name' },
  { type: 'toggle', key: 'paid' },
  { type: 'hidden', key: 'any' },
  { type: 'radio', key: 'size', options: ['small', { value: 'large', label: 'Big' }] },
  { type: 'radio', key: 'stars', options: [1, 2, 3] },
  { type: 'picker', key: 'ways', multiple: true, options: ['walk', 'drive'] },
  {
    type: 'table',
    key: 'rows',
    children: [
      { type: 'number', key: 'price' },
      { type: 'date', key: 'day' },
    ],
  },
];
const formWith = (field) => ({ children: [...FIELDS, { type: 'text', key: 'x', ...field }] });
const messagesOf = (spec, registry) => lint(spec, registry).map(({ message }) => message);
const visible = (expression) => ({ visible: expression });
const COLUMNS = [{ type: 'number', key: 'price' }];

const SLIPS = [
  [{ rules: [{ rule: 'regex', regex: '(' }] }, 'in the rule "regex", Invalid regular expression'],
  [
    visible('yearsBetween(born) > 1'),
    'in "visible", yearsBetween(from, to) is missing an argument',
  ],
  [visible('abs(age, 2)'), 'abs(x) is given too many arguments'],
  [visible('round(name)'), 'round(x, places?) takes a number, not text (/name)'],
  [visible("sum(get('/rows/*/day'))"), 'sum(values) takes a number, not a date (/rows/*/day)'],
  [visible("daysBetween(born, '1/2/2026')"), '"1/2/2026" is not a date in ISO form'],
  [visible('born + 21'), '"+" does no arithmetic on a date (/born)'],
  [visible('today() - 1'), '"-" does no arithmetic on a date'],
  [visible("max(get('rows/*/day')) * 2"), '"*" does no arithmetic on a date'],
  [visible("size == 'smal'"), 'for /size, "smal" is not an option: did you mean "small"?'],
  [visible("'Big' != get('../size')"), '"Big" is not an option: did you mean "large"?'],
  [visible("stars == '2'"), '"2" is not an option: did you mean 2?'],
  [visible("includes(ways, 'wlak')"), '"wlak" is not an option: did you mean "walk"?'],
  [visible("includes(['small', 'huge'], size)"), '"huge" is not an option'],
  [visible("ways == 'walk'"), 'use includes()'],
  [visible("age == '18'"), 'a number (/age) never equals text ("18")'],
  [visible("paid == 'true'"), 'true or false (/paid) never equals text ("true")'],
  [visible('born > 2000'), '">" cannot compare a date (/born) with a number (2000)'],
  [visible("opens > '9:00'"), '"9:00" is not a time in ISO form'],
  [{ type: 'number', compute: "name + '!'" }, '"compute" gives text, but the field holds a number'],
  [
    { type: 'number', default: '5' },
    'the default, "5", is of the wrong type: the field holds a number',
  ],
  [
    { type: 'number', min: 5, default: 3 },
    'the default, 3, is not valid (rangeUnderflow, min is 5)',
  ],
  [{ type: 'date', default: 'today' }, 'is not valid (typeMismatch)'],
  [{ type: 'radio', options: ['yes'], default: 'Yes' }, 'is not an option: did you mean "yes"?'],
  [{ type: 'radio', options: ['yes'], preselect: 'no' }, 'the preselect "no" is not an option'],
  [
    { type: 'group', children: COLUMNS, default: { prize: 1 } },
    'unknown key "prize": did you mean "price"?',
  ],
  [
    { type: 'table', children: COLUMNS, default: [{ price: 'a' }] },
    'the default of "price", "a", is of the wrong',
  ],
  [{ type: 'list', item: { type: 'text' }, maxItems: 1, default: ['a', 'b'] }, 'tooMany'],
  [
    { type: 'radio', options: [{ value: 'w', lable: 'Walk' }] },
    '"lable" of the option "w": did you mean "label"?',
  ],
  [{ type: 'radio', options: ['a', { value: 'a' }] }, 'the option "a" is listed twice'],
  [{ type: 'radio', options: ['a'], maxItems: 2 }, '"maxItems" needs "multiple"'],
  [
    { rules: [{ rule: 'length', minLength: 4 }] },
    'unknown property "minLength": did you mean "min"?',
  ],
  [{ rules: [{ rule: 'length', min: '4' }] }, 'must be a whole number'],
  [{ rules: ['length'] }, 'needs "min", "max" or "length"'],
  [{ rules: [{ rule: () => undefined, mesage: 'No' }] }, 'did you mean "message"?'],
  [
    { rules: [{ assert: 'age', path: 'nmae' }] },
    'leads nowhere: in the path "nmae", unknown field "nmae"',
  ],
  [
    { rules: [{ assert: 'age', message: '{lable} is off' }] },
    '{lable} in the message of a rule: did you mean "label"?',
  ],
  [{ type: 'number', rules: ['email'] }, 'the rule "email" cannot check a number'],
  [
    { messages: { required: 'Say' } },
    'unknown code "required" in "messages": did you mean "valueMissing"?',
  ],
  [{ rules: [() => undefined], messages: { tooshort: 'More' } }, 'did you mean "tooShort"?'],
  [{ messages: { tooShort: 'Over {minLength}' } }, 'it can show {label}, {min}, {count}'],
  [{ messages: { tooShort: { text: 'More' } } }, '"text" is not a language tag'],
  [{ label: { english: 'Name' } }, '"english" is not a language tag'],
  [{ type: 'table', children: COLUMNS, footer: { prize: 'age' } }, 'did you mean "price"?'],
  [
    { type: 'table', children: COLUMNS, footer: { price: 'total' } },
    'the footer of "price" leads nowhere',
  ],
  [{ type: 'number', format: { maxFractionDigits: 2 } }, 'did you mean "maximumFractionDigits"?'],
  [{ type: 'date', unavailable: [7] }, '7 in "unavailable"'],
  [{ type: 'file', accept: 'pdf' }, '"pdf" in "accept" fits no file'],
  [{ formatter: { mask: '###' } }, 'has no place to type'],
];
for (const [field, words] of SLIPS) {
  test(`names a slip that defineForm lets through: ${words}`, () => {
    defineForm(formWith(field));
    const [problem, ...others] = lint(formWith(field));
    assert.ok(problem?.message.includes(words), problem?.message);
    assert.deepEqual([problem.where, others], ['field /x', []]);
  });
}

test('finds nothing in a sound definition', () => {
  const sound = [
    visible(
      "size == 'large' && size != null && size != '' && ways != [] && (size ?? 'none') == 'none'",
    ),
    visible(
      "born < '2000' && born <= today() && opens >= '09:00' && any > 3 && any + 1 == context('n')",
    ),
    visible("includes(name, 'a') || includes(get('/rows/*/price'), 3) || len(rows) > stars"),
    { compute: "'Born ' + born + ', aged ' + age" },
    { type: 'date', mode: 'datetime', compute: "born + 'T' + opens" },
    { type: 'number', compute: "paid ? round(sum(get('/rows/*/price'), 1)) : null" },
    {
      type: 'radio',
      options: [{ value: 1, label: { pt_BR: 'Um' }, price: 3, level: 2 }],
      default: 1,
    },
    { type: 'picker', options: () => [], default: 'later' },
    { type: 'table', children: COLUMNS, minItems: 2, default: [{}], footer: { price: 'age' } },
    {
      type: 'group',
      children: [{ type: 'number', key: 'name' }],
      rules: [{ assert: 'name > 1', path: 'name' }],
    },
    { rules: [{ rule: 'length', min: 2, code: 'brief' }], messages: { brief: '{label}: {min}' } },
    { rules: [z.string()], messages: { too_small: 'At least {minimum}' } },
    {
      default: new URL('a:b'),
      codec: { is: (value) => value instanceof URL, encode: String, decode: String },
    },
  ];
  for (const field of sound)
    assert.deepEqual(messagesOf(formWith(field)), [], JSON.stringify(field));
});

test("a program's own functions, rules and types win over the built-in ones", () => {
  const registry = {
    functions: { round: () => 1 },
    rules: { length: () => undefined, adult: { assert: 'age >= 18', code: 'young' } },
    types: { date: { accepts: Number.isFinite, properties: { mode: 'string', format: 'object' } } },
  };
  const children = [
    { type: 'date', key: 'born', default: 5, format: { own: true } },
    {
      type: 'number',
      key: 'age',
      compute: 'round() + born + 1',
      rules: ['adult'],
      messages: { young: 'No' },
    },
    { type: 'text', key: 'pin', rules: [{ rule: 'length', minLength: 4 }] },
  ];
  assert.deepEqual(lint({ children }, registry), []);
  assert.deepEqual(lint(defineForm({ children }, registry)), []);
});

test('lists every mistake that defineForm refuses, each once, with the slips beside them', () => {
  const children = [
    { type: 'txet', key: 'a' },
    {
      type: 'text',
      key: 'b',
      lable: 'B',
      requierd: true,
      visible: 'a ==',
      rules: ['emial', 'phnoe'],
      default: 1,
    },
    { type: 'text', key: 'b' },
    {
      type: 'section',
      title: 'S',
      children: [{ type: 'number', key: 'c', compute: 'a + nope + nor' }],
    },
    { type: 'number', key: 'd', compute: 'd' },
    { type: 'date', key: 'e', mode: 'time', min: '09:00', max: 'late' },
    { type: 'deferred', key: 'f', load: 'nothing' },
    null,
  ];
  assert.deepEqual(
    lint({ titel: 'T', children }).map(
      ({ where, message }) => `${where}: ${message.split(/:| \(/)[0]}`,
    ),
    [
      'the form: unknown property "titel"',
      'field "a" of the form: unknown type "txet"',
      'field /b: unknown property "lable"',
      'field /b: unknown property "requierd"',
      'field /b: unexpected end',
      'field /b: unknown rule "emial"',
      'field /b: unknown rule "phnoe"',
      'field /b: the key "b" is used twice',
      'field /e: "late" is not a time in ISO form',
      'field /f: unknown name in "load" "nothing"',
      'the form: expected an object, not null',
      'field /b: the default, 1, is of the wrong type',
      'field /c: unknown field "nope"',
      'field /c: unknown field "nor"',
      'field /d: a cycle',
    ],
  );
});

test('answers for anything at all', () => {
  const cyclic = { type: 'group', key: 'a', children: [] };
  cyclic.children.push(cyclic, cyclic);
  let doubling = { type: 'empty' };
  for (let depth = 0; depth < 60; depth++)
    doubling = { type: 'section', children: [doubling, doubling] };
  let deep = { type: 'empty' };
  for (let depth = 0; depth < 50_000; depth++) deep = { type: 'section', children: [deep] };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const node of [null, undefined, 1n, 'text', [], Symbol(), cyclic, doubling, deep, proxy]) {
    assert.ok(lint(node).length);
    assert.ok(lint({ children: [node] }, null).length);
  }
});

test('stops at 500 problems', () => {
  const children = Array.from({ length: 5000 }, (_, index) => ({
    type: 'text',
    key: `f${index}`,
    lable: 'A',
  }));
  const messages = messagesOf({ children });
  assert.equal(messages.pop(), 'there are too many problems to list them all');
  assert.ok(messages.length <= 500);
});

test('whatever defineForm refuses is reported in its words, and no check stumbles', () => {
  const names =
    `type key children item default options rules messages visible compute footer format formatter label
    unavailable preselect multiple accept suggestions optionKey`.split(/\s+/);
  const types = fc.constantFrom(
    'text',
    'number',
    'date',
    'picker',
    'table',
    'group',
    'list',
    'file',
    'section',
  );
  const properties = fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 2 }), {
    maxKeys: 3,
  });
  const property = fc.property(types, properties, (type, given) => {
    const spec = formWith({ type, ...given });
    const found = lint(spec).map(({ where, message }) => `In ${where}: ${message}`);
    try {
      defineForm(spec);
      assert.doesNotMatch(found.join(), /Cannot read|is not a function|not iterable/);
    } catch (error) {
      assert.equal(found[0], error.message);
    }
  });
  fc.assert(property, seeded(2000));
});

test('every built-in function has a signature', () => {
  assert.deepEqual(Object.keys(SIGNATURES).sort(), functionNamesWith(undefined).sort());
});

test('names a pattern in slashes, a day that is not real, and a day set against a moment', () => {
  const at = { type: 'date', key: 'at', mode: 'datetime' };
  for (const [more, words] of [
    [{ pattern: '/^a$/' }, /without the slashes/],
    [{ visible: "at > '2026-02-30'" }, /not a date/],
    [{ visible: 'at == today()' }, /datetime never equals a date/],
  ]) {
    assert.match(lint({ children: [at, { type: 'text', key: 'a', ...more }] })[0].message, words);
  }
});

test('a look that the elements would pass over is reported', () => {
  const messagesOf = (child) => lint({ children: [child] }).map(({ message }) => message);
  assert.deepEqual(messagesOf({ type: 'text', key: 'a', part: 'postcode größe' }), []);
  assert.deepEqual(messagesOf({ type: 'text', key: 'a', part: '.wide is-big' }), [
    '".wide" in "part" is no CSS name: use letters, digits and hyphens',
    '"is-big" in "part" reads as a state: choose a name without "is-"',
  ]);
  assert.deepEqual(messagesOf({ type: 'section', collapsed: true, children: FIELDS }), [
    'a section needs a "title" to be collapsible',
  ]);
});

test('a list is collapsible without a title of its own', () => {
  const list = { type: 'list', key: 'rows', collapsible: true, children: COLUMNS };
  assert.deepEqual(messagesOf({ children: [list] }), []);
});
