// A page of reference for each entry point that needs no DOM.
import { format } from 'prettier';
import { declarationsOf } from '../declarations.js';
import { escapeHtml, highlight } from '../render/code.js';
import { renderComment } from '../render/markdown.js';

/** Each entry point, with what it is for. */
export const ENTRIES = {
  engine: 'Describes a form, runs it as a live model, and validates what is sent to a server.',
  formatters: 'Masks for text, and the reading of typed dates, times and numbers.',
  spreadsheet: 'Reads and writes the rows of a table as CSV and as workbooks.',
  'json-schema': 'Makes a definition from a JSON Schema.',
  surveyjs: 'Makes a definition from a SurveyJS form.',
  lint: 'Finds the mistakes in a definition.',
};

const KINDS = {
  function: { id: 'functions', title: 'Functions and values' },
  builder: { id: 'builders', title: 'Builders' },
  class: { id: 'classes', title: 'Classes' },
  type: { id: 'types', title: 'Types' },
  supporting: {
    id: 'supporting-types',
    title: 'Supporting types',
    note: 'The declarations above name these. They cannot be imported.',
  },
};

/** How the highlighter marks the name of a type. */
const TYPE_NAME = /(?<=<span class="hljs-title class_[^"]*">)\w+(?=<\/span>)/g;

/** The compiler writes a declaration on one line, however long. A class's head has no body here. */
async function wrapped(code) {
  if (/^(abstract |class |interface )/.test(code)) return code;
  return (await format(code, { parser: 'typescript', singleQuote: true })).trim();
}

async function apiPage({ entry, items }, homes) {
  const linked = (code, self) =>
    highlight(code, 'ts').replace(TYPE_NAME, (name) =>
      homes.has(name) && name !== self
        ? `<a href="../${homes.get(name)}/#${name}">${name}</a>`
        : name,
    );
  const member = (owner, { name, code, comment }) =>
    `<dt id="${escapeHtml(`${owner}.${name.replace(/[^\w.$-]/g, '')}`)}">` +
    `<code>${linked(code, owner)}</code></dt><dd>${renderComment(comment)}</dd>`;
  const item = async ({ name, code, comment, members }) =>
    `<h3 id="${name}"><code>${name}</code></h3>${renderComment(comment)}` +
    `<div class="code"><pre tabindex="0"><code>${linked(await wrapped(code), name)}</code></pre></div>` +
    (members.length
      ? `<dl class="members">${members.map((it) => member(name, it)).join('')}</dl>`
      : '');

  const parts = [`<h1><code>formloom/${entry}</code></h1><p>${ENTRIES[entry]}</p>`];
  for (const [kind, { id, title, note = '' }] of Object.entries(KINDS)) {
    const ofKind = await Promise.all(items.filter((it) => it.kind === kind).map(item));
    if (ofKind.length) parts.push(`<h2 id="${id}">${title}</h2>`, renderComment(note), ...ofKind);
  }
  return { url: `/api/${entry}/`, title: `formloom/${entry}`, html: parts.join('\n') };
}

export function apiPages() {
  const modules = declarationsOf(Object.keys(ENTRIES));
  // The entry point on whose page each name stands. Where two export it, the first is its home.
  const homes = new Map(
    modules.toReversed().flatMap(({ entry, items }) => items.map(({ name }) => [name, entry])),
  );
  return Promise.all(modules.map((module) => apiPage(module, homes)));
}
