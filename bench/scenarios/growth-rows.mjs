// How the work of a table with a unique column, a computed column and a total grows with its rows.
import { createForm, validate } from 'formloom/engine';
import { readRows, writeCsv } from 'formloom/spreadsheet';
import { check, median, sample, time } from './measure.mjs';
import { counts, lines, order, rowsOf } from './orders.mjs';
import { heapMB, report } from './report.mjs';

const size = Number(process.argv[4]);
const PASTED = 500;

async function measure(length) {
  const rows = rowsOf(length);
  const edits = async (edit) =>
    median(await sample({ count: 200, budgetMs: 5000 }, (i) => time(() => edit(i))));
  let form, imported;

  const bytes = new TextEncoder().encode(writeCsv(rows, lines));
  const beforeImport = await heapMB();
  const importMs = await time(() => (imported = readRows(bytes, lines)));
  const importMB = (await heapMB()) - beforeImport;
  check(imported.rows.length === length && !imported.problems.length, 'every row is read');

  const before = await heapMB();
  const createMs = await time(() => (form = createForm(order, { values: { lines: rows } })));
  const formMB = (await heapMB()) - before;

  const uniqueEditMs = await edits((i) => {
    form.set(`/lines/${length / 2}/code`, i % 2 ? 'free' : 'C-0');
    check(form.valid === !!(i % 2), 'a repeat is found, and goes');
  });
  const totalEditMs = await edits((i) => form.set('/lines/0/price', i % 2 ? 2 : 3));

  counts.totals = 0;
  const pasteMs = await time(() =>
    form.batch(() => {
      for (let row = 0; row < PASTED; row++) form.set(`/lines/${row}/price`, 3);
      const added = rows.slice(0, PASTED).map((row) => ({ ...row, code: `${row.code}b` }));
      form.insertMany('/lines', '-', added);
    }),
  );
  const totalsPerPaste = counts.totals;
  check(form.get('total') === 2 * length + 3 * PASTED, 'the total is right');

  const submitMs = await time(async () => check((await form.submit()).valid, 'the form submits'));
  const validateMs = await time(async () =>
    check((await validate(order, { lines: rows })).valid, 'the rows pass'),
  );

  check(imported.rows.length + PASTED === form.get('lines').length, 'both are still in memory');
  return {
    createMs,
    formMB,
    uniqueEditMs,
    totalEditMs,
    pasteMs,
    totalsPerPaste,
    submitMs,
    validateMs,
    importMs,
    importMB,
  };
}

// Without this round, the smallest table would mostly measure the compiler.
await measure(2000);
await heapMB();
report(await measure(size));
