// Usage: node scenarios/builder.mjs formloom flat|paged <fields>. Times each kind of edit in the
// builder, from its event to the frame that shows it in the preview.
import { withPage } from './browser.mjs';
import { check, median } from './measure.mjs';
import { report } from './report.mjs';

const [shape, count] = [process.argv[3], Number(process.argv[4])];
const PAGE_SIZE = 25;
const REPEATS = 9;

const KINDS = [
  { type: 'text' },
  { type: 'number', min: 0 },
  { type: 'radio', options: ['Yes', 'No', 'Not sure'] },
  { type: 'checkbox' },
  { type: 'text', required: true },
];
// Every fifth field has a condition.
const fields = Array.from({ length: count }, (_, at) => ({
  ...KINDS[at % KINDS.length],
  key: `q${at}`,
  label: `Question ${at}`,
  ...(at % KINDS.length === 4 && { visible: `q${at - 3} > 1` }),
}));
const pages = Array.from({ length: count / PAGE_SIZE }, (_, at) => ({
  type: 'page',
  title: `Page ${at}`,
  children: fields.slice(at * PAGE_SIZE, (at + 1) * PAGE_SIZE),
}));
const spec = { title: 'Survey', children: shape === 'flat' ? fields : pages };

// Updates run in microtasks, so the first task after the next frame comes when the edit has been
// painted. A timer would wait for a second frame too.
const script = `import 'formloom/builder';
  const painted = () => new Promise((resolve) =>
    requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })));
  const builder = document.body.appendChild(document.createElement('form-builder'));
  const preview = () => builder.shadowRoot.querySelector('[part=preview] form-root');
  let start;
  for (const name of ['keydown', 'click']) addEventListener(name, (event) => (start = event.timeStamp), true);
  window.scenario = {
    async open(spec) {
      start = performance.now();
      builder.spec = spec;
      await builder.updateComplete;
      await preview().updateComplete;
      await painted();
      return performance.now() - start;
    },
    next() {
      this.shown = new Promise((resolve) =>
        builder.addEventListener('form-spec-change', async () => {
          await painted();
          const ms = performance.now() - start;
          const drawn = [...preview().shadowRoot.querySelectorAll('[data-entry=field]')];
          resolve({ ms, count: drawn.length, selected: drawn.find((one) => one.matches('[data-selected]'))?.model.label });
        }, { once: true }));
    },
  };`;

await withPage(script, async (page) => {
  const openMs = await page.evaluate((given) => window.scenario.open(given), spec);
  const all = [];
  async function timed(act, isRight) {
    const times = [];
    for (let round = 0; round < REPEATS; round++) {
      // Long enough for lint to run, as it does between a person's edits.
      await page.waitForTimeout(400);
      await page.evaluate(() => window.scenario.next());
      await act();
      const shown = await page.evaluate(() => window.scenario.shown);
      check(isRight(shown, round + 1), `the preview shows the edit: ${JSON.stringify(shown)}`);
      times.push(shown.ms);
    }
    all.push(...times);
    return median(times);
  }
  const press = (keys) => () => page.keyboard.press(keys);
  const inspector = page.locator('[part=inspector]');
  const typeIn = async (name, isRight) => {
    await inspector.getByRole('textbox', { name, exact: true }).press('End');
    return timed(press('x'), isRight);
  };
  const hasAll = (shown) => shown.count === count;

  const middle = `Question ${count / 2 + 1}`;
  await page.locator(`[role=treeitem][aria-label="${middle}"]`).click();
  const labelMs = await typeIn(
    'Label',
    ({ selected }, round) => selected === middle + 'x'.repeat(round),
  );
  const keyMs = await typeIn('Key', hasAll);
  await inspector.getByRole('checkbox', { name: 'Required' }).focus();
  const requiredMs = await timed(press('Space'), hasAll);
  await page.keyboard.press('Escape');
  const moveMs = await timed(press('Alt+ArrowDown'), hasAll);
  const addText = page.locator('[data-type=text]');
  const addMs = await timed(
    () => addText.click(),
    (shown, round) => shown.count === count + round,
  );
  await page.keyboard.press('Escape');
  const undoMs = await timed(
    press('Control+z'),
    (shown, round) => shown.count === count + REPEATS - round,
  );
  await page.locator('#form-settings').click();
  const titleMs = await typeIn('Title', hasAll);
  report({
    openMs,
    labelMs,
    keyMs,
    requiredMs,
    moveMs,
    addMs,
    undoMs,
    titleMs,
    slowestMs: Math.max(...all),
  });
});
