import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { apply } from './apply.js';

const app = new Hono();
const rewriteRequestPath = (path) => path.replace('/formloom', '');
app.use(
  '/formloom/*',
  serveStatic({ root: 'node_modules/formloom/dist/browser', rewriteRequestPath }),
);
app.all('/apply', (context) => apply(context.req.raw));
serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: '127.0.0.1' });
