// Usage: node scenarios/mixed.mjs <lib> <rows|strays> <size>
//
// An adapter exports validate(rows) -> issues[] (may be async), for six columns of different kinds.
// One row in 20 has a fault. With `strays`, each row also has a key that the schema has to drop.
import { check, time, timeRepeats } from './measure.mjs';
import { report } from './report.mjs';

const [lib, shape, size] = process.argv.slice(2);
const { validate } = await import(`../adapters/mixed/${lib}.mjs`);

const FAULTS = [{ name: '' }, { email: 'nobody' }, { age: -1 }, { seat: 'roof' }];
const makeRow = (_, i) => ({
  ...(shape === 'strays' && { id: i }),
  name: `Name ${i}`,
  email: `user${i}@example.com`,
  age: i % 90,
  escort: i % 2 === 0,
  seat: i % 3 ? 'aisle' : 'window',
  note: i % 3 ? null : 'Travels light',
  ...(i % 20 === 0 && FAULTS[(i / 20) % FAULTS.length]),
});
const rows = JSON.parse(JSON.stringify(Array.from({ length: Number(size) }, makeRow)));

const run = () =>
  time(async () =>
    check((await validate(rows)).length === rows.length / 20, 'every issue is found'),
  );
report(await timeRepeats(run));
