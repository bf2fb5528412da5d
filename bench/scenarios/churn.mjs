// Usage: node scenarios/churn.mjs formloom forms <count>. Creates, edits and removes a form, again
// and again.
import { withPage } from './browser.mjs';
import { report } from './report.mjs';

const script = `import { createForm } from 'formloom';
  import { lines, rowsOf } from './orders.mjs';
  import { until } from './measure.mjs';
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  const children = [
    { type: 'text', key: 'name', required: true },
    { type: 'picker', key: 'size', searchable: true, options: async () => ['S', 'M'] },
    { type: 'date', key: 'day' },
    { ...lines, footer: undefined },
  ];
  window.scenario = async (count) => {
    for (let i = 0; i < count; i++) {
      const model = createForm({ children }, { values: { lines: rowsOf(3) } });
      const root = document.body.appendChild(Object.assign(document.createElement('form-root'), { model }));
      const isDrawn = () => root.shadowRoot.querySelector('form-field-table')?.shadowRoot.querySelector('[part~=row]');
      await until(isDrawn, 'the form is drawn', turn);
      model.set('name', 'Ann');
      await model.submit();
      root.remove();
    }
  };`;

await withPage(script, async (page) => {
  const session = await page.context().newCDPSession(page);
  async function after(count) {
    await page.evaluate((n) => window.scenario(n), count);
    await page.waitForTimeout(300);
    for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    return [usedSize / 1e6, (await session.send('Memory.getDOMCounters')).nodes];
  }
  const [heapBeforeMB, nodesBefore] = await after(500);
  const [heapHalfwayMB] = await after(process.argv[4] / 2);
  const [heapAfterMB, nodesAfter] = await after(process.argv[4] / 2);
  report({ heapBeforeMB, heapHalfwayMB, heapAfterMB, nodesBefore, nodesAfter });
});
