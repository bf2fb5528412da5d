// Usage: node scenarios/phone.mjs <lib> fields 12
import { check } from './measure.mjs';
import { SHORT } from './questions.mjs';
import { report } from './report.mjs';
import { onPhone } from './site.mjs';

const { siteOf } = await import(`../adapters/phone/${process.argv[2]}.mjs`);

/** Runs in the page. The first input counts from the frame that has drawn it. */
function watch() {
  window.shift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.shift += value;
  }).observe({ type: 'layout-shift', buffered: true });
  const hasInput = (root) =>
    [...root.querySelectorAll('*')].some(
      (element) =>
        (element.localName === 'input' && element.offsetHeight > 0) ||
        (element.shadowRoot && hasInput(element.shadowRoot)),
    );
  const look = () => {
    if (!hasInput(document)) return requestAnimationFrame(look);
    return setTimeout(() => (window.firstInput = performance.now()));
  };
  requestAnimationFrame(look);
}

function bytesBy(time) {
  const loads = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
  return loads
    .filter(({ responseEnd }) => responseEnd <= time)
    .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
}

await onPhone(await siteOf(SHORT), async (page, url) => {
  await page.addInitScript(watch);
  await page.goto(url, { waitUntil: 'networkidle' });
  const firstInputMs = await (await page.waitForFunction(() => window.firstInput)).jsonValue();
  await page.locator('form[data-formloom]').waitFor({ state: 'detached' });
  await page.waitForTimeout(500);
  check((await page.getByText('Question 11').count()) > 0, 'every question is drawn');
  report({
    firstInputMs,
    kB: (await page.evaluate(bytesBy, firstInputMs)) / 1000,
    layoutShift: await page.evaluate(() => window.shift),
  });
});
