// The step bar and the tabs. They load only for a form with several pages.
import { html, nothing, type TemplateResult } from 'lit';
import { addStyles } from '../shared/dom.js';
import { ALERT, icon } from '../shared/icons.js';
import { say } from '../shared/strings.js';
import type { Step } from './flow.js';
import { stepStyles } from './step-styles.js';

export interface Navigation {
  steps: Step[];
  current: Step;
  locale: string;
  go(step: Step): unknown;
}

const titleOf = (step: Step, index: number, locale: string): string =>
  step === 'review' ? say('review.title', locale) : step.title || `${index + 1}`;

function renderSteps({ steps, current, locale, go }: Navigation): TemplateResult {
  const at = steps.indexOf(current);
  const count = say('ui.step', locale, { step: at + 1, steps: steps.length });
  const item = (step: Step, index: number): TemplateResult =>
    html`<li>
      <button
        type="button"
        part="step"
        aria-current=${index === at ? 'step' : nothing}
        tabindex=${index < at ? 0 : -1}
        ?disabled=${index > at}
        @click=${() => go(step)}
      >
        ${titleOf(step, index, locale)}
      </button>
    </li>`;
  return html`<nav part="steps" aria-labelledby="count">
    <div id="count" class="count muted">${count}</div>
    <ol>
      ${steps.map(item)}
    </ol>
  </nav>`;
}

const renderErrorCount = (count: number, locale: string): TemplateResult =>
  html`${icon(ALERT)}<span class="unseen">${say('table.errors', locale, { count })}</span>`;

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
    const count = step === 'review' ? 0 : step.shownErrors(0).count;
    const isCurrent = step === current;
    const errors = count ? renderErrorCount(count, locale) : nothing;
    return html`<button
      type="button"
      part="tab"
      role="tab"
      id=${isCurrent ? 'tab' : nothing}
      aria-selected=${isCurrent}
      aria-controls="panel"
      tabindex=${isCurrent ? 0 : -1}
      @click=${() => go(step)}
    >
      ${titleOf(step, index, locale)}${errors}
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
