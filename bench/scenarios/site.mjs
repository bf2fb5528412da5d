// Serves one page with its bundle on loopback, gzipped, to a browser that is as slow as a cheap phone.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/browsers.mjs';

const BROWSER_BUILD = join(import.meta.dirname, '../../dist/browser');
const TYPES = { '': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};
const CPU_SLOWDOWN = 4;

/** Gives the files of an app, and the tags that load it as a bundler's HTML plugin writes them. */
async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const { imports, cssBundle } =
    metafile.outputs[Object.keys(metafile.outputs).find((path) => path.endsWith('stdin.js'))];
  const preloads = imports
    .filter(({ kind }) => kind === 'import-statement')
    .map(({ path }) => `<link rel="modulepreload" href="/${basename(path)}">`);
  const styles = cssBundle ? `<link rel="stylesheet" href="/${basename(cssBundle)}">` : '';
  return {
    files: outputFiles.map(({ path, contents: bytes }) => [`/${basename(path)}`, bytes]),
    head: `${styles}<script type="module" src="/stdin.js"></script>${preloads.join('')}`,
  };
}

/** @param site - Its `head` and `body`, and a `script` to bundle. */
export async function onPhone(
  { head = '', body = '', script },
  use,
  { isNetworkSlow = true } = {},
) {
  const app = script ? await bundle(script) : { files: [], head: '' };
  const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Form</title>
    <link rel="icon" href="data:,">${head}${app.head}<body><main>${body}</main><footer>The end</footer>`;
  const zipped = new Map(
    [['/', html], ...app.files].map(([path, bytes]) => [path, gzipSync(bytes, { level: 9 })]),
  );
  const server = createServer(({ url }, response) => {
    const file = join(BROWSER_BUILD, url);
    if (!zipped.has(url) && existsSync(file))
      zipped.set(url, gzipSync(readFileSync(file), { level: 9 }));
    if (!zipped.has(url)) return response.writeHead(404).end();
    return response
      .writeHead(200, { 'content-type': TYPES[extname(url)], 'content-encoding': 'gzip' })
      .end(zipped.get(url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
    page.on('pageerror', (error) => console.error(error.message));
    // The browser is still busy with its own start.
    await page.waitForTimeout(1000);
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    if (isNetworkSlow) await session.send('Network.emulateNetworkConditions', NETWORK);
    await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
    await use(page, `http://127.0.0.1:${server.address().port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}
