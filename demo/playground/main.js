import { createForm } from 'formloom';
import { fromJsonSchema } from 'formloom/json-schema';
import { SAMPLES } from './samples.js';

const [kind, source, root, value, issues] = ['#kind', '#source', 'form-root', '#value', '#issues'].map((selector) =>
  document.querySelector(selector),
);
const texts = Object.fromEntries(
  Object.entries(SAMPLES).map(([name, sample]) => [name, JSON.stringify(sample, null, 2)]),
);

function showState() {
  const item = (textContent) => Object.assign(document.createElement('li'), { textContent });
  const found = root.form.issues().map(({ path, code, message }) => `${path} (${code}): ${message}`);
  value.textContent = JSON.stringify(root.form.serialize(), null, 2);
  issues.replaceChildren(...(found.length ? found : ['None']).map(item));
}

/** A mistake shows at the source, and the last form that worked stays. */
function draw() {
  try {
    const json = JSON.parse((texts[kind.value] = source.value ?? ''));
    const form = createForm(kind.value === 'schema' ? fromJsonSchema(json) : json);
    root.form?.dispose();
    root.model = form;
    form.subscribe(showState);
    showState();
    source.setCustomValidity('');
  } catch (error) {
    source.setCustomValidity(error.message);
  }
}

function open() {
  source.value = texts[kind.value];
  draw();
}

source.addEventListener('input', draw);
kind.addEventListener('change', open);
open();
