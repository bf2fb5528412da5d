import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '../index.js';
import { formOf } from '../test-helpers.js';

/** Each case is a field, and the values that give each code; `ok` gives none. */
const cases = [
  [
    { type: 'textarea', rules: [{ rule: 'regex', regex: 'b\\-', flags: 'i' }] },
    { ok: ['aB-c', ' '], patternMismatch: ['abc'] },
  ],
  [
    { type: 'number', rules: [{ rule: 'regex', regex: '^\\d\\d$' }] },
    { ok: [12], patternMismatch: [0, 1.5] },
  ],
  [
    { type: 'text', input: 'email' },
    {
      ok: ['a@b', ' a.b+c@d-e.fg ', ' '],
      typeMismatch: ['a@', '@b', 'a@b..c', 'a@-b', 'é@b.c', 'a@b@c'],
    },
  ],
  [
    { type: 'text', input: 'email' },
    {
      ok: [`a@${'b'.repeat(63)}.c`, `a@${'b.'.repeat(400_000)}c`, `${'a'.repeat(900_000)}@b`],
      typeMismatch: [
        'a',
        'a@b.',
        'a@.b',
        'a@b-',
        'a@b.c@d',
        'a@b\nc',
        `a@${'b'.repeat(64)}`,
        `a@${'b.'.repeat(400_000)}`,
      ],
    },
  ],
  [
    { type: 'text', input: 'url' },
    { ok: ['https://a.b/c', 'mailto:x'], typeMismatch: ['a.b', 'http://'] },
  ],
  [
    { type: 'text', pattern: 'a|[\\w-]{3}' },
    { ok: ['a', 'b-c'], patternMismatch: ['ab', 'abcd'] },
  ],
  [
    { type: 'textarea', minLength: 3, maxLength: 3 },
    { ok: ['a\r\nb', '😀a'], tooShort: ['a\r\n'], tooLong: ['abcd'] },
  ],
  [
    { type: 'text', required: true },
    { ok: ['0'], valueMissing: ['', ' \u00a0\n', null], wrongType: [0, ['a']] },
  ],
  [
    { type: 'text', rules: ['hours'] },
    {
      ok: ['0:0', '23:59', '00:0'],
      patternMismatch: ['01', '01:', ':0', '24:0', '24:0:00', '1:60'],
    },
  ],
  [
    { type: 'text', rules: ['phone'] },
    {
      ok: ['+55 (11) 91234-5678', '020 7946 0000'],
      patternMismatch: ['12', 'call me', '1+234567890'],
    },
  ],
  [
    { type: 'text', rules: ['name'] },
    { ok: ["O'Neil-Smith Jr.", '李小龙', 'محمد', 'अनिल'], patternMismatch: ['R2D2', '--', '<b>'] },
  ],
  [
    { type: 'text', rules: [{ rule: 'length', min: 2, max: 3 }] },
    { ok: ['ab'], tooShort: ['a'], tooLong: ['abcd'] },
  ],
  [
    { type: 'number', step: 0.01 },
    { ok: [0.07, 1e21, 123456789012.34], stepMismatch: [0.075, 1e-7], wrongType: ['1', NaN] },
  ],
  [
    { type: 'number', min: 1, max: 9, step: 2 },
    { ok: [1, 9], stepMismatch: [2], rangeUnderflow: [-1], rangeOverflow: [11] },
  ],
  [
    { type: 'range', integer: true },
    { ok: [0, 100], stepMismatch: [0.5], rangeOverflow: [101] },
  ],
  [
    { type: 'checkbox', required: true },
    { ok: [true], valueMissing: [false, null], wrongType: ['on'] },
  ],
  [
    { type: 'date', min: '2024-01-01', unavailable: [0, { from: '2024-05-01', to: '2024-05-03' }] },
    {
      ok: ['2024-02-29'],
      typeMismatch: ['2025-02-29', '1/2/2024'],
      rangeUnderflow: ['2023-12-30'],
      notAnOption: ['2024-03-03', '2024-05-02'],
    },
  ],
  [
    { type: 'date', mode: 'time', min: '22:00', max: '06:00' },
    { ok: ['23:00', '06:00:00'], typeMismatch: ['24:00'] },
  ],
  [
    { type: 'picker', options: [1, { value: 2, disabled: true }] },
    { ok: [1], notAnOption: ['1', 2, {}], wrongType: [[1]] },
  ],
  [
    { type: 'picker', multiple: true, options: [1, 2] },
    { ok: [[2, 1], []], notUnique: [[1, 1]], notAnOption: [[3]], wrongType: [1] },
  ],
  [
    { type: 'file', accept: 'image/*,.PDF', maxSize: 9 },
    {
      ok: [[{ name: 'a.pdf', size: 9 }], [{ name: 'a.pdf', content: 'data:;base64,YWJj' }]],
      typeMismatch: [[{ name: 'a', size: 1, type: 'text/plain' }]],
      tooLarge: [
        [{ name: 'a.pdf', size: 10 }],
        [{ name: 'a.pdf', content: `data:,${'a'.repeat(16)}` }],
      ],
      wrongType: [['a.pdf'], [{ name: 'a.pdf', content: '/a.pdf' }]],
    },
  ],
  [
    { type: 'rich-text', required: true, maxLength: 3 },
    {
      ok: ['<p><a href="https://a.b">a&amp;b</a></p>'],
      valueMissing: ['<p><br></p>'],
      tooLong: ['<p>abcd</p>'],
      unsafeHtml: ['<p id="a">a</p>', '<a href="javascript:1">a</a>', '<<p>script>', '<!--a-->'],
    },
  ],
  [
    { type: 'list', item: { type: 'number' }, minItems: 1, maxItems: 2 },
    { ok: [[1]], tooFew: [[]], tooMany: [[1, 2, 3]], wrongType: [{}] },
  ],
];

for (const [field, verdicts] of cases) {
  test(JSON.stringify(field), async () => {
    const children = [{ key: 'x', ...field }];
    for (const [code, values] of Object.entries(verdicts)) {
      for (const x of values) {
        const { issues } = await validate({ children }, { x });
        assert.deepEqual(
          issues.map((issue) => issue.code),
          code === 'ok' ? [] : [code],
          JSON.stringify(x),
        );
        assert.deepEqual(formOf(children, { values: { x } }).issues(), issues);
      }
    }
  });
}

test('a message comes from the rule, the field, the form or the catalogue, in that order', () => {
  const short = (key, more) => ({
    type: 'text',
    key,
    label: key.toUpperCase(),
    default: 'x',
    minLength: 1000,
    ...more,
  });
  const form = formOf(
    [
      short('a', {
        minLength: 0,
        messages: { tooShort: 'field' },
        rules: [{ rule: 'length', min: 2, message: 'rule: {label} {min}' }],
      }),
      short('b', { messages: { tooShort: ({ label, min }) => `field: ${label} ${min}` } }),
      short('c'),
      { type: 'text', key: 'd', label: 'Email', required: true },
    ],
    { messages: { tooShort: 'form: {count}' } },
  );
  assert.deepEqual(
    form.issues().map(({ message }) => message),
    ['rule: A 2', 'field: B 1000', 'form: 1,000', 'Enter Email'],
  );
});
