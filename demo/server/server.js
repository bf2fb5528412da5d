import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { ROUTES } from './api.js';

const MOST_BYTES = 50_000_000;
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

const refusal = (status, message) => Object.assign(new Error(message), { status });

async function readJson(request) {
  const tooLarge = refusal(413, `A submission has at most ${MOST_BYTES} bytes`);
  if (request.headers['content-length'] > MOST_BYTES) throw tooLarge;
  const chunks = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > MOST_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks));
  } catch (error) {
    throw refusal(400, `The body is not JSON: ${error.message}`);
  }
}

/**
 * `URL` has taken out every `..`, and no name with an escape is served, so a path stays inside its
 * folder.
 */
async function readStatic({ pathname }) {
  const path = pathname.endsWith('/') ? `${pathname}index.html` : pathname;
  const type = /^[\w./-]+$/.test(path) && TYPES[extname(path)];
  const file = new URL(`../${path.startsWith('/dist/') ? '..' : '.'}${path}`, import.meta.url);
  const content = type && (await readFile(file).catch(() => undefined));
  if (!content) throw refusal(404, `There is nothing at ${pathname}`);
  return [200, content, type];
}

/** Serves the demo on loopback. Port 0 takes any that is free. */
export async function serve(port = 0) {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const answer = async (request) => {
    const url = new URL(request.url, origin);
    const route = ROUTES.get(`${request.method} ${url.pathname}`);
    const locale = request.headers['accept-language']?.split(/[,;]/)[0];
    return route ? route({ url, origin, locale, body: () => readJson(request) }) : readStatic(url);
  };
  server.on('request', async (request, response) => {
    const [status, body, type] = await answer(request).catch((error) => [
      error.status ?? 500,
      { error: error.message },
    ]);
    response.writeHead(status, {
      'content-type': `${type ?? 'application/json'}; charset=utf-8`,
      'cache-control': 'no-cache',
    });
    response.end(type ? body : JSON.stringify(body));
  });
  return { origin, close: () => server.close().closeAllConnections() };
}
