// The search dialog: a combobox over the index, which loads when it is first opened.
import MiniSearch from 'minisearch';
import { INDEX_OPTIONS, search } from './search-options.js';

const MOST_RESULTS = 12;

/** In characters: the length of an excerpt, and how much of it comes before the match. */
const EXCERPT = 160;
const LEAD_IN = 40;

const { root } = document.documentElement.dataset;
const dialog = document.querySelector('#search');
const input = dialog.querySelector('input');
const list = dialog.querySelector('[role=listbox]');
const status = dialog.querySelector('[role=status]');

let loading;

function loadIndex() {
  loading ??= fetch(`${root}assets/search.json`)
    .then((response) => response.text())
    .then((json) => MiniSearch.loadJSON(json, INDEX_OPTIONS))
    .catch(() => {
      // The next key tries again.
      loading = undefined;
    });
  return loading;
}

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

/** The text around the first match, with the matches marked. A term is only letters and digits. */
function excerpt({ text, terms }) {
  const pattern = new RegExp(`\\b(${terms.join('|')})\\b`, 'i');
  const start = text.lastIndexOf(' ', text.search(pattern) - LEAD_IN) + 1;
  const pieces = text.slice(start, start + EXCERPT).split(pattern);
  const marked = pieces.map((piece, index) => (index % 2 ? make('mark', piece) : piece));
  return make('span', start ? '… ' : '', ...marked);
}

function optionOf(result, index) {
  const { id, heading, page } = result;
  const title = make('strong', heading, make('small', page === heading ? '' : ` ${page}`));
  const properties = { href: root + id, id: `result-${index}`, role: 'option', tabIndex: -1 };
  return Object.assign(make('a', title, excerpt(result)), properties);
}

const activeOption = () => list.querySelector('[aria-selected=true]');

function activate(option) {
  for (const other of list.children) other.ariaSelected = String(other === option);
  input.setAttribute('aria-activedescendant', option?.id ?? '');
  option?.scrollIntoView({ block: 'nearest' });
}

function statusOf(query, count) {
  if (!query) return '';
  if (!count) return `Nothing found for “${query}”.`;
  return `${count} ${count === 1 ? 'result' : 'results'}. Choose with the arrow keys and Enter.`;
}

async function showResults() {
  const index = await loadIndex();
  const query = input.value.trim();
  const results = index ? search(index, query).slice(0, MOST_RESULTS) : [];
  list.replaceChildren(...results.map(optionOf));
  list.hidden = !results.length;
  input.ariaExpanded = String(!list.hidden);
  status.textContent = index ? statusOf(query, results.length) : 'The search could not be loaded.';
  activate(list.firstElementChild);
}

function open() {
  if (!dialog.open) dialog.showModal();
  input.select();
  void loadIndex();
}

const KEYS = {
  ArrowDown: () => activate(activeOption()?.nextElementSibling ?? list.firstElementChild),
  ArrowUp: () => activate(activeOption()?.previousElementSibling ?? list.lastElementChild),
  Enter: () => activeOption()?.click(),
};

input.addEventListener('input', showResults);
input.addEventListener('keydown', (event) => {
  if (!Object.hasOwn(KEYS, event.key) || event.isComposing) return;
  event.preventDefault();
  KEYS[event.key]();
});

// A click on the backdrop has the dialog as its target. A result may lead within the same page.
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || target.closest('a, button')) dialog.close();
});

document.querySelector('#open-search').addEventListener('click', open);
document.addEventListener('keydown', (event) => {
  const isTyping = event.composedPath()[0].matches?.('input, textarea, select');
  const isShortcut = event.key === 'k' && (event.ctrlKey || event.metaKey);
  if (!isShortcut && (event.key !== '/' || isTyping)) return;
  event.preventDefault();
  open();
});
