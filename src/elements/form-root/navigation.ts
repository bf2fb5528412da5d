import { html, nothing, type TemplateResult } from 'lit';
import type { Layout } from '../../engine/index.js';
import type { Keeper } from '../../keeping/keeper.js';
import { ALERT, icon } from '../base/icons.js';
import { renderException } from '../base/notices.js';
import { say } from '../base/strings.js';
import type { FormRoot } from './element.js';
import type { Flow } from './flow.js';

/** A page, or the review at the end. */
export type Step = Layout | 'review';

export interface Navigation {
  steps: Step[];
  current: Step;
  locale: string;
  go(step: Step): unknown;
}

const titleOf = (step: Step, index: number, locale: string): string =>
  step === 'review' ? say('review.title', locale) : step.title || `${index + 1}`;

export function renderSteps({ steps, current, locale, go }: Navigation): TemplateResult {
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

export function renderTabs({ steps, current, locale, go }: Navigation): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const list = event.currentTarget as HTMLElement;
    const [at, forward] = [steps.indexOf(current), list.matches(':dir(rtl)') ? -1 : 1];
    const target = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + steps.length) % steps.length;
    (list.children[index] as HTMLElement).focus();
    go(steps[index]);
  };
  const tab = (step: Step, index: number): TemplateResult => {
    const count = step === 'review' ? 0 : step.shownErrors(0).count;
    const isCurrent = step === current;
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
      ${titleOf(step, index, locale)}${count ? html`${icon(ALERT)}<span class="unseen">${say('table.errors', locale, { count })}</span>` : nothing}
    </button>`;
  };
  return html`<div part="tabs" role="tablist" @keydown=${onKey}>${steps.map(tab)}</div>`;
}

/** Says why the last submit has not gone through, or that nobody knows whether it has. */
export function renderOutcome({ machine, cause }: Keeper, locale: string): unknown {
  const { sending } = machine.state;
  if (sending === 'failed' && cause !== undefined) return renderException(say('ui.submitFailed', locale, { cause }));
  return sending === 'unknown' ? renderException(say('ui.submitUnknown', locale)) : nothing;
}

export function renderButtons(host: FormRoot, flow: Flow, advance: () => unknown): TemplateResult {
  const { steps, current, hasNext, busy } = flow;
  const hasBack = host.view !== 'tabs' && steps.indexOf(current!) > 0;
  const words = hasNext ? host.say('ui.next') : (host.submitLabel ?? host.say('ui.submit'));
  return html`${hasBack ? html`<button type="button" part="back" class="button" @click=${() => host.back()}>${host.say('ui.back')}</button>` : nothing}
    <button
      type="button"
      part=${hasNext ? 'next' : 'submit'}
      class="button primary"
      aria-busy=${busy}
      @click=${advance}
    >
      ${busy ? html`<span class="spinner"></span>` : nothing}${words}
    </button>`;
}
