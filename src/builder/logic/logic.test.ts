import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../engine/index.js';
import { parseCalculation, printCalculation } from './calculation.js';
import { parseCondition, printCondition } from './condition.js';

describe('a condition', () => {
  it('is read as rows, and written the same', () => {
    const source =
      "age >= -1 && !includes(ways, 'it\\'s F') && !empty(get('/a b')) && ok && end < today()";
    const condition = parseCondition(source);
    assert.deepEqual(
      condition.rows.map(({ test }) => test),
      ['atLeast', 'lacks', 'answered', 'on', 'less'],
    );
    assert.equal(printCondition(condition), source);
  });

  it('stays text where rows would change its meaning', () => {
    for (const source of [
      'a && b || c',
      'a + 1 > 2',
      '!(a == 1)',
      'mine(a)',
      'a <',
      '1 < a',
      'a == b == c',
    ]) {
      assert.equal(parseCondition(source), undefined, source);
    }
  });

  it('leaves out a row that is not finished', () => {
    const rows = [
      { field: 'a', test: 'is', value: '' },
      { field: '', test: 'on', value: '' },
      { field: 'b', test: 'off', value: '' },
    ];
    assert.equal(printCondition({ join: '||', rows }), '!b');
  });
});

describe('a calculation', () => {
  const rows = [
    ['+', 'a'],
    ['+', 'b'],
    ['*', '3'],
    ['-', "sum(get('/l/*'))"],
    ['/', '7'],
  ].map(([operator, operand]) => ({ operator, operand }));
  function resultOf(calculation) {
    const numbers = ['a', 'b'].map((key) => ({ type: 'number', key }));
    const list = { type: 'list', key: 'l', item: { type: 'number' } };
    const children = [
      ...numbers,
      list,
      { type: 'number', key: 'x', compute: printCalculation(calculation) },
    ];
    return createForm({ children }, { values: { a: 4, l: [1, 1] } }).get('x');
  }

  it('applies its rows from the top down', () => {
    assert.equal(resultOf({ rows, emptyIsZero: true, places: 2 }), 1.43);
    assert.equal(resultOf({ rows, emptyIsZero: false, places: 2 }), null);
  });

  it('is read back as it was written', () => {
    for (const calculation of [
      { rows, emptyIsZero: true, places: 0 },
      { rows, emptyIsZero: false, places: undefined },
    ]) {
      assert.deepEqual(parseCalculation(printCalculation(calculation)), calculation);
    }
  });

  it('stays text where rows would change its meaning', () => {
    for (const source of ['a + b * c', '(a ?? 0) + b', 'a ?? 1', 'a % 2', "a + 'x'", 'sum(a, b)']) {
      assert.equal(parseCalculation(source), undefined, source);
    }
  });
});
