// Keeps passwords, `sensitive` answers and files out of the page, with all that follows from them.
import type { Form, Issue } from '../engine/index.js';
import { partsIn } from '../plain/parts.js';
import { answersOf, restoreAnswers, type State } from '../plain/state.js';
import { placeOfPart } from './draw/scene.js';
import type { Forms } from './page.js';

type Earlier = Pick<State, 'withheld' | 'revealed'>;

const shownIn = (form: Form): string[] =>
  [...partsIn(form.root)].filter(({ hidden }) => !hidden).map(placeOfPart);

/**
 * The form to draw. A computed value or a text may show a secret, so it is one that has never held
 * any. What a secret's condition has shown stays in sight, since it has to be answered.
 */
export async function withoutSecrets(
  forms: Forms,
  form: Form,
  earlier: Earlier = { withheld: [], revealed: [] },
): Promise<Earlier & { form: Form }> {
  const answers = answersOf(form);
  const withheld = [...new Set([...earlier.withheld, ...answers.withheld])];
  if (!answers.withheld.length) return { form, withheld, revealed: earlier.revealed };
  const clean = await forms.open((empty) => restoreAnswers(empty, answers));
  const shown = new Set(shownIn(clean));
  const revealed = shownIn(form).filter((place) => !shown.has(place));
  const isComplete = withheld.length === answers.withheld.length;
  return {
    form: clean,
    withheld,
    revealed: isComplete ? revealed : [...earlier.revealed, ...revealed],
  };
}

/** An issue's `params` may quote an answer, and no page needs them. */
export const forPage = ({ path, code, message, severity }: Issue): Issue => ({
  path,
  code,
  message,
  severity,
});
