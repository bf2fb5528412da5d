// Decides which blocks of HTML can run, and gives each a document of its own in a frame, where its
// styles and scripts meet no other example's.
import { IMPORTS } from '../modules.js';
import { escapeHtml } from './code.js';
import { linkFrom } from './links.js';

const IMPORT = /\bimport(?:\s+[\w\s{},*$]+\sfrom\s+|\s+|\()['"]([^'"]+)['"]/g;

/** As a tag, or as a string in a script. */
const NAMES_AN_ELEMENT = /[<']form-/;

/** The frame loads Formloom itself, and the themes too. */
const LOADS_FORMLOOM =
  /<script[^>]* src="[^"]*\/formloom\.js"[^>]*>\s*<\/script>|<link[^>]*\/themes\/[^>]*>/g;

/** Something that the site does not have: a script, a style sheet or a definition by address. */
const LOADS_A_FILE = /<(?:script|link|form-root)\b[^>]*\s(?:src|href)=/;

/** The name in the first line of a block such as `// signup.js`, which later blocks may import. */
export const fileNameOf = (code) => /^\/\/ ([\w-]+\.js)\n/.exec(code)?.[1];

/** The modules of the page that some code needs, itself or through them; or `null` if one lacks. */
function neededModules(code, modules, found = new Map()) {
  for (const [, specifier] of code.matchAll(IMPORT)) {
    const name = specifier.replace(/^\.\//, '');
    if (Object.hasOwn(IMPORTS, specifier) || found.has(name)) continue;
    if (!modules.has(name)) return null;
    found.set(name, modules.get(name));
    if (!neededModules(modules.get(name), modules, found)) return null;
  }
  return found;
}

/**
 * Adds a block of HTML to the page's `examples`, and gives the frame that shows it. It gives no
 * frame for a block that is not self-contained.
 */
export function exampleFrame(code, page, heading) {
  const html = code.replace(LOADS_FORMLOOM, '');
  const modules = neededModules(html, page.modules);
  if (!modules || !NAMES_AN_ELEMENT.test(html) || LOADS_A_FILE.test(html)) return '';

  const number = page.examples.length + 1;
  const url = `/examples${page.url}${number}/`;
  const title = `Example ${number}: ${heading}`;
  const files = [...modules].map(([name, content]) => ({ url: url + name, content }));
  page.examples.push({ url, title, html, files, css: page.exampleCss });
  return frame(url, title, page);
}

export const frame = (url, title, page) =>
  `<div class="example"><iframe src="${linkFrom(url, page.url)}" ` +
  `title="${escapeHtml(title)}" loading="lazy"></iframe></div>`;
