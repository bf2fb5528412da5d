import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../engine/index.js';
import { field, outlineOf } from '../test-helpers.js';
import { problemsOf } from './problems.js';
import { runnable, withoutCycles } from './runnable.js';

const section = (more) => ({ type: 'section', title: 'Same', children: [], ...more });

/** Each fault, with the place in the form and the property that it is marked at. */
const FAULTS = {
  'half an expression': [[field('text', 'a', { visible: 'ok <' })], 2, 'visible'],
  'a field that has gone': [[field('text', 'a', { hint: 'x', required: 'gone' })], 2, 'required'],
  'a brace that is open': [
    [
      { type: 'content', text: 'a' },
      { type: 'content', text: '{ok' },
    ],
    3,
    'text',
  ],
  'limits that cross': [[field('number', 'a', { min: 5, max: 1 })], 2, 'min'],
  'half a pattern': [[field('text', 'a', { pattern: '[a-' })], 2, 'pattern'],
  'an unknown property': [[field('text', 'a', { lable: 'A' })], 2, 'lable'],
  'an unknown type': [[section({ children: [field('colour', 'a')] })], 3, 'type'],
  'a key that is used twice': [[field('text', 'ok')], 2, 'key'],
  'half a check': [[field('text', 'a', { rules: ['email', { assert: '(' }] })], 2, 'rules'],
  'a cycle': [
    [field('number', 'a', { compute: 'b' }), field('number', 'b', { compute: 'a' })],
    2,
    'compute',
  ],
  'a section that hangs on its own field': [
    [section({ visible: 'a', children: [field('checkbox', 'a')] })],
    2,
    'visible',
  ],
  'the second of two sections alike': [[section(), section({ visible: '(' })], 3, 'visible'],
  'a matrix with no rows': [[field('matrix', 'a')], 2, undefined],
  'a page in a section': [
    [section({ children: [{ type: 'page', title: 'P', children: [] }] })],
    3,
    undefined,
  ],
  'a child that is no object': [[null], 0, undefined],
};

describe('a definition with', () => {
  for (const [fault, [children, place, property]] of Object.entries(FAULTS)) {
    it(`${fault} still opens, with its other logic, and is marked there`, () => {
      const outline = outlineOf([field('number', 'ok', { compute: '1 + 1' }), ...children]);
      assert.throws(() => createForm(outline.spec), { name: 'DefinitionError' });
      assert.equal(createForm(withoutCycles(runnable(outline, '')).spec).get('ok'), 2);
      const [problem] = problemsOf(outline);
      assert.deepEqual(
        [[...outline.entries.values()].indexOf(problem.entry), problem.property],
        [place, property],
      );
      assert.doesNotMatch(problem.message, /⟦/);
    });
  }
});
