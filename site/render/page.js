// Turns the description of a page, as the modules of ../pages give it, into what the templates draw.
import { renderMarkdown } from './markdown.js';
import { sectionsOf } from './sections.js';

/**
 * @param {object} given
 * @param {string} given.url The address from the site's root, with a slash at each end.
 * @param {string} given.title
 * @param {string} [given.label] Its name in the navigation, where that is not the title.
 * @param {string} [given.markdown] Its content, with the main heading.
 * @param {string} [given.html] Its content, in place of `markdown`.
 * @param {string} [given.source] The file that its links start from; by default, the checkout's root.
 * @param {string} [given.kind] A class for its `<body>`.
 * @param {string} [given.script] A script of its own.
 * @param {string} [given.exampleCss] A style sheet for its examples.
 * @param {boolean} [given.unlisted] Keeps it out of the navigation and the search.
 */
export function renderPage(given) {
  // Rendering fills these lists with what the page needs.
  const page = { examples: [], images: [], sources: [], modules: new Map(), ...given };
  const html = page.html ?? renderMarkdown(page.markdown, page);
  const sections = sectionsOf(html);
  const outline = sections.filter(({ tag }) => tag === 'h2' || tag === 'h3');
  return { ...page, html, sections, outline, summary: sections[0].text.split(/(?<=\.) /)[0] };
}
