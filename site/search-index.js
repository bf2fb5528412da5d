// Builds the search index, with one entry for each section of each page.
import MiniSearch from 'minisearch';
import { INDEX_OPTIONS } from './client/search-options.js';

/** The index as a file of the site. */
export function searchIndex(pages) {
  const index = new MiniSearch(INDEX_OPTIONS);
  for (const { url, title, sections, unlisted } of pages) {
    if (unlisted) continue;
    const entries = sections.map(({ id, heading, text, code }) => ({
      id: url.slice(1) + (id ? `#${id}` : ''),
      page: title,
      heading: heading ?? title,
      text,
      code,
    }));
    index.addAll(entries);
  }
  return { url: '/assets/search.json', content: JSON.stringify(index) };
}
