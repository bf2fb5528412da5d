// Usage: node scenarios/schema.mjs <lib> rows <size>
//
// A schema adapter exports compile(columns) -> (rows) => issues[], collecting all issues (may be
// async). Every cell is a required string of minLength 3; 1% of the cells are invalid.
import { check, time, timeRepeats } from './measure.mjs';
import { report } from './report.mjs';

const [lib, , size] = process.argv.slice(2);
const { compile } = await import(`../adapters/schema/${lib}.mjs`);

const COLUMNS = ['c0', 'c1', 'c2', 'c3', 'c4'];
function makeRows(withErrors) {
  const rows = Array.from({ length: Number(size) }, (_, i) =>
    Object.fromEntries(COLUMNS.map((c) => [c, `row ${i} ${c}`])),
  );
  if (withErrors)
    for (let i = 0; i < rows.length; i += 20) rows[i][COLUMNS[(i / 20) % 5]] = i % 40 ? 'x' : '';
  return JSON.parse(JSON.stringify(rows));
}
const rows = makeRows(true);

let validate;
const compileMs = await time(() => (validate = compile(COLUMNS)));
const run = () =>
  time(async () =>
    check((await validate(rows)).length === rows.length / 20, 'every issue is found'),
  );
const times = await timeRepeats(run);
check((await validate(makeRows(false))).length === 0, 'valid rows have no issues');
report({ compileMs, ...times });
