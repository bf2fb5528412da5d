// Runs in the page.
import { createForm } from 'formloom';
import { check, median, time, until } from './measure.mjs';
import { order, rowsOf } from './orders.mjs';

const frame = () => new Promise(requestAnimationFrame);
const root = document.createElement('form-root');
const grid = () =>
  root.shadowRoot?.querySelector('form-field-table')?.shadowRoot?.querySelector('[part~=grid]');
const rows = () => [...(grid()?.querySelectorAll('[part~=row]') ?? [])];

export function create(size) {
  root.model = createForm(order, { values: { lines: rowsOf(size) } });
}

/**
 * The longest gap between two turns of a timer stands for the longest task, with the drawing that
 * follows it.
 */
export async function open() {
  await frame();
  let [last, longestTaskMs] = [performance.now(), 0];
  const watch = setInterval(
    () => (longestTaskMs = Math.max(longestTaskMs, -last + (last = performance.now()))),
  );
  const openMs = await time(async () => {
    document.body.append(root);
    await until(() => rows().length, 'rows are drawn', frame);
    await frame();
  });
  await new Promise((resolve) => setTimeout(resolve, 500));
  clearInterval(watch);
  return { openMs, longestTaskMs, drawnRows: rows().length };
}

async function frameTimes(count, step) {
  const times = [];
  for (let i = 0, last = await frame(); i < count; i++) {
    step(i);
    times.push(-last + (last = await frame()));
  }
  return times;
}

/**
 * A fast wheel, three rows a frame; and then a drag of the scroll bar, where each frame shows only
 * new rows.
 */
export async function scroll() {
  const idleFrameMs = median(await frameTimes(60, () => {}));
  const smooth = (times) =>
    (100 * times.filter((ms) => ms < 2 * idleFrameMs - 1).length) / times.length;
  const wheel = await frameTimes(300, (i) => (grid().scrollTop = i * 120));
  const drag = await frameTimes(
    300,
    (i) => (grid().scrollTop = (grid().scrollHeight * (i + 1)) / 300),
  );
  await frame();
  check(+rows().at(-1).ariaRowIndex === grid().ariaRowCount - 1, 'the last row is drawn');
  return { idleFrameMs, smoothWheelPercent: smooth(wheel), smoothDragPercent: smooth(drag) };
}
