// Draws all that is inside the plain `<form>`, and the state that travels with it.
import { FORM_LEVEL, levelIn } from '../../elements/model/lineage.js';
import { mayBeMarked } from '../../elements/model/marks.js';
import { placeOf, questionFor, withQuestion } from '../../elements/model/naming.js';
import { ALERT } from '../../elements/shared/icon-paths.js';
import type { Field, Issue } from '../../engine/index.js';
import { STATE } from '../../plain/names.js';
import { fieldAt } from '../../plain/parts.js';
import { answersOf, isSecret, type State } from '../../plain/state.js';
import { element, names, type Html } from '../html.js';
import { Steps, type Step } from '../steps.js';
import { drawAlone, drawChildren, drawHeader } from './containers.js';
import { command, drawBlocks, icon, isolate } from './pieces.js';
import { drawReview } from './review.js';
import type { Scene } from './scene.js';

/** As in `<form-summary>`. */
const MOST_LISTED = 10;

function drawSteps({ all, current }: Steps, scene: Scene): Html | false {
  const { pages, root, locale } = scene.form;
  if (scene.view.isSingle || (pages.length < 2 && !scene.look.review)) return false;
  const at = all.indexOf(current);
  const titleOf = (step: Step): string =>
    step === 'review'
      ? scene.say('review.title')
      : (pages[step]?.title ?? root.words(root.spec.title));
  const items = all.map((step, index) => {
    const isCurrent = index === at && 'is-current';
    const attributes = {
      part: 'step',
      'data-number': (index + 1).toLocaleString(locale),
      'aria-current': isCurrent && 'step',
      tabindex: index < at ? 0 : -1,
      disabled: index > at,
    };
    const title = element(
      'span',
      { part: names('step-title', isCurrent) },
      isolate(titleOf(step) || index + 1),
    );
    return element('li', { part: isCurrent }, command(scene, `step ${step}`, attributes, title));
  });
  const id = scene.idOf(root, 'count');
  const count = scene.say('ui.step', { step: at + 1, steps: all.length });
  return element('nav', { part: 'steps', 'aria-labelledby': id }, [
    element('div', { part: 'step-count', id, class: 'muted' }, count),
    element('ol', {}, items),
  ]);
}

/** It lists only what is on this page, since a link can lead nowhere else. */
function drawSummary(steps: Steps, scene: Scene): Html | false {
  const { form, drawn } = scene;
  const errors = scene.errors.filter(
    ({ path }) => drawn.has(path) || steps.of(fieldAt(form, path) ?? form.root) === steps.current,
  );
  if (!errors.length) return false;
  const drawLink = (issue: Issue): Html => {
    const field = fieldAt(form, issue.path) ?? form.root;
    const place = placeOf(field);
    const words = [
      isolate(withQuestion(questionFor(field, issue), issue.message)),
      place && [' ', isolate(`(${place})`)],
    ];
    return element('li', {}, element('a', { href: `#${scene.idOf(field)}` }, words));
  };
  const unlisted = errors.length - MOST_LISTED;
  const id = scene.idOf(form.root, 'problems');
  const title = element(
    'div',
    { id, 'data-id': 'title', role: 'heading', 'aria-level': levelIn(form.root) },
    [
      element('span', { part: 'summary-icon' }, icon(ALERT)),
      scene.say('ui.problems', { count: errors.length }),
    ],
  );
  const list = element('ul', {}, [
    errors.slice(0, MOST_LISTED).map(drawLink),
    unlisted > 0 && element('li', {}, scene.say('ui.more', { count: unlisted })),
  ]);
  const attributes = {
    part: 'summary',
    role: 'group',
    tabindex: -1,
    autofocus: true,
    'aria-labelledby': id,
  };
  return element('div', { 'data-tag': 'form-summary' }, element('div', attributes, [title, list]));
}

const drawNotice = ({ view: { notice } }: Scene): unknown =>
  notice && element('div', { class: 'notice', role: 'status' }, notice);

/** The last step asks again for each answer that could not travel to it. */
function drawWithheld(scene: Scene): Html | false {
  const fields = (scene.view.withheld ?? [])
    .flatMap((path): Field | [] => fieldAt(scene.form, path) ?? [])
    .filter((field) => scene.isShown(field) && !field.traits.shape && !scene.drawn.has(field.path));
  const drawn = fields.map((field) => drawAlone(field, scene));
  return drawn.length > 0 && element('div', { class: 'fields', 'data-columns': 1 }, drawn);
}

function drawButtons({ previous, next }: Steps, scene: Scene): Html {
  const words =
    next === undefined ? (scene.look.submitLabel ?? scene.say('ui.submit')) : scene.say('ui.next');
  return element('div', { part: 'actions' }, [
    previous !== undefined &&
      command(scene, 'back', { part: 'back', class: 'button' }, scene.say('ui.back')),
    command(scene, 'next', { part: 'primary', class: 'button primary' }, words),
    scene.hasComputed && command(scene, 'update', { class: 'button' }, scene.say('plain.update')),
  ]);
}

function drawTitle(scene: Scene): Html | false {
  const { root } = scene.form;
  const attributes = { part: 'form-title', 'aria-level': FORM_LEVEL };
  return drawHeader(root, root.words(root.spec.title), attributes, scene);
}

export function drawForm(scene: Scene, origin: State['origin']): Html {
  const { form, view, look } = scene;
  const { root } = form;
  const steps = new Steps(scene);
  const step = steps.current;
  const isReview = step === 'review';
  const fields = isReview
    ? drawReview(scene)
    : drawChildren(steps.partsOf(step), root.spec.columns, scene);
  const withheld = steps.next === undefined && drawWithheld(scene);
  const explainsMark =
    (look.mark ?? 'required') === 'required' && !isReview && mayBeMarked(root.spec);
  const note = { part: 'mark-note', class: 'muted', 'aria-hidden': 'true' };
  const state: State = {
    ...answersOf(form),
    withheld: view.withheld ?? [],
    revealed: view.revealed ?? [],
    sources: view.sources,
    issues: view.issues ?? [],
    reply: view.reply,
    drawn: [...scene.drawn],
    id: look.id,
    locale: form.locale,
    query: view.found && !isSecret(form.field(view.found.path)) ? view.found.query : undefined,
    queryPath: view.found?.path,
    step,
    origin,
  };
  return element('div', { part: 'form' }, [
    // Enter presses a form's first button, which must not be Back, Add or Remove.
    command(scene, 'next', { class: 'unseen', tabindex: -1, 'aria-hidden': 'true' }, ''),
    element('input', {
      type: 'hidden',
      name: STATE,
      value: JSON.stringify(state),
      autocomplete: 'off',
    }),
    drawTitle(scene),
    drawNotice(scene),
    drawSteps(steps, scene),
    drawSummary(steps, scene),
    explainsMark && element('div', note, isolate(scene.say('ui.markNote'))),
    element('div', { id: scene.idOf(root) }, fields),
    withheld,
    drawButtons(steps, scene),
  ]);
}

export function drawCompleted(scene: Scene): Html {
  const { root } = scene.form;
  const { completed } = root.spec;
  const words = completed
    ? drawBlocks(root.markup(completed), levelIn(root))
    : scene.say('ui.sent');
  const thanks = element('div', { part: 'completed', role: 'status' }, words);
  return element(
    'div',
    { 'data-tag': 'form-root' },
    element('div', { part: 'form' }, [drawTitle(scene), thanks]),
  );
}
