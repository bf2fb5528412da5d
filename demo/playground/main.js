import { createForm } from 'formloom';
import { fromJsonSchema } from 'formloom/json-schema';
import { lint } from 'formloom/lint';
import { fromSurveyJs } from 'formloom/surveyjs';
import { SAMPLES } from './samples.js';

const root = document.querySelector('form-root');
const [kind, source, value, issues, warnings, status, imported] = [
  'kind',
  'source',
  'value',
  'issues',
  'warnings',
  'status',
  'imported',
].map((id) => document.getElementById(id));
const texts = Object.fromEntries(
  Object.entries(SAMPLES).map(([name, sample]) => [name, JSON.stringify(sample, null, 2)]),
);

/** Each gives a definition, and what was lost on the way to it. */
const READERS = {
  definition: (json) => ({ spec: json, problems: [] }),
  schema: (json) => ({ spec: fromJsonSchema(json), problems: [] }),
  surveyjs: fromSurveyJs,
};

/** A definition has `children` and a schema `properties`, so neither is taken for one. */
const isSurvey = (json) => Array.isArray(json?.pages ?? json?.elements ?? json?.questions);

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function showWarnings(problems) {
  const count = problems.length === 1 ? '1 warning' : `${problems.length} warnings`;
  const items = problems.map(({ where, message }) =>
    element('li', element('b', `In ${where}:`), ` ${message}`),
  );
  warnings.hidden = !problems.length;
  warnings.querySelector('h2').textContent = count;
  warnings.querySelector('ul').replaceChildren(...items);
  // A screen reader hears the count when it changes, not the whole list at each key.
  const announcement = problems.length ? count : '';
  if (status.textContent !== announcement) status.textContent = announcement;
}

function showState() {
  const found = root.form
    .issues()
    .map(({ path, code, message }) => `${path} (${code}): ${message}`);
  value.textContent = JSON.stringify(root.form.serialize(), null, 2);
  issues.replaceChildren(...(found.length ? found : ['None']).map((text) => element('li', text)));
}

/** A mistake shows at the source, and the last form that worked stays. */
function draw() {
  let problems = [];
  try {
    const json = JSON.parse(source.value ?? '');
    if (isSurvey(json)) kind.value = 'surveyjs';
    const { spec, problems: lost } = READERS[kind.value](json);
    problems = [...lost, ...lint(spec)];
    imported.hidden = kind.value !== 'surveyjs';
    imported.querySelector('pre').textContent = imported.hidden
      ? ''
      : JSON.stringify(spec, null, 2);
    const form = createForm(spec);
    root.form?.dispose();
    root.model = form;
    form.subscribe(showState);
    showState();
    source.setCustomValidity('');
  } catch (error) {
    source.setCustomValidity(error.message);
    problems = problems.filter(({ where, message }) => error.message !== `In ${where}: ${message}`);
  }
  texts[kind.value] = source.value ?? '';
  showWarnings(problems);
}

function open() {
  source.value = texts[kind.value];
  draw();
}

source.addEventListener('input', draw);
kind.addEventListener('change', open);
open();
