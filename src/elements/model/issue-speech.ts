// Has a screen reader say each issue that comes into sight, however late, unless focus has gone to
// where it is read anyway.
import type { Field } from '../../engine/index.js';
import { announce, joinSentences } from '../shared/announcer.js';
import { say } from '../shared/strings.js';
import { isNamedIn, placeOf, withQuestion } from './naming.js';

/** In milliseconds. A message that changes with each key is said once the typing pauses. */
const PAUSE = 500;
/** Any more at one time are only counted. */
const MOST_SPOKEN = 3;

/** The fields with an issue to say, and the element that shows each. */
const waiting = new Map<Field, Element>();
let timer: ReturnType<typeof setTimeout> | undefined;

function wordsFor(field: Field, speaker: Element): string {
  const { shownIssues, label } = field;
  if ((speaker as { field?: Field }).field === field && speaker.matches(':focus-within')) {
    return joinSentences(shownIssues.map(({ message }) => message));
  }
  const sentences = shownIssues.map(({ message }) =>
    withQuestion(isNamedIn(message, field) ? '' : label, message),
  );
  return joinSentences([placeOf(field), ...sentences]);
}

function speak(): void {
  const due = [...waiting].filter(
    ([field, { isConnected }]) => isConnected && field.shownIssues[0],
  );
  waiting.clear();
  if (due.length > MOST_SPOKEN) {
    const [[{ form }, speaker]] = due;
    return announce(speaker, say('ui.problems', form.locale, { count: due.length }));
  }
  for (const [field, speaker] of due) announce(speaker, wordsFor(field, speaker));
}

/** What a field shows, to compare with what it showed before. */
export const issuesKeyOf = ({ shownIssues }: Field): string =>
  shownIssues.map(({ message }) => message).join('\n');

export function speakIssues(field: Field, speaker: Element): void {
  waiting.set(field, speaker);
  clearTimeout(timer);
  timer = setTimeout(speak, PAUSE);
}

/** For a field that focus has come to, or for all where it has come to the summary. */
export function hushIssues(field?: Field): void {
  if (field) waiting.delete(field);
  else waiting.clear();
}
