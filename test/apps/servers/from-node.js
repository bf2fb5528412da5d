import { PassThrough, Readable } from 'node:stream';

/** Makes a listener for Node's own server, or for Express, of a function of a `Request`. */
export const fromNode = (route) => async (request, response) => {
  const { method, headers, url } = request;
  const body = method === 'POST' ? Readable.toWeb(request.pipe(new PassThrough())) : undefined;
  const init = { method, headers, body, duplex: 'half' };
  const reply = await route(new Request(new URL(url, 'http://localhost'), init));
  // A browser reads no refusal until it has sent all of its body.
  request.unpipe().resume();
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
};
