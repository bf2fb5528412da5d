import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createForm, defineForm, validate } from '../index.js';
import { codes, formOf, quiet, seeded } from '../test-helpers.js';

const number = (key, more) => ({ type: 'number', key, ...more });

// The reference counts in whole units of 10^-60, with BigInt alone.
const ONE = 10n ** 60n;
const toNumber = (units) => Number(`${units}e-60`);
const abs = (units) => (units < 0n ? -units : units);
const floor = (units) => units - (((units % ONE) + ONE) % ONE);
function round(units, places) {
  const step = ONE / 10n ** BigInt(places);
  return ((abs(units) + step / 2n) / step) * step * (units < 0n ? -1n : 1n);
}

const digits = (count) => fc.bigInt(1n - 10n ** BigInt(count), 10n ** BigInt(count) - 1n);
const amount = fc
  .tuple(
    fc.oneof(digits(1), digits(3), digits(6), digits(15)),
    fc.oneof(fc.constant(2), fc.nat(15)),
  )
  .map(([whole, places]) => (whole * ONE) / 10n ** BigInt(places));

const REFERENCE = {
  'a + b': (a, b) => a + b,
  'a - b': (a, b) => a - b,
  'a * b': (a, b) => (a * b) / ONE,
  'a / b': (a, b) => (b ? (a * ONE) / b : null),
  'a % b': (a, b) => (b ? a % b : null),
  'a + b - a': (_, b) => b,
  'a / b * b': (a, b) => (b ? a : null),
  '-a * b + c': (a, b, c) => c - (a * b) / ONE,
  'abs(a - b)': (a, b) => abs(a - b),
  'floor(a * 100)': (a) => floor(a * 100n),
  'ceil(a * b)': (a, b) => -floor(-(a * b) / ONE),
  'round(a * b, 2)': (a, b) => round((a * b) / ONE, 2),
  'round(a / 8, 3)': (a) => round(a / 8n, 3),
  'sum(a, b, c)': (a, b, c) => a + b + c,
  'sum([a, b, c])': (a, b, c) => a + b + c,
  'max(a + b, c)': (a, b, c) => (a + b > c ? a + b : c),
  'a + b == b + a + c - c': () => true,
  'a + b - b < a': () => false,
  'a * 3 >= a + a + a': () => true,
};

test('every operator and function agrees with BigInt arithmetic, live and on a server', async () => {
  const results = Object.keys(REFERENCE).map((compute) => ({
    type: 'hidden',
    key: compute,
    compute,
  }));
  const definition = defineForm({ children: [number('a'), number('b'), number('c'), ...results] });
  const form = createForm(definition);
  await fc.assert(
    fc.asyncProperty(amount, amount, amount, async (...units) => {
      const [a, b, c] = units.map(toNumber);
      const expected = { a, b, c };
      for (const [expression, reference] of Object.entries(REFERENCE)) {
        const result = reference(...units);
        expected[expression] = typeof result === 'bigint' ? toNumber(result) : result;
      }
      form.setValues({ a, b, c });
      assert.deepEqual(form.values, expected);
      assert.deepEqual((await validate(definition, { a, b, c })).value, expected);
    }),
    seeded(3000),
  );
});

test('a column adds up exactly, however long', () => {
  const rows = { type: 'table', key: 'rows', children: [number('x')] };
  const form = formOf([rows, number('total', { compute: "sum(get('/rows/*/x'))" })]);
  const cents = digits(9).map((count) => (count * ONE) / 100n);
  fc.assert(
    fc.property(
      fc.oneof(fc.array(cents, { minLength: 200, maxLength: 400 }), fc.array(amount)),
      (column) => {
        form.set(
          'rows',
          column.map((units) => ({ x: toNumber(units) })),
        );
        assert.equal(form.get('total'), toNumber(column.reduce((a, b) => a + b, 0n)));
      },
    ),
    seeded(300),
  );
});

test('shares that no number holds exactly still add up to the whole', () => {
  const share = number('share', { compute: "x / sum(get('/rows/*/x'))" });
  const form = formOf(
    [
      { type: 'table', key: 'rows', children: [number('x'), share] },
      number('whole', { compute: "sum(get('/rows/*/share'))" }),
      number('third', { compute: '100 / 3' }),
      {
        type: 'hidden',
        key: 'back',
        compute: '[third * 3, third * 3 - 100, floor(third * 3), third == 100 / 3]',
      },
    ],
    { values: { rows: Array.from({ length: 49 }, () => ({ x: 1 })) } },
  );
  assert.deepEqual([form.get('whole'), form.get('back')], [1, [100, 0, 100, true]]);
});

test('a quotient in a field of its own loses nothing for the expressions that read it', () => {
  const unit = number('unit', { compute: 'price / count' });
  const back = {
    type: 'hidden',
    key: 'back',
    compute: '[unit * count == price, unit * count - price]',
  };
  const form = formOf([number('price'), number('count'), unit, back]);
  fc.assert(
    fc.property(fc.nat(1e6), fc.integer({ min: 1, max: 99 }), (cents, count) => {
      form.setValues({ price: cents / 100, count });
      assert.deepEqual(form.get('back'), [true, 0]);
    }),
    seeded(3000),
  );
});

test('whole numbers of 16 digits stay exact, and text gets no noise', () => {
  const compute =
    "[9007199254740991 - 1, 'Total ' + 1.1 * 3, round(1234.5, -2), round(0.1, 1e9), -0.1 * 0]";
  const result = formOf([{ type: 'hidden', key: 'out', compute }]).get('out');
  assert.deepEqual(result, [9007199254740990, 'Total 3.3', 1200, 0.1, 0]);
});

test('a result that overflows is an issue, wherever it is worked out', async () => {
  const children = [
    number('a'),
    number('square', { compute: 'a * a', max: 100 }),
    number('total', { compute: 'sum([a, a])' }),
    number('own', { compute: 'power(a)' }),
    number('checked', { rules: [{ assert: '!(a * 10 > 100)' }] }),
    number('shown', { visible: 'a * a > 0', required: true }),
    number('fits', { compute: 'a * a / a' }),
  ];
  const definition = defineForm({ children }, { functions: { power: (a) => a ** 2 } });
  const values = { a: 1e308, checked: 1 };
  const { errors, onError } = quiet();
  const expected = ['square', 'total', 'own', 'checked', 'shown'].map((key) => `/${key} tooLarge`);
  assert.deepEqual(codes((await validate(definition, values, { onError })).issues), expected);
  const form = createForm(definition, { values, onError });
  assert.deepEqual([codes(form.issues()), errors], [expected, []]);
  form.setValues({ a: 2, shown: 1 });
  assert.deepEqual(form.issues(), []);
});

test('a list in the context is read afresh, even where the program changes it in place', async () => {
  const taken = ['a'];
  const spec = {
    children: [{ type: 'text', key: 'x', rules: [{ assert: "!includes(context('taken'), x)" }] }],
  };
  const passes = async () => (await validate(spec, { x: 'b' }, { context: { taken } })).valid;
  assert.equal(await passes(), true);
  taken.push('b');
  assert.equal(await passes(), false);
});
