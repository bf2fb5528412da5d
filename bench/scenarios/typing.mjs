// Usage: node scenarios/typing.mjs <lib> questions <size>
import { check } from './measure.mjs';
import { longForm } from './questions.mjs';
import { report } from './report.mjs';
import { onPhone } from './site.mjs';

const [lib, , size] = process.argv.slice(2);
const { siteOf } = await import(`../adapters/typing/${lib}.mjs`);

/** One key in four shows or hides the next question. */
const KEYS = ['a', 'b', 'c', 'd', ...Array(4).fill('Backspace')];
const ROUNDS = 8;

/** Runs in the page. A key counts from its time stamp to the task after the next frame. */
function watch() {
  window.times = [];
  const note = ({ timeStamp }) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => window.times.push(performance.now() - timeStamp);
    const end = () => requestAnimationFrame(() => port2.postMessage(0));
    addEventListener('input', end, { capture: true, once: true });
  };
  addEventListener('keydown', note, true);
}

async function type(page, url) {
  await page.goto(url);
  await page.getByRole('textbox').first().focus();
  await page.waitForTimeout(2000);
  await page.evaluate(watch);
  const follower = page.getByText('Question 1', { exact: true });
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, key] of KEYS.entries()) {
      await page.keyboard.press(key);
      await page.waitForTimeout(150);
      if (!round && index === 0) await follower.waitFor();
    }
  }
  check(!(await follower.isVisible()), 'the next question has come and gone');
  const times = (await page.evaluate(() => window.times)).sort((a, b) => a - b);
  check(times.length === KEYS.length * ROUNDS, 'every key is timed');
  const at = (share) => times[Math.ceil(times.length * share) - 1];
  report({ medianMs: at(0.5), p95Ms: at(0.95) });
}

await onPhone(await siteOf(longForm(Number(size))), type, { isNetworkSlow: false });
