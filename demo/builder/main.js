import 'formloom/builder';
import { EXAMPLE } from './example.js';

const KEY = 'formloom-builder';

const builder = document.querySelector('form-builder');
const [trouble, example] = ['trouble', 'example'].map((id) => document.getElementById(id));

/** The example would take the place of the person's work, so it is offered only where there is none. */
function offerExample() {
  const { children, formloom, ...rest } = builder.spec;
  example.hidden = children?.length > 0 || Object.keys(rest).length > 0;
}

function save() {
  offerExample();
  try {
    localStorage.setItem(KEY, JSON.stringify(builder.spec));
    trouble.textContent = '';
  } catch {
    trouble.textContent = 'This browser could not keep your work. Export it before you leave.';
  }
}

function restore() {
  try {
    builder.spec = JSON.parse(localStorage.getItem(KEY));
  } catch {
    trouble.textContent = 'The work that this browser has kept could not be read.';
  }
  offerExample();
}

builder.addEventListener('form-spec-change', save);
// Another tab has saved. To go on from the older version would overwrite its work.
addEventListener('storage', ({ key, newValue }) => key === KEY && newValue && restore());
example.addEventListener('click', () => {
  builder.spec = EXAMPLE;
  save();
});
restore();
