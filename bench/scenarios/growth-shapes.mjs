// Times `validate` on the shapes of data and definition that invite quadratic work, or a great deal
// of it.
import { defineForm, number, table, text, validate } from 'formloom/engine';
import { check, time } from './measure.mjs';
import { report } from './report.mjs';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const amounts = (size) => ({ rows: times(size, (i) => ({ amount: (i + 1) / 100 })) });
const emptyRows = (size) => ({ rows: times(size, () => ({})) });
const columns = (options) => times(20, (i) => text(`c${i}`, options));
const blaming = (rule) => [table('rows', [number('amount', { rules: [rule] })]), number('total')];
const TOTAL = "sum(get('/rows/*/amount'))";

/** Each gives the fields, the data, and whether that is valid. */
const SHAPES = {
  emptyRowsPastMaxItemsMs: (size) => [
    [table('rows', { maxItems: 10 }, columns())],
    emptyRows(size),
    false,
  ],
  emptyRequiredRowsMs: (size) => [
    [table('rows', columns({ required: true }))],
    emptyRows(size),
    false,
  ],
  emptyRowsWithConditionsMs: (size) => [
    [table('rows', columns({ required: 'true' }))],
    emptyRows(size),
    false,
  ],
  textPastMaxLengthMs: (size) => [
    [text('a', { maxLength: 100, pattern: '.+@.+x' })],
    { a: '@'.repeat(size) },
    false,
  ],
  totalInEachRowMs: (size) => [
    [table('rows', [number('amount'), number('share', { compute: `amount / ${TOTAL}` })])],
    amounts(size),
    true,
  ],
  lookUpInEachRowMs: (size) => [
    blaming({ assert: "includes(get('/rows/*/amount'), amount)" }),
    amounts(size),
    true,
  ],
  issuesOnOneFieldMs: (size) => [
    blaming({ assert: 'false', path: '/total' }),
    amounts(size),
    false,
  ],
  lateIssuesOnOneFieldMs: (size) => [
    blaming(async () => ({ code: 'no', path: '/total' })),
    amounts(size),
    false,
  ],
  chainOfComputedMs: (size) => [
    times(size, (i) => number(`f${i}`, i + 1 < size ? { compute: `f${i + 1} + 0.1` } : {})),
    { [`f${size - 1}`]: 1 },
    true,
  ],
};

async function measure(shape, size) {
  const [children, data, isValid] = shape(size);
  const definition = defineForm({ children });
  return time(async () =>
    check((await validate(definition, data)).valid === isValid, 'the verdict is right'),
  );
}

for (const [name, shape] of Object.entries(SHAPES)) {
  // Without this round, the smaller size would mostly measure the compiler.
  await measure(shape, 2000);
  report({ [name]: await measure(shape, Number(process.argv[4])) });
}
