// What the build, which writes the search index, and the page, which reads it, must agree on.
export const INDEX_OPTIONS = {
  fields: ['heading', 'page', 'text', 'code'],
  storeFields: ['heading', 'page', 'text'],
  // The default parts at punctuation alone, and would keep the brackets of `<form-root>`.
  tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  searchOptions: {
    boost: { heading: 5, page: 2, code: 0.3 },
    // A reader who types a plain word more often wants a guide than a member of a type.
    boostDocument: (id) => (id.startsWith('api/') && id.includes('.') ? 0.2 : 1),
    combineWith: 'AND',
    prefix: true,
    fuzzy: (term) => (term.length > 5 ? 1 : false),
  },
};
