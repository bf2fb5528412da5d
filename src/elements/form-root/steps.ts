// The step bar and the tabs. They load only for a form with several pages.
import { html, nothing, type TemplateResult } from 'lit';
import { givenParts, withStates } from '../shared/parts.js';
import { addStyles } from '../shared/dom.js';
import { ALERT, icon } from '../shared/icons.js';
import { say } from '../shared/strings.js';
import type { Step } from './flow.js';
import { stepStyles } from './step-styles.js';
import { isolate } from '../shared/notices.js';

export { prepareToPrint } from './paper.js';
export { StepHistory } from './step-history.js';

export interface Navigation {
  steps: Step[];
  current: Step;
  locale: string;
  go(step: Step): unknown;
}

/** The names that the root's own styles select. */
const ROOT_PARTS =
  'form form-title header actions notice mark-note steps step step-count step-title tabs tab'.split(
    ' ',
  );

/** It reads the spec, since a form with a review and no pages is itself a step. */
export function titleOf(step: Step, locale: string): string {
  if (step === 'review') return say('review.title', locale);
  return step.words(step.spec.title);
}

/** A step and a tab carry the names in the `part` of their page. */
const namesOf = (step: Step, name: string): string =>
  [name, 'button', ...(step === 'review' ? [] : givenParts(step, ROOT_PARTS))].join(' ');

const errorsIn = (step: Step): number => (step === 'review' ? 0 : step.shownErrors(0).count);

const renderErrorCount = (count: number, locale: string): TemplateResult =>
  html`${icon(ALERT)}<span class="unseen">${say('table.errors', locale, { count })}</span>`;

function renderSteps({ steps, current, locale, go }: Navigation): TemplateResult {
  const at = steps.indexOf(current);
  const count = say('ui.step', locale, { step: at + 1, steps: steps.length });
  const item = (step: Step, index: number): TemplateResult => {
    const states = {
      current: index === at,
      done: index < at,
      disabled: index > at,
      invalid: errorsIn(step),
    };
    // The current step shows its errors itself.
    const errors =
      states.done && states.invalid ? renderErrorCount(states.invalid, locale) : nothing;
    const title = titleOf(step, locale) || `${index + 1}`;
    return html`<li part=${withStates('step-item', states)}>
      <button
        type="button"
        part=${withStates(namesOf(step, 'step'), states)}
        data-number=${(index + 1).toLocaleString(locale)}
        aria-current=${states.current ? 'step' : nothing}
        tabindex=${states.done ? 0 : -1}
        ?disabled=${states.disabled}
        @click=${() => go(step)}
      >
        <span part=${withStates('step-title', states)}>${isolate(title)}</span>${errors}
      </button>
    </li>`;
  };
  return html`<nav part="steps" aria-labelledby="count">
    <div part="step-count" id="count" class="muted">${count}</div>
    <ol part="step-list">
      ${steps.map(item)}
    </ol>
  </nav>`;
}

function renderTabs({ steps, current, locale, go }: Navigation): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const list = event.currentTarget as HTMLElement;
    const at = steps.indexOf(current);
    const forward = list.matches(':dir(rtl)') ? -1 : 1;
    const targets = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 };
    const target = targets[event.key as keyof typeof targets];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + steps.length) % steps.length;
    (list.children[index] as HTMLElement).focus();
    go(steps[index]);
  };
  const tab = (step: Step, index: number): TemplateResult => {
    const count = errorsIn(step);
    const isCurrent = step === current;
    const errors = count ? renderErrorCount(count, locale) : nothing;
    return html`<button
      type="button"
      part=${withStates(namesOf(step, 'tab'), { selected: isCurrent, current: isCurrent, invalid: count })}
      role="tab"
      id=${isCurrent ? 'tab' : nothing}
      aria-selected=${isCurrent}
      aria-controls="panel"
      tabindex=${isCurrent ? 0 : -1}
      @click=${() => go(step)}
    >
      ${isolate(titleOf(step, locale) || `${index + 1}`)}${errors}
    </button>`;
  };
  return html`<div part="tabs" role="tablist" @keydown=${onKey}>${steps.map(tab)}</div>`;
}

/** The roots that have been given the styles. */
const styled = new WeakSet<Element>();

export function renderNavigation(
  host: Element,
  navigation: Navigation,
  isTabs: boolean,
): TemplateResult {
  if (!styled.has(host)) addStyles(host, stepStyles);
  styled.add(host);
  return isTabs ? renderTabs(navigation) : renderSteps(navigation);
}
