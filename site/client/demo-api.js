// Answers a demo's requests in the page, with the server's own routes, where the host is static.
import { fromFormData } from 'formloom/engine';
import { ROUTES } from '../../demo/server/api.js';

const fetchFromHost = window.fetch;

window.fetch = async (...given) => {
  const request = new Request(...given);
  const url = new URL(request.url);
  const route = ROUTES.get(`${request.method} ${url.pathname}`);
  if (!route) return fetchFromHost(request);
  const locale = request.headers.get('accept-language') ?? undefined;
  const isInParts = request.headers.get('content-type')?.startsWith('multipart/');
  const [status, body] = await route({
    url,
    origin: url.origin,
    locale,
    body: async () => (isInParts ? fromFormData(await request.formData()) : request.json()),
  });
  return Response.json(body, { status });
};
