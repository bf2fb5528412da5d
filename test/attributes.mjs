// Every attribute of every tag must do in a framework's template what it does in plain HTML.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { compile } from 'svelte/compiler';
import { IMPORT_ALL } from './support/late-tags.mjs';
import { project, read } from './support/project.mjs';
import { vueApp, withScript } from './support/scripts.mjs';

const ELEMENTS = JSON.parse(read('custom-elements.json')).modules.flatMap(
  ({ declarations }) => declarations,
);
const CITY = '[{"type":"text","key":"city"}]';
const FORM = `data:application/json,{"children":${CITY}}`;

/** Text for an attribute that takes more than any word: by name, or by name and type of field. */
const SAMPLES = {
  layout: 'horizontal',
  'show-issues': 'always',
  mark: 'optional',
  rules: '[{"assert":"false"}]',
  messages: '{"valueMissing":"Do"}',
  mode: 'time',
  'min date': '2026-01-01',
  'max date': '2026-01-01',
  unavailable: '["2026-01-01"]',
  'format date': '{"dateStyle":"long"}',
  format: '{"style":"percent"}',
  fields: CITY,
  item: '{"type":"text"}',
  options: '[1,2]',
  suggestions: '["a"]',
  formatter: 'phone',
  mask: '00',
  src: FORM,
  'value date': '2026-01-01',
  'value number': '2',
  'value range': '2',
  'value group': '{}',
  'value file': '[]',
  'value rating': '2',
  'value matrix': '{}',
  'value ranking': '[]',
  'value signature': '[]',
  'value date-range': '{}',
  'min date-range': '2026-01-01',
  'max date-range': '2026-01-01',
  'format date-range': '{"dateStyle":"long"}',
  'rows matrix': '["a"]',
  'value list': '[]',
  'value table': '[]',
};

function sampleOf(tag, { name, type }) {
  const known = SAMPLES[`${name} ${tag.replace('form-field-', '')}`] ?? SAMPLES[name];
  if (known) return known;
  if (type.text.startsWith('boolean')) return '';
  if (type.text.startsWith('number')) return '3';
  const [, literal] = /^'(.*?)'/.exec(type.text) ?? [];
  assert.ok(literal || type.text.startsWith('string'), `Add a sample for "${name}" of <${tag}>`);
  return literal ?? 'word';
}

const WITHOUT_VALUE = ['form-field-empty', 'form-field-content'];

const CASES = ELEMENTS.flatMap(({ name: component, tagName: tag, attributes }) =>
  attributes
    .filter(({ name }) => name !== 'value' || !WITHOUT_VALUE.includes(tag))
    .map((attribute) => ({ component, tag, ...attribute, text: sampleOf(tag, attribute) })),
);

/** Svelte would read braces in a quoted attribute. */
const inBraces = (text) => `={${JSON.stringify(text)}}`;
const quoted = (text) => `='${text}'`;
const markup = (write) =>
  CASES.map(({ tag, name, text }) => `<${tag} ${name}${text && write(text)}></${tag}>`).join('\n');

/** A component's props are named as the properties are. */
const components = CASES.map(({ component, name, fieldName, text }) => {
  const prop = fieldName.startsWith('default') ? name : fieldName;
  return `<F.${component} ${prop}${text && inBraces(text)} />`;
}).join('\n');

const reactApp = (
  children,
  imports = IMPORT_ALL,
) => `${imports} import * as F from 'formloom/react';
  import { createRoot } from 'react-dom/client';
  createRoot(document.getElementById('app')).render(<>${children}</>);`;

function svelteApp() {
  project.write('attributes.svelte.js', compile(markup(inBraces), {}).js.code);
  return `${IMPORT_ALL} import { mount } from 'svelte'; import App from './attributes.svelte.js';
    mount(App, { target: document.getElementById('app') });`;
}

/** For each case: its property, its value, its error and any failure that it shows. */
async function outcomes(page) {
  await page
    .locator('#app > *')
    .nth(CASES.length - 1)
    .waitFor({ state: 'attached' });
  await page.waitForLoadState('networkidle');
  return page.locator('#app > *').evaluateAll(async (elements, cases) => {
    await Promise.all(elements.map(({ localName }) => customElements.whenDefined(localName)));
    await Promise.all(elements.map(({ updateComplete }) => updateComplete));
    return elements.map((element, at) => {
      const { tag, name, fieldName } = cases[at];
      // A framework gives `value` and `checked` as the answer, and not as its default.
      const property = fieldName.startsWith('default') ? undefined : element[fieldName];
      const failure = element.shadowRoot.querySelector('[part~=exception]')?.textContent.trim();
      return JSON.stringify([
        tag,
        name,
        property,
        element.value,
        element.validationMessage,
        failure,
      ]);
    });
  }, CASES);
}

describe('every attribute of every tag', () => {
  let expected;
  before(() =>
    withScript(IMPORT_ALL, async (page) => (expected = await outcomes(page)), markup(quoted)),
  );

  for (const [name, script] of Object.entries({
    Vue: () => IMPORT_ALL + vueApp(markup(quoted)),
    React: () => reactApp(markup(inBraces)),
    "React's components": () => reactApp(components, "import 'formloom';"),
    Svelte: svelteApp,
  })) {
    it(`does in ${name} what it does in HTML`, () =>
      withScript(script(), async (page) => assert.deepEqual(await outcomes(page), expected)));
  }

  it("is accepted by the types of Vue's templates and of React's components", async () => {
    const options = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      jsx: 'react-jsx',
    };
    project.write('typed/tsconfig.json', JSON.stringify({ compilerOptions: options }));
    project.write(
      'typed/All.vue',
      `<script setup lang="ts">import 'formloom/vue'; ${IMPORT_ALL}</script><template>${markup(quoted)}</template>`,
    );
    project.write(
      'typed/all.tsx',
      `import * as F from 'formloom/react'; export default <>${components}</>;`,
    );
    assert.equal(await project.run('npx vue-tsc -p typed'), '');
  });
});
