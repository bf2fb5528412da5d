import { mock, test } from 'node:test';
import { assertAgrees } from './test-helpers.js';
import { ANSWERS, CONDITIONS, RESULTS, SURVEYS } from './test-surveys.js';

mock.timers.enable({ apis: ['Date'], now: new Date(2027, 2, 10, 12) });
// survey-core warns of the function that one condition makes up.
mock.method(console, 'warn', () => {});

const named = (expression: string, index: number) =>
  `${index}: ${expression.replace(/[{}.|]/g, '')}`;

for (const [name, survey] of Object.entries(SURVEYS)) {
  test(`agrees with survey-core on ${name}`, () => assertAgrees(survey, 8));
}

test('shows a question when survey-core does', () => {
  const shown = CONDITIONS.map((visibleIf, index) => ({
    type: 'expression',
    name: named(visibleIf, index),
    visibleIf,
  }));
  return assertAgrees({ elements: [...ANSWERS, ...shown] }, 8);
});

test('locks a question when survey-core does', () => {
  const locked = CONDITIONS.map((enableIf, index) => ({
    type: 'signaturepad',
    name: named(enableIf, index),
    enableIf,
    isRequired: true,
  }));
  return assertAgrees({ elements: [...ANSWERS, ...locked] }, 5, 2);
});

test('works out what survey-core does', () => {
  const calculatedValues = RESULTS.map((expression, index) => ({
    name: named(expression, index),
    expression,
    includeIntoResult: true,
  }));
  return assertAgrees({ elements: ANSWERS, calculatedValues }, 10, 3);
});
