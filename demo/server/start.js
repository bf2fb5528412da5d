import { fileURLToPath } from 'node:url';
import { bundleApps } from './bundle.js';
import { serve } from './server.js';

await bundleApps(fileURLToPath(new URL('..', import.meta.url)));

const { PORT } = process.env;
const { origin } = await serve(Number(PORT ?? 8000)).catch((error) => {
  if (PORT || error.code !== 'EADDRINUSE') throw error;
  return serve();
});
console.log(`The demo is at ${origin}/`);
