import { createForm } from 'formloom';
import { SETS, THEMES } from './examples.js';

const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

function renderState([name, spec]) {
  const form = createForm({ children: [{ ...spec, key: 'example' }] }, { showIssues: 'always' });
  return make('div', {}, make('h3', {}, name), make('form-root', { model: form }));
}

const examples = document.querySelector('#examples');
for (const { title, states } of SETS) {
  const className = states[0][1].type === 'table' ? 'states large' : 'states';
  examples.append(
    make(
      'section',
      {},
      make('h2', {}, title),
      make('div', { className }, ...states.map(renderState)),
    ),
  );
}

const LANGUAGES = 'en ar de es fr he hi it ja ko nl pl pt ru tr zh'.split(' ');
const nameOf = (value) => ({
  value,
  label: new Intl.DisplayNames(value, { type: 'language' }).of(value),
});
const setOnAll = (properties) =>
  examples.querySelectorAll('form-root').forEach((root) => Object.assign(root, properties));
const html = document.documentElement;

/**
 * Each setting with its options, and what it does. The address can choose one too: `?theme=meadow`.
 */
const SETTINGS = {
  Theme: [['default', ...THEMES], (theme) => (html.className = `form-theme-${theme}`)],
  Scheme: [
    ['system', 'light', 'dark'],
    (scheme) => (html.style.colorScheme = scheme === 'system' ? '' : scheme),
  ],
  Density: [['normal', 'compact'], (density) => setOnAll({ density })],
  Layout: [
    ['stacked', 'horizontal', 'inline'],
    (layout) => setOnAll({ layout: (examples.dataset.layout = layout) }),
  ],
  Language: [
    LANGUAGES.map(nameOf),
    (lang) => Object.assign(examples, { lang, dir: /ar|he/.test(lang) ? 'rtl' : 'ltr' }),
  ],
};

for (const [label, [options, apply]] of Object.entries(SETTINGS)) {
  const values = options.map((option) => option.value ?? option);
  const asked = new URLSearchParams(location.search).get(label.toLowerCase());
  const picker = make('form-field-picker', {
    label,
    options,
    value: values.includes(asked) ? asked : values[0],
  });
  picker.addEventListener('change', () => apply((picker.value ??= values[0])));
  document.querySelector('#settings').append(picker);
  apply(picker.value);
}
