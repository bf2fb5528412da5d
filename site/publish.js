// `npm run site`: builds the site as static files, for any host and any path prefix.
import { OUTPUT, buildSite } from './build.js';

const pages = await buildSite(OUTPUT);
console.log(`${pages.length} pages are in ${OUTPUT}`);
