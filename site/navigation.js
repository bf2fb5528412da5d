// The groups of the side navigation, and the order of the pages in them.

/**
 * Each group with the addresses of its pages. One that ends in `*` takes all the pages below it. A
 * page that is named nowhere goes under "More", and a name with no page is passed over.
 */
const GROUPS = {
  'Getting started': ['/', '/docs/installation/', '/docs/tutorial/', '/docs/concepts/', '/demos/'],
  'Describing a form': docs(
    'builder definitions options text expressions validation paths lint json-schema surveyjs',
  ),
  'Running it': docs('model sending servers server-rendering languages'),
  'Drawing it': [
    ...docs('drawing theming'),
    '/theme-editor/',
    ...docs('accessibility formatters own-control'),
  ],
  'Demanding forms': docs('tables spreadsheets drafts long-forms'),
  Frameworks: docs('vue angular react svelte unit-tests'),
  Elements: ['/elements/*'],
  'API reference': ['/api/*'],
  'The project': docs('architecture performance limits site'),
  More: ['/*'],
};

function docs(names) {
  return names.split(' ').map((name) => `/docs/${name}/`);
}

const fits = (url, pattern) =>
  pattern.endsWith('*') ? url.startsWith(pattern.slice(0, -1)) : url === pattern;

/**
 * The `groups`, as `{ title, links }`, and the `places`, which give by address a page's group and
 * the links to the pages before and after it.
 */
export function navigationOf(pages) {
  const unplaced = new Set(pages.filter(({ unlisted }) => !unlisted));
  const take = (pattern) => {
    const taken = [...unplaced].filter(({ url }) => fits(url, pattern));
    for (const page of taken) unplaced.delete(page);
    return taken.map(({ url, label, title }) => ({ url, label: label ?? title }));
  };
  const groups = Object.entries(GROUPS)
    .map(([title, patterns]) => ({ title, links: patterns.flatMap(take) }))
    .filter(({ links }) => links.length);
  const order = groups.flatMap(({ title, links }) => links.map((link) => ({ title, link })));
  const places = order.map(({ title, link }, index) => [
    link.url,
    { group: title, previous: order[index - 1]?.link, next: order[index + 1]?.link },
  ]);
  return { groups, places: Object.fromEntries(places) };
}
