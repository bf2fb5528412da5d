// The server behind `npm start`: the demos, their API, and the documentation site.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fromFormData } from 'formloom/engine';
import { ROUTES } from './api.js';

const DEMOS = join(import.meta.dirname, '..');
const CHECKOUT = join(DEMOS, '..');
const MOST_BYTES = 50_000_000;
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** A chunk's name changes with its content, and each example of a page asks for the same ones. */
const HASHED = /\/chunks\//;

const refusal = (status, message) => Object.assign(new Error(message), { status });

/** A form with files arrives in parts, and any other as JSON. */
async function readBody(request) {
  const tooLarge = refusal(413, `A submission has at most ${MOST_BYTES} bytes`);
  if (request.headers['content-length'] > MOST_BYTES) throw tooLarge;
  const chunks = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > MOST_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  const type = request.headers['content-type'] ?? '';
  const body = new Response(Buffer.concat(chunks), { headers: { 'content-type': type } });
  try {
    return type.startsWith('multipart/') ? fromFormData(await body.formData()) : await body.json();
  } catch (error) {
    throw refusal(400, `The body cannot be read: ${error.message}`);
  }
}

/**
 * Gives the file from the first of the folders that has it. `URL` has taken out every `..`, and no
 * name with an escape is served, so a path stays inside its folder.
 */
async function readStatic({ pathname }, site) {
  const path = pathname.endsWith('/') ? `${pathname}index.html` : pathname;
  const type = /^[\w./-]+$/.test(path) && TYPES[extname(path)];
  const folders = path.startsWith('/dist/') ? [CHECKOUT] : [DEMOS, site].filter(Boolean);
  for (const folder of type ? folders : []) {
    const content = await readFile(join(folder, path)).catch(() => undefined);
    if (content) return [200, content, type];
  }
  throw refusal(404, `There is nothing at ${pathname}`);
}

/**
 * Serves the demos on loopback, and beside them the built documentation in the folder `site`. Port
 * 0 takes any that is free.
 */
export async function serve({ port = 0, site } = {}) {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const answer = async (request) => {
    const url = new URL(request.url, origin);
    const route = ROUTES.get(`${request.method} ${url.pathname}`);
    const locale = request.headers['accept-language']?.split(/[,;]/)[0];
    return route
      ? route({ url, origin, locale, body: () => readBody(request) })
      : readStatic(url, site);
  };
  server.on('request', async (request, response) => {
    const [status, body, type] = await answer(request).catch((error) => [
      error.status ?? 500,
      { error: error.message },
    ]);
    response.writeHead(status, {
      'content-type': `${type ?? 'application/json'}; charset=utf-8`,
      'cache-control': status === 200 && HASHED.test(request.url) ? 'max-age=86400' : 'no-cache',
    });
    response.end(type ? body : JSON.stringify(body));
  });
  return { origin, close: () => server.close().closeAllConnections() };
}
