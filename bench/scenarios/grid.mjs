// Usage: node scenarios/grid.mjs formloom rows <size>
import { withPage } from './browser.mjs';
import { report } from './report.mjs';

await withPage(
  `import * as scenario from './grid-page.mjs'; window.scenario = scenario;`,
  async (page) => {
    await page.evaluate((size) => window.scenario.create(size), Number(process.argv[4]));
    report(await page.evaluate(() => window.scenario.open()));
    report(await page.evaluate(() => window.scenario.scroll()));
  },
);
