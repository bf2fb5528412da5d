// Compiles a style sheet with Tailwind, for the classes that some HTML uses.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { compile } from 'tailwindcss';

/** Reads `@import 'tailwindcss'`, which is all that the site's style sheets import. */
async function loadStylesheet(id, base) {
  const path = createRequire(import.meta.url).resolve(`${id}/index.css`);
  return { path, base, content: await readFile(path, 'utf8') };
}

export async function compileTailwind(css, html) {
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, names]) => names.split(/\s+/));
  return (await compile(css, { loadStylesheet })).build(classes);
}
