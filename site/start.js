// `npm start`: builds the site, and serves it with the demos and their API.
import { serve } from '../demo/server/server.js';
import { OUTPUT, buildSite } from './build.js';

await buildSite(OUTPUT);

const { PORT } = process.env;
const { origin } = await serve({ port: Number(PORT ?? 8000), site: OUTPUT }).catch((error) => {
  if (PORT || error.code !== 'EADDRINUSE') throw error;
  return serve({ site: OUTPUT });
});
console.log(`The documentation and the demos are at ${origin}/`);
