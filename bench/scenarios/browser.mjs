// There is no server: the page is answered from memory, and every other request is blocked.
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/browsers.mjs';

const PAGE_URL = 'http://127.0.0.1/';

// Cross-origin isolation sharpens performance.now() from 100 to 5 microseconds.
const headers = {
  'content-type': 'text/html',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Bundles a module that sets `window.scenario`, and gives `use` a fresh page that has run it. */
export async function withPage(contents, use) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    logLevel: 'error',
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.on('pageerror', (error) => console.error(error.message));
    await page.route('**/*', (route) =>
      route.request().url() === PAGE_URL
        ? route.fulfill({ headers, body: '<!doctype html><html lang="en"><body>' })
        : route.abort(),
    );
    await page.goto(PAGE_URL);
    for (const { path, text: content } of outputFiles)
      await (path.endsWith('.css')
        ? page.addStyleTag({ content })
        : page.addScriptTag({ content, type: 'module' }));
    await page.waitForFunction(() => window.scenario);
    // The browser is still busy with its own start.
    await page.waitForTimeout(1000);
    await use(page);
  } finally {
    await browser.close();
  }
}
