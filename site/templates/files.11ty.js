// Writes the files that are not pages: the search index, and the modules that examples import.
export const data = {
  pagination: { data: 'site.files', size: 1, alias: 'file' },
  permalink: ({ file }) => file.url,
};

export const render = ({ file }) => file.content;
