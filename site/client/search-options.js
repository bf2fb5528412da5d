// What the build, which writes the search index, and the page, which reads it, must agree on.

/**
 * By the kind of section. A reader who types a plain word wants the page that is about it, or a
 * guide, more often than a row of an element's tables or a name in the API reference.
 */
const WEIGHTS = { lead: 2, prose: 1, table: 0.4, export: 0.4, member: 0.08 };

/** For the entry of the API reference that a query names in full. */
const NAMED_WEIGHT = 2;

/** A name such as `setValues` or `Form.get`, which nobody types as a plain word. */
const CODE_NAME = /[a-z][A-Z]|\w\.\w/;

/** The default parts at punctuation alone, and would keep the brackets of `<form-root>`. */
const wordsOf = (text) => text.split(/[^\p{L}\p{N}]+/u);

/** Lets `readonly` find "read-only". A longer chain, such as a tag's name, is left in parts. */
const joinedWordsOf = (text) =>
  (text.match(/(?<![\p{L}-])\p{L}+-\p{L}+(?![\p{L}-])/gu) ?? []).map((it) => it.replace('-', ''));

export const INDEX_OPTIONS = {
  fields: ['heading', 'page', 'text', 'code'],
  storeFields: ['heading', 'page', 'text', 'kind'],
  tokenize: (text) => [...wordsOf(text), ...joinedWordsOf(text)],
};

function weightOf({ heading, kind }, query) {
  const isNamed = [heading, heading.split('.').at(-1)].some(
    (name) => CODE_NAME.test(name) && name.toLowerCase() === query.toLowerCase(),
  );
  return isNamed ? NAMED_WEIGHT : WEIGHTS[kind];
}

/** The sections of `index` that have every word of `query`, with the best first. */
export const search = (index, query) =>
  index.search(query, {
    tokenize: wordsOf,
    boost: { heading: 5, page: 2, code: 0.3 },
    boostDocument: (id, term, section) => weightOf(section, query),
    combineWith: 'AND',
    prefix: true,
    fuzzy: (term) => (term.length > 5 ? 1 : false),
  });
