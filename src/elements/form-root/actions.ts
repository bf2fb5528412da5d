// The foot of a form: its buttons, and what became of the last submit.
import { html, nothing, type TemplateResult } from 'lit';
import type { Keeper } from '../../keeping/keeper.js';
import { renderException } from '../shared/notices.js';
import { say } from '../shared/strings.js';

export interface Buttons {
  locale: string;
  submitLabel: string | undefined;
  hasBack: boolean;
  hasNext: boolean;
  busy: boolean;
  onBack(): unknown;
  /** Goes to the next step, or submits from the last. */
  onAdvance(): unknown;
}

/** Says why the last submit has not gone through, or that nobody knows whether it has. */
export function renderOutcome({ machine, cause }: Keeper, locale: string): unknown {
  const { sending } = machine.state;
  if (sending === 'failed' && cause !== undefined) {
    return renderException(say('ui.submitFailed', locale, { cause }));
  }
  return sending === 'unknown' ? renderException(say('ui.submitUnknown', locale)) : nothing;
}

export function renderButtons(buttons: Buttons): TemplateResult {
  const { locale, hasNext, busy } = buttons;
  // prettier-ignore
  const back = html`<button type="button" part="back button secondary" class="button" @click=${buttons.onBack}
    >${say('ui.back', locale)}</button>`;
  const words = hasNext
    ? say('ui.next', locale)
    : (buttons.submitLabel ?? say('ui.submit', locale));
  // Next and Submit are one button, so that it keeps the focus from step to step.
  return html`${buttons.hasBack ? back : nothing}
    <button
      type="button"
      part="${hasNext ? 'next' : 'submit'} button primary"
      class="button primary"
      aria-busy=${busy}
      @click=${buttons.onAdvance}
    >
      ${busy ? html`<span part="progress" class="spinner"></span>` : nothing}${words}
    </button>`;
}
