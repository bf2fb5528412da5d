import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  dateRange,
  defineForm,
  matrix,
  ranking,
  rating,
  signature,
  validate,
} from '../../index.js';
import { codes, formOf } from '../../test-helpers.js';

/** The issues of the live form, after checking that a server finds the same. */
async function issuesOf(field, a) {
  const { issues } = await formOf([field], { values: { a } }).submit();
  assert.deepEqual((await validate({ children: [field] }, { a })).issues, issues);
  return codes(issues).join();
}

const judges = (field, cases) => async () => {
  for (const [value, issues] of cases)
    assert.equal(await issuesOf(field, value), issues, JSON.stringify(value));
};

describe('a rating', () => {
  it(
    'is a whole number on its scale',
    judges(rating('a'), [
      [5, ''],
      [0, '/a rangeUnderflow'],
      [2.5, '/a stepMismatch'],
      ['3', '/a wrongType'],
    ]),
  );

  it('is refused with more points than can be drawn', () => {
    assert.throws(() => defineForm({ children: [rating('a', { max: 1000 })] }), /at most 101/);
  });
});

describe('a matrix', () => {
  const rows = ['Food', { value: 2, label: 'Noise', visible: 'Food' }];
  const options = ['Bad', 'Good'];

  it(
    'asks for each row that is shown',
    judges(matrix('a', { rows, options, required: true }), [
      [null, '/a/Food valueMissing'],
      [{ Food: 'Bad' }, '/a/2 valueMissing'],
      [{ Food: 'Bad', 2: 'Loud' }, '/a/2 notAnOption'],
      ['Bad', '/a wrongType'],
    ]),
  );

  it(
    'asks for any one row with the rule "required"',
    judges(matrix('a', { rows, options, multiple: true, rules: ['required'] }), [
      [{}, '/a valueMissing'],
      [{ Food: ['Bad', 'Good'] }, ''],
    ]),
  );

  it('follows a condition for "required"', () => {
    const form = formOf([
      matrix('a', { rows, options, required: 'b' }),
      { type: 'toggle', key: 'b' },
    ]);
    const seen = [true, false].map((b) => {
      form.set('b', b);
      return codes(form.issues());
    });
    assert.deepEqual(seen, [['/a/Food valueMissing'], []]);
  });
});

describe('a ranking', () => {
  it(
    'holds each option once, up to its limit',
    judges(ranking('a', { options: [1, 2, 3], maxItems: 2 }), [
      [[3, 1], ''],
      [[1, 1], '/a notUnique'],
      [[4], '/a notAnOption'],
      [[1, 2, 3], '/a tooMany'],
      [1, '/a wrongType'],
    ]),
  );

  it('is another answer in another order', () => {
    const form = formOf([ranking('a', { options: [1, 2], default: [1, 2] })]);
    form.set('a', [2, 1]);
    assert.equal(form.dirty, true);
  });
});

describe('a signature', () => {
  const png = { name: 'a.png', size: 1, type: 'image/png' };
  it(
    'is one PNG file',
    judges(signature('a', { required: true }), [
      [[png], ''],
      [[], '/a valueMissing'],
      [[png, png], '/a tooMany'],
      [[{ name: 'a.svg', size: 1 }], '/a typeMismatch'],
    ]),
  );
});

describe('a range of dates', () => {
  it(
    'has both ends or neither, in order and within its limits',
    judges(dateRange('a', { min: '2027-01-01' }), [
      [null, ''],
      [{ from: '2027-05-01', to: '2027-05-01' }, ''],
      [{ from: '2027-05-01' }, '/a/to valueMissing'],
      [{ from: '2027-05-02', to: '2027-05-01' }, '/a/to rangeUnderflow'],
      [{ from: '2026-05-01', to: '2026-05-02' }, '/a/from rangeUnderflow,/a/to rangeUnderflow'],
    ]),
  );
});
