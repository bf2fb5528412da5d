// Keeps passwords, `sensitive` answers and files out of the page, with all that follows from them.
import type { Field, Form, Issue } from '../engine/index.js';
import { translate } from '../i18n/catalogue.js';
import { fieldAt, isLeaf, partsIn } from '../plain/parts.js';
import { answersOf, isSecret, restoreAnswers, type State } from '../plain/state.js';
import { isMissing } from '../support/data.js';
import { placeOfPart } from './draw/scene.js';
import type { Forms } from './page.js';

type Earlier = Pick<State, 'withheld' | 'revealed'>;

const shownIn = (form: Form): string[] =>
  [...partsIn(form.root)].filter(({ hidden }) => !hidden).map(placeOfPart);

const secretsIn = (form: Form): Field[] =>
  [...partsIn(form.root)].filter(isLeaf).filter((field) => isSecret(field));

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
  const holdsSecret = secretsIn(form).some(({ plainValue }) => !isMissing(plainValue));
  if (!answers.withheld.length && !holdsSecret) {
    return { form, withheld, revealed: earlier.revealed };
  }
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
const forPage = ({ path, code, message, severity }: Issue): Issue => ({
  path,
  code,
  message,
  severity,
});

/**
 * A message may quote a secret: its own field's text, or a limit that is worked out from it. It
 * then gives way to one that says less.
 */
export function withoutQuotes(form: Form, issues: readonly Issue[]): Issue[] {
  const { locale } = form;
  const quotes = secretsIn(form).flatMap(({ plainValue: value, text, traits, spec }) => {
    const isWritten = typeof value === 'string' || typeof value === 'number';
    const isSound = isWritten && traits.accepts(value, spec);
    return [text, isWritten && `${value}`, isSound && traits.inWords?.(value, spec, locale)];
  });
  const isQuote = (part: unknown): boolean => quotes.some((quote) => quote && `${part}` === quote);
  return issues.map((issue) => {
    const field = fieldAt(form, issue.path) ?? form.root;
    const isTelling =
      (issue.code === 'badInput' && isSecret(field)) ||
      Object.values(issue.params ?? {}).some(isQuote) ||
      quotes.some((quote) => quote && quote.length > 3 && issue.message.includes(quote));
    const message = translate('invalid', { label: field.label }, locale) ?? '';
    return forPage(isTelling ? { ...issue, message } : issue);
  });
}
