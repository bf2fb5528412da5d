// Usage: node --expose-gc scenarios/engine.mjs <lib> <flat|table> <size>
//
// An engine adapter exports two functions. Every field is required + minLength 3 and has one
// subscriber that calls onError(id, error); id is `name` (flat) or `${row}.${column}` (table).
//
//   flat(values, onError)         -> { edit(name, value), read(name) }
//   table(rows, columns, onError) -> { edit(row, column, value), read(row, column), insertTop(row) }
//
// read() returns { value, error }. All but read() may be async.
import { setImmediate as nextTask } from 'node:timers/promises';
import { check, median, sample, time, until } from './measure.mjs';
import { heapMB, report } from './report.mjs';

const [lib, shape, sizeArg] = process.argv.slice(2);
const size = Number(sizeArg);
const adapter = await import(`../adapters/engine/${lib}.mjs`);

const COLUMNS = ['c0', 'c1', 'c2', 'c3', 'c4'];
const [VALID, TOO_SHORT, EMPTY] = ['valid text', 'x', ''];
const makeRow = (label) =>
  Object.fromEntries(COLUMNS.map((column) => [column, `${label} ${column}`]));
const middle = size / 2;
const target = shape === 'flat' ? [`f${middle}`] : [middle, 'c2'];
const targetId = target.join('.');

let subscriberSeesError = false;
function onError(id, error) {
  if (id === targetId) subscriberSeesError = Boolean(error);
}

/** Times one edit, up to the moment the field's subscriber has the right error state. */
async function edit(value) {
  const invalid = value !== VALID;
  const ms = await time(async () => {
    await form.edit(...target, value);
    await until(
      () => subscriberSeesError === invalid,
      `subscriber sees error=${invalid}`,
      nextTask,
    );
  });
  const state = form.read(...target);
  check(
    (state.value ?? EMPTY) === value && Boolean(state.error) === invalid,
    `state after edit to "${value}"`,
  );
  await nextTask();
  return ms;
}

const data =
  shape === 'flat'
    ? Object.fromEntries(Array.from({ length: size }, (_, i) => [`f${i}`, `value ${i}`]))
    : Array.from({ length: size }, (_, i) => makeRow(`row ${i}`));

let form;
const heapBefore = await heapMB();
report({
  createMs: await time(async () => {
    form = await (shape === 'flat'
      ? adapter.flat(data, onError)
      : adapter.table(data, COLUMNS, onError));
  }),
});
report({ heapMB: (await heapMB()) - heapBefore });

const edits = await sample({ count: 200, budgetMs: 6000, atLeast: 2 }, (i) =>
  edit(i % 2 ? VALID : TOO_SHORT),
);
report({ editMs: median(edits), edits: edits.length });
await edit(VALID);
await edit(EMPTY); // `required` works too; this leaves an error that the inserts must carry along

if (shape === 'table') {
  let errorFollowsRow = true;
  const inserts = await sample({ count: 5, budgetMs: 3000 }, async (i) => {
    const ms = await time(() => form.insertTop(makeRow(`new ${i}`)));
    await nextTask();
    check(form.read(0, 'c0').value === `new ${i} c0`, 'new row is on top');
    check(form.read(size + i, 'c0').value === `row ${size - 1} c0`, 'last row moved down');
    errorFollowsRow &&=
      Boolean(form.read(middle + i + 1, 'c2').error) && !form.read(middle + i, 'c2').error;
    return ms;
  });
  report({
    insertMs: median(inserts),
    inserts: inserts.length,
    errorFollowsRow: Number(errorFollowsRow),
  });
  await form.edit(0, 'c0', TOO_SHORT);
  await until(() => form.read(0, 'c0').error, 'new row validates', nextTask);
}
process.exit(0);
