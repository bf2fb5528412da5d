import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createForm, defineForm } from '../index.js';
import { formOf, quiet, seeded } from '../test-helpers.js';

const fields = [
  { type: 'number', key: 'n', default: 4 },
  { type: 'number', key: 'none' },
  { type: 'text', key: 'país', default: 'BR' },
  {
    type: 'table',
    key: 'rows',
    default: [{ x: 1 }, { x: null }, { x: 5 }],
    children: [{ type: 'number', key: 'x' }],
  },
];
const evaluate = (compute, options) =>
  formOf([...fields, { type: 'hidden', key: 'out', compute }], options).get('out');

const cases = {
  '1 + 2 * 3 - -1': 8,
  '(1 + 2) * 3 % 5': 4,
  "n >= 4 && país == 'BR'": true,
  "n == '4'": false,
  'none + 1': null,
  'none < 1 || none >= 1': false,
  'none == null && empty(none) && !none': true,
  'none ?? 7': 7,
  'n / 0': null,
  "n > 9 ? 'big' : n > 3 ? 'mid' : 'small'": 'mid',
  "'No. ' + n": 'No. 4',
  'round(1.005, 2)': 1.01,
  'round(1.15 * 3, 1)': 3.5,
  'round(-2.5)': -3,
  "sum(get('/rows/*/x'))": 6,
  "[min(get('/rows/*/x')), max(n, none), min(none)]": [1, 4, null],
  "get('../rows/2/x') + len(rows)": 8,
  "includes(['BR', 'IT'], país) && includes(país, 'R')": true,
  "daysBetween('2024-02-28', '2024-03-01')": 2,
  "[yearsBetween('2000-03-01', '2018-02-28'), yearsBetween('2000-03-01', '2018-03-01'), yearsBetween(none, '2018-03-01')]":
    [17, 18, null],
  "context('constructor')": null,
};
for (const [expression, expected] of Object.entries(cases))
  test(expression, () => assert.deepEqual(evaluate(expression), expected));

test('today() is the day in the given time zone', (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: Date.parse('2026-03-01T12:00Z') });
  assert.equal(evaluate('today()', { timeZone: 'Pacific/Kiritimati' }), '2026-03-02');
  assert.equal(evaluate('today()', { timeZone: 'America/Lima' }), '2026-03-01');
});

test('the registry adds functions', () => {
  const spec = { children: [{ type: 'number', key: 'a', compute: 'twice(21)' }] };
  assert.equal(createForm(defineForm(spec, { functions: { twice: (n) => n * 2 } })).get('a'), 42);
});

test('an expression reaches no property or global, and a mistake says where it is', () => {
  assert.throws(() => evaluate('país.length'), /unexpected "\." \(character 5/);
  assert.throws(() => evaluate('globalThis'), /unknown field "globalThis"/);
  assert.throws(() => evaluate('constructor(1)'), /unknown function/);
  assert.throws(() => evaluate('rond(1)'), /did you mean "round"/);
  assert.throws(() => evaluate("get('/rows/*/y')"), /unknown field "y"/);
  assert.throws(() => evaluate('('.repeat(5000)), /nests at most/);
});

test('any text gives a result or a DefinitionError', () => {
  const piece = fc.constantFrom(
    ...`n none ( ) [ ] , ? : ! - + * == && ' " \\ 1 . get( sum( round( '/rows' len(`.split(' '),
  );
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string(),
        fc.array(piece).map((pieces) => pieces.join('')),
      ),
      (text) => {
        try {
          assert.notEqual(evaluate(text, quiet()), undefined);
        } catch (error) {
          assert.equal(error.name, 'DefinitionError');
        }
      },
    ),
    seeded(1500),
  );
});
