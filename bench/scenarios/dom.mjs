// Usage: node scenarios/dom.mjs <lib> inputs <size>
import { withPage } from './browser.mjs';
import { report } from './report.mjs';

const [lib, , size] = process.argv.slice(2);
const script = `import * as adapter from '../adapters/dom/${lib}.mjs';
  import { scenario } from './dom-page.mjs';
  window.scenario = scenario(adapter);`;

await withPage(script, async (page) => {
  report(await page.evaluate((n) => window.scenario.mount(n), Number(size)));
  report(await page.evaluate((n) => window.scenario.type(n), Number(size)));
});
