// The foot of a form: its buttons, and what became of the last submit.
import { html, nothing, type TemplateResult } from 'lit';
import type { Keeper } from '../../keeping/keeper.js';
import { renderException } from '../shared/notices.js';
import { say } from '../shared/strings.js';
import type { FormRoot } from './element.js';
import type { Flow } from './flow.js';

/** Says why the last submit has not gone through, or that nobody knows whether it has. */
export function renderOutcome({ machine, cause }: Keeper, locale: string): unknown {
  const { sending } = machine.state;
  if (sending === 'failed' && cause !== undefined)
    return renderException(say('ui.submitFailed', locale, { cause }));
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
