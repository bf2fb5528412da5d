// `renderForm`: the HTML of a form, from values and issues.
import type { Definition, FormSpec, Issue } from '../engine/index.js';
import { isError } from '../engine/rules/rule.js';
import { Scene } from './draw/scene.js';
import type { RenderOptions } from './options.js';
import { Forms, drawPage } from './page.js';
import { withoutQuotes, withoutSecrets } from './secrets.js';
import { Steps } from './steps.js';

/** Draws a form from its values, on the first step that has an error. */
export async function drawFromValues(
  forms: Forms,
  { values, issues = [] }: RenderOptions,
): Promise<string> {
  const whole = await forms.open(undefined, values);
  whole.setIssues(issues);
  const placed: Issue[] = withoutQuotes(whole, whole.issues());
  const { form, ...kept } = await withoutSecrets(forms, whole);
  const steps = new Steps(new Scene(form, kept, forms.options));
  const reply = withoutQuotes(whole, issues as Issue[]);
  const error = placed.find(isError);
  const step = error && steps.of(form.field(error.path));
  return drawPage(
    forms,
    form,
    { ...kept, step, issues: placed, reply },
    issues.length ? 'post' : 'values',
  );
}

/**
 * Gives the HTML of a form: a `<form-root>` around a plain `<form>`, which works with no script.
 * `handleForm` takes its posts.
 */
export async function renderForm(
  definition: Definition | FormSpec,
  options: RenderOptions = {},
): Promise<string> {
  const forms = new Forms(definition, options);
  try {
    return await drawFromValues(forms, options);
  } finally {
    forms.dispose();
  }
}
