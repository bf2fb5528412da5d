// Has the elements take the place of a plain form from the server. All that they need is loaded
// first, so that the change itself happens between two frames, and between two keys.
import { placeIssues } from '../../engine/api/carrying.js';
import type { Field, Form, Issue } from '../../engine/index.js';
import { addDefaults } from '../../i18n/catalogue.js';
import type { send } from '../../keeping/request.js';
import { fieldAt, isField, partsIn, type Part } from '../../plain/parts.js';
import { readAnswers } from '../../plain/read-answers.js';
import { answersOf, restoreAnswers, type State } from '../../plain/state.js';
import { same } from '../../support/data.js';
import { controlClassOf } from '../control/describe.js';
import { afterPress, trackPresses } from '../control/press.js';
import { focusedIn } from '../shared/dom.js';
import { loadControl } from '../shared/late-tags.js';
import { say } from '../shared/strings.js';
import { PLAIN_STRINGS } from '../strings/plain.js';
import { keepFocus, type FocusHost } from './focus.js';
import { senderFor, statesIn } from './sender.js';

addDefaults('en', PLAIN_STRINGS);

export interface TakeoverHost extends FocusHost {
  readonly form: Form | undefined;
  sender: typeof send | undefined;
  /** Loads what the root itself needs to draw. */
  loadCode(): Promise<unknown> | undefined;
  /** Turns to a step, and lists its errors in the summary if it `hasErrors`. */
  resume(step: State['step'], hasErrors: boolean): void;
}

/** Its list, or its dialog, may be open, and would close on a control that has gone. */
const HAS_POPUP = 'select, input[type=file]';
/** The control that takes its place could not be given its caret. */
const LOSES_CARET = 'td input, td textarea, textarea[data-rich]';

function restore(form: Form, state: State): void {
  const { values, texts } = answersOf(form);
  if (state.origin === 'model' || same([values, texts], [state.values, state.texts])) return;
  restoreAnswers(form, state);
  if (state.origin === 'values') form.reset(form.values);
}

async function prepare(part: Part): Promise<void> {
  if (!isField(part) || part.traits.unseen) return;
  await loadControl(part.type, part.traits);
  await controlClassOf(part.type).prepare(part);
}

function loadControls({ root, pages }: Form, { step }: State): Promise<unknown> {
  const parts = root.children.filter((part) => !part.traits.isPage || part === pages[+step]);
  const all = parts.flatMap((part) => [...partsIn(part)]);
  // The rows of a list share their specs.
  return Promise.all([...new Map(all.map((part) => [part.spec, part])).values()].map(prepare));
}

/** Gives the function that waits for a moment at which nothing is half done. */
function watchActivity(host: Element, signal: AbortSignal): () => Promise<void> {
  let isComposing = false;
  const nextOf = (...types: string[]): Promise<unknown> =>
    new Promise((resolve) => {
      for (const type of types) host.addEventListener(type, () => setTimeout(resolve), { signal });
    });
  const note = (event: Event): void => {
    isComposing = !!(event as InputEvent).isComposing;
  };
  for (const type of ['input', 'compositionend']) host.addEventListener(type, note, { signal });
  trackPresses();
  return async () => {
    const active = focusedIn(host.getRootNode());
    if (host.contains(active) && active?.matches(HAS_POPUP)) {
      await nextOf('change', 'cancel', 'focusin');
    }
    if (host.contains(active) && active?.matches(LOSES_CARET)) await nextOf('focusout');
    if (isComposing) await nextOf('compositionend');
    await new Promise<void>(afterPress);
  };
}

/**
 * Whether a secret or a file was given on another page, and could not travel. The plain form asks
 * for it again at its last step and the elements would not, so that one is left to finish.
 */
function awaitsEarlierAnswer({ pages }: Form, { origin, withheld, step }: State): boolean {
  const isElsewhere = (path: string): boolean =>
    pages.some((page, index) => index !== step && holdsPath(page, path));
  return origin === 'post' && withheld.some(isElsewhere);
}

const holdsPath = (page: Part, path: string): boolean =>
  [...partsIn(page)].some((part) => isField(part) && `${path}/`.startsWith(`${part.path}/`));

function remindersOf({ locale }: Form, { withheld }: State): Issue[] {
  const message = say('plain.again', locale);
  return withheld.map((path) => ({ path, code: 'withheld', message, severity: 'warning' }));
}

/** An issue that the form finds by itself is only shown, so that it follows the answer. */
function showIssues(form: Form, issues: Issue[], changed: Field[]): void {
  const fromServer = issues.filter(({ path, code }) => {
    const field = fieldAt(form, path);
    const isOwn = field?.issues.some((issue) => issue.code === code);
    if (isOwn) field?.showIssues();
    return field && !isOwn && !changed.includes(field);
  });
  placeIssues(form, fromServer);
}

export async function takeOver(
  host: TakeoverHost,
  plain: HTMLFormElement,
  form: Form,
): Promise<void> {
  const state = statesIn(host).at(0);
  if (state && awaitsEarlierAnswer(form, state)) return;
  const watching = new AbortController();
  const untilQuiet = watchActivity(host, watching.signal);
  try {
    if (state) restore(form, state);
    await Promise.all([host.loadCode(), state && loadControls(form, state), form.initialize()]);
    await untilQuiet();
  } finally {
    watching.abort();
  }
  if (host.form !== form || !host.contains(plain)) return;

  const restoreFocus = keepFocus(form, state?.drawn ?? [], host);
  const token = host.querySelector<HTMLInputElement>('input[data-csrf]')?.value;
  if (state) {
    showIssues(
      form,
      [...state.issues, ...remindersOf(form, state)],
      readAnswers(form, state.drawn, new FormData(plain)),
    );
    host.resume(state.step, state.issues.length > 0);
  }
  if (state && state.origin !== 'model') {
    host.sender = senderFor({ id: state.id, token, hasThanks: !!form.root.spec.completed });
  }
  // A control's name may hide any member of its form.
  host.removeChild(plain);
  host.requestUpdate();
  await host.updateComplete;
  await restoreFocus();
}
