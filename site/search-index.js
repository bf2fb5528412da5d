// Builds the search index, with one entry for each section of each page.
import MiniSearch from 'minisearch';
import { INDEX_OPTIONS } from './client/search-options.js';

/** On the pages of the elements, all that follows one of these headings is generated tables. */
const STARTS_TABLES = new Set(['reference', 'every-control']);

/** What sort of section one is, which decides its weight in ./client/search-options.js. */
function kindOf(section, { url, sections }) {
  if (url.startsWith('/api/')) return section.tag === 'dt' ? 'member' : 'export';
  if (!section.id) return 'lead';
  const soFar = sections.slice(0, sections.indexOf(section) + 1);
  const isTable = url.startsWith('/elements/') && soFar.some(({ id }) => STARTS_TABLES.has(id));
  return isTable ? 'table' : 'prose';
}

/** The index as a file of the site. */
export function searchIndex(pages) {
  const index = new MiniSearch(INDEX_OPTIONS);
  for (const page of pages) {
    if (page.unlisted) continue;
    const entries = page.sections.map((section) => ({
      id: page.url.slice(1) + (section.id ? `#${section.id}` : ''),
      kind: kindOf(section, page),
      page: page.title,
      heading: section.heading ?? page.title,
      text: section.text,
      code: section.code,
    }));
    index.addAll(entries);
  }
  return { url: '/assets/search.json', content: JSON.stringify(index) };
}
