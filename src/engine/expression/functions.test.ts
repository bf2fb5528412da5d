import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createForm, defineForm } from '../index.js';

const resultOf = (compute, registry) =>
  createForm(defineForm({ children: [{ type: 'hidden', key: 'a', compute }] }, registry)).get('a');

for (const [expression, expected] of [
  ["count([1, null, '', false], 2, null)", 3],
  ['avg([0.1, null, 0.2], 0.3)', 0.2],
  ['avg([])', null],
  ['sumIf([0.1, 5, 0.2, null], [true, false, 1, true])', 0.3],
  ['pow(1.1, 2)', 1.21],
  ['pow(-2, -3)', -0.125],
  ['pow(9, 0.5)', 3],
  ['pow(-1, 0.5)', null],
  ['pow(0, -1)', null],
  ["addDays('2028-02-28T09:30', 2)", '2028-03-01T09:30'],
  ["addDays('2027-02-30', 1)", null],
  ["addDays('2027-02-01', 1e9)", null],
  ["addMonths('2027-03-31', -1)", '2027-02-28'],
  ["addYears('0096-02-29', 1)", '0097-02-28'],
  ["addYears('2027-01-01', 0.5)", null],
  ["lower(' É ') + upper(trim(' ß '))", ' é SS'],
  ['lower(1)', null],
  ["[number(' -1.5 '), number('0x10'), number(''), number(true)]", [-1.5, null, null, 1]],
  ["'a' + text(null) + text(1 / 4)", 'a0.25'],
  ["join(['a', null, 0]) + join([1, 2], '')", 'a, 012'],
  ["[startsWith('abc', 'ab'), endsWith('abc', 'b'), startsWith(null, 'a')]", [true, false, false]],
  ['rowNumber()', null],
]) {
  it(`${expression} is ${JSON.stringify(expected)}`, () => {
    assert.deepEqual(resultOf(expression), expected);
  });
}

it("a program's own function wins over a built-in one", () => {
  const functions = { count: () => 'a', avg: () => 'b', rowNumber: () => 'c' };
  assert.equal(resultOf('count(1) + avg(1) + rowNumber()', { functions }), 'abc');
});
